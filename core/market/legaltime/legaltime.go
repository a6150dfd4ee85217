// Package legaltime knows German legal time without the time zone database, the date formats of the
// DTM segment, and the working days of the energy market.
package legaltime

import "time"

const (
	hour = 3600
	day  = 24 * hour
)

var winter, summer = time.FixedZone("MEZ", hour), time.FixedZone("MESZ", 2*hour)

// German returns t as German clocks show it.
func German(t time.Time) time.Time {
	if Summer(t.Unix()) {
		return t.In(summer)
	}
	return t.In(winter)
}

// Summer reports whether summer time is in force at a Unix time.
func Summer(unix int64) bool {
	year := time.Unix(unix, 0).UTC().Year()
	first, last := sundayUpTo(year, 3, 31), sundayUpTo(year, 10, 31)
	switch {
	case year < 1980:
		return false
	case year == 1980:
		first, last = days(year, 4, 6), sundayUpTo(year, 9, 30)
	case year < 1996:
		last = sundayUpTo(year, 9, 30)
	}
	return first*day+hour <= unix && unix < last*day+hour
}

// Date returns the instant at which German clocks show that time. Values out of range carry over,
// as in time.Date. The hour that occurs twice in autumn is read as its second occurrence.
func Date(year int, month time.Month, dayOfMonth, hours, minutes, seconds int) time.Time {
	wall := time.Date(year, month, dayOfMonth, hours, minutes, seconds, 0, time.UTC).Unix()
	return German(time.Unix(fromWall(wall), 0))
}

func fromWall(wall int64) int64 {
	if Summer(wall-hour) && Summer(wall-2*hour) {
		return wall - 2*hour
	}
	return wall - hour
}

// Add moves t by calendar months and days, and keeps the time on German clocks. A day that the
// month reached does not have becomes its last.
func Add(t time.Time, months, calendarDays int) time.Time {
	t = German(t)
	year, month, dayOfMonth := t.Date()
	hours, minutes, seconds := t.Clock()
	month += time.Month(months)
	last := time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	return Date(year, month, min(dayOfMonth, last)+calendarDays, hours, minutes, seconds)
}

// days counts from 1970-01-01. It does what time.Date does at a third of the cost, for years from 0.
func days(year, month, dayOfMonth int) int64 {
	if month <= 2 {
		year, month = year-1, month+12
	}
	y := uint32(year + 400)
	return int64(365*y+y/4-y/100+y/400) + int64((153*(month-3)+2)/5+dayOfMonth) - 865566
}

func sundayUpTo(year, month, dayOfMonth int) int64 {
	n := days(year, month, dayOfMonth)
	return n - ((n+4)%7+7)%7
}
