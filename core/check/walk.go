package check

import (
	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// seen is how often a variant occurs in the open group instance.
type seen struct {
	all, wanted int32 // wanted leaves out those that a condition makes surplus
	first, last int32
}

func (r *run) pushTallies(v *compile.Variant) (base int) {
	base = len(r.tallies)
	r.tallies = append(r.tallies, make([]seen, len(v.Children))...)
	return base
}

// read checks the header and the units of a reading. All rows are matched before any condition counts,
// since what has no row satisfies none.
func (r *run) read(g *reading) {
	r.reading, r.state, r.hidden, r.relied = g, r.stateOf(g.plan), false, [2]bool{}
	r.env.Depth, r.env.Head, r.env.Created = 0, nest.Root, r.Now.Unix()
	r.forget()
	r.match(g.plan.Root)
	r.forget()
	r.group(g.plan.Root)
	r.settleNeeds(0)
	r.orphans()
}

// enterVorgang reports whether a Vorgang belongs to the reading at hand, and makes it the unit if so.
func (r *run) enterVorgang(node int32) bool {
	unit := r.unitOf(segmentAt(node))
	r.env.Head = r.units[unit].Head
	return len(r.readings) == 1 || &r.readings[r.owners[unit]] == r.reading
}

// group checks what the open group instance holds against the children of v.
func (r *run) group(v *compile.Variant) {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	base := r.pushTallies(v)
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		n := &nodes[c]
		vorgang := group == nest.Root && r.tree.Place(c).Vorgang
		if n.Flags&nest.Stray != 0 || vorgang && !r.enterVorgang(c) {
			continue
		}
		if n.Row == 0 {
			r.postpone(c, v)
			continue
		}
		needs, count := len(r.needs), r.tallies[base+int(n.Row)-1]
		r.instance(c, v.Children[n.Row-1], &count)
		r.tallies[base+int(n.Row)-1] = count
		if vorgang && len(r.needs) > needs {
			r.settleNeeds(needs)
		}
		if r.Progress != nil {
			r.progress(n.Start)
		}
	}
	for i, w := range v.Children {
		if count := &r.tallies[base+i]; count.all == 0 && w.Binding {
			r.absent(w)
		} else if count.wanted > 1 || count.wanted == 1 && w.Repeats {
			r.repeated(w, int(count.wanted))
		}
	}
	r.tallies = r.tallies[:base]
}

// instance checks a segment, or a group instance, as a variant.
func (r *run) instance(node int32, w *compile.Variant, count *seen) {
	if r.Outline && r.trial == nil {
		r.outlineAs(node, w)
	}
	flags, depth := r.tree.Nodes[node].Flags, r.env.Depth
	if w.Place.Opens {
		r.open(node)
	}
	r.env.Segment, r.env.Value.Raw = node, nil
	count.all++
	switch {
	case w.Status != nil && !r.wanted(node, w, count) && r.trial == nil:
		r.below(node, w.Lower)
	case w.Place.Opens && r.tree.Nodes[node].Next == node+1 && r.stutters(node, w):
	default:
		if flags&nest.Implied != 0 {
			r.headless(node, w)
		} else if flags&nest.Damaged == 0 && w.Place.Tag != nest.UNT {
			r.segment(node, w)
		}
		if count.wanted++; count.wanted == 1 {
			count.first = node
		} else if w.Lower == nil || w.Lower.Layer == compile.Directory {
			r.duplicate(node, w, count)
		}
		count.last = node
		if w.Place.Opens && flags&nest.Adopted == 0 {
			r.group(w)
		} else if w.Place.Opens {
			r.inside(r.directoryOf(w))
		}
	}
	r.env.Depth = depth
}

// wanted applies the status of something that is there, and reports whether the table asks for it.
func (r *run) wanted(node int32, w *compile.Variant, count *seen) bool {
	for _, rule := range w.Status {
		switch r.judge(rule, compile.Present) {
		case compile.Unwanted:
			if r.cutOff(r.tree.Vorgang(node)) || w.Place.Service() {
				continue
			}
			if f := r.report(fault{code: codes.SegmentSurplus, severity: Warning, layer: w.Layer, row: rule.Node, at: segmentAt(node)}); f != nil {
				r.say(f, checkUnwanted, r.groupLabel(node))
				r.say(f, checkUnmet, r.explain(f, rule, compile.Present))
			}
			return false
		case compile.Doubtful:
			// Whatever a lost status was, one instance is at worst surplus. That of a DTM may bound its date.
			if rule.Node.Row.Status != "" || count.all > 1 || w.Place.Tag == nest.DTM {
				r.doubt(rule, compile.Present, segmentAt(node))
			}
		case compile.Fine, compile.Broken:
		}
	}
	return true
}

// below checks a segment, or the open group instance, by a lower layer alone.
func (r *run) below(node int32, lower *compile.Variant) {
	if r.tree.Nodes[node].Flags&nest.Damaged == 0 {
		r.segment(node, lower)
	}
	if lower.Place.Opens {
		r.inside(lower)
	}
}

func (r *run) inside(lower *compile.Variant) {
	r.match(lower)
	r.group(lower)
}

func (r *run) directoryOf(w *compile.Variant) *compile.Variant {
	for w.Lower != nil {
		w = w.Lower
	}
	return w
}

func (r *run) outlineAs(node int32, w *compile.Variant) {
	if r.tree.Nodes[node].Flags&nest.Implied != 0 {
		return
	}
	line := &r.outline[r.tree.Number(node)-1]
	if line.Depth = uint8(w.Place.Depth); w.Place.Opens {
		line.Depth++
	}
	if ahb := func(n *book.Node) bool { return n != nil && n.Book.PID != "" }; w.Segment != nil && !ahb(line.Node) {
		line.Node = w.Segment
	}
}
