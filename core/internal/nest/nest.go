package nest

import (
	"slices"

	"ahbcheck/core/edifact"
)

// Nest makes t the tree of m.
func (t *Tree) Nest(m *edifact.Message, g *Grammar) {
	t.Message, t.Grammar, t.Faults, t.implied = m, g, t.Faults[:0], t.implied[:0]
	t.classify()
	t.Nodes = append(slices.Grow(t.Nodes[:0], len(m.Segments)+len(m.Segments)/64+2), Node{})
	n := nester{Tree: t, at: unbPlace}
	damaged := m.Damaged
	for i, seg := range m.Segments {
		var flags Flags
		if len(damaged) > 0 && damaged[0] == i {
			flags, damaged = Damaged, damaged[1:]
		}
		switch to := g.follow(n.at, seg.Tag); {
		case i < m.Head:
			n.put(seg, unbPlace, flags)
		case to != 0:
			n.put(seg, to, flags)
		default:
			n.recover(i, flags)
		}
	}
	n.close(-1)
}

// Flat makes t the tree of the head of a message whose type is unknown: UNB, if it is there, and UNH.
func (t *Tree) Flat(m *edifact.Message) {
	head := *m
	head.Segments = m.Segments[:m.Head+1]
	t.Nest(&head, GrammarOf("CONTRL", "")) // all types begin alike
}

// nester is the state of Nest.
type nester struct {
	*Tree
	at    uint16 // the place of the last segment that had one
	depth int    // the groups that are open
	open  [MaxDepth + 1]int32
}

// close ends the open groups down to a depth.
func (n *nester) close(depth int) {
	for ; n.depth > depth; n.depth-- {
		n.Nodes[n.open[n.depth]].Next = int32(len(n.Nodes))
	}
}

func (n *nester) put(seg edifact.Segment, to uint16, flags Flags) {
	place, node := n.Grammar.Places[to], int32(len(n.Nodes))
	n.close(place.Depth)
	n.Nodes = append(n.Nodes, Node{Segment: seg, Parent: n.open[n.depth], Next: node + 1, Place: to, Flags: flags})
	if n.at = to; place.Opens {
		n.depth++
		n.open[n.depth] = node
	}
}
