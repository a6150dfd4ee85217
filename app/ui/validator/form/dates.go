package form

import (
	"errors"
	"time"

	"ahbcheck/core/market/legaltime"
)

// This file turns DE2380 into German time as people write it, and back.

// dateFormat is a format code of DE2379 that names a point in time.
type dateFormat struct {
	precision legaltime.Precision
	code      string
}

func formatOf(code string) (format dateFormat, ok bool) {
	switch code {
	case "303", "203":
		return dateFormat{legaltime.Minute, code}, true
	case "304", "204":
		return dateFormat{legaltime.Second, code}, true
	case "102":
		return dateFormat{legaltime.Day, code}, true
	case "610":
		return dateFormat{legaltime.Month, code}, true
	}
	return dateFormat{}, false
}

func (format dateFormat) write(t time.Time) string { return legaltime.Format(t, format.code) }

// show writes an instant as German clocks show it. The hour that autumn has twice is named in its first round.
func (format dateFormat) show(t time.Time) string {
	t = legaltime.German(t)
	zone := ""
	if legaltime.Summer(t.Unix()) && legaltime.German(t.Add(time.Hour)).Hour() == t.Hour() {
		zone = " MESZ"
	}
	switch format.precision {
	case legaltime.Second:
		return t.Format("02.01.2006 15:04:05") + zone
	case legaltime.Minute:
		return t.Format("02.01.2006 15:04") + zone
	case legaltime.Day:
		return t.Format("02.01.2006")
	default:
		return t.Format("01.2006")
	}
}

// sample is a date to show how one is typed.
func (format dateFormat) sample() string {
	return format.show(legaltime.Date(2027, time.February, 1, 6, 0, 0))
}

// read takes what [legaltime.ReadText] does, if it suits the format. It tells whether there was a time of day.
func (format dateFormat) read(text string) (t time.Time, timed bool, err error) {
	t, typed, err := legaltime.ReadText(text)
	switch {
	case errors.Is(err, legaltime.ErrNoSuchDate):
		return t, false, problemNoSuchDate.Err()
	case errors.Is(err, legaltime.ErrNoSuchHour):
		return t, false, problemNoSuchHour.Err()
	case err != nil, typed > max(format.precision, legaltime.Day):
		return t, false, problemDate.Err(format.sample())
	case !legaltime.Truncate(t, format.precision).Equal(t):
		return t, false, problemTooExact.Err(format.sample())
	}
	return t, typed < legaltime.Day, nil
}
