package check

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// bound is what the repetitions in a part of an expression come to.
type bound struct {
	evaluate.Bound
	leaves  []int
	byValue bool // only its values are to be counted one by one; its total is part of another bound
}

// repeated checks how often a variant occurs in the open group instance.
func (r *run) repeated(w *compile.Variant, count int) {
	group, bounded := r.env.Open[r.env.Depth], false
	for _, rule := range w.Status {
		if !rule.Repeats || count == 1 && rule.Once {
			continue
		}
		r.env.Segment, r.env.Value.Raw = evaluate.Absent, nil
		for _, b := range r.bounds(rule, compile.Present) {
			bounded = bounded || b.Max != evaluate.Unbounded
			if !r.keeps(w, rule, b, count) {
				return
			}
		}
	}
	// Where the table counts for itself, it prevails.
	if count <= w.Limit.Max || bounded || w.Counted && r.faulted[w.ID] == r.mark(group) {
		return
	}
	broken := fault{code: codes.TooOften, severity: Error, row: w.Limit.Node, at: segmentAt(r.instances(w, group)[w.Limit.Max])}
	if w.Limit.Soft {
		broken.severity = Warning
	}
	if w.Limit.Node != nil {
		broken.layer = compile.MIG
	}
	f := r.report(broken)
	if f == nil {
		return
	}
	r.say(f, checkTooOften, r.rowLabel(w), count, r.groupLabel(group), w.Limit.Max)
	if w.Limit.Node == nil && w.Limit.Max == w.Place.Entry.Max {
		r.say(f, checkByStandard)
	} else if w.Limit.Node != nil && w.Limit.Soft {
		r.say(f, checkOtherMIG, w.Limit.Node.Book.Version)
	}
}

// keeps reports whether a variant keeps a bound, and the fault if it does not.
func (r *run) keeps(w *compile.Variant, rule *compile.Rule, b bound, count int) bool {
	group := r.env.Open[r.env.Depth]
	if b.Within == group && !b.By && b.Min <= count && count <= b.Max {
		return true
	}
	// A bound on a wider instance is applied at the first of the groups in it.
	wide := wideKey{w, b.Within, b.leaves[0], b.byValue}
	if b.Within != group && r.trial == nil {
		if r.counted[wide] {
			return true
		}
		r.counted[wide] = true
	}
	instances := r.instances(w, b.Within)
	miscount, label := evaluate.Miscount{Count: len(instances), Min: b.Min, Max: b.Max, Node: evaluate.Absent}, lang.T{DE: r.rowLabel(w)}
	if one, wrong := r.miscounted(b, instances); wrong {
		miscount, label = one, checkForValue.With(label, shorten(one.Value))
	} else if b.byValue || b.Min <= len(instances) && len(instances) <= b.Max {
		return true
	} else if len(instances) > b.Max {
		miscount.Node = instances[b.Max]
	}
	broken := fault{code: codes.TooOften, severity: Error, layer: w.Layer, row: rule.Node, at: segmentAt(miscount.Node)}
	words, limit := checkTooOften, miscount.Max
	if miscount.Node == evaluate.Absent {
		if r.evaluate(rule, compile.Present); r.truths.Any(expr.Demands) != expr.True || r.cutOff(b.Within) || r.trial != nil {
			return true
		}
		broken.code, broken.at = codes.TooRarely, spot{node: r.gap(w), field: wholeSegment, lacking: w.Place.Tag, within: group}
		words, limit = checkTooRarely, miscount.Min
	}
	if f := r.report(broken); f != nil {
		r.say(f, words, label, miscount.Count, r.groupLabel(b.Within), limit)
		r.say(f, checkRule, r.explainLeaves(f, rule, compile.Present, b.leaves))
	}
	return false
}

func (r *run) miscounted(b bound, instances []int32) (evaluate.Miscount, bool) {
	if !b.By {
		return evaluate.Miscount{}, false
	}
	return r.env.Miscounted(b.Bound, instances)
}

type wideKey struct {
	variant *compile.Variant
	within  int32
	leaf    int
	byValue bool
}

