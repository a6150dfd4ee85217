// Package dates reads dates and times. [Read] takes those of a fixed width, and stands in for time.Parse, which would
// add to what the validator page loads before its first verdict. [ReadStamp] takes them as people spell them.
package dates

import (
	"strings"
	"time"
)

// ISO is the form of 2026-10-01.
const ISO = "YYYY-MM-DD"

// letters stand in a form for a digit of the year, the month, the day, the hour and the minute.
const letters = "YMDhm"

// Read returns the time in UTC that a text of this form names, and whether there is such a time. Any character
// of the form but the letters stands for itself. A year of two digits is one from 2000 on.
func Read(form, text string) (time.Time, bool) {
	if len(text) != len(form) {
		return time.Time{}, false
	}
	var parts, digits [len(letters)]int
	for i := range len(form) {
		switch part := strings.IndexByte(letters, form[i]); {
		case part >= 0 && '0' <= text[i] && text[i] <= '9':
			parts[part] = 10*parts[part] + int(text[i]-'0')
			digits[part]++
		case part >= 0 || text[i] != form[i]:
			return time.Time{}, false
		}
	}
	year, month, day, hour, minute := parts[0], time.Month(parts[1]), parts[2], parts[3], parts[4]
	if digits[0] == 2 {
		year += 2000
	}
	if digits[1] == 0 {
		month = time.January
	}
	if digits[2] == 0 {
		day = 1
	}
	// time.Date carries over what is out of range, such as the 30th of February.
	t := time.Date(year, month, day, hour, minute, 0, 0, time.UTC)
	if t.Month() != month || t.Day() != day || t.Hour() != hour || t.Minute() != minute {
		return time.Time{}, false
	}
	return t, true
}
