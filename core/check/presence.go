package check

import (
	"ahbcheck/internal/codes"
	"ahbcheck/internal/eval"
	"ahbcheck/internal/plan"
	"ahbcheck/internal/text"
	"ahbcheck/internal/tree"
)

// absent checks a variant that the open group instance lacks.
func (r *run) absent(w *plan.Variant) {
	group := r.env.Open[r.env.Depth]
	r.env.Segment, r.env.Value.Raw = eval.Absent, nil
	var doubtful, demanding *plan.Rule
	for _, rule := range w.Status {
		switch r.judge(rule, plan.Absent) {
		case plan.Doubtful:
			doubtful = rule
		case plan.Broken:
			if demanding == nil || !rule.Always {
				demanding = rule
			}
		case plan.Fine, plan.Unwanted:
			return
		}
	}
	if r.cutOff(group) || w.Place.Tag == tree.UNB || w.Place.Tag == tree.UNT || w.Repeats && r.metElsewhere(w) || r.namesPID(w) || r.headElsewhere(w) || r.section == r.mark(group) {
		return
	}
	at := spot{node: r.gap(w), field: wholeSegment, lacking: w.Place.Tag, within: group}
	if doubtful != nil {
		r.doubt(doubtful, plan.Absent, at)
		return
	}
	elsewhere := r.claim(w, at.node)
	if elsewhere != tree.Root && r.tree.Nodes[elsewhere].Flags&(tree.Stray|tree.Damaged) != 0 {
		return // it is there, and reported
	}
	r.missing(w, demanding, at, elsewhere)
}

// missing reports a variant that is demanded and absent, with the segments that its lack explains.
func (r *run) missing(w *plan.Variant, demanding *plan.Rule, at spot, elsewhere int32) {
	group, standIn, follower := at.within, tree.Root, tree.Root
	if elsewhere == tree.Root {
		standIn = r.claimStandIn(w, at.node)
	}
	if elsewhere == tree.Root && standIn == tree.Root {
		follower = r.claimFollowers(followers(w), at.node)
	}
	if follower != tree.Root && w.Place.Tag == tree.UNS {
		r.section = r.mark(group)
	}
	if place := max(standIn, follower); place != tree.Root {
		at.node = place
	}
	f := r.report(fault{code: codes.SegmentMissing, severity: Error, layer: w.Layer, row: w.Node, at: at})
	if f == nil {
		return
	}
	r.say(f, text.CheckMissing, r.rowLabel(w), r.groupLabel(group))
	if demanding != nil {
		if reasons := r.explain(f, demanding, plan.Absent); reasons != "" {
			r.say(f, text.CheckDemanded, reasons)
		}
	}
	switch {
	case elsewhere != tree.Root:
		r.say(f, text.CheckElsewhere, r.tree.Number(elsewhere))
	case standIn != tree.Root:
		r.say(f, text.CheckStandIn, r.label(standIn), r.tree.Number(standIn))
	case follower != tree.Root:
		r.say(f, text.CheckFollower, r.label(follower), r.tree.Number(follower))
	}
}

// namesPID reports whether w is the RFF+Z13 of a unit whose lack of one is reported already.
func (r *run) namesPID(w *plan.Variant) bool {
	return r.pid == "" && w.Place.Tag == tree.RFF && w.Qualifier != nil && w.Qualifier.Find(tree.KeyOf("Z13")) != nil
}

// gap returns the node before which a variant belongs in the open group instance.
func (r *run) gap(w *plan.Variant) int32 {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		if n := &nodes[c]; n.Place > w.Place.ID || n.Place == w.Place.ID && n.Row > w.Row {
			return c
		}
	}
	return nodes[group].Next
}

// headless reports the lost first segment of a group.
func (r *run) headless(node int32, w *plan.Variant) {
	if elsewhere := r.claim(w, node); elsewhere != tree.Root && r.tree.Nodes[elsewhere].Flags&tree.Stray != 0 {
		return
	}
	if f := r.report(fault{code: codes.SegmentMissing, severity: Error, layer: w.Layer, row: w.Node, at: segmentAt(node)}); f != nil {
		r.say(f, text.CheckHeadless, r.rowLabel(w), r.label(node+1))
	}
}

// orphan is a segment for which its parent's variant has no row.
type orphan struct {
	node   int32
	parent *plan.Variant
}

// postpone keeps a segment without a row for later, as a missing row may yet claim it.
func (r *run) postpone(node int32, parent *plan.Variant) {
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

func (r *run) orphan(node int32, parent *plan.Variant) {
	place, flags := r.tree.Place(node), r.tree.Nodes[node].Flags
	lower := r.directoryOf(parent).Choices[place.Sibling][0]
	mig := parent
	if parent.Layer == plan.AHB {
		mig = parent.Lower
	}
	var known *plan.Variant
	if mig.Layer == plan.MIG && mig != parent {
		base, ties := r.pushTallies(mig), len(r.ties)
		known = r.pick(node, mig.Choices[place.Sibling], base)
		r.tallies, r.ties = r.tallies[:base], r.ties[:ties]
	}
	switch {
	case flags&tree.Implied != 0:
		r.foreign(node + 1)
	case flags&(tree.Claimed|tree.Damaged|tree.Moved) != 0 || place.Service():
	case mig.Layer == plan.MIG && known == nil:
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
	if place.Tag != tree.UNT && (place.Tag != tree.UNB || known != nil) && flags&tree.Implied == 0 {
		r.below(node, lower)
	}
}

func (r *run) surplus(node int32, parent *plan.Variant, inMIG bool) {
	f := r.report(fault{code: codes.SegmentSurplus, severity: Warning, layer: parent.Layer, at: segmentAt(node)})
	if f == nil {
		return
	}
	words := text.CheckUnlisted
	if inMIG {
		words = text.CheckSurplus
	}
	f.Doc = parent.Node.Doc()
	r.say(f, words, r.groupLabel(node), bookLabel(parent))
}

func (r *run) notInMIG(node int32, mig *plan.Variant) {
	broken := fault{code: codes.SegmentUnknown, severity: Error, layer: plan.MIG, at: segmentAt(node)}
	choices := mig.Choices[r.tree.Place(node).Sibling]
	if len(choices) > 0 {
		broken.code, broken.at.field = codes.QualifierUnknown, choices[0].Qualifier.First
	}
	f := r.report(broken)
	if f == nil {
		return
	}
	f.Doc = mig.Node.Doc()
	r.say(f, text.CheckNotInMIG, r.groupLabel(node), bookLabel(mig))
	var allowed []string
	for _, m := range choices {
		for _, code := range m.Qualifier.Codes {
			allowed = union(allowed, []string{code.Node.Row.Code})
		}
	}
	if allowed != nil {
		r.say(f, text.CheckAllowed, some(allowed))
	}
}
