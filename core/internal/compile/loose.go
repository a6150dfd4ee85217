package compile

import (
	"slices"

	"ahbcheck/core/expr"
)

// Some cells have a branch without a format beside branches with one, mostly for a lost pair of brackets:
// "[951] ∧ [2] ⊻ [19]". By the letter, any text passes where [19] holds. That cannot be meant, but a receiver that
// goes by the letter accepts it, so it is worth a warning and no error.

// hasFormat reports whether a part of the rule names a format.
func (r *Rule) hasFormat(part *expr.Rule) bool {
	if len(part.Parts) == 0 {
		return r.Leaves[part.Leaf].IsFormat()
	}
	return slices.ContainsFunc(part.Parts, func(inner expr.Rule) bool { return r.hasFormat(&inner) })
}

// noteLoose collects the ∨ and ⊻ in a part of the rule that have branches with a format and without one.
func (r *Rule) noteLoose(part *expr.Rule) {
	formatted := 0
	for i := range part.Parts {
		if r.noteLoose(&part.Parts[i]); r.hasFormat(&part.Parts[i]) {
			formatted++
		}
	}
	if part.Expr.Op >= expr.Xor && formatted > 0 && formatted < len(part.Parts) {
		r.Loose = append(r.Loose, part)
	}
}

// Unformatted returns the formats of the rule if a value that passes has none of them, and should have one.
func (t *Truths) Unformatted(isDate bool) (formats []int) {
	for i := range t.Rule.Leaves {
		if t.Rule.Leaves[i].IsFormat() && t.Of[i] != expr.False {
			return nil
		}
	}
	if !slices.ContainsFunc(t.Rule.Loose, func(part *expr.Rule) bool { return t.evadesFormat(part, isDate) }) {
		return nil
	}
	for i := range t.Rule.Leaves {
		if t.Rule.Leaves[i].IsFormat() {
			formats = append(formats, i)
		}
	}
	return formats
}

// evadesFormat reports whether alternatives are met only for want of a format. A date has its format code to go
// by, so there a branch without a format is meant, unless the prerequisites of one with a format hold too.
func (t *Truths) evadesFormat(alternatives *expr.Rule, isDate bool) bool {
	for i := range alternatives.Parts {
		branch := &alternatives.Parts[i]
		if branch.Branch(expr.Allows, t) != expr.True {
			continue
		}
		if isDate && t.Rule.hasFormat(branch) || !isDate && !branch.Has(expr.Constraint) {
			return true
		}
	}
	return false
}
