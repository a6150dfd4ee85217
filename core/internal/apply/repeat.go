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
	nodes   []int32          // what instances has returned last
}

type wideKey struct {
	variant *compile.Variant
	within  int32
	leaf    int
	each    bool // the leaf is applied to each thing, not to the total
}

// check checks how often a variant occurs in the open group instance.
func (r *repetitions) check(w *compile.Variant, count int) {
	group, bounded := r.env.Open[r.env.Depth], false
	for _, rule := range w.Status {
		if !rule.Repeats || count <= 1 && rule.Once {
			continue
		}
		r.env.Segment, r.env.Value.Raw = evaluate.Absent, nil
		totals := r.bounds(rule, compile.Present)
		if rule.Each && !r.keepsEach(w, rule, totals) {
			return
		}
		if totals == nil {
			totals = r.minima(rule)
		}
		for _, b := range totals {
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
	broken := finding.Fault{Code: codes.TooOften, Severity: finding.Error, Row: w.Limit.Node, At: finding.AtSegment(group)}
	if instances := r.instances(w, group); len(instances) > w.Limit.Max { // a Scorer has counted surplus ones too
		broken.At.Node = instances[w.Limit.Max]
	}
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

// minima returns what a clause demands where another clause lifts its maximum: under "Muss [2060] Soll [166]", one
// instance is too few if [2060] asks for two. The rule has just been evaluated.
func (r *repetitions) minima(rule *compile.Rule) (minima []bound) {
	if len(rule.Clauses) == 1 || rule.Each {
		return nil
	}
	for _, clause := range rule.Clauses {
		if !clause.Status.Binding() || clause.Rule == nil || clause.Rule.Eval(expr.Allows, &r.truths) != expr.True {
			continue
		}
		for _, b := range r.boundsOf(rule, clause.Rule) {
			if b.Max = evaluate.Unbounded; b.Min > 1 {
				minima = append(minima, b)
			}
		}
	}
	return minima
}

// keeps reports whether a variant keeps a total, and the fault if it does not.
func (r *repetitions) keeps(w *compile.Variant, rule *compile.Rule, b bound, count int) bool {
	group := r.env.Open[r.env.Depth]
	if b.Within == group && b.Min <= count && count <= b.Max || r.appliedBefore(wideKey{variant: w, within: b.Within, leaf: b.leaves[0]}) {
		return true
	}
	instances := r.instances(w, b.Within)
	miscount := evaluate.Miscount{Count: len(instances), Limit: b.Min, Node: evaluate.Absent}
	switch {
	case len(instances) > b.Max:
		miscount.Limit, miscount.Node = b.Max, instances[b.Max]
	case len(instances) >= b.Min || r.tree.CutOff(b.Within):
		return true
	default:
		if r.evaluate(rule, compile.Present); r.truths.Any(expr.Demands) != expr.True {
			return true
		}
	}
	r.miscounted(w, rule, b, miscount)
	return false
}

// appliedBefore lets a bound on a wider instance be applied only at the first of the groups in it.
func (r *repetitions) appliedBefore(key wideKey) bool {
	if key.within == r.env.Open[r.env.Depth] {
		return false
	}
	before := r.applied[key]
	r.applied[key] = true
	return before
}

// miscounted reports a variant that occurs too often or too rarely, in all or for one thing.
func (r *repetitions) miscounted(w *compile.Variant, rule *compile.Rule, b bound, m evaluate.Miscount) {
	broken, words := finding.Fault{Code: codes.TooOften, Severity: finding.Error, Layer: w.Layer, Row: rule.Node, At: finding.AtSegment(m.Node)}, textTooOften
	if m.Node == evaluate.Absent {
		broken.Code, broken.At, words = codes.TooRarely, finding.AtGap(w.Place.Tag, r.gap(w), r.env.Open[r.env.Depth]), textTooRarely
	}
	f := r.report(broken)
	if f == nil {
		return
	}
	label := lang.T{DE: r.rowLabel(w)}
	if m.Value != "" {
		label = textForValue.With(label, finding.Shorten(m.Value))
	}
	if m.Second != "" {
		label = textAndValue.With(label, finding.Shorten(m.Second))
	}
	if m.Count == 0 {
		f.Say(textMissing, label, r.groupLabel(b.Within))
	} else {
		f.Say(words, label, m.Count, r.groupLabel(b.Within), m.Limit)
	}
	f.Say(textRule, r.explainLeaves(f, rule, compile.Present, b.leaves))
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

// instances lists the nodes of a variant inside a group instance, but for those that a condition has made
// surplus. The list holds until the next call.
func (r *repetitions) instances(w *compile.Variant, within int32) []int32 {
	r.nodes = r.nodes[:0]
	return r.appendInstances(w, within)
}

func (r *repetitions) appendInstances(w *compile.Variant, within int32) []int32 {
	nodes, parents := r.tree.Nodes, []int32{within}
	if w.Parent.Place != r.tree.Place(within) {
		parents = r.appendInstances(w.Parent, within)
	}
	start := len(r.nodes)
	for _, parent := range parents {
		for c := parent + 1; c < nodes[parent].Next; c = nodes[c].Next {
			r.env.Steps++
			n := &nodes[c]
			if n.Place == w.Place.ID && n.Row == w.Row && n.Flags&nest.Stray == 0 && !r.reported.surplus[c] && (!w.Place.Vorgang || r.reading.Covers(c)) {
				r.nodes = append(r.nodes, c)
			}
		}
	}
	return r.nodes[start:]
}
