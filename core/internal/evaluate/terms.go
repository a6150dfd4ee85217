package evaluate

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
)

// terms returns the values of a term. They may lie on e.values, which the caller then cuts back.
func (e *Env) terms(x *Expr) []value {
	values, _ := e.keptTerms(x)
	return values
}

// keptTerms is terms, and also returns the memo that holds the values, if one does.
func (e *Env) keptTerms(x *Expr) ([]value, *memo) {
	if x.known != nil {
		return x.known, nil
	}
	if x.slow {
		if m := e.result(x); m != nil {
			e.unsure = e.unsure || m.unsure
			return m.values, m
		}
	}
	return e.compute(x), nil
}

func (e *Env) compute(x *Expr) []value {
	top := len(e.values)
	switch x.op {
	case formula.Value:
		if len(e.Value.Raw) > 0 {
			e.values = append(e.values, value{text: e.ownText(), node: e.Segment})
		}
	case formula.Element, formula.Segments:
		e.elements(x)
	case formula.Created:
		e.values = append(e.values, value{kind: instant, unix: e.Created})
	case formula.Index:
		e.values = append(e.values, count(e.index(x)))
	case formula.Property:
		return e.property(x)
	case formula.Previous:
		return e.previous(x)
	case formula.Either:
		for _, arg := range x.args {
			if values := e.terms(arg); len(values) > 0 {
				return values
			}
		}
	case formula.Count:
		n := e.count(x.args[0].path)
		e.values = append(e.values, count(n))
	case formula.Time:
		return e.times(x.args[0])
	case formula.Arithmetic:
		return e.arithmetic(x)
	case formula.Distinct, formula.Sum, formula.Least, formula.Greatest:
		result, ok := e.fold(x.op, e.terms(x.args[0]))
		if e.values = e.values[:top]; ok {
			e.values = append(e.values, result)
		}
	default:
		return e.each(x)
	}
	return e.values[top:]
}

func (e *Env) count(p *path) int {
	if m, n := e.earlier(p); m != nil && e.Trace == nil {
		return n
	}
	mark := len(e.nodes)
	n := len(e.search(p, false))
	e.nodes = e.nodes[:mark]
	return n
}

func (e *Env) ownText() []byte {
	if e.Value.Odd {
		return e.Tree.Plain(e.Value.Raw)
	}
	return e.Value.Raw
}

// elements pushes the values of an element. A bare path stands for its segments' IDs, as in role(NAD+MS).
func (e *Env) elements(x *Expr) {
	fields := x.fields
	if x.op == formula.Segments {
		fields = []field{{1, 0}}
	}
	push := func(node int32) {
		for _, f := range fields {
			if raw := e.Tree.Raw(node, f.element, f.component); len(raw) > 0 {
				e.values = append(e.values, value{text: e.Tree.Plain(raw), node: node})
			}
		}
	}
	if x.path == nil {
		if node := e.segmentAt(x.focus); node != Absent {
			e.found(node)
			push(node)
		}
		return
	}
	mark := len(e.nodes)
	for _, node := range e.search(x.path, false) {
		push(node)
	}
	e.nodes = e.nodes[:mark]
}

func (e *Env) fold(op formula.Op, values []value) (result value, ok bool) {
	switch op {
	case formula.Distinct:
		return count(e.distinct(values)), true
	case formula.Sum:
		result = count(0)
		for i := range values {
			n, ok := e.number(&values[i])
			if !ok {
				return result, false // that value has its own finding
			}
			result.number = result.number.Add(n)
		}
		return result, true
	default:
	}
	s := less
	if op == formula.Greatest {
		s = greater
	}
	for i := range values {
		if i == 0 || e.holds(&values[i], &result, s) {
			result = values[i]
		}
	}
	return result, len(values) > 0
}

func (e *Env) distinct(values []value) int {
	if len(values) < 2 {
		return len(values)
	}
	seen := make(map[nest.Key]struct{}, 8)
	for i := range values {
		seen[e.key(&values[i])] = struct{}{}
	}
	return len(seen)
}

// each applies a function of one value to all values of its argument.
func (e *Env) each(x *Expr) []value {
	values := e.terms(x.args[0])
	top := len(e.values)
	e.Steps += len(values)
	for i := range values {
		if result, ok := e.apply(x, &values[i]); ok {
			e.values = append(e.values, result)
		} else if x.args[0].Has(formula.Value) {
			e.values = append(e.values, value{kind: unreadable})
		}
	}
	return e.values[top:]
}

func (e *Env) apply(x *Expr, v *value) (value, bool) {
	switch x.op {
	case formula.Length:
		return count(utf8.RuneCount(e.text(v))), true
	case formula.Part:
		characters := []rune(string(e.text(v)))
		from := min(max(x.whole(1)-1, 0), len(characters))
		part := characters[from:min(from+x.whole(2), len(characters))]
		return value{text: []byte(string(part))}, len(part) > 0
	case formula.DayStart, formula.MonthStart, formula.YearStart:
		return truncate(x.op, v), v.kind == instant
	default:
	}
	n, ok := e.number(v)
	switch x.op {
	case formula.Decimals:
		_, decimals, _ := bytes.Cut(e.text(v), []byte{e.Tree.Decimal})
		return count(len(decimals)), ok
	case formula.Abs:
		n = n.Abs()
	default:
		n = n.Round(x.whole(1))
	}
	return value{kind: numeric, number: n}, ok
}

// whole returns an argument that is a small whole number.
func (x *Expr) whole(arg int) int {
	n, _ := strconv.Atoi(x.args[arg].Source.Text)
	return n
}

// mostPairs bounds the work on two terms that both have many values.
const mostPairs = 4096

func (e *Env) arithmetic(x *Expr) []value {
	left := e.terms(x.args[0])
	if period := x.args[1].Source; period.Op == formula.Duration {
		return e.shift(left, period, x.Source.Text == "-")
	}
	right := e.terms(x.args[1])
	top := len(e.values)
	for i := range left {
		for j := 0; j < len(right) && (j == 0 || len(e.values)-top < mostPairs); j++ {
			a, isA := e.number(&left[i])
			b, isB := e.number(&right[j])
			if result, ok := calculate(a, b, x.Source.Text); ok && isA && isB {
				e.values = append(e.values, value{kind: numeric, number: result})
			}
		}
	}
	return e.values[top:]
}

func calculate(a, b decimal.Number, operator string) (decimal.Number, bool) {
	switch operator {
	case "+":
		return a.Add(b), true
	case "-":
		return a.Add(b.Neg()), true
	case "*":
		return a.Mul(b), true
	}
	return a.Div(b)
}
