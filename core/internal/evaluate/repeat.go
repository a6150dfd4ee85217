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
		things := e.things(x)
		b.Min, b.Max = b.Min*things.total, int(min(int64(b.Max)*int64(things.total), Unbounded))
		b.Within = e.Open[min(x.args[0].needs.depth, e.Depth)]
		if b.Within == nest.Root {
			b.Within = e.Tree.Vorgang(parent)
		}
		return b, !things.unsure
	case n.Scope == formula.InMessage:
		b.Within, e.Crossed = nest.Root, e.Crossed || e.Tree.Vorgang(parent) != nest.Root
	case n.Scope > 0:
		if b.Within = e.Enclosing(parent, int(n.Scope)); b.Within == nest.Root {
			return Bound{Max: Unbounded, Within: parent}, true // the row's own group, which it fills once
		}
	}
	return b, true
}
