package check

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
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

func (r *run) setValue(field int) {
	r.env.Value = evaluate.Value{Raw: r.raw(field), Odd: r.fields.Odd&(1<<field) != 0}
}

// readValue makes a field the value that formulas see. It reports whether the value is fit for them: of
// its element's format, and what the code beside it says that it is.
func (r *run) readValue(s *segmentCheck, e *compile.Element, field int) bool {
	const valueField, kindField = 1, 2 // in DTM and in PIA
	r.setValue(field)
	tag := s.variant.Place.Tag
	if field != valueField || tag != nest.DTM && tag != nest.PIA {
		return r.fitsFormat(s, e, field)
	}
	if (r.fields.Present&^s.faulty)&(1<<kindField) == 0 {
		return r.fitsFormat(s, e, field) && (tag == nest.PIA || s.faulty&(1<<kindField) == 0)
	}
	if tag == nest.DTM {
		return r.readTime(s, e, field, evaluate.FormatCode(r.raw(kindField)))
	}
	if _, ok := formula.ParseOBIS(r.tree.Plain(r.raw(field)), false); ok || string(r.raw(kindField)) != "SRW" {
		return r.fitsFormat(s, e, field)
	}
	if f := r.report(s.fault(codes.OBISInvalid, e, field)); f != nil {
		r.say(f, checkOBIS, r.label(s.node), r.valueOf(field))
	}
	return false
}

func (r *run) readTime(s *segmentCheck, e *compile.Element, field int, format string) bool {
	v := &r.env.Value
	v.Format = format
	if v.Unix, v.Precision, v.Timed = legaltime.Unix(v.Raw, format); v.Timed {
		r.across.Timed(s.node, v.Unix, v.Precision)
		return true
	}
	if legaltime.Valid(v.Raw, format) {
		return r.fitsFormat(s, e, field)
	}
	if b := r.plan.Book; b != nil && b.Erases == string(v.Raw) && !s.variant.Required {
		return false // no fault, and no date for a formula either
	}
	if f := r.report(s.fault(codes.DateInvalid, e, field)); f != nil {
		r.say(f, checkDate, r.label(s.node), r.valueOf(field), named(format, legaltime.Picture(format)))
	}
	return false
}

// fitsFormat checks the kind and the length of a value.
func (r *run) fitsFormat(s *segmentCheck, e *compile.Element, field int) bool {
	format, raw := &s.variant.Formats[field], r.raw(field)
	length, kind := len(raw), true
	if r.fields.Odd&(1<<field) != 0 {
		length = r.tree.Length(raw)
	}
	switch format.Kind {
	case 'n':
		if _, kind = decimal.Parse(raw, r.tree.Decimal); raw[0] == '-' {
			length--
		}
		if bytes.IndexByte(raw, r.tree.Decimal) >= 0 {
			length--
		}
	case 'a':
		kind = !bytes.ContainsAny(raw, "0123456789")
	}
	if kind && format.Min <= length && length <= format.Max {
		return true
	}
	r.wrongFormat(s, e, field, kind, length)
	return false
}

func (r *run) wrongFormat(s *segmentCheck, e *compile.Element, field int, kind bool, length int) {
	format := s.variant.Formats[field]
	broken := s.fault(codes.ValueLength, e, field)
	if broken.layer = compile.Directory; format.Node != nil {
		broken.layer, broken.row = compile.MIG, format.Node
	}
	if !kind {
		broken.code = codes.ValueCharacters
	}
	if !kind && format.Soft {
		broken.severity = Warning
	}
	f := r.report(broken)
	switch {
	case f == nil:
	case kind:
		r.say(f, checkLength, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), length, format.Format)
	case format.Kind == 'n':
		r.say(f, checkNumber, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), r.tree.Decimal)
	default:
		r.say(f, checkLetters, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field))
	}
}

// wrongValue reports a value that a constraint rules out.
func (r *run) wrongValue(s *segmentCheck, e *compile.Element, rule *compile.Rule, field int) {
	r.evaluate(rule, compile.Valued)
	blamed := r.truths.Blamed(expr.Holds)
	broken := s.fault(codes.ValueFormat, e, field)
	if i := slices.IndexFunc(blamed, func(leaf int) bool { return rule.Leaves[leaf].Role == expr.Constraint }); i >= 0 {
		broken.code = codeFor(rule.Leaves[blamed[i]].Condition)
	}
	broken.row = rule.Node
	f := r.report(broken)
	if f == nil {
		return
	}
	reasons := r.explain(f, rule, compile.Valued)
	if _, number := decimal.Parse(r.raw(field), r.tree.Decimal); !number && s.variant.Place.Layout.Fields[field].ID == compile.Quantity {
		r.say(f, checkNumber, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), r.tree.Decimal)
		return
	}
	for _, leaf := range blamed {
		if x := rule.Leaves[leaf].Bound; x != nil {
			if advice, ok := r.env.Advise(x); ok {
				r.say(f, checkAdvice, r.label(s.node), advice.Text)
				// The digits are in UTC, and so repair nothing beside another offset.
				if advice.Digits != "" && (len(blamed) == 1 || strings.HasSuffix(r.valueOf(field), "+00")) {
					f.Fix = &Fix{f.Offset, len(advice.Digits), advice.Digits}
				}
				return
			}
		}
	}
	r.say(f, checkValue, r.label(s.node), r.valueOf(field), r.fieldLabel(s.node, field), reasons)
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
func (r *run) afterCreation(s *segmentCheck, e *compile.Element, field int) {
	now := r.env.Created
	r.env.Created = r.created
	defer func() { r.env.Created = now }()
	if r.judge(e.Status, compile.Valued) != compile.Broken {
		return
	}
	broken := fault{code: codes.TimeAfterCreation, severity: Warning, layer: compile.AHB, row: e.Node, at: spot{node: s.node, field: field}}
	if f := r.report(broken); f != nil {
		r.explain(f, e.Status, compile.Valued)
		r.say(f, checkAfterCreation, r.label(s.node), r.valueOf(field), time.Unix(r.created, 0).UTC().Format("02.01.2006 15:04"))
	}
}
