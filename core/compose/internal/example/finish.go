package example

import (
	"slices"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// finishing lists the faults that no single move mends.
var finishing = []*codes.Code{codes.SeriesGap, codes.SeriesOverlap, codes.SeriesOutside, codes.SeriesStep}

// finish continues a series to the end of its period, since a receiver rejects one with a gap.
func (j *job) finish(s *state) *state {
	i := slices.IndexFunc(s.segments, func(it item) bool { return it.tag() == "QTY" })
	if s.cost > 0 || s.unfinished == nil || i < 0 {
		return s
	}
	start, end, step := s.root.period()
	if !start.Before(end) || end.After(legaltime.Add(start, longestSeries, 0)) {
		return s
	}
	position := s.segments[i].parent().parent().clone()
	samples := position.instances(s.segments[i].parent().row)
	position.RemoveFunc(func(n *message.Node) bool { return n.Row() == samples[0].row })
	for n := 0; start.Before(end); n, start = n+1, start.Add(step) {
		next := j.itemOf(samples[n%len(samples)].Clone())
		position.Append(next.Node)
		next.setPeriod(start, start.Add(step))
	}
	return j.judge(position.root())
}

// longestSeries is in months.
const longestSeries = 24

// period returns what a series is to cover: its Bilanzierungsmonat, or the time that a request has asked for.
func (it item) period() (start, end time.Time, step time.Duration) {
	step = 15 * time.Minute
	if month := it.inside(qualified("DTM", "492")); month != nil {
		if start, ok := legaltime.Parse([]byte(month[0].get("2380")), "610"); ok {
			return start, legaltime.Add(start, 1, 0), step
		}
	}
	if from, to := it.inside(qualified("DTM", "163")), it.inside(qualified("DTM", "164")); it.spare && from != nil && to != nil {
		start, _ = from[0].instant()
		end, _ = to[0].instant()
	}
	if it.gas {
		step = time.Hour
	}
	return start, end, step
}
