package apply

import (
	"math/bits"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// segment applies the rows of data elements to one segment at a time. Its sets have a bit for each field.
type segment struct {
	*scene
	counter codeCounter

	node     int32
	variant  *compile.Variant
	fields   nest.Fields
	faulty   uint64
	unwanted uint64
}

// codeCounter is told of the codes whose number a package bounds, which no segment can judge alone.
type codeCounter interface {
	countCode(s *segment, e *compile.Element, code *compile.Code, field int)
	noteWrongCode(e *compile.Element)
	noteNeeds(s *segment)
}

func (s *segment) raw(field int) []byte {
	span := s.fields.Spans[field%nest.MaxFields]
	return s.tree.Data[span.Start:span.End]
}

// valueOf returns a field of the segment that was split last, for a sentence.
func (s *segment) valueOf(field int) string { return finding.Shorten(s.tree.Text(s.raw(field))) }

func (s *segment) fault(code *codes.Code, e *compile.Element, field int) finding.Fault {
	s.faulty |= 1 << field
	return finding.Fault{Code: code, Severity: finding.Error, Layer: s.variant.Layer, Row: e.Node, At: finding.AtField(s.node, field)}
}

// check checks the data elements of a segment.
func (s *segment) check(node int32, w *compile.Variant) {
	if w.Bare && s.bareSegment(node, w) {
		return
	}
	s.node, s.variant, s.faulty, s.unwanted = node, w, 0, 0
	fields := &s.fields
	s.tree.Split(node, fields)
	if fields.Extra.End != 0 {
		s.extra(node, w) // the other values have probably slipped too
		return
	}
	s.env.Segment = node
	for _, e := range w.Elements {
		switch present := fields.Present & e.Fields; {
		case present == 0:
			if e.Binding {
				s.absentElement(e)
			}
		case present&^fields.Blank == 0 && s.blankElement(e):
		case e.Plain && present == 1<<e.First && fields.Odd&present == 0 && e.Find(nest.KeyOf(s.raw(e.First))).Plain():
		case e.Keys != nil:
			s.codedElement(e, present)
		default:
			s.freeElement(e, present)
		}
	}
	if filled := fields.Present &^ fields.Blank; w.Needed&^filled != 0 {
		s.neededComponents(filled)
	}
	if passed := fields.Present & w.Advised &^ (s.faulty | s.unwanted); passed != 0 {
		s.followAdvice(passed)
	}
	if tag := w.Place.Tag; (tag == nest.STS || tag == nest.AJT) && w.Layer == compile.AHB {
		s.answerCodes()
	}
	if w.Counted {
		s.counter.noteNeeds(s)
	}
	if rest := fields.Present&^w.Covered | s.unwanted; rest != 0 {
		s.surplusElements(rest)
	}
}

func (s *segment) extra(node int32, w *compile.Variant) {
	f := s.report(finding.Fault{Code: codes.ElementExtra, Severity: finding.Error, Row: w.Segment, At: finding.AtSegment(node)})
	if f == nil {
		return
	}
	extra := s.fields.Extra
	f.Offset, f.Length = int(extra.Start), int(extra.End-extra.Start)
	f.Position, f.Component = int(extra.Element)+1, int(extra.Component)+1
	f.Say(textExtra, s.label(node), finding.Shorten(s.tree.Text(s.tree.Data[extra.Start:extra.End])), f.Position, f.Component)
}

// blankElement checks an element of blanks alone as one without a value, since ISO 9735 drops trailing blanks.
// It reports whether the element is missing.
func (s *segment) blankElement(e *compile.Element) bool {
	if e.Binding {
		s.absentElement(e)
	}
	return s.faulty&e.Fields != 0
}

// absentElement checks an element without a value. One with codes is demanded if any of them is.
func (s *segment) absentElement(e *compile.Element) {
	empty := s.fields.Present == 0
	if e.With != 0 && s.fields.Present&e.With == 0 || s.ownsPID(s.node, e) {
		return
	}
	s.env.Value = evaluate.Value{}
	outcome, rule := compile.Broken, e.Status
	if e.Status != nil {
		if outcome = s.judge(e.Status, compile.Absent); outcome == compile.Fine {
			return
		}
	}
	if e.Keys != nil && !e.Required {
		byCode, codeRule := s.demandedCode(e)
		if byCode == compile.Fine {
			return
		}
		if rule == nil || byCode == compile.Doubtful {
			outcome, rule = byCode, codeRule
		}
	}
	followOn := empty && s.faulty != 0 // one finding says that the whole segment is empty
	if outcome == compile.Doubtful {
		if !followOn {
			s.doubt(rule, compile.Absent, finding.AtField(s.node, e.First))
		}
		return
	}
	if followOn {
		s.report(finding.Fault{Code: codes.ElementMissing, Severity: finding.Error, At: finding.AtField(s.node, e.First), FollowOn: true})
		return
	}
	broken := s.fault(codes.ElementMissing, e, e.First)
	if !e.Required {
		broken.Severity = s.severity(rule, compile.Absent)
	}
	f := s.report(broken)
	if f == nil {
		return
	}
	if empty {
		f.Say(textEmpty, s.label(s.node), s.rowLabel(s.variant))
		return
	}
	f.Say(textElementMissing, s.label(s.node), s.fieldLabel(s.node, e.First))
	if rule != nil {
		if reasons := s.explain(f, rule, compile.Absent); reasons != "" {
			f.Say(textDemanded, reasons)
			s.sayLookedUp(f, rule, compile.Absent)
		}
	}
	s.sayAllowed(f, e, e.First)
}

// ownsPID reports whether an element is the Prüfidentifikator or the version, about which the choice of
// the book has said all there is to say.
func (s *segment) ownsPID(node int32, e *compile.Element) bool {
	const pidField, versionField = 1, 5
	if node == s.message.UNH() {
		return e.First == versionField && s.reading.OtherVersion
	}
	return s.reading.Plan.Root.Layer != compile.AHB && e.First == pidField && s.tree.Nodes[node].Tag == nest.RFF && s.tree.Key(node, 0, 0) == nest.KeyOf("Z13")
}

func (s *segment) demandedCode(e *compile.Element) (outcome compile.Outcome, rule *compile.Rule) {
	for _, code := range e.Codes {
		switch {
		case !code.Binding:
		case code.Status == nil:
			return compile.Broken, nil
		default:
			if own := s.judge(code.Status, compile.Absent); own == compile.Broken {
				return own, code.Status
			} else if own == compile.Doubtful {
				outcome, rule = own, code.Status
			}
		}
	}
	return outcome, rule
}

// freeElement checks an element without codes. If it covers several fields, any one of them meets its row.
func (s *segment) freeElement(e *compile.Element, present uint64) {
	met := e.Status == nil
	for rest := present; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		if !s.readValue(e, field) {
			return
		}
		if last := rest&(rest-1) == 0; !met && (last || s.judge(e.Status, compile.Valued) != compile.Broken) {
			met = true
			s.applyStatus(e, field, present)
		}
		if e.OfSegment != nil && s.faulty&e.Fields == 0 && s.judge(e.OfSegment, compile.Valued) == compile.Broken {
			s.wrongValue(e, e.OfSegment, field)
		}
	}
}

