package apply

import (
	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
)

// packages bounds how often codes occur in the repeats of a segment: "X [1P0..1]". A maximum holds in the
// group instance around the segment, and a minimum may be met anywhere in the unit.
type packages struct {
	*scene
	codes []codeState // by code
	needs []need
}

// codeState is how often a code has occurred.
type codeState struct {
	inGroup, inUnit counter
	needed          stamp // the unit in which a package demands it
	mistyped        stamp // the unit in which its element had a wrong code
}

// need is a package's minimum, which may yet be met anywhere in the unit.
type need struct {
	code    *compile.Code
	variant *compile.Variant
	least   int
	at      finding.Spot
	sure    bool
	rivals  *compile.Element // set if a prerequisite demands the code for the lack of another of this element
}

func (p *packages) unitStamp() stamp {
	if p.env.Depth > 0 && p.tree.Place(p.env.Open[1]).Vorgang {
		return p.stamp(p.env.Open[1])
	}
	return p.stamp(nest.Root)
}

// countCode counts a code, in the group instance that repeats its segment.
func (p *packages) countCode(s *segment, e *compile.Element, code *compile.Code, field int) {
	holder, state := p.holderOf(s.node, code), &p.codes[code.ID]
	state.inUnit.add(p.unitStamp())
	count := state.inGroup.add(p.stamp(holder))
	if p.excluded(s, e, code, field) || count == 1 || code.Status == nil {
		return
	}
	most, leaves := p.mostOf(code.Status)
	if count <= most {
		return
	}
	broken := finding.Fault{Code: codes.PackageExceeded, Severity: finding.Error, Layer: s.variant.Layer, Row: code.Node, At: finding.AtField(s.node, field)}
	switch inPeriod := p.inPeriod(s.node, count); {
	case inPeriod <= most && count == most+1:
		broken.Severity = finding.Warning
	case inPeriod == most+1:
		s.faulty |= 1 << field
	default:
		return
	}
	p.exceeded[s.variant.ID] = p.stamp(holder)
	p.noteWrongCode(e)
	if f := p.report(broken); f != nil {
		f.Say(textCodeTooOften, p.label(s.node), s.valueOf(field), count, p.groupLabel(holder), most)
		f.Say(textRule, p.explainLeaves(f, code.Status, compile.Present, leaves))
		if broken.Severity == finding.Warning {
			f.Say(textPerPeriod)
		}
	}
}

// holderOf returns the instance in which a code is counted. Its repetition may name a wider one: "once per SG4".
func (p *packages) holderOf(node int32, code *compile.Code) int32 {
	holder := p.tree.Nodes[node].Parent
	if code.Status != nil && !code.Status.Packaged {
		for _, b := range p.bounds(code.Status, compile.Present) {
			return min(holder, b.Within) // the wider instance starts earlier
		}
	}
	return holder
}

// inPeriod counts a group and the nearby ones before it that have its qualifier and its Zeitraum-ID.
// Such data is sent once for each period, which the tables' packages overlook. For others it returns all.
func (p *packages) inPeriod(node int32, all int) (count int) {
	t := p.tree
	period := t.Find(node, nest.RFF, general.PeriodID())
	if period == nest.Root {
		return all
	}
	for c := max(t.Nodes[node].Parent+1, node-near); c <= node; c++ {
		if t.Nodes[c].Place != t.Nodes[node].Place || t.Key(c, 0, 0) != t.Key(node, 0, 0) {
			continue
		}
		if other := t.Find(c, nest.RFF, general.PeriodID()); other == nest.Root || t.Key(other, 0, 1) == t.Key(period, 0, 1) {
			count++
		}
	}
	return count
}

// mostOf returns the maximum of the laxest package that may apply to a code, or of its repetition.
func (p *packages) mostOf(rule *compile.Rule) (most int, leaves []int) {
	for _, b := range p.bounds(rule, compile.Present) {
		return b.Max, b.leaves
	}
	p.evaluate(rule, compile.Present)
	most, leaf := p.truths.Most()
	if most == expr.Unbounded {
		return evaluate.Unbounded, nil
	}
	return most, []int{leaf}
}

// excluded reports a code beside one that, in an old book, must stand alone.
func (p *packages) excluded(s *segment, e *compile.Element, code *compile.Code, field int) bool {
	holder := p.stamp(p.tree.Nodes[s.node].Parent)
	for _, other := range e.Codes {
		if !code.Alone && !other.Alone || other == code || p.codes[other.ID].inGroup.of(holder) == 0 {
			continue
		}
		alone, beside := code, other
		if !code.Alone {
			alone, beside = other, code
		}
		broken := s.fault(codes.PackageExceeded, e, field)
		broken.Row = alone.Node
		if f := p.report(broken); f != nil {
			f.Say(textCodeAlone, p.label(s.node), alone.Node.Row.Code, beside.Node.Row.Code)
		}
		return true
	}
	return false
}

