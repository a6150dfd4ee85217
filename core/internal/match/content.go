package match

import (
	"slices"

	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// Scorer tells how badly a segment, with all that it holds, fits a variant. What it holds has been matched
// to that variant's children.
type Scorer interface {
	Score(node int32, as *compile.Variant) Score
}

// Score counts what would be wrong.
type Score struct{ Errors, Warnings int }

// cost leaves room below one warning for the preferences between equals.
func (s Score) cost() int { return 1000*s.Errors + 10*s.Warnings }

// What it costs to give a segment to a variant that it fits as well as another.
const (
	costOptional = 1 // the variant may stay empty
	costTaken    = 2 // it has a segment already
)

// tie notes that a segment fits another variant as well as the one that it was given to.
type tie struct {
	node  int32
	other *compile.Variant
}

// pick finds the variant of a segment: by its qualifier, else among those that have none, and by its
// content where several remain.
func (m *Matcher) pick(node int32, choices []*compile.Variant, in instance) *compile.Variant {
	var named, unnamed [4]*compile.Variant
	fitting, rest := named[:0], unnamed[:0]
	field, key := -1, nest.Key(0)
	for _, w := range choices {
		q := w.Qualifier
		if q == nil || !q.Names || q.Open {
			rest = append(rest, w)
			continue
		}
		if q.First != field {
			at := &w.Place.Layout.Fields[q.First]
			field, key = q.First, m.tree.Key(node, at.Element, at.Component)
		}
		if slices.Contains(q.Keys, key) {
			fitting = append(fitting, w)
		} else if key == 0 && (!q.Required || m.tree.Nodes[node].Flags&nest.Implied != 0) {
			rest = append(rest, w)
		}
	}
	if len(fitting) == 0 {
		fitting = rest
	}
	switch len(fitting) {
	case 0:
		return nil
	case 1:
		return fitting[0]
	}
	return m.fittest(node, fitting, in)
}

// fittest returns the candidate with the least score. Of equals, it prefers one that is not there yet, and
// then one that must be.
func (m *Matcher) fittest(node int32, candidates []*compile.Variant, in instance) (best *compile.Variant) {
	costs, least := make([]int, len(candidates)), 0
	for i, w := range candidates {
		costs[i] = m.try(node, w).cost()
		cost := costs[i]
		if *m.count(in, w) > 0 {
			cost += costTaken
		} else if !w.Binding {
			cost += costOptional
		}
		if best == nil || cost < least {
			best, least = w, cost
		}
	}
	for i, w := range candidates {
		if w != best && w.Binding && costs[i] <= least {
			m.ties = append(m.ties, tie{node, w})
		}
	}
	return best
}

// shareTies moves a segment to a required variant that it fits as well, if its own has another instance.
func (m *Matcher) shareTies(from int, in instance) {
	for i := from; i < len(m.ties); i++ {
		t := m.ties[i]
		own := in.variant.Children[m.tree.Nodes[t.node].Row-1]
		if *m.count(in, t.other) == 0 && *m.count(in, own) > 1 {
			*m.count(in, own)--
			*m.count(in, t.other)++
			m.matchAs(t.node, t.other)
		}
	}
	m.ties = m.ties[:from]
}

// try scores a segment as a variant. It leaves the segment matched to that one.
func (m *Matcher) try(node int32, w *compile.Variant) Score {
	m.trials++
	m.matchAs(node, w)
	m.trials--
	return m.Scorer.Score(node, w)
}
