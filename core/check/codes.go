package check

import (
	"math/bits"
	"slices"
	"strings"

	"ahbcheck/core/expr"
	"ahbcheck/internal/codes"
	"ahbcheck/internal/plan"
	"ahbcheck/internal/text"
	"ahbcheck/internal/tree"
)

func (r *run) key(field int) tree.Key {
	if r.fields.Odd&(1<<field) != 0 {
		return tree.KeyOf(r.tree.Plain(r.raw(field)))
	}
	return tree.KeyOf(r.raw(field))
}

// codedElement checks an element with codes. If it covers several fields, each must have one of them.
func (r *run) codedElement(s *segmentCheck, e *plan.Element, present uint64) {
	for rest := present; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		code := e.Find(r.key(field))
		if e.Plain && code.Plain() {
			continue
		}
		if r.setValue(field); e.Status != nil && !r.applyStatus(s, e, field, present) {
			return
		}
		switch {
		case code == nil && (e.Open || r.ownsPID(s.node, e)):
			r.fitsFormat(s, e, field)
		case code == nil:
			r.unknownCode(s, e, field)
		case code.Status == nil || r.allowedCode(s, e, code, field):
			if code.Counted && r.trial == nil {
				r.countCode(s, e, code, field)
			}
		}
	}
}

func (r *run) unknownCode(s *segmentCheck, e *plan.Element, field int) {
	if !r.askedFor(s, e, field) {
		s.unwanted |= 1 << field
		return
	}
	r.spoil(e)
	f := r.report(s.fault(codes.CodeNotAllowed, e, field))
	if f == nil {
		return
	}
	if meant := e.Find(tree.KeyOf(strings.ToUpper(strings.TrimSpace(r.valueOf(field))))); meant != nil {
		r.say(f, text.CheckSpelling, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), meant.Node.Row.Code)
		f.Fix = &Fix{f.Offset, f.Length, meant.Node.Row.Code}
		return
	}
	r.say(f, text.CheckCode, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field))
	r.sayAllowed(f, e)
}

// allowedCode applies a code's row, and reports whether the code may be there.
func (r *run) allowedCode(s *segmentCheck, e *plan.Element, code *plan.Code, field int) bool {
	switch r.judge(code.Status, plan.Coded) {
	case plan.Fine:
		return true
	case plan.Doubtful:
		r.doubt(code.Status, plan.Coded, spot{node: s.node, field: field})
		return true
	case plan.Broken:
		r.wrongValue(s, e, code.Status, field)
		return false
	case plan.Unwanted:
	}
	if !code.Binding || !r.askedFor(s, e, field) || r.cutOff(r.tree.Vorgang(s.node)) {
		s.unwanted |= 1 << field
		return false
	}
	r.spoil(e)
	broken := s.fault(codes.CodeCondition, e, field)
	broken.row = code.Node
	if f := r.report(broken); f != nil {
		r.say(f, text.CheckCodeHere, r.label(s.node), named(r.valueOf(field), code.Node.Row.Name))
		r.say(f, text.CheckUnmet, r.explain(f, code.Status, plan.Present))
		r.sayAllowed(f, e)
	}
	return false
}

// askedFor reports whether the table asks for an element with codes in this case. It does not if one
// and the same condition rules out all of them, unless the segment cannot do without the element.
func (r *run) askedFor(s *segmentCheck, e *plan.Element, field int) bool {
	if e.Required || e == s.variant.Qualifier && e.Names || s.variant.Place.Layout.Fields[field].Required && field == 0 {
		return true
	}
	var common []*plan.Condition
	for i, code := range e.Codes {
		if code.Status == nil || r.judge(code.Status, plan.Coded) != plan.Unwanted {
			return true
		}
		var against []*plan.Condition
		for _, leaf := range r.truths.Blamed(expr.Allows) {
			if c := code.Status.Leaves[leaf].Condition; i == 0 || slices.Contains(common, c) {
				against = append(against, c)
			}
		}
		common = against
	}
	return len(common) == 0
}

// sayAllowed adds the codes that an element may have in this case.
func (r *run) sayAllowed(f *Finding, e *plan.Element) {
	var allowed []string
	for _, code := range e.Codes {
		if code.Status == nil || r.judge(code.Status, plan.Present) != plan.Unwanted {
			allowed = union(allowed, []string{code.Node.Row.Code})
		}
	}
	if allowed != nil {
		r.say(f, text.CheckAllowed, some(allowed))
	}
}