// noteWrongCode notes that an element has a wrong code, which may well stand for the one that a package misses.
func (p *packages) noteWrongCode(e *compile.Element) {
	for _, code := range e.Least {
		p.codes[code.ID].mistyped = p.unitStamp()
	}
}

// noteNeeds notes the codes that the packages of a segment demand.
func (p *packages) noteNeeds(s *segment) {
	unit := p.unitStamp()
	for _, e := range s.variant.Elements {
		if s.faulty&e.Fields != 0 {
			p.noteWrongCode(e)
		}
		for _, code := range e.Least {
			if state := &p.codes[code.ID]; state.needed != unit {
				if n, ok := p.needOf(s, e, code); ok {
					state.needed, p.needs = unit, append(p.needs, n)
				}
			}
		}
	}
}

func (p *packages) needOf(s *segment, e *compile.Element, code *compile.Code) (need, bool) {
	next, parent := p.tree.Nodes[s.node].Next, p.tree.Nodes[s.node].Parent
	n := need{code, s.variant, 1, finding.AtGap(s.variant.Place.Tag, next, parent), true, nil}
	if code.Status == nil {
		return n, true
	}
	p.env.Value = evaluate.Value{}
	outcome := p.judge(code.Status, compile.Absent)
	if n.sure = outcome == compile.Broken; outcome != compile.Fine && code.Status.Packaged {
		n.least, n.sure = p.truths.Least()
		if least := p.leastByPrerequisite(code.Status); n.sure && least > n.least {
			n.least, n.rivals = least, e
		}
	}
	return n, outcome != compile.Fine && n.least > 0
}

// leastByPrerequisite returns the minimum that repetitions set in the prerequisites of the packages that apply,
// as in "5P: [315] ∧ [2013]". The rule has just been evaluated. Of several packages, the laxest counts.
func (p *packages) leastByPrerequisite(rule *compile.Rule) int {
	least := -1
	for i, leaf := range rule.Leaves {
		if leaf.Kind != book.Package || p.truths.Of[i] == expr.False {
			continue
		}
		if n := p.leastOf(rule, leaf.Prerequisite); least < 0 || n < least {
			least = n
		}
	}
	return max(least, 0)
}

// leastOf returns the highest minimum among the repetitions that a prerequisite joins by ∧.
func (p *packages) leastOf(rule *compile.Rule, part *expr.Rule) (least int) {
	if part == nil || part.Expr.Op >= expr.Xor {
		return 0
	}
	for i := range part.Parts {
		least = max(least, p.leastOf(rule, &part.Parts[i]))
	}
	if len(part.Parts) == 0 {
		if x := rule.Leaves[part.Leaf].Bound; x != nil && x.Repeats() {
			if b, sure := p.env.Bound(x); sure {
				return b.Min
			}
		}
	}
	return least
}

// settleNeeds reports the demanded codes that the unit, which has just ended, lacks.
func (p *packages) settleNeeds(first int) {
	depth := p.env.Depth
	for _, n := range p.needs[first:] {
		unit := p.tree.Vorgang(n.at.Within)
		state := &p.codes[n.code.ID]
		count := state.inUnit.of(p.stamp(unit))
		if count >= n.least || state.mistyped == p.stamp(unit) || p.tree.CutOff(unit) {
			continue
		}
		if p.returnTo(n); n.rivals != nil {
			p.noteWrongCode(n.rivals) // either code would mend it, so one finding says so
		}
		if !n.sure {
			p.doubt(n.code.Status, compile.Absent, n.at)
		} else if f := p.report(finding.Fault{Code: codes.PackageMissing, Severity: finding.Error, Layer: compile.AHB, Row: n.code.Node, At: n.at}); f != nil {
			if code := named(n.code.Node.Row.Code, n.code.Node.Row.Name); count == 0 {
				f.Say(textCodeAbsent, n.variant.Label(), code, p.groupLabel(unit))
			} else {
				f.Say(textCodeTooRarely, n.variant.Label(), code, count, p.groupLabel(unit), n.least)
			}
			if n.code.Status != nil {
				f.Say(textRule, p.explain(f, n.code.Status, compile.Absent))
			}
		}
	}
	p.needs, p.env.Depth = p.needs[:first], depth
}

// returnTo goes back to the segment at which a need arose.
func (p *packages) returnTo(n need) {
	node := n.at.Node - 1
	for p.tree.Nodes[node].Parent != n.at.Within {
		node = p.tree.Nodes[node].Parent
	}
	p.standIn(p.tree.Holder(node))
	p.env.Segment, p.env.Value = node, evaluate.Value{}
}
