package evaluate

import (
	"slices"

	"ahbcheck/core/internal/nest"
)

// run is how far the siblings of one parent have been counted.
type run struct {
	node   int32 // the last instance that was asked about
	index  int
	before int32 // the previous instance of its like, or Absent
}

// alike reports whether two group instances are numbered together: those of one row, and all positions
// of a message, whichever row they match.
func (e *Env) alike(a, b int32) bool {
	x, y := &e.Tree.Nodes[a], &e.Tree.Nodes[b]
	if x.Place != y.Place || x.Parent != y.Parent {
		return false
	}
	place := e.Tree.Place(a)
	return x.Row == y.Row || place.Vorgang || place.Entry.Tag == "LIN" || place.Entry.Tag == "GID"
}

// position counts a group instance among its like. Asked in the order of the message, it goes on from the last one.
func (e *Env) position(group int32) run {
	nodes, r := e.Tree.Nodes, &e.runs[e.Tree.Place(group).Depth+1]
	e.Crossed = e.Crossed || e.Tree.Place(group).Vorgang
	parent := nodes[group].Parent
	goesOn := r.node != nest.Root && r.node <= group && e.alike(r.node, group)
	switch {
	case goesOn && group-r.node <= many:
	case group-parent > many && e.large(parent):
		*r = e.lookUpPosition(group)
	case !goesOn:
		*r = run{node: parent + 1, index: 1, before: Absent}
		for ; !e.alike(r.node, group); e.Steps++ {
			r.node = nodes[r.node].Next
		}
	}
	for n := r.node; r.node < group; e.Steps++ {
		if n = nodes[n].Next; e.alike(n, group) {
			*r = run{node: n, index: r.index + 1, before: r.node}
		}
	}
	return *r
}

// lookUpPosition keeps a list of a group instance's like. It lists none beyond the one asked about, which may
// have no row yet.
func (e *Env) lookUpPosition(group int32) run {
	nodes := e.Tree.Nodes
	own := &nodes[group]
	m, filled := e.keep(ofSiblings, own.Parent, int32(own.Place), int32(own.Row)<<16|int32(nodes[own.Parent].Row))
	if !filled {
		m.instance = own.Parent + 1
	}
	for ; m.instance < group; m.instance = nodes[m.instance].Next {
		if e.Steps++; e.alike(m.instance, group) {
			m.nodes = append(m.nodes, m.instance)
		}
	}
	earlier, _ := slices.BinarySearch(m.nodes, group)
	if earlier == 0 {
		return run{node: group, index: 1, before: Absent}
	}
	return run{node: group, index: earlier + 1, before: m.nodes[earlier-1]}
}

func (e *Env) index(x *Expr) int {
	group := e.groupAt(x.focus)
	if x.depth != 0 {
		group = e.Enclosing(group, x.depth)
	}
	if group == nest.Root {
		return 1
	}
	return e.position(group).index
}

func (e *Env) previous(x *Expr) []value {
	own := e.segmentAt(x.from)
	if own == Absent {
		own = e.groupAt(x.from)
	}
	for group := e.groupAt(x.from); group != nest.Root; group = e.Tree.Nodes[group].Parent {
		if before := e.position(group).before; before != Absent {
			if e.foci[x.focus] = e.twin(own, group, before); e.foci[x.focus] == Absent {
				return nil
			}
			return e.terms(x.args[0])
		}
		// The first of several has nothing before it.
		if next := e.Tree.Nodes[group].Next; int(next) < len(e.Tree.Nodes) && e.alike(next, group) {
			return nil
		}
	}
	return nil
}

// twin finds the last node that stands in other as node does in group.
func (e *Env) twin(node, group, other int32) int32 {
	if node == group {
		return other
	}
	nodes, found := e.Tree.Nodes, Absent
	parent := e.twin(nodes[node].Parent, group, other)
	if parent == Absent {
		return Absent
	}
	for n := parent + 1; n < nodes[parent].Next; n = nodes[n].Next {
		if e.Steps++; nodes[n].Place == nodes[node].Place && nodes[n].Row == nodes[node].Row {
			found = n
		}
	}
	return found
}
