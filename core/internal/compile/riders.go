package compile

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/evaluate"
)

// Rider is a row of which more is to be said than whether it holds: it has a hint with a formula, or a
// condition whose formula checks less than its wording. Neither changes what the row's expression decides.
type Rider struct {
	// Rule is the row's cell. Unlike a Status, it also exists where the cell has nothing but hints.
	Rule    *Rule
	Hints   []*evaluate.Expr // by leaf; nil for all but the hints with a formula
	Element *Element         // nil for the row of a group or segment
	Code    *Code            // nil unless the row is that of a code
}

// riders finds the riders among the rows of a variant's group, segment, elements and codes.
func (c *compiler) riders(v *Variant) {
	if c.binder == nil {
		return
	}
	add := func(row *book.Node, e *Element, code *Code) {
		if !row.Undecided && slices.ContainsFunc(row.Cell.Names(), c.rides) {
			rider := c.rider(row)
			rider.Element, rider.Code = e, code
			v.Riders = append(v.Riders, rider)
		}
	}
	// An implied group only repeats the status of its first segment.
	if v.Node != v.Segment && !v.Node.Implied {
		add(v.Node, nil, nil)
	}
	add(v.Segment, nil, nil)
	if v.Binding && slices.ContainsFunc(v.Riders, (*Rider).hasGap) {
		v.Parent.Excusable = append(v.Parent.Excusable, v)
	}
	for _, e := range v.Elements {
		if e.Node != nil {
			add(e.Node, e, nil)
		}
		for _, code := range e.Codes {
			if code.Node != nil {
				add(code.Node, e, code)
			}
		}
	}
}

// rides reports whether a condition, or a prerequisite of a package, makes its row a rider.
func (c *compiler) rides(number string) bool {
	condition := c.condition(number)
	partial := func(name string) bool { return c.condition(name).Partial() }
	return condition.Partial() || condition.isRule() || slices.ContainsFunc(condition.prerequisite.Names(), partial)
}

func (r *Rider) hasGap() bool {
	return slices.ContainsFunc(r.Rule.Leaves, func(leaf Leaf) bool { return leaf.Partial() })
}

// isRule reports whether the condition is a hint that a message can break.
func (c *Condition) isRule() bool { return c.Kind == book.Hint && c.HasFormula() }

func (c *compiler) rider(row *book.Node) *Rider {
	rule, _, _ := c.cell(row)
	rider := &Rider{Rule: rule, Hints: make([]*evaluate.Expr, len(rule.Leaves))}
	for i, leaf := range rule.Leaves {
		// A hint that cannot be read stays a mere hint; verifying the books names it.
		if root, err := formula.Parse(leaf.Formula); leaf.isRule() && err == nil {
			rider.Hints[i] = c.binder.Bind(root, row)
		}
	}
	return rider
}

// Borne lists the leaves that are not false and stand in a branch that may apply, with the prerequisites
// of packages. These are the conditions on which it rests that something is right.
func (t *Truths) Borne(q expr.Question) (leaves []int) {
	var visit func(part *expr.Rule, q expr.Question)
	visit = func(part *expr.Rule, q expr.Question) {
		if part.Branch(q, t) == expr.False {
			return
		}
		for i := range part.Parts {
			visit(&part.Parts[i], q)
		}
		if len(part.Parts) > 0 {
			return
		}
		leaves = append(leaves, part.Leaf)
		if prerequisite := t.Rule.Leaves[part.Leaf].Prerequisite; prerequisite != nil {
			visit(prerequisite, expr.Allows)
		}
	}
	for _, clause := range t.Rule.Clauses {
		if clause.Rule != nil {
			visit(clause.Rule, q)
		}
	}
	return leaves
}

// Unheeded lists the hints that something breaks, given which of them are false. Only hints in a branch
// that may apply count, and of alternatives one that is heeded suffices.
func (r *Rider) Unheeded(t *Truths, q expr.Question, isFalse func(leaf int) bool) []int {
	h := heeding{r, t, q, isFalse}
	var clauses alternatives
	for _, clause := range r.Rule.Clauses {
		if clause.Rule == nil {
			return nil
		}
		h.add(&clauses, clause.Rule)
	}
	return clauses.unheeded()
}

type heeding struct {
	*Rider
	truths  *Truths
	q       expr.Question
	isFalse func(leaf int) bool
}

// alternatives gathers the broken hints of the branches of ∨ or ⊻, or of the clauses of a cell.
type alternatives struct {
	broken []int
	// binding are those of the form "if … then" in a branch that is sure to apply. As with constraints, each
	// binds where its "if" holds: that another's does not hold is no excuse.
	binding []int
	heeded  bool // some branch has no broken hint
}

func (a *alternatives) unheeded() []int {
	if a.heeded {
		return a.binding
	}
	return a.broken
}

func (h heeding) add(a *alternatives, branch *expr.Rule) {
	applies := branch.Branch(h.q, h.truths)
	if applies == expr.False {
		return
	}
	broken := h.within(branch)
	a.broken, a.heeded = append(a.broken, broken...), a.heeded || len(broken) == 0
	for _, leaf := range broken {
		if applies == expr.True && h.Hints[leaf].Source.Unscoped().Op == formula.If {
			a.binding = append(a.binding, leaf)
		}
	}
}

func (h heeding) within(part *expr.Rule) (broken []int) {
	switch {
	case len(part.Parts) == 0:
		if h.isFalse(part.Leaf) {
			return []int{part.Leaf}
		}
	case part.Expr.Op == expr.Or || part.Expr.Op == expr.Xor:
		var branches alternatives
		for i := range part.Parts {
			h.add(&branches, &part.Parts[i])
		}
		return branches.unheeded()
	default:
		for i := range part.Parts {
			if part.Parts[i].Branch(h.q, h.truths) != expr.False {
				broken = append(broken, h.within(&part.Parts[i])...)
			}
		}
	}
	return broken
}
