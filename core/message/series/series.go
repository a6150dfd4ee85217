package series

import (
	"cmp"
	"slices"
	"sort"

	"ahbcheck/core/edifact"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// Series holds the values of one position (LIN) of one location, or all readings of one register of a meter.
type Series struct {
	Location string
	Meter    string // its number (RFF+MG), if the message gives it
	Product  string // an OBIS code or a medium
	Unit     string // empty where the product implies it
	Period          // that the location states
	Values   []Value
}

// Period is a stretch of time in seconds since 1970. Both ends are equal for an instant, and 0 if unknown.
type Period struct{ Start, End int64 }

// Moment is a time in seconds since 1970, and how precisely the message gives it. At is 0 if there is none.
type Moment struct {
	At        int64
	Precision legaltime.Precision
}

// Value is one QTY with its time.
type Value struct {
	Period         // as DTM+163 and DTM+164 give it, even if it ends before it starts; else the instant of Valid, or of Read
	Valid   Moment // from when a reading is to be used (DTM+7, Nutzungszeitpunkt)
	Read    Moment // when the meter was read (DTM+9, Ablesedatum)
	Number  decimal.Number
	Kind    string // DE6063
	Segment int32  // the number of its QTY
	Numeric bool   // Number could be read
}

// The kinds of values that have a meaning of their own here (MSCONS MIG, QTY DE6063).
const (
	True       = "220"
	Substitute = "67"
)

// Stretch is the time of a value, or a gap between values.
type Stretch struct {
	Period
	Segment int32 // its QTY, or the one next to the gap
}

// Extract returns the series of all MSCONS messages in an input.
func Extract(input []byte) []*Series {
	e := extractor{kinds: map[string]string{}}
	for r := edifact.NewReader(input); r.Next(&e.m); {
		if e.text(e.m.Head, 1, 0) != "MSCONS" {
			continue
		}
		e.location, e.series, e.period, e.last = Series{}, nil, nil, nil
		for i := e.m.Head; i < len(e.m.Segments); i++ {
			e.segment(i)
		}
	}
	for _, s := range e.all {
		for i := range s.Values {
			v := &s.Values[i]
			instant := cmp.Or(v.Valid.At, v.Read.At)
			if v.Period = cmp.Or(v.Period, Period{instant, instant}); len(s.Values) == 1 {
				v.Period = cmp.Or(v.Period, s.Period)
			}
		}
	}
	return joinReadings(slices.DeleteFunc(e.all, func(s *Series) bool { return len(s.Values) == 0 }))
}

type extractor struct {
	m        edifact.Message
	all      []*Series
	location Series
	series   *Series
	period   *Period // that the next DTM speaks of
	last     *Value  // likewise, if that is the period of a value
	kinds    map[string]string
}

var (
	tagLOC = edifact.MakeTag("LOC")
	tagRFF = edifact.MakeTag("RFF")
	tagLIN = edifact.MakeTag("LIN")
	tagPIA = edifact.MakeTag("PIA")
	tagQTY = edifact.MakeTag("QTY")
	tagDTM = edifact.MakeTag("DTM")
)

func (e *extractor) text(segment, element, component int) string {
	return e.m.Text(e.m.Value(segment, element, component))
}

func (e *extractor) segment(i int) {
	switch e.m.Segments[i].Tag {
	case tagLOC:
		e.location = Series{Location: e.text(i, 1, 0)}
		e.series, e.period, e.last = nil, &e.location.Period, nil
	case tagRFF:
		if e.text(i, 0, 0) == "MG" {
			e.location.Meter = e.text(i, 0, 1)
		}
	case tagLIN:
		e.series, e.period, e.last = nil, nil, nil
	case tagPIA:
		e.current().Product = e.text(i, 1, 0)
	case tagQTY:
		e.value(i)
	case tagDTM:
		e.time(i)
	}
}

func (e *extractor) current() *Series {
	if e.series == nil {
		s := e.location
		e.series, e.all = &s, append(e.all, &s)
	}
	return e.series
}

func (e *extractor) value(i int) {
	s := e.current()
	if s.Unit == "" {
		s.Unit = e.text(i, 0, 2)
	}
	raw := e.m.Value(i, 0, 0)
	kind, seen := e.kinds[string(raw)]
	if !seen {
		kind = e.m.Text(raw)
		e.kinds[string(raw)] = kind
	}
	v := Value{Kind: kind, Segment: int32(e.m.Number(i))}
	v.Number, v.Numeric = decimal.Parse(e.m.Value(i, 0, 1), e.m.Decimal)
	s.Values = append(s.Values, v)
	e.last = &s.Values[len(s.Values)-1]
	e.period = &e.last.Period
}

func (e *extractor) time(i int) {
	at, precision, ok := legaltime.Unix(e.m.Value(i, 0, 1), string(e.m.Value(i, 0, 2)))
	if !ok || e.period == nil {
		return
	}
	switch qualifier := string(e.m.Value(i, 0, 0)); {
	case qualifier == "163":
		e.period.Start, e.period.End = at, cmp.Or(e.period.End, at)
	case qualifier == "164":
		e.period.Start, e.period.End = cmp.Or(e.period.Start, at), at
	case qualifier == "7" && e.last != nil:
		e.last.Valid = Moment{at, precision}
	case qualifier == "9" && e.last != nil:
		e.last.Read = Moment{at, precision}
	case qualifier == "7", qualifier == "9", qualifier == "306": // of a whole location; the month of a maximum
		*e.period = cmp.Or(*e.period, Period{at, at})
	}
}

// Gaps lists the times that no value covers, within the location's period or between the values.
func (s *Series) Gaps() []Stretch {
	covered := make([]Stretch, 0, len(s.Values))
	for _, v := range s.Values {
		if v.Start < v.End {
			covered = append(covered, Stretch{v.Period, v.Segment})
		}
	}
	Sort(covered)
	return s.Without(covered)
}

// Sort orders stretches by their start, and keeps the order of those that start together.
func Sort(stretches []Stretch) {
	if !slices.IsSortedFunc(stretches, func(a, b Stretch) int { return cmp.Compare(a.Start, b.Start) }) { // nearly all are
		sort.SliceStable(stretches, func(i, j int) bool { return stretches[i].Start < stretches[j].Start })
	}
}

// Without lists the gaps that sorted stretches leave, within p or between them.
func (p Period) Without(covered []Stretch) (gaps []Stretch) {
	if len(covered) == 0 {
		return nil
	}
	reached := cmp.Or(p.Start, covered[0].Start)
	for _, c := range covered {
		if c.Start > reached {
			gaps = append(gaps, Stretch{Period{reached, c.Start}, c.Segment})
		}
		reached = max(reached, c.End)
	}
	if reached < p.End {
		gaps = append(gaps, Stretch{Period{reached, p.End}, covered[len(covered)-1].Segment})
	}
	return gaps
}
