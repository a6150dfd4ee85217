package check

import (
	"slices"

	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// trial counts the findings of a check that is made only to choose between variants or tables.
type trial struct{ errors, others int }

func (t *trial) add(s Severity) {
	if s == Error {
		t.errors++
	} else if s == Warning {
		t.others++
	}
}

func (t trial) cost() int { return 1000*t.errors + 10*t.others }

// misfit compares whole tables. One that has no row for three things fits worse than one with an error,
// or else a wrong code would pass wherever another table does without its element.
func (t trial) misfit() int { return 5*t.errors + 2*t.others }

// tie notes that a segment fits another variant as well as the one that it was given to.
type tie struct {
	node  int32
	other *compile.Variant
}

// match gives each segment in the open group instance its row among the children of v.
func (r *run) match(v *compile.Variant) {
	nodes, places, group := r.tree.Nodes, r.tree.Grammar.Places, r.env.Open[r.env.Depth]
	base, ties, unmatched := r.pushTallies(v), len(r.ties), false
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		n := &nodes[c]
		if n.Flags&nest.Stray != 0 {
			r.hidden = true
			continue
		}
		place := places[n.Place]
		if place.Vorgang && !r.enterVorgang(c) {
			continue
		}
		var w *compile.Variant
		if table := v.Named[place.Sibling]; table != nil {
			key := r.tree.Key(c, 0, 0)
			for i := range table {
				if table[i].Key == key {
					w = table[i].Variant
					break
				}
			}
		}
		if w == nil {
			w = r.pick(c, v.Choices[place.Sibling], base)
		}
		if w != nil {
			r.tallies[base+int(w.Row)-1].all++
			r.matchAs(c, w)
		} else {
			n.Row, unmatched = 0, true
		}
	}
	if len(r.ties) > ties {
		r.shareTies(ties, base)
	}
	if unmatched {
		r.adopt(v, base)
	}
	r.tallies = r.tallies[:base]
}

func (r *run) give(node int32, w *compile.Variant, base int) {
	r.tallies[base+int(w.Row)-1].all++
	r.matchAs(node, w)
}

func (r *run) matchAs(node int32, w *compile.Variant) {
	n := &r.tree.Nodes[node]
	if n.Row = w.Row; w.Layer == compile.AHB {
		n.Flags &^= nest.Hidden | nest.Claimed | nest.Adopted
	}
	if n.Next > node+1 {
		r.open(node)
		r.match(w)
		r.env.Depth--
	}
}

func (r *run) open(group int32) {
	r.env.Depth++
	r.env.Open[r.env.Depth] = group
}

// pick finds the variant of a segment: by its qualifier, else among those that have none, and by its
// content where several remain.
func (r *run) pick(node int32, choices []*compile.Variant, base int) *compile.Variant {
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
			field, key = q.First, r.tree.Key(node, at.Element, at.Component)
		}
		if slices.Contains(q.Keys, key) {
			fitting = append(fitting, w)
		} else if key == 0 && (!q.Required || r.tree.Nodes[node].Flags&nest.Implied != 0) {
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
	return r.fittest(node, fitting, base)
}

// fittest checks a segment as each of several variants, and returns the one with the fewest findings. Of
// equals, it prefers one that is not there yet, and then one that must be.
func (r *run) fittest(node int32, candidates []*compile.Variant, base int) (best *compile.Variant) {
	outer, costs, least := r.trial, make([]int, len(candidates)), 0
	for i, w := range candidates {
		var t trial
		r.trial = &t
		r.matchAs(node, w)
		r.instance(node, w, new(seen))
		costs[i] = t.cost()
		cost := costs[i]
		if r.tallies[base+int(w.Row)-1].all > 0 {
			cost += 2
		} else if !w.Binding {
			cost++
		}
		if best == nil || cost < least {
			best, least = w, cost
		}
	}
	r.trial = outer
	for i, w := range candidates {
		if w != best && w.Binding && costs[i] <= least {
			r.ties = append(r.ties, tie{node, w})
		}
	}
	return best
}

// shareTies moves a segment to a required variant that it fits as well, if its own has another instance.
func (r *run) shareTies(from, base int) {
	for i := from; i < len(r.ties); i++ {
		t := r.ties[i]
		own := base + int(r.tree.Nodes[t.node].Row) - 1
		if r.tallies[base+int(t.other.Row)-1].all == 0 && r.tallies[own].all > 1 {
			r.tallies[own].all--
			r.give(t.node, t.other, base)
		}
	}
	r.ties = r.ties[:from]
}

// adopt looks again at the segments whose qualifier no variant has. Where it is clear which variant was
// meant, the fault is a wrong code, and not a surplus segment beside a missing one.
func (r *run) adopt(v *compile.Variant, base int) {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		place := r.tree.Place(c)
		if nodes[c].Row != 0 || nodes[c].Flags&nest.Stray != 0 || place.Vorgang && !r.enterVorgang(c) {
			continue
		}
		w := r.meant(c, v, base)
		if w == nil && v.Layer == compile.AHB {
			nodes[c].Flags |= nest.Hidden
			r.hidden = true
		} else if w != nil {
			if r.give(c, w, base); len(w.Qualifier.Keys) == 1 && r.qualifierOf(c) != 0 {
				nodes[c].Flags |= nest.Adopted
			}
		}
	}
}

func (r *run) meant(node int32, v *compile.Variant, base int) *compile.Variant {
	place := r.tree.Place(node)
	choices := v.Choices[place.Sibling]
	var guides []*compile.Variant // what the MIG has here
	if v.Guide != nil {
		guides = v.Guide.Choices[place.Sibling]
	}
	if known := r.guideOf(node, guides); known != nil {
		return sole(choices, func(w *compile.Variant) bool { return w.Guide == known })
	}
	empty := r.qualifierOf(node) == 0
	// The MIG of this very version tells that the qualifier is wrong, and not merely unasked for.
	wrong := empty || v.Layer == compile.MIG || v.Lower.Layer == compile.MIG
	return sole(choices, func(w *compile.Variant) bool {
		several, lacking := len(w.Qualifier.Keys) > 1, r.tallies[base+int(w.Row)-1].all == 0
		if len(choices) > 1 {
			return lacking && (w.Required && wrong || w.Binding && several && len(guides) == 0 && r.onlyOpenChoice(choices, base))
		}
		return place.Entry.Max == 1 || wrong && (empty || len(guides) <= 1) || several && (len(guides) == 1 || w.Counted) ||
			lacking && (w.Required || w.Binding && several)
	})
}

// onlyOpenChoice reports whether all variants but one are there already.
func (r *run) onlyOpenChoice(choices []*compile.Variant, base int) bool {
	return sole(choices, func(w *compile.Variant) bool { return r.tallies[base+int(w.Row)-1].all == 0 && w.Required }) != nil
}

// guideOf returns the first variant of a MIG whose qualifier the segment has.
func (r *run) guideOf(node int32, guides []*compile.Variant) *compile.Variant {
	for _, m := range guides {
		if m.Qualifier != nil && r.names(node, m) {
			return m
		}
	}
	return nil
}

// names reports whether a segment has the qualifier of a variant.
func (r *run) names(node int32, w *compile.Variant) bool {
	at := w.Place.Layout.Fields[w.Qualifier.First]
	return w.Qualifier.Find(r.tree.Key(node, at.Element, at.Component)) != nil
}

func sole(choices []*compile.Variant, fits func(*compile.Variant) bool) (found *compile.Variant) {
	for _, w := range choices {
		if fits(w) && found != nil {
			return nil
		} else if fits(w) {
			found = w
		}
	}
	return found
}
