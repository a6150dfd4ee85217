package form

import (
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/market/legaltime"
)

// This file turns DE2380 into German time as people write it, and back.

// dateFormat is a format code of DE2379 that names a point in time.
type dateFormat struct {
	precision legaltime.Precision
	layout    string // in the message
	utc       bool
}

func formatOf(code string) (format dateFormat, ok bool) {
	switch code {
	case "303":
		return dateFormat{legaltime.Minute, "200601021504", true}, true
	case "304":
		return dateFormat{legaltime.Second, "20060102150405", true}, true
	case "203":
		return dateFormat{legaltime.Minute, "200601021504", false}, true
	case "204":
		return dateFormat{legaltime.Second, "20060102150405", false}, true
	case "102":
		return dateFormat{legaltime.Day, "20060102", false}, true
	case "610":
		return dateFormat{legaltime.Month, "200601", false}, true
	}
	return dateFormat{}, false
}

func (format dateFormat) write(t time.Time) string {
	if format.utc {
		return t.UTC().Format(format.layout) + "+00"
	}
	return legaltime.German(t).Format(format.layout)
}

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

// read takes 1.2.2027, 2027-02-01 and for a month 2.2027, 02/2027 and 2027-02; then perhaps a time, and
// MEZ or MESZ. It tells whether there was a time.
func (format dateFormat) read(text string) (t time.Time, timed bool, err error) {
	words := strings.Fields(strings.NewReplacer(",", " ", "T", " ", "UHR", "").Replace(strings.NewReplacer("CEST", "MESZ", "CET", "MEZ").Replace(strings.ToUpper(text))))
	zone := ""
	if n := len(words); n == 3 && (words[2] == "MEZ" || words[2] == "MESZ") {
		words, zone = words[:2], words[2]
	}
	if len(words) == 0 || len(words) > 2 {
		return t, false, problemDate.Err(format.sample())
	}
	day := readDay(words[0], format.precision == legaltime.Month)
	clock := []int{0, 0, 0}
	if timed = len(words) == 2; timed {
		if clock = numbers(words[1], ":", 2); len(clock) == 2 {
			clock = append(clock, 0)
		}
	}
	if day == nil || len(clock) != 3 {
		return t, false, problemDate.Err(format.sample())
	}
	// A value out of range carries over, so it shows in the result.
	wall := time.Date(day[0], time.Month(day[1]), day[2], clock[0], clock[1], clock[2], 0, time.UTC)
	if int(wall.Month()) != day[1] || wall.Day() != day[2] || wall.Minute() != clock[1] || wall.Second() != clock[2] {
		return t, false, problemNoSuchDate.Err()
	}
	t = legaltime.Date(day[0], wall.Month(), day[2], clock[0], clock[1], clock[2])
	if zone == "MESZ" && !legaltime.Summer(t.Unix()) {
		t = t.Add(-time.Hour)
	}
	switch {
	case legaltime.German(t).Hour() != clock[0], zone != "" && legaltime.Summer(t.Unix()) != (zone == "MESZ"):
		return t, false, problemNoSuchHour.Err()
	case format.precision != legaltime.Second && !legaltime.Truncate(t, format.precision).Equal(t):
		return t, false, problemTooExact.Err(format.sample())
	}
	return t, timed, nil
}

// readDay returns year, month and day, or nil. The year must be whole, so that a half-typed one is no date.
func readDay(word string, monthWillDo bool) []int {
	var parts []int
	if strings.Contains(word, "-") {
		parts = numbers(word, "-", 4)
	} else {
		// With slashes, a day and its month could stand in either order.
		if strings.Count(word, "/") == 1 {
			word = strings.Replace(word, "/", ".", 1)
		}
		for _, n := range numbers(word, ".", 4) {
			parts = append([]int{n}, parts...)
		}
	}
	if monthWillDo && len(parts) == 2 {
		parts = append(parts, 1)
	}
	const firstYear, lastYear = 1900, 9999
	if len(parts) != 3 || parts[0] < firstYear || parts[0] > lastYear {
		return nil
	}
	return parts
}

// numbers splits a word into numbers of at most so many digits. It returns nil if a part is none.
func numbers(word, separator string, digits int) (all []int) {
	for part := range strings.SplitSeq(word, separator) {
		n, err := strconv.ParseUint(part, 10, 16)
		if err != nil || len(part) > digits {
			return nil
		}
		all = append(all, int(n))
	}
	return all
}
