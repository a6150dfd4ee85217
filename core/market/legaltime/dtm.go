package legaltime

import (
	"encoding/binary"
	"time"
)

// Precision is the smallest unit that a date format gives.
type Precision uint8

// The precisions, finest first.
const (
	Second Precision = iota
	Minute
	Day
	Month
	Year
)

// Truncate returns the start of the German minute, day, month or year in which t lies.
func Truncate(t time.Time, p Precision) time.Time {
	year, month, dayOfMonth := German(t).Date()
	switch p {
	case Second:
		return t
	case Minute:
		return t.Truncate(time.Minute)
	case Month:
		dayOfMonth = 1
	case Year:
		month, dayOfMonth = time.January, 1
	}
	return Date(year, month, dayOfMonth, 0, 0, 0)
}

// layout returns the digits of a format code (DE2379) that names an instant, or 0.
func layout(formatCode string) (digits int, zoned bool, p Precision) {
	switch formatCode {
	case "303":
		return 12, true, Minute
	case "304":
		return 14, true, Second
	case "203":
		return 12, false, Minute
	case "204":
		return 14, false, Second
	case "102":
		return 8, false, Day
	case "610":
		return 6, false, Month
	case "602":
		return 4, false, Year
	}
	return 0, false, Second
}

// Parse reads the raw value of DE2380 by the format code in DE2379. A time without an offset is German
// legal time, and a day, month or year is its first instant.
func Parse(raw []byte, formatCode string) (time.Time, bool) {
	unix, _, ok := Unix(raw, formatCode)
	if !ok {
		return time.Time{}, false
	}
	return time.Unix(unix, 0).UTC(), true
}

// Unix is Parse for the hot path: it returns seconds since 1970, and how precise they are.
func Unix(raw []byte, formatCode string) (unix int64, p Precision, ok bool) {
	if len(raw) == len("202610010000?+00") && formatCode == "303" {
		if unix, ok = usual((*[16]byte)(raw)); ok {
			return unix, Minute, true
		}
	}
	digits, zoned, p := layout(formatCode)
	if digits == 0 || len(raw) < digits {
		return 0, p, false
	}
	parts := [7]int{2: 1, 3: 1} // century, year, month, day, hour, minute, second
	for i := range digits / 2 {
		if parts[i] = twoDigits(raw[2*i:]); parts[i] < 0 {
			return 0, p, false
		}
	}
	year := parts[0]*100 + parts[1]
	// The second 60 is a leap second (Allgemeine Festlegungen 3.9).
	if !validDay(year, parts[2], parts[3]) || parts[4] > 23 || parts[5] > 59 || parts[6] > 60 {
		return 0, p, false
	}
	wall := days(year, parts[2], parts[3])*day + int64(parts[4]*hour+parts[5]*60+parts[6])
	if !zoned {
		return fromWall(wall), p, len(raw) == digits
	}
	offset, ok := zone(raw[digits:])
	return wall - int64(offset)*hour, p, ok
}

// usual reads the form that nearly all times have, eight digits at a time. It declines anything else.
func usual(raw *[16]byte) (unix int64, ok bool) {
	const zeros, tops, sixes = 0x3030303030303030, 0xF0F0F0F0F0F0F0F0, 0x0606060606060606
	date, rest := binary.LittleEndian.Uint64(raw[:8])^zeros, binary.LittleEndian.Uint64(raw[8:])
	clock := (rest ^ zeros) & 0xFFFFFFFF
	if rest>>32 != '?'|'+'<<8|'0'<<16|'0'<<24 || (date|clock|(date+sixes)|(clock+sixes))&tops != 0 {
		return 0, false
	}
	date, clock = date*10+date>>8, clock*10+clock>>8 // every second byte is now a pair of digits
	year, month, dayOfMonth := int(byte(date))*100+int(byte(date>>16)), int(byte(date>>32)), int(byte(date>>48))
	hours, minutes := int(byte(clock)), int(byte(clock>>16))
	if hours > 23 || minutes > 59 || !validDay(year, month, dayOfMonth) {
		return 0, false
	}
	return days(year, month, dayOfMonth)*day + int64(hours*hour+minutes*60), true
}

// zone reads "+01", with or without a release character before the sign.
func zone(raw []byte) (hours int, ok bool) {
	if len(raw) == 4 && (raw[0] < '0' || raw[0] > '9') {
		raw = raw[1:]
	}
	if len(raw) != 3 {
		return 0, false
	}
	hours = twoDigits(raw[1:])
	ok = 0 <= hours && hours <= 14
	if raw[0] == '-' {
		return -hours, ok
	}
	return hours, ok && raw[0] == '+'
}

// Format is the reverse of [Parse]: it writes an instant as DE2380, in UTC where the format code has an offset and else
// in German time. The result has no release character. It is "" for a code that names no instant.
func Format(t time.Time, formatCode string) string {
	digits, zoned, _ := layout(formatCode)
	form := "20060102150405"[:digits]
	if zoned {
		return t.UTC().Format(form) + "+00"
	}
	return German(t).Format(form)
}

func twoDigits(raw []byte) int {
	tens, ones := raw[0]-'0', raw[1]-'0'
	if tens > 9 || ones > 9 {
		return -1
	}
	return int(tens)*10 + int(ones)
}

func validDay(year, month, dayOfMonth int) bool {
	if month < 1 || month > 12 || dayOfMonth < 1 {
		return false
	}
	return dayOfMonth <= 28 || days(year, month, dayOfMonth) < days(year, month+1, 1)
}

// Valid reports whether raw is written as the format code says, and true for a code it does not know.
func Valid(raw []byte, formatCode string) bool {
	switch formatCode {
	case "106":
		return len(raw) == 4 && validMonthDay(raw)
	case "104":
		return len(raw) == 8 && validMonthDay(raw) && validMonthDay(raw[4:])
	case "401":
		return len(raw) == 4 && validClock(raw)
	case "501":
		return len(raw) == 8 && validClock(raw) && validClock(raw[4:])
	case "801", "802", "803", "804", "805", "806", "807":
		for _, c := range raw {
			if c < '0' || c > '9' {
				return false
			}
		}
		return len(raw) > 0
	}
	if digits, _, _ := layout(formatCode); digits == 0 {
		return true
	}
	_, _, ok := Unix(raw, formatCode)
	return ok
}

func validMonthDay(raw []byte) bool {
	const leapYear = 2000
	return validDay(leapYear, twoDigits(raw), twoDigits(raw[2:]))
}

// validClock allows 2400, with which a span of the day may end.
func validClock(raw []byte) bool {
	hours, minutes := twoDigits(raw), twoDigits(raw[2:])
	return hours >= 0 && minutes >= 0 && minutes < 60 && hours*60+minutes <= 24*60
}

// Picture returns how a format code is written, such as CCYYMMDD for 102; "" for a code it does not know.
func Picture(formatCode string) string {
	digits, zoned, _ := layout(formatCode)
	if zoned {
		return "CCYYMMDDHHMMSS"[:digits] + "ZZZ"
	}
	return "CCYYMMDDHHMMSS"[:digits]
}
