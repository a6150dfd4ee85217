package apply

import (
	"slices"

	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
)

// This file owns "for each X": the repetition holds for every X, whatever the total is. Each such repetition
// counts things of its own, so it binds wherever its branch holds, whatever the other branches and clauses say.

// due is a repetition "per each" in a branch that is not false.
type due struct {
	leaf    int
	holds   bool // its branch is true
	binding bool // its clause demands the row
	sole    bool // the cell has no other clause, and no ∨ or ⊻ offers another branch
}

// keepsEach reports whether a variant occurs rightly for each thing, and the first fault if it does not.
// The rule has just been evaluated, and totals are its bounds.
func (r *repetitions) keepsEach(w *compile.Variant, rule *compile.Rule, totals []bound) bool {
	all := make([]due, 0, 8)
	for _, clause := range rule.Clauses {
		if clause.Rule != nil {
			all = r.appendDue(all, rule, clause.Rule, due{holds: true, binding: clause.Status.Binding(), sole: len(rule.Clauses) == 1})
		}
	}
	bounds := make([]evaluate.Bound, 0, 8)
	for _, d := range all {
		b, sure := r.env.Bound(rule.Leaves[d.leaf].Bound)
		b.Each, b.By = b.Each && sure, b.By && sure
		bounds = append(bounds, b)
	}
	for i, d := range all {
		// Where no total is bounded, another branch or clause allows more.
		limited := d.sole && bounds[i].By || slices.ContainsFunc(totals, func(b bound) bool {
			return b.Max != evaluate.Unbounded && slices.Contains(b.leaves, d.leaf) && (d.holds || len(b.leaves) == 1)
		})
		b := bounds[i]
		if !b.Each || r.appliedBefore(wideKey{w, b.Within, d.leaf, true}) {
			continue
		}
		if m, wrong := r.miscountOf(w, b, bounds, limited, d.holds && d.binding && !r.tree.CutOff(b.Within)); wrong {
			r.miscounted(w, rule, bound{b, []int{d.leaf}}, m)
			return false
		}
	}
	return true
}

func (r *repetitions) appendDue(all []due, rule *compile.Rule, part *expr.Rule, d due) []due {
	truth := part.Eval(expr.Allows, &r.truths)
	if truth == expr.False {
		return all
	}
	if d.holds = d.holds && truth == expr.True; len(part.Parts) == 0 {
		if x := rule.Leaves[part.Leaf].Bound; x != nil && x.CountsEach() {
			d.leaf = part.Leaf
			return append(all, d)
		}
	}
	d.sole = d.sole && (part.Expr.Op < expr.Xor || compile.JoinsCounts(part.Expr))
	for i := range part.Parts {
		all = r.appendDue(all, rule, &part.Parts[i], d)
	}
	return all
}

// miscountOf applies the maximum of one repetition if it is limited, and its minimum if it is demanded.
func (r *repetitions) miscountOf(w *compile.Variant, b evaluate.Bound, all []evaluate.Bound, limited, demanded bool) (evaluate.Miscount, bool) {
	instances := r.instances(w, b.Within)
	if b.By {
		tally := r.env.Tally(b, all, instances, r.reported.isFaulty)
		if m, wrong := tally.TooOften(); wrong && limited {
			return m, true
		}
		if m, wrong := tally.TooRarely(); wrong && demanded {
			return m, true
		}
	}
	return evaluate.Miscount{Count: len(instances), Limit: b.Min, Node: evaluate.Absent}, demanded && len(instances) < b.Min
}
