package apply

import (
	"slices"

	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
)

// bound is what the repetitions in a part of an expression come to.
type bound struct {
	evaluate.Bound
	leaves []int
}

// bounds returns the totals that a rule's repetitions set in the open group instance.
func (s *scene) bounds(rule *compile.Rule, c compile.Case) []bound {
	if !rule.Repeats {
		return nil
	}
	s.evaluate(rule, c)
	var branches []*expr.Rule
	for _, clause := range rule.Clauses {
		if clause.Rule == nil {
			return nil
		}
		branches = append(branches, clause.Rule)
	}
	return s.eitherBound(rule, branches, oneOf)
}

func (s *scene) boundsOf(rule *compile.Rule, part *expr.Rule) (bounds []bound) {
	var parts []*expr.Rule
	for i := range part.Parts {
		parts = append(parts, &part.Parts[i])
	}
	switch {
	case part.Expr.Op >= expr.Xor:
		return s.eitherBound(rule, parts, jointOf(part.Expr))
	case parts == nil:
		if x := rule.Leaves[part.Leaf].Bound; x != nil && x.Repeats() {
			if b, ok := s.env.Bound(x); ok {
				return []bound{{Bound: b, leaves: []int{part.Leaf}}}
			}
		}
	}
	for _, inner := range parts {
		bounds = append(bounds, s.boundsOf(rule, inner)...)
	}
	return bounds
}

// joint is how the repetitions of one status stand to each other.
type joint uint8

const (
	oneOf joint = iota // ⊻, and the clauses of a cell
	anyOf              // ∨
	allOf              // ∧
)

func jointOf(e *expr.Expr) joint {
	switch {
	case compile.JoinsCounts(e):
		return allOf
	case e.Op == expr.Or:
		return anyOf
	}
	return oneOf
}

// eitherBound joins the bounds of branches that each count their own things.
func (s *scene) eitherBound(rule *compile.Rule, branches []*expr.Rule, j joint) []bound {
	branches = slices.DeleteFunc(branches, func(b *expr.Rule) bool { return b.Eval(expr.Allows, &s.truths) == expr.False })
	if len(branches) == 1 {
		return s.boundsOf(rule, branches[0])
	}
	var joined []bound
	for _, branch := range branches {
		bounds := s.boundsOf(rule, branch)
		if len(bounds) == 0 || joined != nil && bounds[0].Within != joined[0].Within {
			return nil
		}
		b := bounds[0]
		if branch.Eval(expr.Allows, &s.truths) != expr.True {
			b.Min = 0
		}
		if joined == nil {
			joined = []bound{{Bound: evaluate.Bound{Min: b.Min, Max: b.Max, Within: b.Within, Each: b.Each}, leaves: slices.Clone(b.leaves)}}
		} else {
			joined[0].join(b, j)
		}
	}
	return joined
}

func (b *bound) join(other bound, j joint) {
	if slices.Equal(b.leaves, other.leaves) {
		b.Min = max(b.Min, other.Min)
		return
	}
	switch each := b.Each && other.Each; {
	case each && j == allOf:
		b.Min += other.Min
	case each || j == allOf: // beside "for each", a plain minimum speaks of the same instances
		b.Min = max(b.Min, other.Min)
	default:
		b.Min = min(b.Min, other.Min)
	}
	if j != oneOf || b.Each || other.Each {
		b.Max = int(min(int64(b.Max)+int64(other.Max), evaluate.Unbounded))
	} else {
		b.Max = max(b.Max, other.Max)
	}
	b.leaves = append(b.leaves, other.leaves...)
}
