package check

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
)

// mark names a group instance in one reading of one message, so that counters need no clearing.
type mark struct {
	era  uint32
	node int32
}

func (r *run) mark(node int32) mark { return mark{r.era, node} }

// counter counts inside one group instance at a time.
type counter struct {
	in mark
	n  int
}

func (c *counter) of(in mark) int {
	if c.in != in {
		return 0
	}
	return c.n
}

func (c *counter) add(in mark) int {
	c.in, c.n = in, c.of(in)+1
	return c.n
}

// codeState is how often a code has occurred.
type codeState struct {
	inGroup, inUnit counter
	needed, spoiled mark // the unit in which a package demands it; in which its element had a wrong code
}

// need is a package's minimum, which may yet be met anywhere in the unit.
type need struct {
	code    *compile.Code
	variant *compile.Variant
	least   int
	at      spot
	sure    bool
}

func (r *run) unitMark() mark {
	if r.env.Depth > 0 && r.tree.Place(r.env.Open[1]).Vorgang {
		return r.mark(r.env.Open[1])
	}
	return r.mark(nest.Root)
}

// countCode counts a code, in the group instance that repeats its segment.
func (r *run) countCode(s *segmentCheck, e *compile.Element, code *compile.Code, field int) {
	holder, state := r.tree.Nodes[s.node].Parent, &r.codes[code.ID]
	state.inUnit.add(r.unitMark())
	count := state.inGroup.add(r.mark(holder))
	if r.excluded(s, e, code, field) || count == 1 || code.Status == nil {
		return
	}
	most, leaves := r.mostOf(code.Status)
	if count <= most {
		return
	}
	broken := fault{code: codes.PackageExceeded, severity: Error, layer: s.variant.Layer, row: code.Node, at: spot{node: s.node, field: field}}
	switch inPeriod := r.inPeriod(s.node, count); {
	case inPeriod <= most && count == most+1:
		broken.severity = Warning
	case inPeriod == most+1:
		s.faulty |= 1 << field
	default:
		return
	}
	r.faulted[s.variant.ID] = r.mark(holder)
	r.spoil(e)
	if f := r.report(broken); f != nil {
		r.say(f, checkCodeTooOften, r.label(s.node), r.valueOf(field), count, r.groupLabel(holder), most)
		r.say(f, checkRule, r.explainLeaves(f, code.Status, compile.Present, leaves))
		if broken.severity == Warning {
			r.say(f, checkPerPeriod)
		}
	}
}

// inPeriod counts a group and the nearby ones before it that have its qualifier and its Zeitraum-ID (RFF+Z46).
// Such data is sent once for each period, which the tables' packages overlook. For others it returns all.
func (r *run) inPeriod(node int32, all int) (count int) {
	t := &r.tree
	period := t.Find(node, nest.RFF, "Z46")
	if period == nest.Root {
		return all
	}
	for c := max(t.Nodes[node].Parent+1, node-near); c <= node; c++ {
		if t.Nodes[c].Place != t.Nodes[node].Place || t.Key(c, 0, 0) != t.Key(node, 0, 0) {
			continue
		}
		if other := t.Find(c, nest.RFF, "Z46"); other == nest.Root || t.Key(other, 0, 1) == t.Key(period, 0, 1) {
			count++
		}
	}
	return count
}

// mostOf returns the maximum of the laxest package that may apply to a code, or of its repetition.
func (r *run) mostOf(rule *compile.Rule) (most int, leaves []int) {
	for _, b := range r.bounds(rule, compile.Present) {
		return b.Max, b.leaves
	}
	r.evaluate(rule, compile.Present)
	most, leaf := r.truths.Most()
	if most == expr.Unbounded {
		return evaluate.Unbounded, nil
	}
	return most, []int{leaf}
}

