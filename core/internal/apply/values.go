package apply

import (
	"bytes"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

func (s *segment) setValue(field int) {
	s.env.Value = evaluate.Value{Raw: s.raw(field), Odd: s.fields.Odd&(1<<field) != 0}
}

// readValue makes a field the value that formulas see. It reports whether the value is fit for them: of
// its element's format, and what the code beside it says that it is.
func (s *segment) readValue(e *compile.Element, field int) bool {
	const valueField, kindField = 1, 2 // in DTM and in PIA
	s.setValue(field)
	tag := s.variant.Place.Tag
	if field != valueField || tag != nest.DTM && tag != nest.PIA {
		return s.fitsFormat(e, field)
	}
	if (s.fields.Present&^s.faulty)&(1<<kindField) == 0 {
		return s.fitsFormat(e, field) && (tag == nest.PIA || s.faulty&(1<<kindField) == 0)
	}
	if tag == nest.DTM {
		return s.readTime(e, field, evaluate.FormatCode(s.raw(kindField)))
	}
	if _, ok := formula.ParseOBIS(s.tree.Plain(s.raw(field)), false); ok || string(s.raw(kindField)) != "SRW" {
		return s.fitsFormat(e, field)
	}
	if f := s.report(s.fault(codes.OBISInvalid, e, field)); f != nil {
		f.Say(textOBIS, s.label(s.node), s.valueOf(field))
	}
	return false
}

func (s *segment) readTime(e *compile.Element, field int, format string) bool {
	v := &s.env.Value
	v.Format = format
	if v.Unix, v.Precision, v.Timed = legaltime.Unix(v.Raw, format); v.Timed {
		s.Dates.Timed(s.node, v.Unix, v.Precision)
		return true
	}
	if legaltime.Valid(v.Raw, format) {
		return s.fitsFormat(e, field)
	}
	if b := s.reading.Plan.Book; b != nil && b.Erases == string(v.Raw) && !s.variant.Required {
		return false // no fault, and no date for a formula either
	}
	if f := s.report(s.fault(codes.DateInvalid, e, field)); f != nil {
		f.Say(textDate, s.label(s.node), s.valueOf(field), named(format, legaltime.Picture(format)))
	}
	return false
}

// fitsFormat checks the kind and the length of a value.
func (s *segment) fitsFormat(e *compile.Element, field int) bool {
	format := &s.variant.Formats[field]
	kind, length := s.measure(field, format.Kind)
	if kind && format.Min <= length && length <= format.Max {
		return true
	}
	s.wrongFormat(e, field, kind, length)
	return false
}

// measure reports whether a value is of a format's kind, and how long it is as such.
func (s *segment) measure(field int, kind byte) (ofKind bool, length int) {
	raw := s.raw(field)
	length, ofKind = len(raw), true
	if s.fields.Odd&(1<<field) != 0 {
		length = s.tree.Length(raw)
	}
	switch kind {
	case 'n':
		if _, ofKind = decimal.Parse(raw, s.tree.Decimal); raw[0] == '-' {
			length--
		}
		if bytes.IndexByte(raw, s.tree.Decimal) >= 0 {
			length--
		}
	case 'a':
		ofKind = !bytes.ContainsAny(raw, "0123456789")
	}
	return ofKind, length
}

func (s *segment) wrongFormat(e *compile.Element, field int, kind bool, length int) {
	if s.reading.ImpossiblePID && s.node != s.message.UNH() && s.ownsPID(s.node, e) {
		return
	}
	format := s.variant.Formats[field]
	broken := s.fault(codes.ValueLength, e, field)
	if broken.Layer = compile.Directory; format.Node != nil {
		broken.Layer, broken.Row = compile.MIG, format.Node
	}
	if !kind {
		broken.Code = codes.ValueCharacters
	}
	if !kind && format.Soft {
		broken.Severity = finding.Warning
	}
	if f := s.report(broken); f != nil {
		s.sayFormat(f, field, &format, kind, length)
	}
}

func (s *segment) sayFormat(f *finding.Finding, field int, format *compile.Format, kind bool, length int) {
	switch {
	case kind:
		f.Say(textLength, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), length, format.Format)
	case format.Kind == 'n':
		f.Say(textNumber, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), s.tree.Decimal)
	default:
		f.Say(textLetters, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field))
	}
}

