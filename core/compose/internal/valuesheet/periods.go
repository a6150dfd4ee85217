package valuesheet

import (
	"slices"
	"time"

	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// instants lists when a clock showed this: never in the hour that spring skips, and twice in the one that autumn
// repeats. The end of a period may also be named by the clock that ran until then: 02:00 in spring, 03:00 in autumn.
func (r reading) instants(isEnd bool) (all []time.Time) {
	if r.zoned {
		return []time.Time{r.wall.Add(-r.offset)}
	}
	for _, summer := range []bool{true, false} {
		t := r.wall.Add(-time.Hour)
		if summer {
			t = t.Add(-time.Hour)
		}
		if legaltime.Summer(t.Unix()) == summer || isEnd && legaltime.Summer(t.Unix()-1) == summer {
			all = append(all, t)
		}
	}
	return all
}

// setPeriods gives the values of one curve their times, and sorts them. Unnamed says that no heading tells
// whether the one time of a row is its start.
func setPeriods(values []Value, times []rowTimes, unnamed bool, o Options) error {
	hasStart, hasEnd := !times[0].start.wall.IsZero(), !times[0].end.wall.IsZero()
	leading := make([]reading, len(times))
	for i := range times {
		times[i].start.startDayAt(o.DayStart)
		times[i].end.startDayAt(o.DayStart)
		if leading[i] = times[i].start; !hasStart {
			leading[i] = times[i].end
		}
	}
	if leading[0].wall.After(leading[len(leading)-1].wall) { // the newest comes first
		slices.Reverse(values)
		slices.Reverse(times)
		slices.Reverse(leading)
	}
	if err := setLeading(values, leading, !hasStart); err != nil {
		return err
	}
	if hasStart && hasEnd {
		if err := setEnds(values, times); err != nil {
			return err
		}
	}
	slices.SortStableFunc(values, func(a, b Value) int { return a.Start.Compare(b.Start) })
	var err error
	switch {
	case o.Instants:
		return refuseRepeats(values)
	case !hasStart || !hasEnd:
		err = setByDistance(values, hasStart, unnamed, leading[0].dayOnly, o)
	case times[0].end.dayOnly:
		err = includeLastDays(values)
	}
	if err != nil {
		return err
	}
	return refuseBreaks(values, o.Step)
}

func (r *reading) startDayAt(hour int) {
	if r.dayOnly {
		r.wall, r.zoned = r.wall.Add(time.Duration(hour)*time.Hour), false
	}
}

// setLeading makes each value an instant. Of two rows with a time that autumn repeats, the first is summer time.
func setLeading(values []Value, readings []reading, areEnds bool) error {
	total, seen := map[time.Time]int{}, map[time.Time]int{}
	for _, r := range readings {
		total[r.wall]++
	}
	repeated := -1
	for i, r := range readings {
		instants := r.instants(false)
		if len(instants) < total[r.wall] {
			instants = r.instants(areEnds)
		}
		if len(instants) == 0 {
			return atLine(values[i].Line, skippedTime.With(short(r.written)))
		} else if len(instants) > 1 {
			repeated = i
		}
		values[i].Start = instants[min(seen[r.wall], len(instants)-1)]
		values[i].End = values[i].Start
		seen[r.wall]++
	}
	inOrder := slices.IsSortedFunc(values, func(a, b Value) int { return a.Start.Compare(b.Start) }) ||
		slices.IsSortedFunc(readings, func(a, b reading) int { return a.wall.Compare(b.wall) })
	if repeated >= 0 && !inOrder {
		return atLine(values[repeated].Line, repeatedTime.With(short(readings[repeated].written)))
	}
	return nil
}

// setEnds takes the first instant after the start at which the clock showed the end.
func setEnds(values []Value, times []rowTimes) error {
	for i := range values {
		instants := times[i].end.instants(true)
		if len(instants) == 0 {
			return atLine(values[i].Line, skippedTime.With(short(times[i].end.written)))
		}
		later := slices.IndexFunc(instants, values[i].Start.Before)
		values[i].End = instants[max(later, 0)]
	}
	return nil
}

// includeLastDays tells "1 to 30 September" from "1 September to 1 October", which mean the same.
func includeLastDays(values []Value) error {
	first := values[0]
	after := legaltime.Add(first.End, 0, 1)
	switch startsMonth := func(t time.Time) bool { return legaltime.German(t).Day() == 1 }; {
	case len(values) > 1 && values[1].Start.Equal(first.End):
		return nil
	case len(values) > 1, first.Start.Equal(first.End), startsMonth(after):
		for i := range values {
			values[i].End = legaltime.Add(values[i].End, 0, 1)
		}
		return nil
	case startsMonth(first.End):
		return nil
	}
	return atLine(first.Line, unclearLastDay)
}

// setByDistance gives values with one time the length of the usual distance between them.
func setByDistance(values []Value, areStarts, unnamed, dayOnly bool, o Options) error {
	if err := refuseRepeats(values); err != nil {
		return err
	}
	step := usualDistance(values)
	if len(values) == 1 {
		if step = o.Step; step == 0 {
			return atLine(values[0].Line, noEnd)
		}
	}
	const day = 24 * time.Hour
	move := func(t time.Time, steps int) time.Time {
		switch {
		case step >= 28*day-time.Hour && step <= 31*day+time.Hour:
			return legaltime.Add(t, steps, 0)
		case step >= day-time.Hour:
			return legaltime.Add(t, 0, steps*int(step.Round(day)/day))
		}
		return t.Add(time.Duration(steps) * step)
	}
	// Many systems stamp a value with its end. Such a day runs from 00:15 to 00:00.
	if before := legaltime.German(move(values[0].Start, -1)); unnamed && step < day-time.Hour && before.Minute() == 0 {
		if hour := before.Hour(); hour == 0 || hour == o.DayStart || step < time.Hour {
			return atLine(values[0].Line, startOrEnd.With(german(values[0].Start)))
		}
	}
	if !areStarts && dayOnly {
		return atLine(values[0].Line, unclearLastDay)
	}
	for i := range values {
		if v := &values[i]; areStarts {
			v.End = move(v.Start, 1)
		} else {
			v.Start = move(v.End, -1)
		}
	}
	return nil
}

// usualDistance is the median, so that a gap or a stray line is blamed, and not all the others.
func usualDistance(values []Value) time.Duration {
	var distances []time.Duration
	for i, v := range values[1:] {
		distances = append(distances, v.Start.Sub(values[i].Start))
	}
	if slices.Sort(distances); distances == nil {
		return 0
	}
	return distances[(len(distances)-1)/2]
}

func refuseRepeats(values []Value) error {
	for i, v := range values[1:] {
		if v.Start.Equal(values[i].Start) {
			return atLine(v.Line, overlap.With(german(v.Start), values[i].Line))
		}
	}
	return nil
}

func refuseBreaks(values []Value, step time.Duration) error {
	for i, v := range values {
		switch before := values[max(i-1, 0)]; {
		case !v.End.After(v.Start):
			return atLine(v.Line, endsEarly.With(german(v.End), german(v.Start)))
		case step != 0 && v.End.Sub(v.Start) != step:
			return atLine(v.Line, wrongStep.With(int(v.End.Sub(v.Start).Minutes()), int(step.Minutes())))
		case i > 0 && v.Start.Before(before.End):
			return atLine(v.Line, overlap.With(german(v.Start), before.Line))
		case i > 0 && v.Start.After(before.End):
			var hint lang.T
			if legaltime.Summer(before.Start.Unix()) && !legaltime.Summer(v.End.Unix()) {
				hint = autumnHint
			}
			return atLine(v.Line, gap.With(german(before.End), german(v.Start), hint))
		}
	}
	return nil
}

func german(t time.Time) string { return legaltime.German(t).Format("02.01.2006 15:04") }
