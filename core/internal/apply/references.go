package apply

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// checkReferences warns where a segment that its own rows accept refers to something that the Vorgang lacks.
func (wk *Walker) checkReferences(node int32, w *compile.Variant) {
	if wk.tree.Nodes[node].Flags&(nest.Implied|nest.Damaged) != 0 || wk.segment.fields.Extra.End != 0 {
		return
	}
	wk.env.Segment, wk.env.Value = node, evaluate.Value{}
	for _, ref := range w.References {
		if wk.env.Truth(ref.Holds) != expr.False {
			continue
		}
		// What it refers to may be the part that is lost, or be mistyped and reported.
		if unit := wk.tree.Vorgang(node); wk.tree.CutOff(unit) || wk.reported.faultyTags[unitTag{unit, ref.TargetTag}] {
			return
		}
		e := ref.Element
		broken := finding.Fault{Code: codes.ReferenceUnknown, Severity: finding.Warning, Layer: w.Layer, Row: e.Node, At: finding.AtField(node, e.First)}
		if f := wk.report(broken); f != nil {
			f.Say(textDangling, wk.label(node), wk.segment.valueOf(e.First), ref.What, ref.Target)
		}
		return
	}
}

// reported holds the segments of a reading that have a finding, so that no other rule blames them again.
type reported struct {
	surplus    map[int32]bool // a condition rules it out
	faulty     map[int32]bool // one of its data elements is wrong
	faultyTags map[unitTag]bool
}

// unitTag stands for all segments with one tag in a Vorgang.
type unitTag struct {
	unit int32
	tag  edifact.Tag
}

func (r *reported) noteSurplus(node int32) {
	if r.surplus == nil {
		r.surplus = map[int32]bool{}
	}
	r.surplus[node] = true
}

func (r *reported) noteFaulty(t *nest.Tree, node int32) {
	if r.faulty == nil {
		r.faulty, r.faultyTags = map[int32]bool{}, map[unitTag]bool{}
	}
	r.faulty[node], r.faultyTags[unitTag{t.Vorgang(node), t.Place(node).Tag}] = true, true
}

func (r *reported) isFaulty(node int32) bool { return r.faulty[node] }