// applyStatus applies an element's own row to the value that was read last, and reports whether it passes.
func (s *segment) applyStatus(e *compile.Element, field int, present uint64) bool {
	switch s.judge(e.Status, compile.Valued) {
	case compile.Fine:
		if e.Status.Loose != nil {
			s.unformatted(e, field)
		}
		if e.Status.Created && s.message.Created != 0 {
			s.afterCreation(e, field)
		}
	case compile.Unwanted:
		if picksDateFormat(e.Status) {
			return true
		}
		s.unwanted |= present
		return false
	case compile.Broken:
		s.wrongValue(e, e.Status, field)
		return false
	case compile.Doubtful:
		s.doubt(e.Status, compile.Valued, finding.AtField(s.node, field))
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
func (s *segment) surplusElements(fields uint64) {
	w, warned := s.variant, uint64(0)
	for rest := fields; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		if !w.Place.Service() && s.unusedElement(field) {
			continue
		}
		e := w.ElementAt(field)
		if e == nil {
			e = &compile.Element{}
			s.fitsFormat(e, field)
		}
		if w.Place.Service() || warned&(1<<field) != 0 {
			continue
		}
		warned |= e.Fields
		broken := finding.Fault{Code: codes.ElementSurplus, Severity: finding.Warning, Layer: w.Layer, Row: e.Node, At: finding.AtField(s.node, field)}
		broken.FollowOn = s.faulty != 0
		if broken.Row == nil {
			broken.Row = w.Segment
		}
		if f := s.report(broken); f != nil {
			f.Say(textElementSurplus, s.label(s.node), s.fieldLabel(s.node, field), s.valueOf(field))
			s.sayUnmet(f, e, field)
		}
	}
}

func (s *segment) sayUnmet(f *finding.Finding, e *compile.Element, field int) {
	s.setValue(field)
	rule := e.Status
	if code := e.Find(s.key(field)); code != nil && (rule == nil || s.judge(rule, compile.Valued) != compile.Unwanted) {
		rule = code.Status
	}
	if rule != nil {
		f.Say(textUnmet, s.explain(f, rule, compile.Present))
		s.sayLookedUp(f, rule, compile.Present)
	}
}
