package legaltime

import "time"

// Workday reports whether t lies on a working day of the energy market: no Saturday, no Sunday, not
// 24 or 31 December, and no public holiday in any German state (Allgemeine Festlegungen, "WT").
func Workday(t time.Time) bool {
	t = German(t)
	year, month, dayOfMonth := t.Date()
	weekday := t.Weekday()
	if weekday == time.Saturday || weekday == time.Sunday {
		return false
	}
	switch monthDay := int(month)*100 + dayOfMonth; monthDay {
	case 101, 106, 501, 815, 1003, 1031, 1101, 1224, 1225, 1226, 1231:
		return false
	case 308, 920: // Berlin's Frauentag and Thuringia's Weltkindertag
		return year < 2019
	case 1116, 1117, 1118, 1119, 1120, 1121, 1122: // Buß- und Bettag
		return weekday != time.Wednesday
	}
	switch year*10000 + int(month)*100 + dayOfMonth {
	case 20200508, 20250508, 20250606: // single holidays in Berlin; the market's change to FV2504
		return false
	}
	switch days(year, int(month), dayOfMonth) - easter(year) {
	case -2, 1, 39, 50, 60: // Karfreitag, Ostermontag, Himmelfahrt, Pfingstmontag, Fronleichnam
		return false
	}
	return true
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
