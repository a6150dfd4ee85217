package compile

import (
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// joinCases reads "if A, only X ∨ if B, only Y" as it is meant: each case binds where it applies. As
// alternatives they could never fail, since a case that does not apply is true.
func (c *compiler) joinCases(e *expr.Expr) *expr.Expr {
	joined := *e
	joined.Args = nil
	for _, arg := range e.Args {
		joined.Args = append(joined.Args, c.joinCases(arg))
	}
	if e.Op != expr.Or && e.Op != expr.Xor {
		return &joined
	}
	all, cases := &expr.Expr{Op: expr.And}, 0
	for _, arg := range joined.Args {
		switch {
		case c.isCase(arg):
			cases++
		case arg.Op == expr.And && c.plays(arg, expr.Guard) && c.plays(arg, expr.Constraint):
			arg = &expr.Expr{Op: expr.Then, Args: arg.Args} // a case whose "if" has a number of its own
		default:
			return &joined
		}
		all.Args = append(all.Args, arg)
	}
	if cases < 2 {
		return &joined
	}
	return all
}

// isCase reports whether e is a constraint of the form "if … then …", without an else.
func (c *compiler) isCase(e *expr.Expr) bool {
	if e.Op != expr.Ref {
		return false
	}
	condition := c.condition(e.Name)
	if condition.Role != expr.Constraint || condition.Root == nil {
		return false
	}
	root := condition.Root.Unscoped()
	return root.Op == formula.If && len(root.Args) == 2
}

func (c *compiler) plays(e *expr.Expr, role expr.Role) bool {
	return slices.ContainsFunc(e.Names(), func(name string) bool { return c.condition(name).Role == role })
}
