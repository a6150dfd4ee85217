package example

import (
	"slices"

	"ahbcheck/core/book"
)

// adopt adds the optional locations, dates and references for which the model has values, where that
// leaves the draft valid and needs nothing invented.
func (j *job) adopt(s *state) *state {
	tried := map[*book.Node]bool{}
	for j.model != nil {
		at := s.root.nextOffered(tried)
		if at.row == nil {
			break
		}
		in := at.in.clone()
		in.add(at.row)
		if richer := j.judge(in.root()); richer.cost == 0 && richer.open <= s.open && richer.root.unknowns() <= s.root.unknowns() {
			s = richer
		} else {
			tried[at.row] = true
		}
	}
	return s
}

// nextOffered returns a row of which the model has more than the draft.
func (it item) nextOffered(tried map[*book.Node]bool) place {
	for _, row := range it.row.Children {
		segment := row.Segment()
		if segment == nil || tried[row] || !slices.Contains([]string{"LOC", "DTM", "RFF", "IMD"}, segment.Row.Segment) {
			continue
		}
		have := slices.DeleteFunc(it.root().segments(), func(other item) bool { return other.row != segment })
		if len(it.model(segment)) > len(have) && len(it.root().segments()) < mostSegments {
			return place{it, row}
		}
	}
	for _, child := range it.children() {
		if child.row.Kind == book.GroupNode {
			if at := child.nextOffered(tried); at.row != nil {
				return at
			}
		}
	}
	return place{}
}

// prune removes the groups and segments that hold invented values and that the draft can do without. The given
// values may have made them optional.
func (j *job) prune(s *state) *state {
	for i := len(s.segments) - 1; i > 0; i = min(i, len(s.segments)) - 1 {
		whole := s.segments[i].whole()
		if carries(whole.row) || whole.unknowns() == 0 || j.conditions.need(whole.row) == required && whole.ordinal() == 0 {
			continue
		}
		without := whole.clone()
		root := without.root()
		without.remove()
		if leaner := j.judge(root); leaner.cost == 0 && leaner.open <= s.open && len(leaner.segments) < len(s.segments) {
			s = leaner
		}
	}
	return s
}
