package curve

import (
	"slices"
	"time"

	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/valuesheet"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/legaltime"
)

// The qualifiers of DTM that state a period (MSCONS MIG).
const (
	starts        = "163"
	ends          = "164"
	balancedMonth = "492"
)

const quarterHour, day = 15 * time.Minute, 24 * time.Hour

// period holds the wishes that state one.
type period struct{ start, end, month example.Wish }

// span is a stretch of time without its end.
type span struct{ start, end time.Time }

func cutPeriod(wishes []example.Wish) (rest []example.Wish, p period) {
	places := map[string]*example.Wish{starts: &p.start, ends: &p.end, balancedMonth: &p.month}
	for _, w := range wishes {
		if place := places[qualifierOf(w.Path)]; place != nil && w.Text != "" {
			*place = w
		} else {
			rest = append(rest, w)
		}
	}
	return rest, p
}

// qualifierOf returns 163 for a path to the value of DTM+163, and "" for one to no date.
func qualifierOf(path string) string {
	p, err := formula.ParsePath(path)
	if err != nil || len(p.Path) == 0 || p.Op == formula.Element && p.Text != "2380" {
		return ""
	}
	if step := p.Path[len(p.Path)-1]; step.Tag == "DTM" && len(step.Values) == 1 && len(step.Values[0].Codes) == 1 {
		return step.Values[0].Codes[0]
	}
	return ""
}

// read gives one day where only one end is wished.
func (p period) read(dayStart int) (s span, err error) {
	if p.month.Text != "" {
		if s.start, err = readMonth(p.month); err != nil {
			return s, err
		}
		s.start = s.start.Add(time.Duration(dayStart) * time.Hour)
		s.end = legaltime.Add(s.start, 1, 0)
	}
	if p.start.Text != "" {
		s.start, err = readTime(p.start, dayStart)
	}
	if p.end.Text != "" && err == nil {
		s.end, err = readTime(p.end, dayStart)
	}
	switch {
	case err != nil, p == period{}:
	case s.end.IsZero():
		s.end = legaltime.Add(s.start, 0, 1)
	case s.start.IsZero():
		s.start = legaltime.Add(s.end, 0, -1)
	case !s.end.After(s.start):
		return s, endsEarly.Err(german(s.end), german(s.start))
	}
	return s, err
}

func readTime(w example.Wish, dayStart int) (time.Time, error) {
	t, typed, err := legaltime.ReadText(w.Text)
	ok := err == nil && typed != legaltime.Month
	isDay := ok && typed == legaltime.Day
	if !ok {
		t, ok = legaltime.Parse([]byte(w.Text), "303")
	}
	if !ok || t.Second() != 0 {
		return t, noTime.Err(w.Path, w.Text)
	}
	if isDay {
		year, month, dayOfMonth := legaltime.German(t).Date()
		t = legaltime.Date(year, month, dayOfMonth, dayStart, 0, 0)
	}
	return t, nil
}

func readMonth(w example.Wish) (time.Time, error) {
	if t, ok := legaltime.Parse([]byte(w.Text), "610"); ok {
		return t, nil
	}
	if t, _, err := legaltime.ReadText(w.Text); err == nil {
		return legaltime.Truncate(t, legaltime.Month), nil
	}
	return time.Time{}, noMonth.Err(w.Path, w.Text)
}

// invent fills a period with values that have no number yet.
func invent(s span, step time.Duration) ([]*valuesheet.Curve, error) {
	c := &valuesheet.Curve{}
	for at := s.start; !at.Equal(s.end); {
		next := at.Add(step)
		if step == day {
			next = legaltime.Add(at, 0, 1)
		}
		if next.After(s.end) {
			return nil, offStep.Err(german(s.start), german(s.end), int(step.Minutes()))
		} else if len(c.Values) == MostValues {
			return nil, tooMany.Err(MostValues)
		}
		c.Values, at = append(c.Values, valuesheet.Value{Start: at, End: next}), next
	}
	return []*valuesheet.Curve{c}, nil
}

// crop keeps the values within a period, which they must fill.
func crop(c *valuesheet.Curve, s span) error {
	had := spanOf([]*valuesheet.Curve{c})
	c.Values = slices.DeleteFunc(c.Values, func(v valuesheet.Value) bool {
		return v.Start.Before(s.start) || v.End.After(s.end) || v.Start.Equal(s.end)
	})
	if len(c.Values) > 0 {
		first, last := c.Values[0], c.Values[len(c.Values)-1]
		if areInstants := first.Start.Equal(first.End); areInstants || first.Start.Equal(s.start) && last.End.Equal(s.end) {
			return nil
		}
	}
	return notCovered.Err(german(had.start), german(had.end), german(s.start), german(s.end))
}

func spanOf(curves []*valuesheet.Curve) (s span) {
	for i, c := range curves {
		if first := c.Values[0].Start; i == 0 || first.Before(s.start) {
			s.start = first
		}
		if last := c.Values[len(c.Values)-1].End; last.After(s.end) {
			s.end = last
		}
	}
	return s
}

func german(t time.Time) string { return legaltime.German(t).Format("02.01.2006 15:04") }
