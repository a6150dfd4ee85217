package check

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
)

// absent checks a variant that the open group instance lacks.
func (r *run) absent(w *compile.Variant) {
	group := r.env.Open[r.env.Depth]
	r.env.Segment, r.env.Value.Raw = evaluate.Absent, nil
	var doubtful, demanding *compile.Rule
	for _, rule := range w.Status {
		switch r.judge(rule, compile.Absent) {
		case compile.Doubtful:
			doubtful = rule
		case compile.Broken:
			if demanding == nil || !rule.Always {
				demanding = rule
			}
		case compile.Fine, compile.Unwanted:
			return
		}
	}
	if r.cutOff(group) || w.Place.Tag == nest.UNB || w.Place.Tag == nest.UNT || w.Repeats && r.metElsewhere(w) || r.namesPID(w) || r.headElsewhere(w) || r.section == r.mark(group) {
		return
	}
	at := spot{node: r.gap(w), field: wholeSegment, lacking: w.Place.Tag, within: group}
	if doubtful != nil {
		r.doubt(doubtful, compile.Absent, at)
		return
	}
	elsewhere := r.claim(w, at.node)
	if elsewhere != nest.Root && r.tree.Nodes[elsewhere].Flags&(nest.Stray|nest.Damaged) != 0 {
		return // it is there, and reported
	}
	r.missing(w, demanding, at, elsewhere)
}

// missing reports a variant that is demanded and absent, with the segments that its lack explains.
func (r *run) missing(w *compile.Variant, demanding *compile.Rule, at spot, elsewhere int32) {
	group, standIn, follower := at.within, nest.Root, nest.Root
	if elsewhere == nest.Root {
		standIn = r.claimStandIn(w, at.node)
	}
	if elsewhere == nest.Root && standIn == nest.Root {
		follower = r.claimFollowers(followers(w), at.node)
	}
	if follower != nest.Root && w.Place.Tag == nest.UNS {
		r.section = r.mark(group)
	}
	if place := max(standIn, follower); place != nest.Root {
		at.node = place
	}
	f := r.report(fault{code: codes.SegmentMissing, severity: Error, layer: w.Layer, row: w.Node, at: at})
	if f == nil {
		return
	}
	r.say(f, checkMissing, r.rowLabel(w), r.groupLabel(group))
	if demanding != nil {
		if reasons := r.explain(f, demanding, compile.Absent); reasons != "" {
			r.say(f, checkDemanded, reasons)
		}
	}
	switch {
	case elsewhere != nest.Root:
		r.say(f, checkElsewhere, r.tree.Number(elsewhere))
	case standIn != nest.Root:
		r.say(f, checkStandIn, r.label(standIn), r.tree.Number(standIn))
	case follower != nest.Root:
		r.say(f, checkFollower, r.label(follower), r.tree.Number(follower))
	}
}

// namesPID reports whether w is the RFF+Z13 of a unit whose lack of one is reported already.
func (r *run) namesPID(w *compile.Variant) bool {
	return r.pid == "" && w.Place.Tag == nest.RFF && w.Qualifier != nil && w.Qualifier.Find(nest.KeyOf("Z13")) != nil
}

// gap returns the node before which a variant belongs in the open group instance.
func (r *run) gap(w *compile.Variant) int32 {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		if n := &nodes[c]; n.Place > w.Place.ID || n.Place == w.Place.ID && n.Row > w.Row {
			return c
		}
	}
	return nodes[group].Next
}

// headless reports the lost first segment of a group.
func (r *run) headless(node int32, w *compile.Variant) {
	if elsewhere := r.claim(w, node); elsewhere != nest.Root && r.tree.Nodes[elsewhere].Flags&nest.Stray != 0 {
		return
	}
	if f := r.report(fault{code: codes.SegmentMissing, severity: Error, layer: w.Layer, row: w.Node, at: segmentAt(node)}); f != nil {
		r.say(f, checkHeadless, r.rowLabel(w), r.label(node+1))
	}
}

// orphan is a segment for which its parent's variant has no row.
type orphan struct {
	node   int32
	parent *compile.Variant
}

// postpone keeps a segment without a row for later, as a missing row may yet claim it.
func (r *run) postpone(node int32, parent *compile.Variant) {
	if r.trial != nil {
		r.trial.others += 2 * int(r.tree.Nodes[node].Next-node)
		return
	}
	r.pending = append(r.pending, orphan{node, parent})
}

// orphans reports the segments without a row, and checks them by the layers below.
func (r *run) orphans() {
	for i := 0; i < len(r.pending); i++ { //nolint:intrange // it grows meanwhile
		o := r.pending[i]
		r.standIn(r.tree.Nodes[o.node].Parent)
		r.orphan(o.node, o.parent)
	}
	r.pending, r.env.Depth = r.pending[:0], 0
}

func (r *run) orphan(node int32, parent *compile.Variant) {
	place, flags := r.tree.Place(node), r.tree.Nodes[node].Flags
	lower := r.directoryOf(parent).Choices[place.Sibling][0]
	mig := parent
	if parent.Layer == compile.AHB {
		mig = parent.Lower
	}
	var known *compile.Variant
	if mig.Layer == compile.MIG && mig != parent {
		base, ties := r.pushTallies(mig), len(r.ties)
		known = r.pick(node, mig.Choices[place.Sibling], base)
		r.tallies, r.ties = r.tallies[:base], r.ties[:ties]
	}
	switch {
	case flags&nest.Implied != 0:
		r.foreign(node + 1)
	case flags&(nest.Claimed|nest.Damaged|nest.Moved) != 0 || place.Service():
	case mig.Layer == compile.MIG && known == nil:
		r.notInMIG(node, mig)
	default:
		r.surplus(node, parent, known != nil)
	}
	if known != nil {
		lower = known
	}
	if r.Outline {
		r.outlineAs(node, lower)
	}
	if place.Opens {
		r.open(node)
	}
	if place.Tag != nest.UNT && (place.Tag != nest.UNB || known != nil) && flags&nest.Implied == 0 {
		r.below(node, lower)
	}
}

func (r *run) surplus(node int32, parent *compile.Variant, inMIG bool) {
	f := r.report(fault{code: codes.SegmentSurplus, severity: Warning, layer: parent.Layer, at: segmentAt(node)})
	if f == nil {
		return
	}
	words := checkUnlisted
	if inMIG {
		words = checkSurplus
	}
	f.Doc = parent.Node.Doc()
	r.say(f, words, r.groupLabel(node), bookLabel(parent))
}

func (r *run) notInMIG(node int32, mig *compile.Variant) {
	broken := fault{code: codes.SegmentUnknown, severity: Error, layer: compile.MIG, at: segmentAt(node)}
	choices := mig.Choices[r.tree.Place(node).Sibling]
	if len(choices) > 0 {
		broken.code, broken.at.field = codes.QualifierUnknown, choices[0].Qualifier.First
	}
	f := r.report(broken)
	if f == nil {
		return
	}
	f.Doc = mig.Node.Doc()
	r.say(f, checkNotInMIG, r.groupLabel(node), bookLabel(mig))
	var allowed []string
	for _, m := range choices {
		for _, code := range m.Qualifier.Codes {
			allowed = union(allowed, []string{code.Node.Row.Code})
		}
	}
	if allowed != nil {
		r.say(f, checkAllowed, some(allowed))
	}
}