// metElsewhere reports whether a variant that the open group lacks is counted in a wider instance, and
// is there in another of its groups.
func (r *run) metElsewhere(w *compile.Variant) bool {
	for _, rule := range w.Status {
		for _, b := range r.bounds(rule, compile.Absent) {
			if b.Within == r.env.Open[r.env.Depth] {
				continue
			}
			key := wideKey{variant: w, within: b.Within, leaf: -1}
			met, known := r.counted[key]
			if !known {
				met = len(r.instances(w, b.Within)) > 0
			}
			if r.trial == nil {
				r.counted[key] = true // and if it is nowhere, one finding says so
			}
			if met {
				return true
			}
		}
	}
	return false
}

// instances lists the nodes of a variant inside a group instance.
func (r *run) instances(w *compile.Variant, within int32) (found []int32) {
	nodes, parents := r.tree.Nodes, []int32{within}
	if w.Parent.Place != r.tree.Place(within) {
		parents = r.instances(w.Parent, within)
	}
	head := r.env.Head
	for _, parent := range parents {
		for c := parent + 1; c < nodes[parent].Next; c = nodes[c].Next {
			if n := &nodes[c]; n.Place == w.Place.ID && n.Row == w.Row && n.Flags&nest.Stray == 0 && (!w.Place.Vorgang || r.enterVorgang(c)) {
				found = append(found, c)
			}
		}
	}
	r.env.Head = head
	return found
}

// bounds returns the bounds that a rule's repetitions set in the open group instance.
func (r *run) bounds(rule *compile.Rule, c compile.Case) []bound {
	if !rule.Repeats {
		return nil
	}
	r.evaluate(rule, c)
	var branches []*expr.Rule
	for _, clause := range rule.Clauses {
		if clause.Rule == nil {
			return nil
		}
		branches = append(branches, clause.Rule)
	}
	return r.eitherBound(rule, branches, false)
}

func (r *run) boundsOf(rule *compile.Rule, part *expr.Rule) (bounds []bound) {
	var parts []*expr.Rule
	for i := range part.Parts {
		parts = append(parts, &part.Parts[i])
	}
	switch {
	case part.Expr.Op >= expr.Xor:
		return r.eitherBound(rule, parts, part.Expr.Op == expr.Or)
	case parts == nil:
		if x := rule.Leaves[part.Leaf].Bound; x != nil && x.Repeats() {
			if b, ok := r.env.Bound(x); ok {
				return []bound{{Bound: b, leaves: []int{part.Leaf}}}
			}
		}
	}
	for _, inner := range parts {
		bounds = append(bounds, r.boundsOf(rule, inner)...)
	}
	return bounds
}

// eitherBound joins the bounds of alternatives. Each counts its own things, so their maxima add up.
func (r *run) eitherBound(rule *compile.Rule, branches []*expr.Rule, adds bool) []bound {
	branches = slices.DeleteFunc(branches, func(b *expr.Rule) bool { return b.Eval(expr.Allows, &r.truths) == expr.False })
	if len(branches) == 1 {
		return r.boundsOf(rule, branches[0])
	}
	var joined []bound
	for _, branch := range branches {
		bounds := r.boundsOf(rule, branch)
		if len(bounds) == 0 || joined != nil && bounds[0].Within != joined[0].Within {
			return nil
		}
		b := bounds[0]
		if branch.Eval(expr.Allows, &r.truths) != expr.True {
			b.Min, b.By = 0, false
		}
		if joined == nil {
			joined = []bound{{Bound: evaluate.Bound{Min: b.Min, Max: b.Max, Within: b.Within, Each: b.Each}, leaves: slices.Clone(b.leaves)}}
		} else {
			joined[0].join(b, adds)
		}
		if b.By {
			b.byValue = true
			joined = append(joined, b)
		}
	}
	return joined
}

func (b *bound) join(other bound, adds bool) {
	if slices.Equal(b.leaves, other.leaves) {
		b.Min = max(b.Min, other.Min)
		return
	}
	if b.Each && other.Each {
		b.Min = max(b.Min, other.Min)
	} else {
		b.Min = min(b.Min, other.Min)
	}
	if adds || b.Each || other.Each {
		b.Max = int(min(int64(b.Max)+int64(other.Max), evaluate.Unbounded))
	} else {
		b.Max = max(b.Max, other.Max)
	}
	b.leaves = append(b.leaves, other.leaves...)
}
