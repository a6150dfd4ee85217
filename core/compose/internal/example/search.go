package example

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
)

// The bounds of the work on one example.
const (
	searchBudget = 1500 // checks until the first valid draft
	idlePerCheck = 2    // moves that lead to a known draft, where values are given
	settleRounds = 8
	mostSegments = 600
)

// state is a draft that the engine has judged.
type state struct {
	root     item
	segments []item
	text     []byte
	faults   []check.Finding // errors and warnings
	// unfinished are the faults of series, which the search leaves to finish.
	unfinished []check.Finding
	open       int // questions
	cost       int
	depth      int
	moves      []move // those not tried yet, for the faults before next
	next       int
}

func (j *job) options() check.Options {
	return check.Options{Now: j.created, Edition: j.table.Book.Edition, Repeats: mostSegments}
}

func (j *job) judge(root item) *state {
	j.checks++
	j.impose(root)
	s := &state{root: root, segments: root.segments()}
	s.text = j.write(root)
	report, err := j.checker.Check(s.text, j.options())
	if err != nil {
		j.err = cmp.Or(j.err, err)
		return s
	}
	for _, f := range report.Findings {
		if slices.Contains(finishing, codes.Named(f.Code)) {
			s.unfinished = append(s.unfinished, f)
			continue
		}
		switch f.Severity {
		case check.Error:
			s.faults, s.cost = append(s.faults, f), s.cost+3
		case check.Warning:
			s.faults, s.cost = append(s.faults, f), s.cost+2
			if j.given != nil && f.Is(check.KindSurplus) {
				s.cost += 2 // or the search would hide a wrong value where the receiver overlooks it
			}
		case check.Question:
			s.open++
		case check.Note:
		}
	}
	return s
}

// place is a row in one group or segment of a draft.
type place struct {
	in  item
	row *book.Node
}

// settle adds what is missing and removes what is surplus, as long as that undoes nothing.
func (j *job) settle(root item) *state {
	touched := map[place]bool{}
	s := j.judge(root)
	for round := 0; round < settleRounds && len(s.segments) < mostSegments; round++ {
		var changes []func()
		for i := range s.faults {
			if at, change := s.plainFix(&s.faults[i]); change != nil && !touched[at] {
				touched[at], changes = true, append(changes, func() {
					if at.in.root() == root { // no earlier change has removed it
						change()
					}
				})
			}
		}
		if changes == nil {
			break
		}
		for _, change := range changes {
			change()
		}
		s = j.judge(root)
	}
	return s
}

// plainFix returns the one obvious answer to a finding, if it has one.
func (s *state) plainFix(f *check.Finding) (place, func()) {
	at := s.locate(f)
	switch {
	case at.row == nil:
	case f.Kind == "package" && f.Absent && f.Node.Kind == book.CodeNode:
		return place{at.in, f.Node}, func() { at.in.add(at.row).segments()[0].set(f.Node.Parent, f.Node.Row.Code) }
	case f.Kind == "missing" && at.row.Kind == book.ElementNode:
		return at, func() { at.in.fill(at.row) }
	case f.Kind == "missing":
		return at, func() { at.in.add(at.row) }
	case f.Kind == "surplus" && at.row.Kind == book.ElementNode:
		if !essential(at.row) {
			return at, func() { at.in.set(at.row, "") }
		}
	case f.Kind == "surplus" && s.segment(f).exists():
		return at, s.segment(f).remove
	}
	return at, nil
}

// solve searches from a draft, always from the best state that has a move left. It returns the best.
func (j *job) solve(root item, budget int) *state {
	limit := j.checks + budget
	best := j.settle(root)
	queue, seen := []*state{best}, map[string]bool{string(best.text): true}
	// A given value undoes each move against it. That costs no check, but there can be hundreds for each state.
	idle := idlePerCheck * budget
	for best.cost > 0 && len(queue) > 0 && j.checks < limit && (idle > 0 || j.given == nil) {
		from := slices.MinFunc(queue, func(a, b *state) int { return cmp.Or(a.cost-b.cost, a.depth-b.depth) })
		m, ok := from.nextMove()
		if !ok {
			queue = slices.DeleteFunc(queue, func(s *state) bool { return s == from })
			continue
		}
		at := m.at.clone()
		changed := at.root()
		m.change(at)
		j.impose(changed)
		text := string(j.write(changed))
		if seen[text] {
			idle--
			continue
		}
		s := j.settle(changed)
		if s.depth = from.depth + 1; !seen[string(s.text)] {
			queue = append(queue, s)
		}
		if seen[text], seen[string(s.text)] = true, true; s.cost < best.cost {
			best = s
		}
	}
	return best
}

func (s *state) nextMove() (move, bool) {
	for ; len(s.moves) == 0; s.next++ {
		if s.next == len(s.faults) {
			return move{}, false
		}
		s.moves = s.movesFor(&s.faults[s.next])
	}
	m := s.moves[0]
	s.moves = s.moves[1:]
	return m, true
}

// segment returns the segment at which a finding stands, or none.
func (s *state) segment(f *check.Finding) item {
	if i := f.Segment - 2; 0 <= i && i < len(s.segments) {
		return s.segments[i]
	}
	return item{}
}

// locate returns the row of a finding: an element in its segment, or a group or segment in the
// instance that holds or lacks it. The row is nil if the table has none.
func (s *state) locate(f *check.Finding) place {
	row, segment := f.Node, s.segment(f)
	ours := row != nil && row.Book == s.root.row.Book
	if ours && row.Kind == book.CodeNode {
		row = row.Parent
	}
	switch {
	case segment.exists() && ours && row.Parent == segment.row && !f.Absent:
		return place{segment, row}
	case segment.exists() && segment.tag() == f.Tag && f.Element != "" && !ours:
		return place{segment, segment.covering(segment.field(f.Position-1, max(f.Component-1, 0)))}
	case segment.exists() && !ours && !f.Absent:
		return place{segment.whole().parent(), segment.whole().row}
	case !ours || row.Parent == nil || generated(row):
		return place{}
	}
	row = rowpath.Whole(row.Segment())
	last := min(f.Segment-2, len(s.segments)-1)
	if f.Absent {
		last = min(f.Segment-3, len(s.segments)-1)
	}
	for i := last; i >= 0; i-- {
		for around := s.segments[i]; around.exists(); around = around.parent() {
			if around.row == row.Parent {
				return place{around, row}
			}
		}
	}
	return place{}
}
