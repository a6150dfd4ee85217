package compile

import (
	"math"

	"ahbcheck/core/expr"
)

// Most returns how often a code may occur, and the leaf of the package that says so. Of alternatives that
// may apply, the laxest counts.
func (t *Truths) Most() (most, leaf int) {
	most = 0
	for _, clause := range t.Rule.Clauses {
		if clause.Rule == nil {
			return expr.Unbounded, 0
		}
		if n, by := t.most(clause.Rule); n > most {
			most, leaf = n, by
		}
	}
	if most == math.MaxInt {
		return expr.Unbounded, 0
	}
	return most, leaf
}

func (t *Truths) most(part *expr.Rule) (most, leaf int) {
	switch {
	case part.Eval(expr.Allows, t) == expr.False:
		return 0, 0
	case part.Expr.Op == expr.Package && part.Expr.Max != expr.Unbounded:
		return part.Expr.Max, part.Leaf
	case len(part.Parts) == 0:
		return math.MaxInt, 0
	}
	for i := range part.Parts {
		if n, by := t.most(&part.Parts[i]); i == 0 || (n > most) == (part.Expr.Op >= expr.Xor) {
			most, leaf = n, by
		}
	}
	return most, leaf
}

// Least returns how often a code must occur, and whether that is sure. Of alternatives that apply, the
// laxest counts.
func (t *Truths) Least() (least int, sure bool) {
	least = math.MaxInt
	possible := 0
	var walk func(part *expr.Rule, applies bool)
	walk = func(part *expr.Rule, applies bool) {
		truth := part.Eval(expr.Allows, t)
		if truth == expr.False {
			return
		}
		if applies = applies && truth == expr.True; part.Expr.Op == expr.Package {
			if possible = max(possible, part.Expr.Min); applies {
				least = min(least, part.Expr.Min)
			}
		}
		for i := range part.Parts {
			walk(&part.Parts[i], applies)
		}
	}
	for _, clause := range t.Rule.Clauses {
		if clause.Rule != nil && clause.Status.Binding() {
			walk(clause.Rule, true)
		}
	}
	if least == math.MaxInt {
		return possible, false
	}
	return least, true
}
