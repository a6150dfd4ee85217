package legaltime

import (
	"slices"
	"time"
)

// Workday reports whether t lies on a working day of the energy market: no Saturday, no Sunday, not
// 24 or 31 December, and no public holiday in any German state (Allgemeine Festlegungen, "WT").
// ahbdocs/general/calendar.de.md lists those days.
func Workday(t time.Time) bool {
	t = German(t)
	weekend := t.Weekday() == time.Saturday || t.Weekday() == time.Sunday
	return !weekend && !slices.ContainsFunc(holidays(), func(h holiday) bool { return h.fallsOn(t) })
}

// AddWorkdays moves t by n working days, back if n is negative, and keeps the time on German clocks.
func AddWorkdays(t time.Time, n int) time.Time {
	step := 1
	if n < 0 {
		step, n = -1, -n
	}
	moved := 0
	for n > 0 {
		if moved += step; Workday(Add(t, 0, moved)) {
			n--
		}
	}
	return Add(t, 0, moved)
}

// easter returns Easter Sunday in days since 1970, by Gauss's rule in Lichtenberg's form.
func easter(year int) int64 {
	century, golden := year/100, year%19
	seed := (19*golden + 15 + (3*century+3)/4 - (8*century+13)/25) % 30
	fullMoon := 21 + seed - (seed+golden/11)/29
	return sundayUpTo(year, 3, fullMoon+7)
}
