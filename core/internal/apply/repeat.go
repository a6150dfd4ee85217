package apply

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// repetitions checks how often a variant occurs: against the table's conditions, and else the limits of the
// MIG and the directory.
type repetitions struct {
	*scene
	applied map[wideKey]bool // the bounds on instances wider than a row's group that have been applied
}

type wideKey struct {
	variant *compile.Variant
	within  int32
	leaf    int
	byValue bool
}

// check checks how often a variant occurs in the open group instance.
func (r *repetitions) check(w *compile.Variant, count int) {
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
	if count <= w.Limit.Max || bounded || w.Counted && r.exceeded[w.ID] == r.stamp(group) {
		return
	}
	broken := finding.Fault{Code: codes.TooOften, Severity: finding.Error, Row: w.Limit.Node, At: finding.AtSegment(r.instances(w, group)[w.Limit.Max])}
	if w.Limit.Soft {
		broken.Severity = finding.Warning
	}
	if w.Limit.Node != nil {
		broken.Layer = compile.MIG
	}
	f := r.report(broken)
	if f == nil {
		return
	}
	f.Say(textTooOften, r.rowLabel(w), count, r.groupLabel(group), w.Limit.Max)
	if w.Limit.Node == nil && w.Limit.Max == w.Place.Entry.Max {
		f.Say(textByStandard)
	} else if w.Limit.Node != nil && w.Limit.Soft {
		f.Say(textOtherMIG, w.Limit.Node.Book.Version)
	}
}

// keeps reports whether a variant keeps a bound, and the fault if it does not.
func (r *repetitions) keeps(w *compile.Variant, rule *compile.Rule, b bound, count int) bool {
	group := r.env.Open[r.env.Depth]
	if b.Within == group && !b.By && b.Min <= count && count <= b.Max {
		return true
	}
	// A bound on a wider instance is applied at the first of the groups in it.
	wide := wideKey{w, b.Within, b.leaves[0], b.byValue}
	if b.Within != group {
		if r.applied[wide] {
			return true
		}
		r.applied[wide] = true
	}
	instances := r.instances(w, b.Within)
	miscount, label := evaluate.Miscount{Count: len(instances), Min: b.Min, Max: b.Max, Node: evaluate.Absent}, lang.T{DE: r.rowLabel(w)}
	if one, wrong := r.miscounted(b, instances); wrong {
		miscount, label = one, textForValue.With(label, finding.Shorten(one.Value))
	} else if b.byValue || b.Min <= len(instances) && len(instances) <= b.Max {
		return true
	} else if len(instances) > b.Max {
		miscount.Node = instances[b.Max]
	}
	broken := finding.Fault{Code: codes.TooOften, Severity: finding.Error, Layer: w.Layer, Row: rule.Node, At: finding.AtSegment(miscount.Node)}
	words, limit := textTooOften, miscount.Max
	if miscount.Node == evaluate.Absent {
		if r.evaluate(rule, compile.Present); r.truths.Any(expr.Demands) != expr.True || r.tree.CutOff(b.Within) {
			return true
		}
		broken.Code, broken.At = codes.TooRarely, finding.AtGap(w.Place.Tag, r.gap(w), group)
		words, limit = textTooRarely, miscount.Min
	}
	if f := r.report(broken); f != nil {
		f.Say(words, label, miscount.Count, r.groupLabel(b.Within), limit)
		f.Say(textRule, r.explainLeaves(f, rule, compile.Present, b.leaves))
	}
	return false
}

func (r *repetitions) miscounted(b bound, instances []int32) (evaluate.Miscount, bool) {
	if !b.By {
		return evaluate.Miscount{}, false
	}
	return r.env.Miscounted(b.Bound, instances)
}

// metElsewhere reports whether a variant that the open group lacks is counted in a wider instance, and
// is there in another of its groups.
func (r *repetitions) metElsewhere(w *compile.Variant) bool {
	for _, rule := range w.Status {
		for _, b := range r.bounds(rule, compile.Absent) {
			if b.Within == r.env.Open[r.env.Depth] {
				continue
			}
			key := wideKey{variant: w, within: b.Within, leaf: -1}
			met, known := r.applied[key]
			if !known {
				met = len(r.instances(w, b.Within)) > 0
			}
			r.applied[key] = true // and if it is nowhere, one finding says so
			if met {
				return true
			}
		}
	}
	return false
}

// instances lists the nodes of a variant inside a group instance.
func (r *repetitions) instances(w *compile.Variant, within int32) (found []int32) {
	nodes, parents := r.tree.Nodes, []int32{within}
	if w.Parent.Place != r.tree.Place(within) {
		parents = r.instances(w.Parent, within)
	}
	for _, parent := range parents {
		for c := parent + 1; c < nodes[parent].Next; c = nodes[c].Next {
			if n := &nodes[c]; n.Place == w.Place.ID && n.Row == w.Row && n.Flags&nest.Stray == 0 && (!w.Place.Vorgang || r.reading.Covers(c)) {
				found = append(found, c)
			}
		}
	}
	return found
}