// wrongValue reports a value that a constraint rules out.
func (s *segment) wrongValue(e *compile.Element, rule *compile.Rule, field int) {
	s.evaluate(rule, compile.Valued)
	blamed := s.truths.Blamed(expr.Holds)
	broken := s.fault(codes.ValueFormat, e, field)
	if i := slices.IndexFunc(blamed, func(leaf int) bool { return rule.Leaves[leaf].Role == expr.Constraint }); i >= 0 {
		broken.Code = codeFor(rule.Leaves[blamed[i]].Condition)
	}
	broken.Row, broken.Severity = rule.Node, s.severity(rule, compile.Valued)
	// Codes change their cluster between editions, and the tree is the book's.
	if !s.reading.InForce && slices.ContainsFunc(blamed, func(leaf int) bool { return namesCluster(rule.Leaves[leaf]) }) {
		broken.Severity = finding.Warning
	}
	f := s.report(broken)
	if f == nil {
		return
	}
	reasons := s.explain(f, rule, compile.Valued)
	if _, number := decimal.Parse(s.raw(field), s.tree.Decimal); !number && s.variant.Place.Layout.Fields[field].ID == compile.Quantity {
		f.Say(textNumber, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), s.tree.Decimal)
		return
	}
	for _, leaf := range blamed {
		if x := rule.Leaves[leaf].Bound; x != nil {
			if advice, ok := s.env.Advise(x); ok {
				f.Say(textAdvice, s.label(s.node), advice.Text)
				// The digits are in UTC, and so repair nothing beside another offset.
				if advice.Digits != "" && (len(blamed) == 1 || strings.HasSuffix(s.valueOf(field), "+00")) {
					f.Fix = &finding.Fix{Offset: f.Offset, Length: len(advice.Digits), With: advice.Digits}
				} else if advice.CheckDigit != 0 {
					s.offer(f, field, withLast(s.valueOf(field), advice.CheckDigit))
				}
				return
			}
		}
	}
	if len(blamed) != 1 || !s.sayUnlisted(f, &rule.Leaves[blamed[0]], field) {
		f.Say(textValue, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), reasons)
	}
	s.sayListed(f, rule, compile.Valued)
}

func withLast(value string, last byte) string { return value[:len(value)-1] + string(rune(last)) }

// unformatted warns of a value that passes only by a branch without a format. The rule has just been judged.
func (s *segment) unformatted(e *compile.Element, field int) {
	formats := s.truths.Unformatted(s.variant.Place.Tag == nest.DTM)
	if formats == nil {
		return
	}
	broken := finding.Fault{Code: codes.ValueFormat, Severity: finding.Warning, Layer: compile.AHB, Row: e.Node, At: finding.AtField(s.node, field)}
	if f := s.report(broken); f != nil {
		f.Say(textUnformatted, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), s.explainLeaves(f, e.Status, compile.Valued, formats))
	}
}

// codeFor tells by a constraint's formula what kind of fault breaking it is.
func codeFor(c *compile.Condition) *codes.Code {
	looksElsewhere := false
	if c.Root != nil {
		c.Root.Walk(func(n *formula.Node) { looksElsewhere = looksElsewhere || n.Path != nil })
	}
	switch {
	case c.Root == nil || c.IsFormat():
		return codes.ValueFormat
	case c.Root.Has(formula.Time) && c.Root.Has(formula.Compare):
		return codes.TimeImplausible
	case c.Root.Has(formula.InList, formula.Cluster, formula.Sparte, formula.Role) || c.Root.Has(formula.Is) && !looksElsewhere:
		return codes.ValueNotListed
	case looksElsewhere && c.Root.Has(formula.Compare):
		return codes.ValueMismatch
	}
	return codes.ValueFormat
}

// afterCreation warns of a time that has passed, but lies after the one in UNB.
func (s *segment) afterCreation(e *compile.Element, field int) {
	now := s.env.Created
	s.env.Created = s.message.Created
	defer func() { s.env.Created = now }()
	if s.judge(e.Status, compile.Valued) != compile.Broken {
		return
	}
	broken := finding.Fault{Code: codes.TimeAfterCreation, Severity: finding.Warning, Layer: compile.AHB, Row: e.Node, At: finding.AtField(s.node, field)}
	if f := s.report(broken); f != nil {
		s.explain(f, e.Status, compile.Valued)
		f.Say(textAfterCreation, s.label(s.node), s.valueOf(field), time.Unix(s.message.Created, 0).UTC().Format("02.01.2006 15:04"))
	}
}
