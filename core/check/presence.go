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
	if r.cutOff(group) || w.Place.Tag == tree.UNB || w.Place.Tag == tree.UNT || w.Repeats && r.metElsewhere(w) || r.namesPID(w) || r.headElsewhere(w) {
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
	if elsewhere != tree.Root {
		r.say(f, text.CheckElsewhere, r.tree.Number(elsewhere))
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

// claim finds a segment near a gap that has no row where it stands and would fit w. It returns tree.Root
// if there is none.
func (r *run) claim(w *plan.Variant, gap int32) int32 {
	if !r.hidden {
		return tree.Root
	}
	const near = 200
	t := &r.tree
	unit := t.Vorgang(r.env.Open[r.env.Depth])
	for c := max(unit+1, gap-near); c < min(t.Nodes[unit].Next, gap+near); c++ {
		n := &t.Nodes[c]
		if n.Flags&(tree.Hidden|tree.Claimed|tree.Implied) != tree.Hidden {
			continue
		}
		// A segment that is damaged, or whose tag is mistyped, stands for what is missing at its place.
		garbled := (n.Flags&tree.Damaged != 0 && (n.Tag == 0 || n.Tag == w.Place.Tag) || !t.Grammar.Has(n.Tag)) && gap-2 <= c && c <= gap+1
		fits := n.Tag == w.Place.Tag && (w.Qualifier == nil && n.Flags&tree.Stray != 0 || w.Qualifier != nil && r.names(c, w))
		if garbled || fits {
			if r.trial == nil {
				n.Flags |= tree.Claimed
			}
			return c
		}
	}
	return tree.Root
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
	for i := 0; i < len(r.pending); i++ {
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
	case flags&(tree.Claimed|tree.Damaged) != 0 || place.Service():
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
