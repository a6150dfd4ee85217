package general

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

var (
	tagLOC = edifact.MakeTag("LOC")
	tagLIN = edifact.MakeTag("LIN")
	tagQTY = edifact.MakeTag("QTY")

	measured      = pair{nest.KeyOf("163"), nest.KeyOf("164")}
	balancedMonth = nest.KeyOf("492")
)

// location is an SG6 whose positions must each fill its period (APERAK AHB, Z30; MSCONS AHB 4). All is
// reckoned in UTC, which gives the days of a change of clocks their 92 or 100 quarter hours.
type location struct {
	*Message
	series.Period
	step int64 // how long a value lasts, in seconds; 0 for any
	// edges holds what has been said about the ends of the period, as a wrong period shows in every position.
	edges []series.Period
}

func (m *Message) series() {
	f := m.fact(ruleSeries)
	if f == nil {
		return
	}
	minutes, _ := strconv.Atoi(strings.Join(f.values, ""))
	for n, end := nest.Root+1, m.end(); n < end; {
		switch {
		case !m.counts(n):
			n = m.Nodes[n].Next
		case m.Nodes[n].Tag != tagLOC:
			n++
		default:
			period, stated := m.statedPeriod(n)
			if l := (location{Message: m, Period: period, step: int64(minutes) * 60}); stated {
				l.check(n)
			} else {
				l.stepsAlone(n)
			}
			n = m.Nodes[n].Next
		}
	}
}

// statedPeriod reads the period of an SG6 from its two ends, or else from its Bilanzierungsmonat.
func (m *Message) statedPeriod(loc int32) (p series.Period, ok bool) {
	end := m.Nodes[loc].Next
	from, to := m.only(loc+1, end, measured.start), m.only(loc+1, end, measured.end)
	if from != nest.Root || to != nest.Root {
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
		if m.Nodes[n].Flags&(nest.Stray|nest.Damaged) != 0 {
			return p, false
		}
		if m.Nodes[n].Tag != nest.DTM {
			continue
		}
		switch key := m.Key(n, 0, 0); {
		case key == measured.start && from == nest.Root:
			from = n
		case key == measured.end && to == nest.Root:
			to = n
		case key == measured.start || key == measured.end:
			return p, false
		}
	}
	return m.period(from, to)
}

// curve is the positions of one product. They count together, since a position holds at most 9,999 values.
type curve struct {
	product   string
	positions []int32
}

// check looks closely only at the products that are not a single position in perfect order.
func (l *location) check(loc int32) {
	var curves []*curve
	var byName map[string]*curve
	for lin := loc + 1; lin < l.Nodes[loc].Next; lin = l.Nodes[lin].Next {
		if l.Nodes[lin].Flags&(nest.Stray|nest.Implied) != 0 {
			return // values may have come under the wrong position
		}
		if l.Nodes[lin].Tag != tagLIN {
			continue
		}
		if l.perfect(lin) {
			l.marks[lin] |= settled
		}
		name := l.value(l.Find(lin, nest.PIA, ""), 1)
		c := byName[name]
		if c == nil {
			if c = (&curve{product: name}); byName == nil {
				byName = map[string]*curve{}
			}
			byName[name], curves = c, append(curves, c)
		}
		c.positions = append(c.positions, lin)
	}
	for _, c := range curves {
		if len(c.positions) == 1 && l.marks[c.positions[0]]&settled != 0 {
			continue
		}
		if c.product != "" && !l.excepted(c.product) && l.collect(c.positions) {
			l.judge(c.product)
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
		if !ok || p.Start != reached || l.offStep(p) {
			return false
		}
		reached = p.End
	}
	return reached == l.End
}

// collect puts the values of some positions into l.values, each with its node as Segment. It fails if there
// are none, or if the time of one is unknown, as that has its own finding.
func (l *location) collect(positions []int32) bool {
	const nodesPerValue = 3 // QTY and two DTM
	nodes := 0
	for _, lin := range positions {
		nodes += int(l.Nodes[lin].Next - lin)
	}
	l.values = slices.Grow(l.values[:0], nodes/nodesPerValue)
	for _, lin := range positions {
		if !l.counts(lin) {
			return false
		}
		for n := lin + 1; n < l.Nodes[lin].Next; n = l.Nodes[n].Next {
			if !l.counts(n) {
				return false
			}
			if l.Nodes[n].Tag == tagQTY {
				p, ok := l.periodOf(n)
				if !ok || len(l.values) == 0 && !l.zoned(n+1) {
					return false
				}
				l.values = append(l.values, series.Stretch{Period: p, Segment: n})
			}
		}
	}
	return len(l.values) > 0
}

// excepted reports whether an OBIS code names a factor that comes with a series and has periods of its own.
func (l *location) excepted(product string) bool {
	f := l.fact(ruleSeriesExcept)
	_, rest, _ := strings.Cut(product, ":")
	quantity, _, _ := strings.Cut(rest, ".")
	return f != nil && slices.Contains(f.values, quantity)
}

// judge reports the gravest kind of fault in a series, since one wrong time makes a gap and an overlap.
func (l *location) judge(product string) {
	series.Sort(l.values)
	if !l.gaps(product) && !l.overlaps(product) && !l.outside(product) {
		l.steps(product)
	}
}

func (l *location) gaps(product string) (found bool) {
	for _, gap := range l.Without(l.values) {
		if gap.End = min(gap.End, l.End); gap.Start >= gap.End {
			continue
		}
		found = true
		if (gap.Start == l.Start || gap.End == l.End) && l.said(gap.Period) {
			continue
		}
		args := []any{product, utc(gap.Start), utc(gap.End), l.clockChange(gap.Period)}
		l.report(Finding{Code: codes.SeriesGap, Rejected: l.fact(ruleSeriesError) != nil, At: Spot{gap.Segment, Whole, 0}, Words: acrossGap, Args: args})
	}
	return found
}

// overlaps reports each run of values whose time an earlier value covers.
func (l *location) overlaps(product string) (found bool) {
	longest, reported := l.values[0], int64(0)
	for _, v := range l.values[1:] {
		if v.Start < longest.End {
			if !found || v.Start > reported {
				l.warn(codes.SeriesOverlap, Spot{v.Segment, Whole, 0}, acrossOverlap,
					product, utc(v.Start), utc(min(v.End, longest.End)), l.Number(longest.Segment), l.clockChange(v.Period))
			}
			found, reported = true, v.End
		}
		if v.End > longest.End {
			longest = v
		}
	}
	return found
}

func (l *location) outside(product string) bool {
	i := slices.IndexFunc(l.values, func(v series.Stretch) bool { return v.Start < l.Start || v.End > l.End })
	if i >= 0 && !l.said(l.values[i].Period) {
		v := l.values[i]
		l.warn(codes.SeriesOutside, Spot{v.Segment, Whole, 0}, acrossOutside,
			product, utc(v.Start), utc(v.End), utc(l.Start), utc(l.End), l.clockChange(v.Period))
	}
	return i >= 0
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
func (l *location) clockChange(p series.Period) lang.T {
	switch before, after := legaltime.Summer(p.Start-24*hour), legaltime.Summer(p.Start+3*hour); {
	case before == after || p.End-p.Start > hour:
		return lang.T{}
	case before:
		return acrossAutumn
	}
	return acrossSpring
}
