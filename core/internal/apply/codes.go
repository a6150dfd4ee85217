package apply

import (
	"math/bits"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

func (s *segment) key(field int) nest.Key {
	if s.fields.Odd&(1<<field) != 0 {
		return nest.KeyOf(s.tree.Plain(s.raw(field)))
	}
	return nest.KeyOf(s.raw(field))
}

// codedElement checks an element with codes. If it covers several fields, each must have one of them.
func (s *segment) codedElement(e *compile.Element, present uint64) {
	for rest := present; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		code := e.Find(s.key(field))
		if e.Plain && code.Plain() {
			continue
		}
		if s.setValue(field); e.Status != nil && !s.applyStatus(e, field, present) {
			return
		}
		switch {
		case code == nil && (e.Open || s.ownsPID(s.node, e)):
			s.fitsFormat(e, field)
		case code == nil:
			s.unknownCode(e, field)
		case code.Status == nil || s.allowedCode(e, code, field):
			if code.Counted {
				s.counter.countCode(s, e, code, field)
			}
		}
	}
}

func (s *segment) unknownCode(e *compile.Element, field int) {
	if !s.askedFor(e, field) {
		s.unwanted |= 1 << field
		return
	}
	s.counter.noteWrongCode(e)
	f := s.report(s.fault(codes.CodeNotAllowed, e, field))
	if f == nil {
		return
	}
	if meant := e.Find(nest.KeyOf(strings.ToUpper(strings.TrimSpace(s.valueOf(field))))); meant != nil {
		f.Say(textSpelling, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), meant.Node.Row.Code)
		s.offer(f, field, meant.Node.Row.Code)
		return
	}
	f.Say(textCode, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field))
	s.sayAllowed(f, e, field)
}

// allowedCode applies a code's row, and reports whether the code may be there.
func (s *segment) allowedCode(e *compile.Element, code *compile.Code, field int) bool {
	switch s.judge(code.Status, compile.Coded) {
	case compile.Fine:
		return true
	case compile.Doubtful:
		s.doubt(code.Status, compile.Coded, finding.AtField(s.node, field))
		return true
	case compile.Broken:
		s.wrongValue(e, code.Status, field)
		return false
	case compile.Unwanted:
	}
	if !code.Binding || !s.askedFor(e, field) || s.tree.CutOff(s.tree.Vorgang(s.node)) {
		s.unwanted |= 1 << field
		return false
	}
	s.counter.noteWrongCode(e)
	broken := s.fault(codes.CodeCondition, e, field)
	broken.Row, broken.Severity = code.Node, s.severity(code.Status, compile.Coded)
	if f := s.report(broken); f != nil {
		f.Say(textCodeHere, s.label(s.node), named(s.valueOf(field), code.Node.Row.Name))
		f.Say(textUnmet, s.explain(f, code.Status, compile.Present))
		s.sayListed(f, code.Status, compile.Present)
		s.sayAllowed(f, e, field)
	}
	return false
}

// askedFor reports whether the table asks for an element with codes in this case. It does not if one
// and the same condition rules out all of them, unless the segment cannot do without the element.
func (s *segment) askedFor(e *compile.Element, field int) bool {
	if e.Required || e == s.variant.Qualifier && e.Names || s.variant.Place.Layout.Fields[field].Required && field == 0 {
		return true
	}
	var common []*compile.Condition
	for i, code := range e.Codes {
		if code.Status == nil || s.judge(code.Status, compile.Coded) != compile.Unwanted {
			return true
		}
		var against []*compile.Condition
		for _, leaf := range s.truths.Blamed(expr.Allows) {
			if c := code.Status.Leaves[leaf].Condition; i == 0 || slices.Contains(common, c) {
				against = append(against, c)
			}
		}
		common = against
	}
	return len(common) == 0
}

// sayAllowed adds the codes that an element may have in this case. If that is only one, it is the fix.
func (s *segment) sayAllowed(f *finding.Finding, e *compile.Element, field int) {
	var allowed []string
	for _, code := range e.Codes {
		if code.Status == nil || s.judge(code.Status, compile.Present) != compile.Unwanted {
			allowed = finding.Union(allowed, code.Node.Row.Code)
		}
	}
	if allowed != nil {
		f.Say(textAllowed, some(allowed))
	}
	// Of an element that covers several fields, another one may have that code already.
	if len(allowed) == 1 && !e.Open && (f.Length == 0 || e.Node == nil || len(e.Node.Fields) == 1 || field == e.First) {
		s.offer(f, field, allowed[0])
	}
}