// excluded reports a code beside one that, in an old book, must stand alone.
func (r *run) excluded(s *segmentCheck, e *compile.Element, code *compile.Code, field int) bool {
	holder := r.mark(r.tree.Nodes[s.node].Parent)
	for _, other := range e.Codes {
		if !code.Alone && !other.Alone || other == code || r.codes[other.ID].inGroup.of(holder) == 0 {
			continue
		}
		alone, beside := code, other
		if !code.Alone {
			alone, beside = other, code
		}
		broken := s.fault(codes.PackageExceeded, e, field)
		broken.row = alone.Node
		if f := r.report(broken); f != nil {
			r.say(f, checkCodeAlone, r.label(s.node), alone.Node.Row.Code, beside.Node.Row.Code)
		}
		return true
	}
	return false
}

// spoil notes that an element has a wrong code, which may well stand for the one that a package misses.
func (r *run) spoil(e *compile.Element) {
	for _, code := range e.Least {
		if r.trial == nil {
			r.codes[code.ID].spoiled = r.unitMark()
		}
	}
}

// noteNeeds notes the codes that the packages of a segment demand.
func (r *run) noteNeeds(s *segmentCheck) {
	unit := r.unitMark()
	for _, e := range s.variant.Elements {
		if s.faulty&e.Fields != 0 {
			r.spoil(e)
		}
		for _, code := range e.Least {
			if state := &r.codes[code.ID]; state.needed != unit {
				if n, ok := r.needOf(s, code); ok {
					state.needed, r.needs = unit, append(r.needs, n)
				}
			}
		}
	}
}

func (r *run) needOf(s *segmentCheck, code *compile.Code) (need, bool) {
	next, parent := r.tree.Nodes[s.node].Next, r.tree.Nodes[s.node].Parent
	n := need{code, s.variant, 1, spot{node: next, field: wholeSegment, lacking: s.variant.Place.Tag, within: parent}, true}
	if code.Status == nil {
		return n, true
	}
	r.env.Value = evaluate.Value{}
	outcome := r.judge(code.Status, compile.Absent)
	if n.sure = outcome == compile.Broken; outcome != compile.Fine && code.Status.Packaged {
		n.least, n.sure = r.truths.Least()
	}
	return n, outcome != compile.Fine && n.least > 0
}

// settleNeeds reports the demanded codes that the unit, which has just ended, lacks.
func (r *run) settleNeeds(first int) {
	depth := r.env.Depth
	for _, n := range r.needs[first:] {
		unit := r.tree.Vorgang(n.at.within)
		state := &r.codes[n.code.ID]
		count := state.inUnit.of(r.mark(unit))
		if count >= n.least || state.spoiled == r.mark(unit) || r.cutOff(unit) {
			continue
		}
		r.returnTo(n)
		if !n.sure {
			r.doubt(n.code.Status, compile.Absent, n.at)
		} else if f := r.report(fault{code: codes.PackageMissing, severity: Error, layer: compile.AHB, row: n.code.Node, at: n.at}); f != nil {
			if code := named(n.code.Node.Row.Code, n.code.Node.Row.Name); count == 0 {
				r.say(f, checkCodeAbsent, n.variant.Label(), code, r.groupLabel(unit))
			} else {
				r.say(f, checkCodeTooRarely, n.variant.Label(), code, count, r.groupLabel(unit), n.least)
			}
			if n.code.Status != nil {
				r.say(f, checkRule, r.explain(f, n.code.Status, compile.Absent))
			}
		}
	}
	r.needs, r.env.Depth = r.needs[:first], depth
}

// returnTo goes back to the segment at which a need arose.
func (r *run) returnTo(n need) {
	node := n.at.node - 1
	for r.tree.Nodes[node].Parent != n.at.within {
		node = r.tree.Nodes[node].Parent
	}
	r.standIn(r.tree.Holder(node))
	r.env.Segment, r.env.Value = node, evaluate.Value{}
}

// standIn makes a group instance the open one.
func (r *run) standIn(group int32) {
	r.env.Depth = r.tree.Place(group).Depth + 1
	for depth := r.env.Depth; depth > 0; depth-- {
		r.env.Open[depth], group = group, r.tree.Nodes[group].Parent
	}
}
