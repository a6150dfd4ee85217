package testcopy

import (
	"bytes"
	"slices"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// shift moves dates, and keeps the time on German clocks. Months keep the starts of months, and weeks the weekdays.
type shift struct{ months, weeks int }

func (s shift) words() lang.T {
	switch {
	case s.months != 0:
		return movedByMonths.With(s.months)
	case s.weeks != 0:
		return movedByWeeks.With(s.weeks)
	}
	return datesStay
}

// date is a valid date in a file.
type date struct {
	at        time.Time
	precision legaltime.Precision
	fields    []message.Field // in which it is written: two in UNB
	layout    string          // of these together
	offset    time.Duration   // from UTC, if zoned
	zoned     bool
	ofFile    bool // it says when the file or a document was made
}

// dates are those of one file.
type dates struct {
	file *message.File
	all  []date // in the order of time
}

func datesOf(text []byte) *dates {
	d := &dates{file: message.Read(text)}
	for segment := range d.file.Root().Segments() {
		var one date
		var ok bool
		switch segment.Tag() {
		case "UNB":
			one, ok = readDate("20"+segment.Value(3, 0)+segment.Value(3, 1)+"+00", "303")
			one.layout, one.fields, one.ofFile = "0601021504", append(fieldAt(segment, 3, 0), fieldAt(segment, 3, 1)...), true
			ok = ok && len(segment.Value(3, 0)) == len("YYMMDD")
		case "DTM":
			one, ok = readDate(segment.Value(0, 1), segment.Value(0, 2))
			one.fields, one.ofFile = fieldAt(segment, 0, 1), segment.Value(0, 0) == "137" && segment.Parent().Kind() == message.Message
		}
		// The stand-in for a birthday stays, as does a date that means "never".
		if ok && one.at.Year() > 1970 && one.at.Year() < 2099 {
			d.all = append(d.all, one)
		}
	}
	slices.SortStableFunc(d.all, func(a, b date) int { return a.at.Compare(b.at) })
	return d
}

func fieldAt(segment *message.Node, element, component int) []message.Field {
	return slices.DeleteFunc(segment.Fields(), func(f message.Field) bool { return f.Element != element || f.Component != component })
}

func readDate(value, format string) (d date, ok bool) {
	unix, precision, ok := legaltime.Unix([]byte(value), format)
	if !ok {
		return d, false
	}
	digits := len(legaltime.Picture(format))
	if d.zoned = format[0] == '3'; d.zoned {
		digits -= len("ZZZ")
	}
	d.at, d.precision, d.layout = time.Unix(unix, 0), precision, "20060102150405"[:digits]
	written, err := time.Parse(d.layout, value[:digits])
	d.offset = written.Sub(d.at)
	return d, err == nil
}

// moved keeps the last day of a month the last, since such a date ends a period.
func (d date) moved(by shift) time.Time {
	if next := legaltime.Add(d.at, 0, 1); by.months != 0 && d.precision == legaltime.Day && dayOf(next) == 1 {
		return legaltime.Add(legaltime.Add(next, by.months, 0), 0, -1)
	}
	return legaltime.Add(d.at, by.months, 7*by.weeks)
}

func dayOf(t time.Time) int { return legaltime.German(t).Day() }

// startsMonth takes midnight, the start of the gas day, and midnight in UTC, which is meant as one of these.
func (d date) startsMonth() bool {
	t := legaltime.German(d.at)
	return !d.ofFile && t.Day() == 1 && t.Minute() == 0 && t.Hour() <= 6
}

// shifts lists those that are worth a check, the best first: as close to the present as can be, and else a little back.
func (d *dates) shifts(now time.Time, calendar []library.Edition) []shift {
	if !slices.ContainsFunc(d.all, func(one date) bool { return one.ofFile }) {
		return nil
	}
	step := shift{weeks: 1}
	if slices.ContainsFunc(d.all, func(one date) bool { return one.precision == legaltime.Year }) {
		step = shift{months: 12}
	} else if slices.ContainsFunc(d.all, date.startsMonth) {
		step = shift{months: 1}
	}
	const most = 8
	later, earlier := d.multiples(step, now, calendar), d.multiples(shift{-step.months, -step.weeks}, now, calendar)
	slices.Reverse(later)
	return slices.Concat(later[:min(len(later), most)], earlier[:min(len(earlier), most)])
}

// multiples lists those of a step that keep the file in its edition, out of the future and true to the calendar.
func (d *dates) multiples(step shift, now time.Time, calendar []library.Edition) (all []shift) {
	const most = 120
	for n := 1; n <= most; n++ {
		by := shift{n * step.months, n * step.weeks}
		if slices.ContainsFunc(d.all, func(one date) bool {
			return one.ofFile && (one.moved(by).After(now) || library.InForce(calendar, one.moved(by)) != library.InForce(calendar, one.at))
		}) {
			break
		}
		if d.keepDistances(by) {
			all = append(all, by)
		}
	}
	return all
}

// keepDistances reports whether the dates keep their order, and a series its steps. A month of another length or a
// change of clocks would tear it.
func (d *dates) keepDistances(by shift) bool {
	const longestDay = 25 * time.Hour
	for i := 1; i < len(d.all); i++ {
		a, b := d.all[i-1], d.all[i]
		before, after := b.at.Sub(a.at), b.moved(by).Sub(a.moved(by))
		switch {
		case before <= time.Hour && after != before, before > 0 && after <= 0:
			return false
		case before <= longestDay && (after-before).Abs() > time.Hour && !a.ofFile && !b.ofFile && a.precision == b.precision:
			return false
		}
	}
	return true
}

// write returns the file with its dates moved.
func (d *dates) write(by shift) []byte {
	text := bytes.Clone(d.file.Input)
	for _, one := range d.all {
		t := one.moved(by)
		digits := legaltime.German(t).Format(one.layout)
		_, wasGerman := legaltime.German(one.at).Zone()
		switch {
		case one.zoned && one.offset == time.Duration(wasGerman)*time.Second:
			digits += legaltime.German(t).Format("-07")[1:]
		case one.zoned:
			digits = t.UTC().Add(one.offset).Format(one.layout)
		}
		for _, f := range one.fields {
			for c := range d.file.Each(f.Offset, f.Length) {
				if c.Rune >= '0' && c.Rune <= '9' && digits != "" {
					copy(text[c.Offset:c.Offset+c.Size], d.file.Spell(rune(digits[0]), c))
					digits = digits[1:]
				}
			}
		}
	}
	return text
}
