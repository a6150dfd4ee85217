package match

import (
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/stop"
)

// Matcher matches one message after another, with one set of arrays for all.
type Matcher struct {
	Scorer Scorer
	Stop   *stop.Signal

	tree    *nest.Tree
	covers  func(vorgang int32) bool
	rowless bool
	counts  []int32 // for each open group instance, how often each child of its variant occurs
	ties    []tie
	trials  int // how many of the open group instances are only being tried as their variant
}

// instance is a group instance whose segments are being matched.
type instance struct {
	node    int32
	variant *compile.Variant
	base    int // where its counts start
}

// Match gives rows to the header of a message and to the Vorgänge that covers accepts.
func (m *Matcher) Match(t *nest.Tree, plan *compile.Plan, covers func(vorgang int32) bool) {
	m.tree, m.covers, m.rowless = t, covers, false
	m.Inside(nest.Root, plan.Root)
}

// Rowless reports whether the last Match has met a segment that is out of place, or that its table lacks.
func (m *Matcher) Rowless() bool { return m.rowless }

// Inside gives each segment in a group instance its row among the children of v. After Match, it serves to
// match a group again, by a lower layer.
func (m *Matcher) Inside(group int32, v *compile.Variant) {
	nodes, places := m.tree.Nodes, m.tree.Grammar.Places
	in, ties, unmatched := m.open(group, v), len(m.ties), false
	for c := group + 1; c < nodes[group].Next && !m.Stop.Due(); c = nodes[c].Next {
		n := &nodes[c]
		if n.Flags&nest.Stray != 0 {
			m.rowless = true
			continue
		}
		place := places[n.Place]
		if place.Vorgang && !m.covers(c) {
			continue
		}
		var w *compile.Variant
		if table := v.Named[place.Sibling]; table != nil {
			key := m.tree.Key(c, 0, 0)
			for i := range table {
				if table[i].Key == key {
					w = table[i].Variant
					break
				}
			}
		}
		if w == nil {
			w = m.pick(c, v.Choices[place.Sibling], in)
		}
		if w == nil {
			n.Row, unmatched = 0, true
			continue
		}
		*m.count(in, w)++
		m.matchAs(c, w)
	}
	if len(m.ties) > ties {
		m.shareTies(ties, in)
	}
	if unmatched {
		m.matchMisqualified(in)
	}
	if v.Expected != nil && m.trials == 0 {
		m.fillExpected(in)
	}
	m.counts = m.counts[:in.base]
}

// Pick returns the child of v that a segment is, taken alone, or nil.
func (m *Matcher) Pick(node int32, v *compile.Variant) *compile.Variant {
	in, ties := m.open(m.tree.Nodes[node].Parent, v), len(m.ties)
	w := m.pick(node, v.Choices[m.tree.Place(node).Sibling], in)
	m.counts, m.ties = m.counts[:in.base], m.ties[:ties]
	return w
}

func (m *Matcher) open(group int32, v *compile.Variant) instance {
	in := instance{group, v, len(m.counts)}
	m.counts = append(m.counts, make([]int32, len(v.Children))...)
	return in
}

// count is how many segments of a group instance have been given to w so far.
func (m *Matcher) count(in instance, w *compile.Variant) *int32 {
	return &m.counts[in.base+int(w.Row)-1]
}

// matchAs gives a node its row, and then all that it holds.
func (m *Matcher) matchAs(node int32, w *compile.Variant) {
	n := &m.tree.Nodes[node]
	if n.Row = w.Row; w.Layer == compile.AHB {
		n.Flags &^= nest.Hidden | nest.Explained | nest.Misqualified
	}
	if n.Next > node+1 {
		m.Inside(node, w)
	}
}

// HasQualifier reports whether a segment has one of the qualifiers of a variant, which must have some.
func HasQualifier(t *nest.Tree, node int32, w *compile.Variant) bool {
	at := w.Place.Layout.Fields[w.Qualifier.First]
	return w.Qualifier.Find(t.Key(node, at.Element, at.Component)) != nil
}
