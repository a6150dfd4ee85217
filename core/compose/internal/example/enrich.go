package example

import (
	"slices"
	"strconv"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/market/legaltime"
)

// The bounds of enriching: an example should fit on a screen.
const (
	enoughSegments = 36
	enrichBudget   = 40  // checks for one row
	enrichTotal    = 250 // checks for all
)

// enrich adds to a valid draft the rows that a real message would have, outermost first, as long as it
// stays valid. A table may demand next to nothing, where each row depends on what the sender has to say.
func (j *job) enrich(s *state) *state {
	tried, limit := map[*book.Node]bool{}, j.checks+enrichTotal
	for s.cost == 0 && j.err == nil && j.checks < limit {
		at := s.root.nextWanted(tried, !j.spare && len(s.segments) < enoughSegments)
		if at.row == nil {
			break
		}
		tried[at.row] = true
		in := at.in.clone()
		in.add(at.row)
		budget := enrichBudget
		if carries(at.row) {
			budget, limit = searchBudget/3, limit+searchBudget/3
		}
		richer := j.solve(in.root(), budget)
		if richer.cost == 0 && richer.extends(s) && (richer.open <= s.open || s.open > 0 || carries(at.row)) {
			s = richer
		}
	}
	return j.series(s)
}

// extends reports whether s has more segments than before, and has lost none of its rows.
func (s *state) extends(before *state) bool {
	rows := map[*book.Node]bool{}
	for _, segment := range s.segments {
		rows[segment.row] = true
	}
	return len(s.segments) > len(before.segments) && !slices.ContainsFunc(before.segments, func(it item) bool { return !rows[it.row] })
}

// carries reports whether a group is what its message is sent for: a Vorgang or a position.
func carries(row *book.Node) bool {
	return row.Kind == book.GroupNode && slices.Contains([]string{"IDE", "LIN"}, row.Entry.Tag)
}

// describes reports whether a group holds data of a location, and no mere remark or exception.
func describes(row *book.Node) bool {
	return row.Kind == book.GroupNode && slices.Contains([]string{"LOC", "SEQ", "CCI", "NAD"}, row.Entry.Tag)
}

// nextWanted returns the outermost row that is wanted, absent and not tried. A second variant of a
// position is none: such variants mostly exclude each other.
func (it item) nextWanted(tried map[*book.Node]bool, room bool) place {
	for level := []item{it}; len(level) > 0; level = append(level[1:], level[0].children()...) {
		in := level[0]
		if in.row.Kind == book.SegmentNode {
			continue
		}
		for _, row := range in.row.Children {
			if tried[row] || generated(row) || in.instances(row) != nil {
				continue
			}
			second := row.Entry.Tag == "LIN" && slices.ContainsFunc(in.children(), func(other item) bool { return other.row.Entry == row.Entry })
			if need := it.conditions.need(row); !second && (room && (need >= wanted || need == wished && describes(row)) || carries(row) && need > unused || it.isPeriod(row)) {
				return place{in, row}
			}
		}
	}
	return place{}
}

// isPeriod reports whether a row of a MIG gives the start or end of what is measured.
func (j *job) isPeriod(row *book.Node) bool {
	return j.table.Book.PID == "" && (row.Label() == "DTM+163" || row.Label() == "DTM+164")
}

// series turns the single value of a load profile into four, of a quarter hour each, or an hour for gas.
func (j *job) series(s *state) *state {
	i := slices.IndexFunc(s.segments, func(it item) bool { return it.tag() == "QTY" })
	if s.cost > 0 || i < 0 || j.table.Book.Type != "MSCONS" || !j.periodic() && s.unfinished == nil {
		return s
	}
	first := s.segments[i].parent().clone()
	start, step := j.monthStart(-1), 15*time.Minute
	if j.gas {
		step = time.Hour
	}
	quantities := []int{12, 14, 17, 13}
	first.root().setPeriod(start, start.Add(time.Duration(len(quantities))*step))
	position := first.parent()
	first.remove()
	for n, quantity := range quantities {
		value := j.itemOf(s.segments[i].Parent().Clone())
		position.Append(value.Node)
		value.Children()[0].SetValue(0, 1, strconv.Itoa(quantity))
		if !value.setPeriod(start.Add(time.Duration(n)*step), start.Add(time.Duration(n+1)*step)) {
			return s
		}
	}
	// A row may depend on how long the series is, as the version of a profile does.
	if longer := j.solve(position.root(), searchBudget); longer.cost == 0 {
		return longer
	}
	return s
}

// setPeriod sets every period in it, and reports whether there is one.
func (it item) setPeriod(start, end time.Time) (found bool) {
	for _, segment := range it.segments() {
		t, ok := map[string]time.Time{"163": start, "164": end}[segment.get("2005")]
		if _, instant := legaltime.Parse([]byte(segment.get("2380")), "303"); ok && instant {
			segment.SetValue(0, 1, segment.formatTime(t))
			found = true
		}
	}
	return found
}
