package across

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/edifact"
	"ahbcheck/internal/codes"
	"ahbcheck/internal/legaltime"
	"ahbcheck/internal/series"
	"ahbcheck/internal/text"
	"ahbcheck/internal/tree"
)

var (
	tagLOC = edifact.MakeTag("LOC")
	tagLIN = edifact.MakeTag("LIN")
	tagQTY = edifact.MakeTag("QTY")

	measured      = pair{tree.KeyOf("163"), tree.KeyOf("164")}
	balancedMonth = tree.KeyOf("492")
)

// location is an SG6 whose positions must each fill its period (APERAK AHB, Z30; MSCONS AHB 4). All is
// reckoned in UTC, which gives the days of a change of clocks their 92 or 100 quarter hours.
type location struct {
	*Message
	series.Period
	step int64 // the longest that a value may last, in seconds; 0 for any
	// edges holds what has been said about the ends of the period, as a wrong period shows in every position.
	edges []series.Period
}

func (m *Message) series() {
	f := m.fact(ruleSeries)
	if f == nil {
		return
	}
	minutes, _ := strconv.Atoi(strings.Join(f.values, ""))
	for n, end := tree.Root+1, m.end(); n < end; {
		switch {
		case !m.counts(n):
			n = m.Nodes[n].Next
		case m.Nodes[n].Tag != tagLOC:
			n++
		default:
			if period, ok := m.statedPeriod(n); ok {
				l := location{Message: m, Period: period, step: int64(minutes) * 60}
				l.check(n)
			}
			n = m.Nodes[n].Next
		}
	}
}

// statedPeriod reads the period of an SG6 from its two ends, or else from its Bilanzierungsmonat.
func (m *Message) statedPeriod(loc int32) (p series.Period, ok bool) {
	end := m.Nodes[loc].Next
	from, to := m.only(loc+1, end, measured.start), m.only(loc+1, end, measured.end)
	if from != tree.Root || to != tree.Root {
		p, ok = m.period(from, to)
		return p, ok && m.zoned(from) && m.zoned(to)
	}
	month := m.only(loc+1, end, balancedMonth)
	if p.Start, ok = m.instant(month); !ok || string(m.Raw(month, 0, 2)) != "610" {
		return p, false
	}
	p.End = legaltime.Add(time.Unix(p.Start, 0), 1, 0).Unix()
	return p, true
}

func (m *Message) period(from, to int32) (series.Period, bool) {
	start, startOK := m.instant(from)
	end, endOK := m.instant(to)
	return series.Period{Start: start, End: end}, startOK && endOK && start < end
}

// periodOf reads the period of a value (SG10).
func (m *Message) periodOf(qty int32) (p series.Period, ok bool) {
	var from, to int32
	for n := qty + 1; n < m.Nodes[qty].Next; n++ {
		if m.Nodes[n].Flags&(tree.Stray|tree.Damaged) != 0 {
			return p, false
		}
		if m.Nodes[n].Tag != tree.DTM {
			continue
		}
		switch key := m.Key(n, 0, 0); {
		case key == measured.start && from == tree.Root:
			from = n
		case key == measured.end && to == tree.Root:
			to = n
		case key == measured.start || key == measured.end:
			return p, false
		}
	}
	return m.period(from, to)
}

// check looks closely only at the positions that are not in perfect order. Those of one product count
// together, since a position holds at most 9,999 values.
func (l *location) check(loc int32) {
	var products []*series.Series
	var byName map[string]*series.Series
	for lin := loc + 1; lin < l.Nodes[loc].Next; lin = l.Nodes[lin].Next {
		if l.Nodes[lin].Flags&(tree.Stray|tree.Implied) != 0 {
			return // values may have come under the wrong position
		}
		if l.Nodes[lin].Tag != tagLIN {
			continue
		}
		if l.perfect(lin) {
			l.marks[lin] |= settled
			continue
		}
		name := l.value(l.Find(lin, tree.PIA, ""), 1)
		s := byName[name]
		if s == nil {
			if s = (&series.Series{Product: name, Period: l.Period}); byName == nil {
				byName = map[string]*series.Series{}
			}
			byName[name], products = s, append(products, s)
		}
		if !l.collect(lin, s) {
			s.Product = ""
		}
	}
	for _, s := range products {
		if s.Product != "" && len(s.Values) > 0 && !l.excepted(s.Product) {
			l.judge(s)
		}
	}
}

func (l *location) perfect(lin int32) bool {
	reached := l.Start
	for n, end := lin+1, l.Nodes[lin].Next; n < end; n = l.Nodes[n].Next {
		if l.Nodes[n].Tag != tagQTY {
			continue
		}
		p, ok := l.periodOf(n)
		if !ok || p.Start != reached || l.tooLong(p) {
			return false
		}
		reached = p.End
	}
	return reached == l.End
}

