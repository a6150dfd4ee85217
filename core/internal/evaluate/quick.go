package evaluate

import (
	"bytes"
	"cmp"
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
)

// shortcut evaluates one of the few forms that a time series asks about for every value, without lists
// of values. Whatever it does not expect, it leaves to the general way.
type shortcut func(e *Env, x *Expr) expr.Truth

func shortcutFor(x *Expr) shortcut {
	if len(x.args) == 0 {
		return nil
	}
	subject := x.args[0]
	ofValue := len(subject.args) == 1 && subject.args[0].op == formula.Value
	switch {
	case x.op == formula.IsFormat && subject.op == formula.Value:
		return ownFormat
	case x.op == formula.Is && subject.op == formula.Element && len(subject.fields) == 1 && subject.path == nil:
		return ownCode
	case x.op == formula.Is && subject.op == formula.Element && len(subject.fields) == 1 && subject.path.opener:
		return openerCode
	case x.op != formula.Compare:
	case x.args[1].op == formula.Number && (subject.op == formula.Value || subject.op == formula.Decimals && ofValue):
		return ownNumber
	case subject.op == formula.Time && ofValue && x.args[1].memo >= 0:
		return ownTime
	}
	return nil
}

// ownFormat is "value is utc".
func ownFormat(e *Env, x *Expr) expr.Truth {
	return expr.Of(len(e.Value.Raw) == 0 || e.ownFits(&x.format) != x.Source.Negated)
}

// ownCode is "DE3155 is EM".
func ownCode(e *Env, x *Expr) expr.Truth { return e.hasCode(x, e.segmentAt(x.args[0].focus)) }

// openerCode is "SG10 QTY DE6063 is 67", on a row in that SG10.
func openerCode(e *Env, x *Expr) expr.Truth {
	subject := x.args[0]
	if subject.needs.depth > e.Depth {
		return e.decide(x)
	}
	return e.hasCode(x, e.Open[subject.needs.depth])
}

func (e *Env) hasCode(x *Expr, node int32) expr.Truth {
	f := x.args[0].fields[0]
	return expr.Of((node != Absent && slices.Contains(x.keys, e.Tree.Key(node, f.element, f.component))) != x.Source.Negated)
}

// ownNumber is "value >= 0" and "decimals(value) <= 3".
func ownNumber(e *Env, x *Expr) expr.Truth {
	own := &e.Value
	if !own.numeric || own.Raw == nil {
		if own.number, own.numeric = decimal.Parse(own.Raw, e.Tree.Decimal); !own.numeric {
			return e.decide(x)
		}
	}
	n, bound := own.number, x.args[1].known[0].number
	if x.args[0].op == formula.Decimals {
		n = decimal.Number{}
		if mark := bytes.LastIndexByte(own.Raw, e.Tree.Decimal); mark >= 0 {
			n.Units = int64(len(own.Raw) - mark - 1)
		}
	}
	order := cmp.Compare(n.Units, bound.Units)
	if n.Exp != bound.Exp && bound.Units != 0 {
		order, _ = n.Compare(bound)
	}
	return expr.Of(x.sign&signFor(order) != 0)
}

// ownTime is "time(value) <= time(DTM+137)".
func ownTime(e *Env, x *Expr) expr.Truth {
	other := x.args[1]
	m := &e.memos[other.memo]
	if m.era != e.era || m.instance != e.Open[min(other.needs.depth, e.Depth)] || len(m.values) != 1 || m.unsure ||
		e.Value.Raw == nil || !e.Value.Timed || m.values[0].precision != e.Value.Precision {
		return e.decide(x)
	}
	return expr.Of(x.sign&signFor(cmp.Compare(e.Value.Unix, m.values[0].unix)) != 0)
}

// onlyOpener reports whether a path selects just the first segment of the group instance that it starts in.
func (b *Binder) onlyOpener(p *path) bool {
	s := &p.steps[0]
	if p.reach != inGroup || p.focus != 0 || len(p.steps) > 1 || s.filter != nil || s.values != nil {
		return false
	}
	i := slices.IndexFunc(b.grammar.Places, func(place *nest.Place) bool { return place.Entry.Group == p.group })
	return s.places[i] == here
}
