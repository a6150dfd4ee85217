package general

import (
	"sync"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// pair is the qualifiers of the two DTM that bound an interval.
type pair struct{ start, end nest.Key }

var pairs = sync.OnceValue(func() (all []pair) {
	for _, f := range facts()[ruleInterval] {
		all = append(all, pair{nest.KeyOf(f.values[0]), nest.KeyOf(f.values[1])})
	}
	return all
})

// intervals checks that each interval ends after it starts (APERAK AHB, Z34).
func (m *Message) intervals() {
	nodes, known := m.Nodes, pairs()
	for n, end := nest.Root+1, m.end(); n < end; {
		switch {
		case nodes[n].Tag == nest.DTM:
			first := n
			for n++; n < end && nodes[n].Tag == nest.DTM && nodes[n].Parent == nodes[first].Parent; {
				n++
			}
			m.dates(first, n, known)
		case m.counts(n) && m.marks[n]&settled == 0:
			n++
		default:
			n = nodes[n].Next
		}
	}
}

// dates checks the DTM of one group instance, which are the nodes from first up to end.
func (m *Message) dates(first, end int32, known []pair) {
	for n := first; n < end; n++ {
		if m.marks[n]&timed == 0 {
			m.span(n)
		}
	}
	if end-first < 2 {
		return
	}
	// Of two that ascend, only the first can be an end that comes too early.
	last := end
	if end-first == 2 && m.marks[first]&m.marks[first+1]&timed != 0 && m.instants[first] < m.instants[first+1] {
		last--
	}
	for n := first; n < last; n++ {
		key := m.Key(n, 0, 0)
		for _, p := range known {
			if p.end == key {
				m.interval(m.only(first, end, p.start), m.only(first, end, p.end))
			}
		}
		if n-first == mostDates {
			return
		}
	}
}

// mostDates is the most DTM that any group of the directory holds. The bound keeps the check linear.
const mostDates = 99

// only returns the one DTM with a qualifier among some nodes, and Root if there is none or several.
func (m *Message) only(first, end int32, qualifier nest.Key) int32 {
	found := nest.Root
	for n := first; n < end; n = m.Nodes[n].Next {
		if m.Nodes[n].Tag == nest.DTM && m.Key(n, 0, 0) == qualifier {
			if found != nest.Root {
				return nest.Root
			}
			found = n
		}
	}
	return found
}

// instant returns the value of a sound DTM.
func (m *Message) instant(node int32) (unix int64, ok bool) {
	return m.instants[node], m.marks[node]&timed != 0 && m.sound(node)
}

func (m *Message) interval(start, end int32) {
	from, fromOK := m.instant(start)
	to, toOK := m.instant(end)
	if !fromOK || !toOK || from < to {
		return
	}
	switch {
	case (m.marks[start]|m.marks[end])&dated != 0:
		// An interval of days or months includes its last.
		if _, p, _ := legaltime.Unix(m.Raw(end, 0, 1), m.String(end, 0, 2)); from == to || legaltime.Truncate(time.Unix(from, 0), p).Unix() == to {
			return
		}
	case !m.zoned(end) && from-to <= hour && legaltime.Summer(to-hour) != legaltime.Summer(from):
		return // in autumn, clocks show this hour twice
	}
	words := acrossReversed
	if from == to {
		words = acrossEmpty
	}
	m.reportInterval(end, from == to, words, m.String(end, 0, 0), m.moment(end), m.String(start, 0, 0), m.moment(start))
}

// span checks a DTM that holds both ends of an interval, each in one half of its value.
func (m *Message) span(node int32) {
	const format, half = "719", len("CCYYMMDDHHMM")
	if string(m.Raw(node, 0, 2)) != format || !m.sound(node) {
		return
	}
	if raw := m.Raw(node, 0, 1); len(raw) == 2*half {
		from, _, fromOK := legaltime.Unix(raw[:half], "203")
		to, _, toOK := legaltime.Unix(raw[half:], "203")
		if fromOK && toOK && to <= from {
			m.reportInterval(node, from == to, acrossSpan, m.String(node, 0, 0), string(raw[half:]), string(raw[:half]))
		}
	}
}

func (m *Message) reportInterval(node int32, empty bool, words lang.T, args ...any) {
	if empty && m.fact(ruleNoEmptyInterval) == nil {
		return
	}
	m.report(Finding{Code: codes.IntervalReversed, Rejected: m.fact(ruleIntervalWarning) == nil, At: Spot{node, 0, 1}, Words: words, Args: args})
}

const hour = 3600

// zoned reports whether a DTM gives its offset from UTC.
func (m *Message) zoned(node int32) bool {
	format := string(m.Raw(node, 0, 2))
	return format == "303" || format == "304"
}

// moment words the value of a DTM.
func (m *Message) moment(node int32) string {
	if m.zoned(node) {
		return utc(m.instants[node])
	}
	return m.String(node, 0, 1)
}

func utc(unix int64) string { return time.Unix(unix, 0).UTC().Format("02.01.2006 15:04 UTC") }
