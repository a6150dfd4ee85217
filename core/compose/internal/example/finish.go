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

// finish continues a series to the end of its Bilanzierungsmonat, since a receiver rejects one with a gap.
func (j *job) finish(s *state) *state {
	month := s.root.inside(qualified("DTM", "492"))
	i := slices.IndexFunc(s.segments, func(it item) bool { return it.tag() == "QTY" })
	if s.cost > 0 || s.unfinished == nil || month == nil || i < 0 {
		return s
	}
	start, ok := legaltime.Parse([]byte(month[0].get("2380")), "610")
	if !ok {
		return s
	}
	const step = 15 * time.Minute
	position := s.segments[i].parent().parent().clone()
	samples := position.instances(s.segments[i].parent().row)
	position.RemoveFunc(func(n *message.Node) bool { return n.Row() == samples[0].row })
	for n, end := 0, legaltime.Add(start, 1, 0); start.Before(end); n, start = n+1, start.Add(step) {
		next := j.itemOf(samples[n%len(samples)].Clone())
		position.Append(next.Node)
		next.setPeriod(start, start.Add(step))
	}
	return j.judge(position.root())
}
