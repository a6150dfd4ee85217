package evaluate

import (
	"math"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// Repeats reports whether the formula is a repetition.
func (x *Expr) Repeats() bool {
	return x.op == formula.Times || x.op == formula.If && x.args[1].Repeats()
}

// Unbounded is the Max of a Bound that has none.
const Unbounded = math.MaxInt32

// Bound is how often a row may occur.
type Bound struct {
	Min, Max int
	// Within is the instance in which the row is counted.
	Within int32
	// Each is set if the bounds are the sum over several things. If those are told apart, By is set too.
	Each, By bool

	times *Expr
}

// Bound evaluates a repetition in the open group, which is the row's parent. It returns false where the
// repetition's guard leaves open which bound holds, or that any does.
func (e *Env) Bound(x *Expr) (Bound, bool) {
	for x.op == formula.If {
		switch truth := e.Truth(x.args[0]); {
		case truth == expr.True:
			x = x.args[1]
		case truth == expr.False && len(x.args) == 3:
			x = x.args[2]
		default:
			return Bound{}, false
		}
	}
	n, parent := x.Source, e.Open[e.Depth]
	b := Bound{Min: n.Min, Max: n.Max, Within: parent, Each: len(x.args) > 0, By: len(x.args) > 1, times: x}
	if n.Max < 0 {
		b.Max = Unbounded
	}
	switch {
	case b.Each:
		top, unsure := len(e.values), e.unsure
		e.unsure = false
		things := e.countEach(x.args[0])
		sure := !e.unsure
		e.values, e.unsure = e.values[:top], unsure
		b.Min, b.Max = b.Min*things, int(min(int64(b.Max)*int64(things), Unbounded))
		b.Within = e.Open[min(x.args[0].needs.depth, e.Depth)]
		if b.Within == nest.Root {
			b.Within = e.Tree.Vorgang(parent)
		}
		return b, sure
	case n.Scope == formula.InMessage:
		b.Within = nest.Root
	case n.Scope > 0:
		if b.Within = e.Enclosing(parent, int(n.Scope)); b.Within == nest.Root {
			return Bound{Max: Unbounded, Within: parent}, true // the row's own group, which it fills once
		}
	}
	return b, true
}

// countEach counts the segments of a path, or the different values of a term.
func (e *Env) countEach(x *Expr) int {
	if x.op != formula.Segments {
		return e.distinct(e.terms(x))
	}
	mark := len(e.nodes)
	n := len(e.search(x.path, false))
	e.nodes = e.nodes[:mark]
	return n
}

// Miscount is a value for which a row occurs too rarely or too often.
type Miscount struct {
	Value    string
	Count    int
	Min, Max int
	Node     int32 // the first instance too many
}

// Miscounted finds the first value of a Bound with By that these instances of the row do not serve rightly.
func (e *Env) Miscounted(b Bound, instances []int32) (Miscount, bool) {
	x, top := b.times, len(e.values)
	defer func() { e.values = e.values[:top] }()
	serving := map[nest.Key][]int32{}
	for _, node := range instances {
		e.foci[x.focus] = node
		for _, v := range e.terms(x.args[1]) {
			if key := e.key(&v); len(serving[key]) == 0 || serving[key][len(serving[key])-1] != node {
				serving[key] = append(serving[key], node)
			}
		}
		e.values = e.values[:top]
	}
	least, most := x.Source.Min, x.Source.Max
	for _, v := range e.terms(x.args[0]) {
		nodes := serving[e.key(&v)]
		if len(nodes) < least {
			return Miscount{string(e.text(&v)), len(nodes), least, most, Absent}, true
		}
		if most >= 0 && len(nodes) > most {
			return Miscount{string(e.text(&v)), len(nodes), least, most, nodes[most]}, true
		}
	}
	return Miscount{}, false
}
