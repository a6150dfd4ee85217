package evaluate

import (
	"encoding/binary"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// This file owns what an Env remembers. A part of a formula that has one value in a group instance has a slot, which
// holds that of the open instance. A search through a large range is also kept under a name, which spells out
// all that its result depends on: so a thousand groups that ask the same search once.

// memo is the result of an expression, or an index.
type memo struct {
	era      uint32
	instance int32 // of a slot; in a list that is worked through bit by bit, how far that has come
	truth    expr.Truth
	unsure   bool
	mixed    bool // the keys are of instants that differ in their precision; the nodes are not in the order of their numbers
	values   []value
	same     *memo             // stands for this one, whose values would be too many to copy
	keys     map[nest.Key]bool // of many values, made when first needed
	extremes []value           // the least and the greatest of many values
	things   things            // of a repetition
	trace    *Trace            // of the evaluation, made when first needed
	nodes    []int32           // the candidates of an index; siblings
	numbers  []int32           // the running numbers of candidates, sorted
	files    []*file           // of an index
}

// Forget drops all results, and makes room for those of a book. It is due whenever the message, the
// book or the rows that segments match have changed.
func (e *Env) Forget(memos int) {
	if watch != nil {
		watch(e)
	}
	e.era++
	e.runs, e.kept = [len(e.runs)]run{}, nil
	if memos > len(e.memos) {
		e.memos = append(e.memos, make([]memo, memos-len(e.memos))...)
	}
}

// watch is told of each Env that starts work, so that a test can read the steps of a whole check. Only tests set it.
var watch func(*Env)

// largeFrom is the number of nodes from which a range is worth an index. Only tests change it.
var largeFrom int32 = 200

func (e *Env) large(node int32) bool {
	return node != Absent && e.Tree.Nodes[node].Next-node >= largeFrom
}

func (e *Env) openAt(depth int) int32 { return e.Open[min(depth, e.Depth)] }

// recall returns a slot for the open instance at a depth, and whether it is filled already.
func (e *Env) recall(slot, depth int) (*memo, bool) {
	m, instance := &e.memos[slot], e.openAt(depth)
	if m.era == e.era && m.instance == instance {
		return m, true
	}
	m.era, m.instance, m.unsure, m.mixed = e.era, instance, false, false
	m.values, m.things = m.values[:0], things{named: m.things.named[:0]}
	if m.same != nil || m.keys != nil || m.extremes != nil || m.trace != nil {
		m.same, m.keys, m.extremes, m.trace = nil, nil, nil, nil
	}
	return m, false
}

// result returns a memo with the value of x at the place at hand, or nil if x is to be evaluated there.
func (e *Env) result(x *Expr) *memo {
	if e.Trace != nil {
		return e.tracedResult(x)
	}
	if x.memo < 0 || e.OnlyBinding && x.outside {
		return e.byInputs(x)
	}
	m, filled := e.recall(x.memo, x.needs.depth)
	if !filled {
		if x.rests != nil && e.rangeOf(x.rests) != m.instance {
			m.same = e.byInputs(x)
		}
		if m.same == nil {
			e.fill(m, x)
		}
	}
	if m.same != nil {
		return m.same
	}
	return m
}

func (e *Env) fill(m *memo, x *Expr) {
	if x.isStatement() {
		m.truth = e.decide(x)
		return
	}
	before, top := e.unsure, len(e.values)
	e.unsure = false
	m.values = append(m.values, e.compute(x)...)
	m.unsure, e.unsure, e.values = e.unsure, before, e.values[:top]
}

func (x *Expr) isStatement() bool { return x.op < formula.In }

// What a name starts with.
const (
	ofResult = iota
	ofIndex
	ofTracedIndex
	ofEarlier
	ofPassed
	ofSiblings
	ofHeader
)

// spell adds numbers to the name at hand.
func (e *Env) spell(numbers ...int32) {
	for _, n := range numbers {
		e.name = binary.LittleEndian.AppendUint32(e.name, uint32(n))
	}
}

// beginName starts a name, and returns where in e.name.
func (e *Env) beginName(numbers ...int32) (start int) {
	start = len(e.name)
	if e.spell(numbers...); e.OnlyBinding {
		e.name[start] |= 0x80
	}
	return start
}

// keep returns the memo that some numbers name, and whether it was there before.
func (e *Env) keep(numbers ...int32) (m *memo, filled bool) {
	return e.keepNamed(e.beginName(numbers...))
}

// keepNamed is keep for the name at hand, which it ends.
func (e *Env) keepNamed(start int) (m *memo, filled bool) {
	if m, filled = e.kept[string(e.name[start:])]; !filled {
		m = new(memo)
		e.store(start, m)
	}
	e.name = e.name[:start]
	return m, filled
}

func (e *Env) store(start int, m *memo) {
	if e.kept == nil {
		e.kept = map[string]*memo{}
	}
	e.kept[string(e.name[start:])] = m
}

// byInputs returns the result of x if that rests on a search through a large range, and else nil.
func (e *Env) byInputs(x *Expr) *memo {
	if x.rests == nil || !e.large(e.rangeOf(x.rests)) {
		return nil
	}
	start := e.beginName(ofResult, x.rests.id)
	e.spellParts(x, x.foci, x.rests)
	m := e.kept[string(e.name[start:])]
	if m == nil {
		m = new(memo)
		// What an index has made cheap is not worth the memory.
		before := e.Steps
		if e.fill(m, x); e.Steps-before > int(largeFrom)/4 {
			e.store(start, m)
		}
	}
	e.name = e.name[:start]
	return m
}

// spellParts adds to the name all that x reads at the place at hand: the ranges of its paths, and the values
// of the parts that speak of no candidate. Outer are the foci that are set at that place. The path on which x
// rests, if one is given, is no such part: it is what the name saves searching.
func (e *Env) spellParts(x *Expr, outer uint64, rests *path) {
	if p := x.path; p != nil {
		if !p.followsFocus() || outer&(1<<p.focus) != 0 {
			e.spell(e.rangeOf(p))
		}
		for i := range p.steps {
			e.spellInput(p.steps[i].filter, outer)
		}
	}
	for i, arg := range x.args {
		if i == 0 && rests != nil {
			e.spellParts(arg, outer, rests)
		} else {
			e.spellInput(arg, outer)
		}
	}
}

func (e *Env) spellInput(x *Expr, outer uint64) {
	switch {
	case x == nil || !x.varies(outer, 0):
	case x.foci&^outer != 0 || x.op == formula.Segments || x.Source.Type() == formula.Fact:
		e.spellParts(x, outer, nil)
	case x.isStatement():
		e.spell(int32(e.Truth(x)))
	default:
		e.spellValues(x)
	}
}

func (e *Env) spellValues(x *Expr) {
	before, top := e.unsure, len(e.values)
	e.unsure = false
	values := e.terms(x)
	if e.spell(int32(len(values)), int32(expr.Of(e.unsure))); len(values) >= many && x.foci == 0 {
		e.spell(e.openAt(x.needs.depth)) // which settles them, and is shorter
		values = nil
	}
	for i := range values {
		v, text := &values[i], e.text(&values[i])
		e.spell(int32(v.kind), int32(v.precision), int32(expr.Of(v.written)), int32(v.unix), int32(v.unix>>32), int32(len(text)))
		e.name = append(e.name, text...)
	}
	e.Steps += len(values)
	e.unsure, e.values = before, e.values[:top]
}

// tracedResult is result while there is a trace. In a small range x goes the long way. In a large one, the value is
// found as without a trace, and the trace gets what the long way would have given it: from a search that ends as
// soon as the trace is full, or else from the one time that x has gone the long way for its slot.
func (e *Env) tracedResult(x *Expr) *memo {
	p, trace := x.rests, e.Trace
	inSlot := x.memo >= 0 && e.large(e.openAt(x.needs.depth))
	skims := p != nil && !x.outside && p.use != formula.All && e.large(e.rangeOf(p)) && (p.indexed || !inSlot)
	if !skims && !inSlot {
		return nil
	}
	e.Trace = nil
	m := e.result(x)
	if e.Trace = trace; skims {
		top, unsure, outer := len(e.nodes), e.unsure, e.skimmed
		e.skimmed = p.id
		e.searchIndex(p, p.use == formula.Present)
		e.nodes, e.unsure, e.skimmed = e.nodes[:top], unsure, outer
	} else {
		e.retrace(&e.memos[x.memo], func() { e.fill(new(memo), x) })
	}
	return m
}

// retrace adds to the trace what an evaluation gives it, which it runs only once for a slot.
func (e *Env) retrace(slot *memo, evaluate func()) {
	if trace := e.Trace; slot.trace == nil {
		e.Trace = new(Trace)
		evaluate()
		slot.trace, e.Trace = e.Trace, trace
	}
	for _, node := range slot.trace.Nodes {
		e.found(node)
	}
	for i := 0; i < len(slot.trace.Lacks) && !e.Trace.WithoutLacks; i++ {
		e.lack(slot.trace.Lacks[i].Kind, slot.trace.Lacks[i].Subject)
	}
	if all := slot.trace.Lookups; all != nil {
		e.Trace.Lookups = append(e.Trace.Lookups, all[len(all)-1])
	}
}
