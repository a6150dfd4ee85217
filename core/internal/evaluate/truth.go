package evaluate

import (
	"bytes"
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// Truth evaluates a statement.
func (e *Env) Truth(x *Expr) expr.Truth {
	switch {
	case e.sieve != nil:
		return e.guess(x)
	case x.quick != nil && e.Trace == nil:
		return x.quick(e, x)
	case x.slow:
		if m := e.result(x); m != nil {
			return m.truth
		}
	}
	return e.decide(x)
}

func (e *Env) decide(x *Expr) expr.Truth {
	switch x.op {
	case formula.True:
		return expr.True
	case formula.False:
		return expr.False
	case formula.Not:
		return e.Truth(x.args[0]).Not()
	case formula.And, formula.Or, formula.Xor:
		return e.connect(x)
	case formula.If:
		return e.choose(x)
	case formula.Ask:
		return e.lack("yesno", "")
	case formula.IsFormat:
		if x.args[0].op == formula.Value {
			return ownFormat(e, x)
		}
	default:
	}
	values, nodes, unsure := len(e.values), len(e.nodes), e.unsure
	e.unsure = false
	truth := e.test(x)
	// Candidates that were passed over cannot undo a presence, nor mend an exception.
	if sure := x.op == formula.Present && truth == expr.True || x.op == formula.All && truth == expr.False; e.unsure && !sure {
		truth = expr.Unknown
	}
	e.values, e.nodes, e.unsure = e.values[:values], e.nodes[:nodes], unsure
	return truth
}

func (e *Env) connect(x *Expr) expr.Truth {
	var n [3]int // by truth
	for _, arg := range x.args {
		truth := e.Truth(arg)
		if x.op == formula.And && truth == expr.False || x.op == formula.Or && truth == expr.True {
			return truth
		}
		n[truth]++
	}
	if n[expr.Unknown] > 0 && (x.op != formula.Xor || n[expr.True] < 2) {
		return expr.Unknown
	}
	return expr.Of(x.op == formula.And || n[expr.True] == 1)
}

// choose evaluates if, then and else. Without an else, a repetition is false where its guard is, and
// anything else asks for nothing.
func (e *Env) choose(x *Expr) expr.Truth {
	otherwise := func() expr.Truth {
		if len(x.args) == 3 {
			return e.Truth(x.args[2])
		}
		return expr.Of(!x.args[1].Repeats())
	}
	switch e.Truth(x.args[0]) {
	case expr.True:
		return e.Truth(x.args[1])
	case expr.False:
		return otherwise()
	default:
	}
	if truth := e.Truth(x.args[1]); truth == otherwise() {
		return truth
	}
	return expr.Unknown
}

// test evaluates a statement about segments or values.
func (e *Env) test(x *Expr) expr.Truth {
	switch x.op {
	case formula.Present:
		return expr.Of(len(e.search(x.args[0].path, true)) > 0)
	case formula.All:
		return e.all(x)
	case formula.Times:
		return expr.Of(len(x.args) == 0 || e.due(x))
	case formula.Compare:
		return expr.Of(e.compare(x))
	default:
	}
	subject := x.args[0]
	if subject.Source.Type() == formula.Fact {
		return e.fact(x)
	}
	values := e.terms(subject)
	switch {
	case x.op == formula.Filled:
		return expr.Of(len(values) > 0)
	case x.op == formula.Unique:
		return expr.Of(e.distinct(values) == len(values))
	case len(values) == 0 && subject.Has(formula.Value):
		return expr.True
	}
	truth := expr.False
	for i := 0; i < len(values) && truth != expr.True; i++ {
		truth = truth.Or(e.meets(x, &values[i]))
	}
	if x.Source.Negated {
		return truth.Not()
	}
	return truth
}

func (e *Env) all(x *Expr) expr.Truth {
	if truth, ok := e.allEarlier(x); ok {
		return truth
	}
	truth, mark := expr.True, e.traced()
	for _, node := range e.search(x.args[0].path, false) {
		e.untrace(mark)
		e.foci[x.focus] = node
		e.found(node)
		if truth = truth.And(e.Truth(x.args[1])); truth == expr.False {
			break
		}
	}
	return truth
}

func (e *Env) meets(x *Expr, v *value) expr.Truth {
	e.Steps++
	if v.kind == unreadable {
		return expr.False
	}
	text := e.text(v)
	some := func(test func(text, part []byte) bool) expr.Truth {
		return expr.Of(slices.ContainsFunc(x.texts, func(part []byte) bool { return test(text, part) }))
	}
	switch x.op {
	case formula.Is:
		return expr.Of(slices.Contains(x.keys, nest.KeyOf(text)))
	case formula.IsFormat:
		return expr.Of(e.fits(&x.format, v))
	case formula.Matches:
		return expr.Of(slices.ContainsFunc(x.shapes, func(s formula.Shape) bool { return s.Match(text) }))
	case formula.MatchesOBIS:
		code, ok := formula.ParseOBIS(text, false)
		return expr.Of(ok && slices.ContainsFunc(x.obis, func(pattern formula.OBIS) bool { return pattern.Match(code) }))
	case formula.Contains:
		return some(bytes.Contains)
	case formula.Starts:
		return some(bytes.HasPrefix)
	case formula.Ends:
		return some(bytes.HasSuffix)
	default:
	}
	return e.inList(x, text)
}

// many is the number of values from which it pays to look one up instead of trying each.
const many = 16

func (e *Env) compare(x *Expr) bool {
	left, other := e.keptTerms(x.args[0])
	right, m := e.keptTerms(x.args[1])
	if len(left) == 0 || len(right) == 0 {
		return x.lenient
	}
	s := x.sign
	if len(left) > len(right) {
		left, right, m, s = right, left, other, s.mirrored()
	}
	if len(right) >= many {
		if m == nil {
			m = &memo{values: right}
		}
		if s != equal {
			right = e.extremesOf(m)
		} else if found, sure := e.lookUp(left, m); sure {
			return found
		}
	}
	for i := range left {
		for j := range right {
			if e.holds(&left[i], &right[j], s) {
				return true
			}
		}
	}
	return false
}

// lookUp reports whether a memo has one of some values. It is not sure of instants that differ in their
// precision, since those may be equal where their keys are not.
func (e *Env) lookUp(values []value, m *memo) (found, sure bool) {
	if m.keys == nil {
		m.keys = make(map[nest.Key]bool, len(m.values))
		for i := range m.values {
			m.keys[e.key(&m.values[i])] = true
			m.mixed = m.mixed || m.values[i].precision != m.values[0].precision
		}
	}
	sure = true
	for i := range values {
		if v := &values[i]; m.values[0].kind == instant && v.kind == instant && (m.mixed || v.precision != m.values[0].precision) {
			sure = false
		} else if m.keys[e.key(v)] {
			return true, true
		}
	}
	return false, sure
}

func (e *Env) extremesOf(m *memo) []value {
	if m.extremes == nil {
		least, _ := e.fold(formula.Least, m.values)
		greatest, _ := e.fold(formula.Greatest, m.values)
		m.extremes = []value{least, greatest}
	}
	return m.extremes
}
