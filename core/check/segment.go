package check

import (
	"math/bits"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
)

// segmentCheck is what is known about the segment at hand, as sets of its fields.
type segmentCheck struct {
	node     int32
	variant  *compile.Variant
	faulty   uint64
	unwanted uint64
}

func (r *run) raw(field int) []byte {
	span := r.fields.Spans[field%nest.MaxFields]
	return r.tree.Data[span.Start:span.End]
}

func (s *segmentCheck) fault(code *codes.Code, e *compile.Element, field int) fault {
	s.faulty |= 1 << field
	return fault{code: code, severity: Error, layer: s.variant.Layer, row: e.Node, at: spot{node: s.node, field: field}}
}

// segment checks the data elements of a segment.
func (r *run) segment(node int32, w *compile.Variant) {
	fields, s := &r.fields, segmentCheck{node: node, variant: w}
	r.tree.Split(node, fields)
	if fields.Extra.End != 0 {
		r.extra(node, w) // the other values have probably slipped too
		return
	}
	r.env.Segment = node
	for _, e := range w.Elements {
		switch present := fields.Present & e.Fields; {
		case present == 0:
			if e.Binding {
				r.absentElement(&s, e)
			}
		case e.Plain && present == 1<<e.First && fields.Odd&present == 0 && e.Find(nest.KeyOf(r.raw(e.First))).Plain():
		case e.Keys != nil:
			r.codedElement(&s, e, present)
		default:
			r.freeElement(&s, e, present)
		}
	}
	if tag := w.Place.Tag; (tag == nest.STS || tag == nest.AJT) && w.Layer == compile.AHB {
		r.answerCodes(&s)
	}
	if w.Counted && r.trial == nil {
		r.noteNeeds(&s)
	}
	if rest := fields.Present&^w.Covered | s.unwanted; rest != 0 {
		r.surplusElements(&s, rest)
	}
}

func (r *run) extra(node int32, w *compile.Variant) {
	f := r.report(fault{code: codes.ElementExtra, severity: Error, row: w.Segment, at: segmentAt(node)})
	if f == nil {
		return
	}
	extra := r.fields.Extra
	f.Offset, f.Length = int(extra.Start), int(extra.End-extra.Start)
	f.Position, f.Component = int(extra.Element)+1, int(extra.Component)+1
	r.say(f, checkExtra, r.label(node), shorten(r.tree.Text(r.tree.Data[extra.Start:extra.End])), f.Position, f.Component)
}

// absentElement checks an element without a value. One with codes is demanded if any of them is.
func (r *run) absentElement(s *segmentCheck, e *compile.Element) {
	empty := r.fields.Present == 0
	if e.With != 0 && r.fields.Present&e.With == 0 || r.ownsPID(s.node, e) || empty && s.faulty != 0 && r.trial == nil {
		return
	}
	r.env.Value = evaluate.Value{}
	outcome, rule := compile.Broken, e.Status
	if e.Status != nil {
		if outcome = r.judge(e.Status, compile.Absent); outcome == compile.Fine {
			return
		}
	}
	if e.Keys != nil && !e.Required {
		byCode, codeRule := r.demandedCode(e)
		if byCode == compile.Fine {
			return
		}
		if rule == nil || byCode == compile.Doubtful {
			outcome, rule = byCode, codeRule
		}
	}
	if outcome == compile.Doubtful {
		r.doubt(rule, compile.Absent, spot{node: s.node, field: e.First})
		return
	}
	f := r.report(s.fault(codes.ElementMissing, e, e.First))
	if f == nil {
		return
	}
	if empty {
		r.say(f, checkEmpty, r.label(s.node), r.rowLabel(s.variant))
		return
	}
	r.say(f, checkElementMissing, r.label(s.node), r.fieldLabel(s.node, e.First))
	if rule != nil {
		if reasons := r.explain(f, rule, compile.Absent); reasons != "" {
			r.say(f, checkDemanded, reasons)
		}
	}
	r.sayAllowed(f, e)
}

// ownsPID reports whether an element is the Prüfidentifikator or the version, about which the choice of
// the book has said all there is to say.
func (r *run) ownsPID(node int32, e *compile.Element) bool {
	const pidField, versionField = 1, 5
	if node == r.unh {
		return e.First == versionField && r.approximate
	}
	return r.plan.Root.Layer != compile.AHB && e.First == pidField && r.tree.Nodes[node].Tag == nest.RFF && r.tree.Key(node, 0, 0) == nest.KeyOf("Z13")
}

