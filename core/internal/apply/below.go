package apply

import (
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
)

// This file applies what the directory and the MIG say of a segment's fields beside the rows of the book at hand.
// It comes after those rows, and leaves alone what has a finding.

// neededComponents reports a composite that has a value, but not in a component that it cannot do without.
func (s *segment) neededComponents(filled uint64) {
	for _, need := range s.variant.Needs {
		field := uint64(1) << need.Field
		if filled&field != 0 || filled&need.With == 0 || s.faulty&(field|need.With) != 0 {
			continue
		}
		broken := s.fault(codes.ElementMissing, &compile.Element{Node: need.Node}, need.Field)
		words := textByStandard
		if broken.Layer = compile.Directory; need.Node != nil {
			broken.Layer, words = compile.MIG, textByMIG
		} else if e := s.variant.ElementAt(need.Field); e != nil {
			broken.Row = e.Node
		}
		if f := s.report(broken); f != nil {
			f.Say(textComponentMissing, s.label(s.node), s.fieldLabel(s.node, need.Field))
			f.Say(words)
		}
	}
}

// unusedElement reports a value in a field to which the MIG gives the status N, and whether the field is one.
func (s *segment) unusedElement(field int) bool {
	if (s.variant.Unused&^s.variant.Covered)&(1<<field) == 0 {
		return false
	}
	followOn := s.faulty != 0 // such as the gap that a value has left when it slipped here
	broken := s.fault(codes.ElementNotUsed, &compile.Element{Node: s.variant.UnusedBy}, field)
	broken.Layer, broken.FollowOn = compile.MIG, followOn
	if f := s.report(broken); f != nil {
		f.Say(textNotUsed, s.label(s.node), s.fieldLabel(s.node, field), s.valueOf(field))
	}
	return true
}

// followAdvice warns of the values, among those that have passed the table, that a MIG would not let pass.
func (s *segment) followAdvice(passed uint64) {
	for _, advice := range s.variant.Advice {
		switch {
		case passed&(1<<advice.Field) == 0:
		case advice.Format != nil:
			s.adviseFormat(advice.Field, advice.Format)
		default:
			s.adviseCode(advice.Field, advice.Codes)
		}
	}
}

func (s *segment) adviseFormat(field int, format *compile.Format) {
	kind, length := s.measure(field, format.Kind)
	if kind && format.Min <= length && length <= format.Max {
		return
	}
	broken := finding.Fault{Code: codes.ValueLength, Severity: finding.Warning, Layer: compile.MIG, Row: format.Node, At: finding.AtField(s.node, field)}
	if !kind {
		broken.Code = codes.ValueCharacters
	}
	if f := s.report(broken); f != nil {
		s.sayFormat(f, field, format, kind, length)
		f.Say(textOtherMIG, format.Node.Book.Version)
	}
}

// adviseCode warns of a code that the MIG lacks, where the table's row lists none. It is no error, since such a
// row may stand for a list of codes of which the MIG shows only some, as it does beside a decision tree.
func (s *segment) adviseCode(field int, rows []*compile.Element) {
	if next := field + 1; next < nest.MaxFields && s.fields.Present&(1<<next) != 0 && ebd.IsName(s.raw(next)) {
		return
	}
	var allowed []string
	for _, row := range rows {
		if row.Find(s.key(field)) != nil {
			return
		}
		for _, code := range row.Codes {
			allowed = finding.Union(allowed, code.Node.Row.Code)
		}
	}
	broken := finding.Fault{Code: codes.CodeNotAllowed, Severity: finding.Warning, Layer: compile.MIG, Row: rows[0].Node, At: finding.AtField(s.node, field)}
	if f := s.report(broken); f != nil {
		f.Say(textCodeNotInMIG, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field))
		f.Say(textAllowed, some(allowed))
	}
}

// bareSegment checks by the MIG a segment whose data elements have no rows in the table. It reports whether the
// MIG was at hand for that.
func (s *segment) bareSegment(node int32, w *compile.Variant) bool {
	mig := migOf(w.Parent)
	if mig == nil || len(mig.Choices[w.Place.Sibling]) == 0 {
		return false
	}
	if known := s.migRow(node, mig); known != nil {
		s.check(node, known)
	} else {
		s.notInMIG(node, mig)
	}
	return true
}

// migRow finds a segment's row in the MIG by its qualifier alone.
func (s *scene) migRow(node int32, parent *compile.Variant) *compile.Variant {
	for _, m := range parent.Choices[s.tree.Place(node).Sibling] {
		if m.Qualifier == nil || m.Qualifier.Open || match.HasQualifier(s.tree, node, m) {
			return m
		}
	}
	return nil
}
