package steer

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/ident"
)

// truthOf is the value of a condition at a place. An answer counts only where the message does not decide.
func (d *Draft) truthOf(c *Condition, p Place) expr.Truth {
	truth := expr.Unknown
	if c.Root != nil {
		truth = d.viewAt(p).truth(c.Root)
	}
	if answer, ok := d.Facts.Assume[c.Number]; ok && truth == expr.Unknown {
		return expr.Of(answer)
	}
	return truth
}

// truth is the value of a statement.
func (v view) truth(n *formula.Node) expr.Truth {
	switch v, n = v.shift(n); n.Op {
	case formula.True, formula.False:
		return expr.Of(n.Op == formula.True)
	case formula.Not:
		return v.truth(n.Args[0]).Not()
	case formula.And:
		return v.join(n.Args, expr.True, expr.Truth.And)
	case formula.Or:
		return v.join(n.Args, expr.False, expr.Truth.Or)
	case formula.Xor, formula.If:
		return v.truth(spelledOut(n))
	case formula.Present:
		return expr.Of(len(v.read(n.Args[0])) > 0)
	case formula.Filled:
		return expr.Of(len(v.terms(n.Args[0])) > 0)
	case formula.Unique:
		values := v.terms(n.Args[0])
		return expr.Of(len(different(values)) == len(values))
	case formula.All:
		truth := expr.True
		for _, segment := range v.read(n.Args[0]) {
			truth = truth.And(v.into(segment).truth(n.Args[1]))
		}
		return truth
	case formula.Times:
		return expr.Of(len(n.Args) == 0 || len(v.things(n)) > 0)
	case formula.Compare:
		return expr.Of(v.compares(n))
	case formula.Ask:
		return expr.Unknown
	default:
		return v.predicate(n)
	}
}

func (v view) join(parts []*formula.Node, truth expr.Truth, with func(a, b expr.Truth) expr.Truth) expr.Truth {
	for _, part := range parts {
		truth = with(truth, v.truth(part))
	}
	return truth
}

func node(op formula.Op, args ...*formula.Node) *formula.Node {
	return &formula.Node{Op: op, Args: args}
}

// spelledOut words "xor" and "if" with "and", "or" and "not".
func spelledOut(n *formula.Node) *formula.Node {
	if n.Op == formula.If {
		otherwise := node(formula.True)
		if len(n.Args) == 3 {
			otherwise = n.Args[2]
		} else if n.Has(formula.Times) {
			otherwise = node(formula.False)
		}
		return node(formula.Or, node(formula.And, n.Args[0], n.Args[1]), node(formula.And, node(formula.Not, n.Args[0]), otherwise))
	}
	either := node(formula.Or)
	for i, one := range n.Args {
		others := node(formula.Or, slices.Delete(slices.Clone(n.Args), i, i+1)...)
		either.Args = append(either.Args, node(formula.And, one, node(formula.Not, others)))
	}
	return either
}

// accepts reports whether a comparison's sign holds of two values in this order.
func accepts(sign string, order int) bool {
	if sign == "!=" {
		return order != 0
	}
	return strings.Contains(sign, [...]string{"<", "=", ">"}[order+1])
}

func (v view) compares(n *formula.Node) bool {
	left, right := v.terms(n.Args[0]), v.terms(n.Args[1])
	if left == nil || right == nil {
		return n.Has(formula.Value)
	}
	return slices.ContainsFunc(left, func(a value) bool {
		return slices.ContainsFunc(right, func(b value) bool { return accepts(n.Text, a.compare(b)) })
	})
}

// predicate is the value of a statement about one term, such as "is" or "matches".
func (v view) predicate(n *formula.Node) expr.Truth {
	values, truth := v.terms(n.Args[0]), expr.False
	if values == nil && n.Has(formula.Value) {
		return expr.True
	}
	for _, a := range values {
		truth = truth.Or(v.meets(n, a))
	}
	if n.Negated {
		return truth.Not()
	}
	return truth
}

func (v view) meets(n *formula.Node, a value) expr.Truth {
	some := func(test func(text, code string) bool) expr.Truth {
		return expr.Of(slices.ContainsFunc(n.Codes, func(code string) bool { return test(a.text, code) }))
	}
	switch n.Op {
	case formula.Is:
		return v.is(n, a)
	case formula.IsFormat:
		return hasFormat(a, n.Text)
	case formula.Matches:
		return some(hasShape)
	case formula.MatchesOBIS:
		return some(isLikeOBIS)
	case formula.Contains:
		return some(strings.Contains)
	case formula.Starts:
		return some(strings.HasPrefix)
	case formula.Ends:
		return some(strings.HasSuffix)
	case formula.InList:
		if list := v.List(n.Text); list != nil {
			return expr.Of(list.Has([]byte(a.text)))
		}
		return expr.Unknown
	default:
		return expr.Unknown
	}
}

// is compares a value with codes, or else the fact about it that the statement names.
func (v view) is(n *formula.Node, a value) expr.Truth {
	fact := a.text
	switch n.Args[0].Unscoped().Op {
	case formula.Role:
		fact = v.Facts.Roles[a.text]
	case formula.Sparte:
		fact = cmp.Or(v.Facts.Sparten[a.text], ident.Sparte([]byte(a.text)))
	case formula.Cluster:
		if tree := v.treeAfter(a.from); tree != nil && len(tree.Ends(a.text)) > 0 && tree.Ends(a.text)[0].Cluster != "" {
			cluster := tree.Ends(a.text)[0].Cluster
			return expr.Of(slices.ContainsFunc(n.Codes, func(wanted string) bool { return ebd.InCluster(cluster, wanted) }))
		}
		return expr.Unknown
	default:
	}
	if fact == "" {
		return expr.Unknown
	}
	return expr.Of(slices.Contains(n.Codes, fact))
}

// treeAfter returns the decision tree that is named after an answer code, or nil.
func (d *Draft) treeAfter(code slot) *ebd.Tree {
	if code.segment == nil || code.field+1 == len(code.segment.Row().Layout.Fields) {
		return nil
	}
	if name := (slot{code.segment, code.field + 1}).text(); ebd.IsName(name) {
		return d.Tree(name)
	}
	return nil
}