func (l *location) tooLong(p series.Period) bool { return l.step > 0 && p.End-p.Start > l.step }

// collect adds a position's values to s, each with its node as Segment. It fails if the time of one is
// unknown, as that has its own finding.
func (l *location) collect(lin int32, s *series.Series) bool {
	for n := lin + 1; n < l.Nodes[lin].Next; n = l.Nodes[n].Next {
		if !l.counts(n) {
			return false
		}
		if l.Nodes[n].Tag == tagQTY {
			p, ok := l.periodOf(n)
			if !ok || len(s.Values) == 0 && !l.zoned(n+1) {
				return false
			}
			s.Values = append(s.Values, series.Value{Period: p, Segment: n})
		}
	}
	return l.counts(lin)
}

// excepted reports whether an OBIS code names a factor that comes with a series and has periods of its own.
func (l *location) excepted(product string) bool {
	f := l.fact(ruleSeriesExcept)
	_, rest, _ := strings.Cut(product, ":")
	quantity, _, _ := strings.Cut(rest, ".")
	return f != nil && slices.Contains(f.values, quantity)
}

// judge reports the gravest kind of fault in a series, since one wrong time makes a gap and an overlap.
func (l *location) judge(s *series.Series) {
	slices.SortStableFunc(s.Values, func(a, b series.Value) int { return cmp.Compare(a.Start, b.Start) })
	if !l.gaps(s) && !l.overlaps(s) && !l.outside(s) {
		l.steps(s)
	}
}

func (l *location) gaps(s *series.Series) (found bool) {
	for _, gap := range s.Gaps() {
		if gap.End = min(gap.End, l.End); gap.Start >= gap.End {
			continue
		}
		found = true
		if (gap.Start == l.Start || gap.End == l.End) && l.said(gap.Period) {
			continue
		}
		args := []any{s.Product, utc(gap.Start), utc(gap.End), l.clockChange(gap.Period)}
		l.Report(Finding{codes.SeriesGap, l.fact(ruleSeriesError) != nil, Spot{gap.Segment, Whole, 0}, text.AcrossGap, args})
	}
	return found
}

// overlaps reports each run of values whose time an earlier value covers.
func (l *location) overlaps(s *series.Series) (found bool) {
	longest, reported := s.Values[0], int64(0)
	for _, v := range s.Values[1:] {
		if v.Start < longest.End {
			if !found || v.Start > reported {
				l.warn(codes.SeriesOverlap, Spot{v.Segment, Whole, 0}, text.AcrossOverlap,
					s.Product, utc(v.Start), utc(min(v.End, longest.End)), l.Number(longest.Segment), l.clockChange(v.Period))
			}
			found, reported = true, v.End
		}
		if v.End > longest.End {
			longest = v
		}
	}
	return found
}

func (l *location) outside(s *series.Series) bool {
	i := slices.IndexFunc(s.Values, func(v series.Value) bool { return v.Start < l.Start || v.End > l.End })
	if i >= 0 && !l.said(s.Values[i].Period) {
		v := s.Values[i]
		l.warn(codes.SeriesOutside, Spot{v.Segment, Whole, 0}, text.AcrossOutside,
			s.Product, utc(v.Start), utc(v.End), utc(l.Start), utc(l.End), l.clockChange(v.Period))
	}
	return i >= 0
}

func (l *location) steps(s *series.Series) {
	if i := slices.IndexFunc(s.Values, func(v series.Value) bool { return l.tooLong(v.Period) }); i >= 0 {
		v := s.Values[i]
		l.warn(codes.SeriesStep, Spot{v.Segment, Whole, 0}, text.AcrossStep, s.Product, (v.End-v.Start)/60, l.step/60)
	}
}

// said reports whether a time at an end of the period has been reported, and notes that it now is.
func (l *location) said(p series.Period) bool {
	const remembered = 8
	if slices.Contains(l.edges, p) {
		return true
	}
	if len(l.edges) < remembered {
		l.edges = append(l.edges, p)
	}
	return false
}

// clockChange returns a hint if a fault of at most an hour lies within a day after the clocks change.
func (l *location) clockChange(p series.Period) text.T {
	switch before, after := legaltime.Summer(p.Start-24*hour), legaltime.Summer(p.Start+3*hour); {
	case before == after || p.End-p.Start > hour:
		return text.T{}
	case before:
		return text.AcrossAutumn
	}
	return text.AcrossSpring
}
