package legaltime

import (
	"errors"
	"strings"
	"time"

	"ahbcheck/core/internal/dates"
)

// Why [ReadText] refuses a text.
var (
	ErrNoDate     = errors.New("this is no date")
	ErrNoSuchDate = errors.New("there is no such day or time")
	ErrNoSuchHour = errors.New("the clocks in Germany do not show this time on that day")
)

// ReadText reads a time as people type it: "2027-02-01", "1.2.2027" or "1 Feb 2027", perhaps with a time of day
// ("06:00", "6:00:00 Uhr") and a zone (Z, +01:00, MESZ); or a month, as "2027-02", "2.2027" or "02/2027". Without a zone
// it is German time. The precision is Month, Day, or Second for a text with a time of day.
//
// Nothing is guessed: a year has four digits, so that a half-typed one is no date, and 1/2/2027 is refused.
func ReadText(text string) (time.Time, Precision, error) {
	s, ok := dates.ReadStamp(text)
	p := Day
	if s.Clocked {
		p = Second
	} else if !ok {
		s, ok = dates.ReadStamp(firstOfMonth(text))
		p = Month
	}
	if !ok || !s.Dated || s.Slashed || s.Abridged || s.Until != 0 {
		return time.Time{}, p, ErrNoDate
	}
	wall, exists := s.Wall()
	if !exists || wall.Day() != s.Day { // not 24:00 either
		return time.Time{}, p, ErrNoSuchDate
	}
	t := wall.Add(-s.Offset)
	if !s.Zoned {
		t = Date(s.Year, wall.Month(), s.Day, wall.Hour(), wall.Minute(), wall.Second())
	}
	if (!s.Zoned || s.Legal) && German(t).Hour() != wall.Hour() {
		return time.Time{}, p, ErrNoSuchHour
	}
	return t, p, nil
}

// firstOfMonth makes a date of a month.
func firstOfMonth(text string) string {
	if text = strings.TrimSpace(text); strings.Contains(text, "-") {
		return text + "-1"
	}
	return "1." + strings.Replace(text, "/", ".", 1)
}
