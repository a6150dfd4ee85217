package legaltime

import (
	"errors"
	"strconv"
	"strings"
	"sync"
	"time"

	"ahbcheck/ahbdocs/general"
	"ahbcheck/core/internal/dates"
)

// holiday is a row of ahbdocs/general/calendar.de.md.
type holiday struct {
	firstYear, onlyYear int // 0 for any
	month               time.Month
	day                 int  // of the month; without one, the distance from Easter Sunday
	wednesday           bool // it is the first Wednesday from that day on
}

var holidays = sync.OnceValue(func() (all []holiday) {
	const dayColumn, firstYearColumn = 0, 2
	for _, row := range general.Rows("calendar") {
		h, err := readHoliday(row[dayColumn])
		if err == nil && row[firstYearColumn] != "" {
			h.firstYear, err = strconv.Atoi(row[firstYearColumn])
		}
		if err != nil {
			panic(err) // the file is embedded, and a test reads it
		}
		all = append(all, h)
	}
	return all
})

func readHoliday(cell string) (h holiday, err error) {
	if distance, ok := strings.CutPrefix(cell, "Ostern"); ok {
		h.day, err = strconv.Atoi(distance)
		return h, err
	}
	if cell, h.wednesday = strings.CutPrefix(cell, "Mittwoch ab "); len(cell) < len(time.DateOnly) {
		cell = "0000-" + cell
	}
	date, ok := dates.Read(dates.ISO, cell)
	if !ok {
		return h, errors.New("no date: " + cell)
	}
	h.onlyYear, h.month, h.day = date.Date()
	return h, nil
}

// fallsOn reports whether the holiday is on the date of a time.
func (h holiday) fallsOn(t time.Time) bool {
	const week = 7
	year, month, day := t.Date()
	switch {
	case year < h.firstYear || h.onlyYear != 0 && year != h.onlyYear:
		return false
	case h.month == 0:
		return days(year, int(month), day)-easter(year) == int64(h.day)
	case h.wednesday:
		return month == h.month && h.day <= day && day < h.day+week && t.Weekday() == time.Wednesday
	}
	return month == h.month && day == h.day
}
