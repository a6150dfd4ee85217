package match

import (
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// A wrong qualifier may be that of another row: NAD+MS twice, and no NAD+MR. Taken at its word, the segment breaks
// that row, and its own is missing. Given to its own, it has one wrong code.

// fillExpected gives each row that must be there and is empty a segment that was meant for it, if there is one.
func (m *Matcher) fillExpected(in instance) {
	for _, w := range in.variant.Expected {
		if *m.count(in, w) > 0 {
			continue
		}
		if node := m.swapped(w, in); node != nest.Root {
			*m.count(in, in.variant.Children[m.tree.Nodes[node].Row-1])--
			*m.count(in, w)++
			m.matchAs(node, w)
		}
	}
}

// swapped finds a segment that is in error in the row that it has, and would be right as w but for its qualifier.
// Of several, it takes the one that leaves them in the order of the rows.
func (m *Matcher) swapped(w *compile.Variant, in instance) (found int32) {
	const mostTries = 16 // a group with more segments at one place is a list, in which one may well be missing
	nodes, tries := m.tree.Nodes, 0
	for c := in.node + 1; c < nodes[in.node].Next && tries < mostTries && !m.Stop.Due(); c = nodes[c].Next {
		if n := &nodes[c]; n.Place != w.Place.ID || n.Row == 0 || n.Flags&(nest.Stray|nest.Damaged|nest.Implied|nest.Misqualified) != 0 {
			continue
		}
		own := in.variant.Children[nodes[c].Row-1]
		count := int(*m.count(in, own))
		if own.Required && count == 1 { // it would leave another gap
			continue
		}
		tries++
		onlyQualifierWrong := m.try(c, w) == Score{Errors: 1} && !HasQualifier(m.tree, c, w)
		tooMany := count > own.Limit.Max && !own.Limit.Soft
		inError := m.try(c, own).Errors > 0 || tooMany
		m.matchAs(c, own)
		if onlyQualifierWrong && inError && (found == nest.Root || w.Row > own.Row) {
			found = c
		}
	}
	return found
}
