package check

import (
	"math/bits"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

func (r *run) key(field int) nest.Key {
	if r.fields.Odd&(1<<field) != 0 {
		return nest.KeyOf(r.tree.Plain(r.raw(field)))
	}
	return nest.KeyOf(r.raw(field))
}

// codedElement checks an element with codes. If it covers several fields, each must have one of them.
func (r *run) codedElement(s *segmentCheck, e *compile.Element, present uint64) {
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

func (r *run) unknownCode(s *segmentCheck, e *compile.Element, field int) {
	if !r.askedFor(s, e, field) {
		s.unwanted |= 1 << field
		return
	}
	r.spoil(e)
	f := r.report(s.fault(codes.CodeNotAllowed, e, field))
	if f == nil {
		return
	}
	if meant := e.Find(nest.KeyOf(strings.ToUpper(strings.TrimSpace(r.valueOf(field))))); meant != nil {
		r.say(f, checkSpelling, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), meant.Node.Row.Code)
		f.Fix = &Fix{f.Offset, f.Length, meant.Node.Row.Code}
		return
	}
	r.say(f, checkCode, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field))
	r.sayAllowed(f, e)
}

// allowedCode applies a code's row, and reports whether the code may be there.
func (r *run) allowedCode(s *segmentCheck, e *compile.Element, code *compile.Code, field int) bool {
	switch r.judge(code.Status, compile.Coded) {
	case compile.Fine:
		return true
	case compile.Doubtful:
		r.doubt(code.Status, compile.Coded, spot{node: s.node, field: field})
		return true
	case compile.Broken:
		r.wrongValue(s, e, code.Status, field)
		return false
	case compile.Unwanted:
	}
	if !code.Binding || !r.askedFor(s, e, field) || r.cutOff(r.tree.Vorgang(s.node)) {
		s.unwanted |= 1 << field
		return false
	}
	r.spoil(e)
	broken := s.fault(codes.CodeCondition, e, field)
	broken.row = code.Node
	if f := r.report(broken); f != nil {
		r.say(f, checkCodeHere, r.label(s.node), named(r.valueOf(field), code.Node.Row.Name))
		r.say(f, checkUnmet, r.explain(f, code.Status, compile.Present))
		r.sayAllowed(f, e)
	}
	return false
}

// askedFor reports whether the table asks for an element with codes in this case. It does not if one
// and the same condition rules out all of them, unless the segment cannot do without the element.
func (r *run) askedFor(s *segmentCheck, e *compile.Element, field int) bool {
	if e.Required || e == s.variant.Qualifier && e.Names || s.variant.Place.Layout.Fields[field].Required && field == 0 {
		return true
	}
	var common []*compile.Condition
	for i, code := range e.Codes {
		if code.Status == nil || r.judge(code.Status, compile.Coded) != compile.Unwanted {
			return true
		}
		var against []*compile.Condition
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
func (r *run) sayAllowed(f *Finding, e *compile.Element) {
	var allowed []string
	for _, code := range e.Codes {
		if code.Status == nil || r.judge(code.Status, compile.Present) != compile.Unwanted {
			allowed = union(allowed, []string{code.Node.Row.Code})
		}
	}
	if allowed != nil {
		r.say(f, checkAllowed, some(allowed))
	}
}