func (r *run) demandedCode(e *compile.Element) (outcome compile.Outcome, rule *compile.Rule) {
	for _, code := range e.Codes {
		switch {
		case !code.Binding:
		case code.Status == nil:
			return compile.Broken, nil
		default:
			if own := r.judge(code.Status, compile.Absent); own == compile.Broken {
				return own, code.Status
			} else if own == compile.Doubtful {
				outcome, rule = own, code.Status
			}
		}
	}
	return outcome, rule
}

// freeElement checks an element without codes. If it covers several fields, any one of them meets its row.
func (r *run) freeElement(s *segmentCheck, e *compile.Element, present uint64) {
	met := e.Status == nil
	for rest := present; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		if !r.readValue(s, e, field) {
			return
		}
		if last := rest&(rest-1) == 0; !met && (last || r.judge(e.Status, compile.Valued) != compile.Broken) {
			met = true
			r.applyStatus(s, e, field, present)
		}
		if e.OfSegment != nil && s.faulty&e.Fields == 0 && r.judge(e.OfSegment, compile.Valued) == compile.Broken {
			r.wrongValue(s, e, e.OfSegment, field)
		}
	}
}

// applyStatus applies an element's own row to the value that was read last, and reports whether it passes.
func (r *run) applyStatus(s *segmentCheck, e *compile.Element, field int, present uint64) bool {
	switch r.judge(e.Status, compile.Valued) {
	case compile.Fine:
		if e.Status.Created && r.created != 0 {
			r.afterCreation(s, e, field)
		}
	case compile.Unwanted:
		if picksDateFormat(e.Status) {
			return true
		}
		s.unwanted |= present
		return false
	case compile.Broken:
		r.wrongValue(s, e, e.Status, field)
		return false
	case compile.Doubtful:
		r.doubt(e.Status, compile.Valued, spot{node: s.node, field: field})
	}
	return true
}

// picksDateFormat reports whether a date's prerequisites look at nothing but its own format code, as in
// "X [UB1] ∧ [209]". They say when the format applies: a date in another allowed format is not surplus.
func picksDateFormat(rule *compile.Rule) bool {
	return !slices.ContainsFunc(rule.Leaves, func(leaf compile.Leaf) bool {
		if !leaf.Guards || leaf.Kind == book.Hint {
			return false
		}
		if leaf.Root == nil || leaf.Root.Unscoped().Op != formula.Is {
			return true
		}
		subject := leaf.Root.Unscoped().Args[0]
		return subject.Op != formula.Element || subject.Text != "2379" || subject.Path != nil
	})
}

// surplusElements warns of values that the table does not ask for, unless an error in the segment explains them.
func (r *run) surplusElements(s *segmentCheck, fields uint64) {
	w, warned := s.variant, uint64(0)
	for rest := fields; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		e := w.ElementAt(field)
		if e == nil {
			e = &compile.Element{}
			r.fitsFormat(s, e, field)
		}
		// A trial counts them all the same, since they tell that another row or table fits better.
		if s.faulty != 0 && r.trial == nil || w.Place.Service() || warned&(1<<field) != 0 {
			continue
		}
		warned |= e.Fields
		broken := fault{code: codes.ElementSurplus, severity: Warning, layer: w.Layer, row: e.Node, at: spot{node: s.node, field: field}}
		if broken.row == nil {
			broken.row = w.Segment
		}
		if f := r.report(broken); f != nil {
			r.say(f, checkElementSurplus, r.label(s.node), r.fieldLabel(s.node, field), r.valueOf(field))
			r.sayUnmet(f, e, field)
		}
	}
}

func (r *run) sayUnmet(f *Finding, e *compile.Element, field int) {
	r.setValue(field)
	rule := e.Status
	if code := e.Find(r.key(field)); code != nil && (rule == nil || r.judge(rule, compile.Valued) != compile.Unwanted) {
		rule = code.Status
	}
	if rule != nil {
		r.say(f, checkUnmet, r.explain(f, rule, compile.Present))
	}
}
