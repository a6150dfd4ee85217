package apply

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
)

// explain gives a finding the conditions that led to it and the tree of its rule. It returns those
// conditions in words.
func (s *scene) explain(f *finding.Finding, rule *compile.Rule, c compile.Case) string {
	s.evaluate(rule, c)
	return s.explainLeaves(f, rule, c, s.truths.Blamed(c.Question()))
}

func (s *scene) explainLeaves(f *finding.Finding, rule *compile.Rule, c compile.Case, leaves []int) string {
	if !f.Terse {
		f.Why = s.why(rule, c)
	}
	written := rule.Node.Cell.Names()
	var reasons, joints []string
	for n, i := range leaves {
		leaf := &rule.Leaves[i]
		if slices.Contains(written, leaf.Number) {
			f.Conditions = finding.Union(f.Conditions, leaf.Number)
		}
		reason := "[" + leaf.Number + "]"
		if sentence := s.sentence(leaf.Condition); sentence != "" {
			reason += " (" + strings.TrimSuffix(sentence, ".") + ")"
		}
		if slices.Contains(reasons, reason) {
			continue
		}
		joint := ", "
		if n > 0 && c != compile.Absent && alternatives(rule, leaves[n-1], i) {
			joint = textOr.In(s.Lang)
		}
		reasons, joints = append(reasons, reason), append(joints, joint)
	}
	const most = 4
	var words strings.Builder
	for n, reason := range reasons {
		if n > 0 {
			words.WriteString(joints[n])
		}
		if n == most {
			return words.String() + "…"
		}
		words.WriteString(reason)
	}
	return words.String()
}

// alternatives reports whether two leaves lie in different branches of one ∨ or ⊻.
func alternatives(rule *compile.Rule, a, b int) (found bool) {
	var holds func(part *expr.Rule) (hasA, hasB bool)
	holds = func(part *expr.Rule) (hasA, hasB bool) {
		if len(part.Parts) == 0 {
			return part.Leaf == a, part.Leaf == b
		}
		together := false
		for i := range part.Parts {
			x, y := holds(&part.Parts[i])
			hasA, hasB, together = hasA || x, hasB || y, together || x && y
		}
		found = found || hasA && hasB && !together && part.Expr.Op >= expr.Xor
		return hasA, hasB
	}
	for _, clause := range rule.Clauses {
		if clause.Rule != nil {
			holds(clause.Rule)
		}
	}
	return found
}

// sentence says a condition in words. A package needs none: the parts of its prerequisite are shown.
//
//go:noinline
func (s *scene) sentence(c *compile.Condition) string {
	if c.Kind == book.Package {
		return ""
	}
	return c.InWords(s.Lang)
}

// why builds the tree of a rule with the value of each part.
func (s *scene) why(rule *compile.Rule, c compile.Case) *finding.Why {
	if s.evaluate(rule, c); !hasWhy {
		return nil
	}
	q := c.Question()
	root := &finding.Why{Label: rule.Node.Cell.String(), Truth: s.truths.Any(q), Doc: rule.Node.Doc()}
	for _, clause := range rule.Clauses {
		part := &finding.Why{Label: string(clause.Status), Truth: s.truths.Answer(clause, q), Doc: root.Doc}
		if clause.Rule != nil {
			part.Parts = []*finding.Why{s.whyPart(rule, clause.Rule, c, q, false)}
		}
		root.Parts = append(root.Parts, part)
	}
	if len(root.Parts) == 1 {
		return root.Parts[0]
	}
	return root
}

func (s *scene) whyPart(rule *compile.Rule, part *expr.Rule, c compile.Case, q expr.Question, inBranch bool) *finding.Why {
	if len(part.Parts) > 0 {
		why := &finding.Why{Label: cmp.Or(part.Expr.Name, part.Expr.Op.Symbol()), Truth: part.Branch(q, &s.truths)}
		if !inBranch && part.Expr.Op == expr.And {
			why.Truth = part.Eval(q, &s.truths)
		}
		for i := range part.Parts {
			why.Parts = append(why.Parts, s.whyPart(rule, &part.Parts[i], c, q, inBranch || part.Expr.Op >= expr.Xor))
		}
		return why
	}
	leaf := &rule.Leaves[part.Leaf]
	why := &finding.Why{
		Label: part.Expr.String(), Condition: leaf.Number, Sentence: s.sentence(leaf.Condition), Truth: s.truths.Value(part.Leaf),
		Hint: leaf.Kind == book.Hint || !leaf.Guards && c < compile.Valued, Doc: rule.Node.Book.ConditionDoc(leaf.Number),
	}
	why.Gap = leaf.Gap.Sentence(s.Lang)
	if leaf.Prerequisite != nil {
		why.Parts = []*finding.Why{s.whyPart(rule, leaf.Prerequisite, c, expr.Allows, false)}
	}
	if !why.Hint {
		for _, node := range s.trace(leaf).Nodes {
			why.Segments = append(why.Segments, s.tree.Number(node))
		}
		sort.SliceStable(why.Segments, func(i, j int) bool { return why.Segments[i] < why.Segments[j] })
	}
	return why
}

// trace evaluates a leaf again, to learn what decided it.
func (s *scene) trace(leaf *compile.Leaf) evaluate.Trace {
	return s.traceInto(evaluate.Trace{WithoutLacks: true}, leaf)
}

// lacks evaluates a leaf again, to learn what would decide it.
func (s *scene) lacks(leaf *compile.Leaf) []evaluate.Lack {
	return s.traceInto(evaluate.Trace{}, leaf).Lacks
}

func (s *scene) traceInto(t evaluate.Trace, leaf *compile.Leaf) evaluate.Trace {
	if leaf.Bound != nil {
		s.env.Trace = &t
		s.env.Truth(leaf.Bound)
		s.env.Trace = nil
	}
	return t
}
