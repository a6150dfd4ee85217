package evaluate

import (
	"slices"

	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// search pushes the segments that a path selects on e.nodes and returns them. With first, it stops at
// one. If a filter is unknown for some candidate, that is left out and e.unsure is set.
func (e *Env) search(p *path, first bool) []int32 {
	start := len(e.nodes)
	if p.indexed && e.sieve == nil && e.large(e.rangeOf(p)) {
		e.searchIndex(p, first)
	} else {
		e.start(p, p.steps, first)
	}
	if len(p.steps) > 1 {
		// Where the groups of one step lie in one another, the next step reaches a segment more than once.
		slices.Sort(e.nodes[start:])
		e.nodes = e.nodes[:start+len(slices.Compact(e.nodes[start:]))]
	}
	return e.nodes[start:len(e.nodes):len(e.nodes)]
}

// rangeOf returns the group instance in which a path starts; for inOwnPlace the segment, which may be Absent.
func (e *Env) rangeOf(p *path) int32 {
	from, _ := e.origin(p)
	return from
}

// origin is rangeOf, and also tells whether the header and the head of a list belong to the range.
func (e *Env) origin(p *path) (from int32, unit bool) {
	switch p.reach {
	case inMessage:
	case inOwnPlace:
		return e.segmentAt(p.focus), false
	case inHolder:
		return e.groupAt(p.focus), false
	case inGroup:
		if from = e.Enclosing(e.groupAt(p.focus), p.group); from != nest.Root {
			break
		}
		fallthrough
	case inUnit:
		if e.Depth > 0 && e.Tree.Place(e.Open[1]).Vorgang {
			return e.Open[1], true
		}
	}
	return from, false
}

// start follows steps from the range in which p starts.
func (e *Env) start(p *path, steps []step, first bool) {
	switch from, unit := e.origin(p); {
	case unit:
		e.scanUnit(p, steps, first)
	case p.reach != inOwnPlace:
		e.scan(from, e.Tree.Nodes[from].Next, steps, first)
	case from != Absent:
		e.scan(from, from+1, steps, first)
	}
}

// scanUnit looks at the header, at the head of the list, and at the Vorgang.
func (e *Env) scanUnit(p *path, steps []step, first bool) {
	own, head := e.Open[1], e.Head
	if head == own {
		head = nest.Root
	}
	if int32(len(e.Frame)) >= largeFrom || head != nest.Root && e.large(head) {
		// All Vorgänge share these, so the candidates there are listed once.
		m, filled := e.keep(ofHeader, p.id, head)
		if !filled {
			m.nodes = e.unfiltered(p, func(plain []step) { e.scanHeader(head, plain, false) })
		}
		if e.tryEach([][]int32{m.nodes}, steps, first, false) {
			return
		}
	} else if e.scanHeader(head, steps, first) {
		return
	}
	e.scan(own, e.Tree.Nodes[own].Next, steps, first)
}

func (e *Env) scanHeader(head int32, steps []step, first bool) bool {
	nodes := e.Tree.Nodes
	for i := 0; steps[0].inFrame && i < len(e.Frame); i++ {
		e.Steps++
		if n := e.Frame[i]; steps[0].places[nodes[n].Place] != 0 && e.scan(n, nodes[n].Next, steps, first) {
			return true
		}
	}
	return head != nest.Root && e.scan(head, nodes[head].Next, steps, first)
}

// scan looks at the nodes of a range, and reports whether the search is over.
func (e *Env) scan(from, to int32, steps []step, first bool) bool {
	nodes, s, searched := e.Tree.Nodes, &steps[0], Absent
	if from == nest.Root && s.inVorgang {
		e.Crossed = true
	}
	for i := from; i < to; {
		e.Steps++
		n := &nodes[i]
		want := s.places[n.Place]
		if want == 0 || n.Flags&nest.Hidden != 0 {
			i = n.Next
			continue
		}
		if want&here != 0 && e.takes(s, i) && e.descend(i, steps[1:], first, &searched) {
			return true
		}
		if i++; want&below == 0 {
			i = n.Next
		}
	}
	return false
}

// descend goes on from a segment that a step has taken. Searched is the group of the one before it.
func (e *Env) descend(node int32, rest []step, first bool, searched *int32) bool {
	if len(rest) == 0 {
		e.nodes = append(e.nodes, node)
		e.found(node)
		return first
	}
	holder := e.Tree.Holder(node)
	if holder == *searched {
		return false
	}
	*searched = holder
	if p := rest[0].onward; p != nil && e.sieve == nil && e.large(holder) {
		e.foci[p.focus] = holder
		return e.searchIndex(p, first)
	}
	return e.scan(holder, e.Tree.Nodes[holder].Next, rest, first)
}

func (e *Env) takes(s *step, node int32) bool {
	for i := range s.values {
		m := &s.values[i]
		if key := e.Tree.Key(node, m.element, m.component); key == 0 || m.keys != nil && !slices.Contains(m.keys, key) {
			return false
		}
	}
	if s.filter == nil {
		return true
	}
	e.foci[s.focus] = node
	mark := e.traced()
	truth := e.Truth(s.filter)
	if truth == expr.False {
		e.untrace(mark)
	}
	e.unsure = e.unsure || truth == expr.Unknown
	return truth == expr.True
}

func (e *Env) traced() int {
	if e.Trace == nil {
		return 0
	}
	return len(e.Trace.Nodes)
}

// untrace forgets the segments that were looked at for a candidate that did not count.
func (e *Env) untrace(mark int) {
	if e.Trace != nil {
		e.Trace.Nodes = e.Trace.Nodes[:mark]
	}
}
