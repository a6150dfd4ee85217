package evaluate

import (
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// search pushes the segments that a path selects on e.nodes and returns them. With first, it stops at
// one. If a filter is unknown for some candidate, that is left out and e.unsure is set.
func (e *Env) search(p *path, first bool) []int32 {
	start := len(e.nodes)
	if p.index == nil || !e.searchIndex(p, first) {
		e.start(p, p.steps, first)
	}
	if len(p.steps) > 1 {
		// Where the groups of one step lie in one another, the next step reaches a segment more than once.
		slices.Sort(e.nodes[start:])
		e.nodes = e.nodes[:start+len(slices.Compact(e.nodes[start:]))]
	}
	return e.nodes[start:len(e.nodes):len(e.nodes)]
}

// start follows steps from the range in which p starts.
func (e *Env) start(p *path, steps []step, first bool) {
	nodes, from := e.Tree.Nodes, nest.Root
	switch p.reach {
	case inMessage:
	case inOwnPlace:
		if own := e.segmentAt(p.focus); own != Absent {
			e.scan(own, own+1, steps, first)
		}
		return
	case inHolder:
		from = e.groupAt(p.focus)
	case inGroup:
		if from = e.Enclosing(e.groupAt(p.focus), p.group); from != nest.Root {
			break
		}
		fallthrough
	case inUnit:
		if e.Depth > 0 && e.Tree.Place(e.Open[1]).Vorgang {
			e.scanUnit(steps, first)
			return
		}
	}
	e.scan(from, nodes[from].Next, steps, first)
}

func (e *Env) scanUnit(steps []step, first bool) {
	nodes, own := e.Tree.Nodes, e.Open[1]
	for _, n := range e.Frame {
		if steps[0].places[nodes[n].Place] != 0 && e.scan(n, nodes[n].Next, steps, first) {
			return
		}
	}
	if e.Head != nest.Root && e.Head != own && e.scan(e.Head, nodes[e.Head].Next, steps, first) {
		return
	}
	e.scan(own, nodes[own].Next, steps, first)
}

// scan looks at the nodes of a range, and reports whether the search is over.
func (e *Env) scan(from, to int32, steps []step, first bool) bool {
	nodes, s, searched := e.Tree.Nodes, &steps[0], Absent
	if from == nest.Root && s.inVorgang {
		e.Crossed = true
	}
	for i := from; i < to; {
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

// searchIndex looks the candidates of the first step up by value. It declines where the range is small.
func (e *Env) searchIndex(p *path, first bool) bool {
	const small = 200
	if instance := e.Open[min(p.index.depth, e.Depth)]; e.Tree.Nodes[instance].Next-instance < small {
		return false
	}
	m, filled := e.recall(p.index.memo, p.index.depth)
	if !filled {
		m.nodes = e.buildIndex(p)
	}
	top, searched := len(e.values), Absent
	defer func() { e.values = e.values[:top] }()
	sought := e.terms(p.index.sought)
	if len(sought) != 1 || len(m.nodes[0]) > 0 && p.steps[0].filter.Has(formula.Value) {
		return false
	}
	for _, node := range m.nodes[e.key(&sought[0])] {
		if e.takes(&p.steps[0], node) && e.descend(node, p.steps[1:], first, &searched) {
			break
		}
	}
	return true
}

// buildIndex files the candidates under their values, and those without a value under 0.
func (e *Env) buildIndex(p *path) map[nest.Key][]int32 {
	trace, top, plain := e.Trace, len(e.nodes), p.steps[0]
	e.Trace, plain.filter = nil, nil
	e.start(p, []step{plain}, false)
	filed := map[nest.Key][]int32{}
	for _, node := range e.nodes[top:] {
		e.foci[plain.focus] = node
		mark := len(e.values)
		values := e.terms(p.index.own)
		for i := range values {
			if key := e.key(&values[i]); len(filed[key]) == 0 || filed[key][len(filed[key])-1] != node {
				filed[key] = append(filed[key], node)
			}
		}
		if len(values) == 0 {
			filed[0] = append(filed[0], node)
		}
		e.values = e.values[:mark]
	}
	e.Trace, e.nodes = trace, e.nodes[:top]
	return filed
}
