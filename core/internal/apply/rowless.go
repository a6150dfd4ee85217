package apply

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// rowless is a segment for which its parent's variant has no row.
type rowless struct {
	node   int32
	parent *compile.Variant
}

// checkRowless reports the segments without a row, and checks them by the layers below. It comes last, since
// the finding of a missing row may explain them.
func (wk *Walker) checkRowless() {
	for i := 0; i < len(wk.rowless) && !wk.Stop.Due(); i++ { // it grows meanwhile
		r := wk.rowless[i]
		wk.standIn(wk.tree.Nodes[r.node].Parent)
		wk.withoutRow(r.node, r.parent)
	}
	wk.rowless = wk.rowless[:0]
}

func (wk *Walker) withoutRow(node int32, parent *compile.Variant) {
	place, flags := wk.tree.Place(node), wk.tree.Nodes[node].Flags
	lower := directoryOf(parent).Choices[place.Sibling][0]
	mig := migOf(parent)
	var known *compile.Variant
	// The qualifier of a segment that a missing row explains may be wrong, and then tells nothing of its content.
	if mig != nil && mig != parent && flags&nest.Explained == 0 {
		known = wk.matcher.Pick(node, mig)
	}
	switch {
	case flags&nest.Implied != 0:
		wk.foreign(node + 1)
	case flags&(nest.Explained|nest.Damaged|nest.Moved) != 0 || place.Service():
	case mig != nil && known == nil:
		wk.notInMIG(node, mig)
	default:
		wk.surplus(node, parent, known != nil)
	}
	if known != nil {
		lower = known
	}
	if wk.OnRow != nil {
		wk.OnRow(node, lower)
	}
	if place.Opens {
		wk.open(node)
	}
	if place.Tag != nest.UNT && (place.Tag != nest.UNB || known != nil) && flags&nest.Implied == 0 {
		wk.below(node, lower)
	}
}

// migOf returns the variant that a variant is in the MIG of the message's version, or nil.
func migOf(v *compile.Variant) *compile.Variant {
	if v.Layer == compile.AHB {
		v = v.Lower
	}
	if v.Layer != compile.MIG {
		return nil
	}
	return v
}

func (wk *Walker) surplus(node int32, parent *compile.Variant, inMIG bool) {
	f := wk.report(finding.Fault{Code: codes.SegmentSurplus, Severity: finding.Warning, Layer: parent.Layer, At: finding.AtSegment(node)})
	if f == nil {
		return
	}
	words := textUnlisted
	if inMIG {
		words = textSurplus
	}
	f.Doc = parent.Node.Doc()
	f.Say(words, wk.groupLabel(node), bookLabel(parent))
}

func (s *scene) notInMIG(node int32, mig *compile.Variant) {
	broken := finding.Fault{Code: codes.SegmentUnknown, Severity: finding.Error, Layer: compile.MIG, At: finding.AtSegment(node)}
	choices := mig.Choices[s.tree.Place(node).Sibling]
	if len(choices) > 0 {
		broken.Code, broken.At.Field = codes.QualifierUnknown, choices[0].Qualifier.First
	}
	f := s.report(broken)
	if f == nil {
		return
	}
	f.Doc = mig.Node.Doc()
	f.Say(textNotInMIG, s.groupLabel(node), bookLabel(mig))
	if w := s.meant[node]; w != nil {
		f.Say(textMeant, s.rowLabel(w))
	}
	var allowed []string
	for _, m := range choices {
		for _, code := range m.Qualifier.Codes {
			allowed = finding.Union(allowed, code.Node.Row.Code)
		}
	}
	if allowed != nil {
		f.Say(textAllowed, some(allowed))
	}
}
