package legaltime

import (
	"strings"
	"time"
)

// ReadText reads a time as people type it: "2027-02-01" or "1.2.2027", perhaps with a time of day ("06:00", "6:00:00")
// after a space or a T. It is German time, unless it ends in Z or an offset. IsDay says that it has no time of day.
// A time that the clocks skip is none.
func ReadText(text string) (t time.Time, isDay, ok bool) {
	text = strings.Join(strings.Fields(strings.Replace(strings.Replace(text, "T", " ", 1), ",", " ", 1)), " ")
	for _, day := range []string{"2006-1-2", "2.1.2006"} {
		for _, clock := range []string{"", " 15:04", " 15:04:05"} {
			if t, err := time.Parse(day+clock+"Z07:00", text); err == nil && clock != "" {
				return t, false, true
			}
			if wall, err := time.Parse(day+clock, text); err == nil {
				t = Date(wall.Year(), wall.Month(), wall.Day(), wall.Hour(), wall.Minute(), wall.Second())
				return t, clock == "", German(t).Hour() == wall.Hour()
			}
		}
	}
	return time.Time{}, false, false
}
