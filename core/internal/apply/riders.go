package apply

import (
	"math/bits"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// riders says what there is to say of rows that hold: that a hint of theirs is broken, or that a condition was
// checked only in part. Only the walker has it, so neither has a say in which row a segment gets.
type riders struct {
	*segment
	// said is, by condition, the group instance in which a hint was last found broken, and the message in
	// which a gap was last noted.
	said   []stamp
	broken []int // the leaves of the hints that are false at the place at hand
}

// check follows the check of a node's own segment.
func (r *riders) check(node int32, w *compile.Variant) {
	if r.node != node || r.tree.Nodes[node].Flags&(nest.Implied|nest.Damaged|nest.Misqualified) != 0 || r.fields.Extra.End != 0 {
		return
	}
	for _, rider := range w.Riders {
		if rider.Element != nil {
			r.ofElement(rider)
		} else if r.faulty == 0 {
			r.env.Value = evaluate.Value{}
			r.apply(rider, compile.Present, finding.AtSegment(node))
		}
	}
}

func (r *riders) ofElement(rider *compile.Rider) {
	e := rider.Element
	if (r.faulty|r.unwanted)&e.Fields != 0 {
		return
	}
	for rest := r.fields.Present & e.Fields; rest != 0; rest &= rest - 1 {
		field := bits.TrailingZeros64(rest)
		switch at := finding.AtField(r.node, field); {
		case e.Keys == nil:
			if r.readValue(e, field) {
				r.apply(rider, compile.Valued, at)
			}
		case rider.Code == nil || rider.Code == e.Find(r.key(field)):
			r.setValue(field)
			r.apply(rider, compile.Valued, at)
		}
	}
}

func (r *riders) apply(rider *compile.Rider, c compile.Case, at finding.Spot) {
	r.hints(rider, c, at)
	if r.hasNewGap(rider.Rule) {
		r.evaluate(rider.Rule, c)
		for _, i := range r.truths.Borne(c.Question()) {
			// What is unknown has its question, and a constraint without a value has not been tried.
			if leaf := &rider.Rule.Leaves[i]; r.isNewGap(leaf) && r.truths.Of[i] == expr.True && (leaf.Guards || c != compile.Present) {
				r.noteGap(rider.Rule, leaf, c, at)
			}
		}
	}
}

// hints warns of the hints that are false. One that is unknown asks nothing: no answer could make it an error.
func (r *riders) hints(rider *compile.Rider, c compile.Case, at finding.Spot) {
	if r.tree.CutOff(r.tree.Vorgang(r.node)) {
		return
	}
	r.broken = r.broken[:0]
	for leaf, hint := range rider.Hints {
		if hint != nil && r.env.Truth(hint) == expr.False {
			r.broken = append(r.broken, leaf)
		}
	}
	if len(r.broken) > 0 {
		r.warn(rider, c, at)
	}
}

func (r *riders) warn(rider *compile.Rider, c compile.Case, at finding.Spot) {
	r.evaluate(rider.Rule, c)
	isFalse := func(leaf int) bool { return slices.Contains(r.broken, leaf) }
	var hints []*compile.Condition
	for _, leaf := range rider.Unheeded(&r.truths, c.Question(), isFalse) {
		// A hint on a group or segment mostly speaks of all of its like, which would each repeat the warning.
		hint, around := rider.Rule.Leaves[leaf].Condition, r.stamp(r.tree.Nodes[r.node].Parent)
		if !slices.Contains(hints, hint) && (rider.Element != nil || r.said[hint.ID] != around) {
			hints, r.said[hint.ID] = append(hints, hint), around
		}
	}
	if hints == nil {
		return
	}
	f := r.report(finding.Fault{Code: codes.HintBroken, Severity: finding.Warning, Layer: r.variant.Layer, Row: rider.Rule.Node, At: at})
	if f == nil {
		return
	}
	if at.Field == finding.WholeSegment {
		f.Say(textHintOfSegment, r.label(r.node))
	} else {
		f.Say(textHintOfValue, r.label(r.node), r.valueOf(at.Field), r.fieldLabel(r.node, at.Field))
	}
	for _, hint := range hints {
		f.Conditions = append(f.Conditions, hint.Number)
		f.Say(textHint, hint.Number, strings.TrimSuffix(hint.Gist(r.Lang), "."))
	}
	f.Why = r.why(rider.Rule, c)
	if hasWhy {
		markFalse(f.Why, f.Conditions)
	}
}

// markFalse shows the broken hints in the tree of their row as false, and with them the parts that hold them.
func markFalse(why *finding.Why, hints []string) (marked bool) {
	marked = slices.Contains(hints, why.Condition)
	for _, part := range why.Parts {
		marked = markFalse(part, hints) || marked
	}
	if marked {
		why.Hint, why.Truth = false, expr.False
	}
	return marked
}

// absent notes the gaps of the prerequisites that excuse what the open group instance lacks.
func (r *riders) absent(w *compile.Variant) {
	for _, rider := range w.Riders {
		rule := rider.Rule
		if rider.Element != nil || !r.hasNewGap(rule) {
			continue
		}
		r.env.Segment, r.env.Value = evaluate.Absent, evaluate.Value{}
		for i := range rule.Leaves {
			r.evaluate(rule, compile.Absent)
			if !r.isNewGap(&rule.Leaves[i]) || r.truths.Of[i] != expr.False || r.truths.Judge(compile.Absent) != compile.Fine {
				continue
			}
			// A repetition that is false has found nothing to count, which its gap does not change.
			if r.truths.Of[i] = expr.True; !rule.Leaves[i].Repeats() && r.truths.Judge(compile.Absent) != compile.Fine {
				r.noteGap(rule, &rule.Leaves[i], compile.Absent, finding.AtSegment(max(r.env.Open[r.env.Depth], r.message.UNH())))
			}
		}
	}
}

func (r *riders) isNewGap(leaf *compile.Leaf) bool {
	return leaf.Partial() && leaf.Bound != nil && !r.reading.OtherVersion && r.said[leaf.ID] != r.stamp(nest.Root)
}

func (r *riders) hasNewGap(rule *compile.Rule) bool {
	for i := range rule.Leaves {
		if r.isNewGap(&rule.Leaves[i]) {
			return true
		}
	}
	return false
}

// noteGap says that a condition was checked only in part. The list of findings says so once for a file.
func (r *riders) noteGap(rule *compile.Rule, leaf *compile.Leaf, c compile.Case, at finding.Spot) {
	r.said[leaf.ID], r.standings[leaf.ID] = r.stamp(nest.Root), max(r.standings[leaf.ID], Partial)
	note := finding.Fault{
		Code: codes.ConditionPartial, Severity: finding.Note, Layer: r.reading.Plan.Root.Layer, Row: rule.Node, At: at,
		Subject: leaf.Key, Condition: leaf.Number,
	}
	if leaf.Gap.Outside {
		note.Code = codes.ConditionOutside
	}
	if f := r.report(note); f != nil {
		f.Say(textGap, rule.Node.Label(), leaf.Number, leaf.Gap.Sentence(r.Lang))
		f.Why = r.why(rule, c)
	}
}

// What the riders say.
var (
	textHintOfSegment = lang.T{DE: "%s widerspricht einem Hinweis des AHB.", EN: "%s goes against a hint of the AHB."}
	textHintOfValue   = lang.T{DE: "%s: „%s“ in %s widerspricht einem Hinweis des AHB.", EN: "%s: \"%s\" in %s goes against a hint of the AHB."}
	textHint          = lang.T{DE: " [%s] %s.", EN: " [%s] asks: %s."}
	textGap           = lang.T{DE: "%s: [%s] ist nur zum Teil geprüft. %s", EN: "%s: [%s] was checked only in part. %s"}
)
