package proof

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/steer"
	"ahbcheck/core/expr"
)

// Outcome is how far the search for one message got. A greater one got further.
type Outcome uint8

// The outcomes.
const (
	NoScene     Outcome = iota // the row's status leaves the condition nothing to decide
	Unreached                  // no message was found that is as the scene wants
	Unnoticed                  // the check does not blame the condition for a message that breaks it
	Accompanied                // every message that was found has other faults
	Shown
)

// Witness is the best message that was found for one side of a condition.
type Witness struct {
	Outcome Outcome
	// Referring says that it has two or more things for "each" or "the same"; a breaking one has a wrong reference.
	Referring bool
	Text      []byte
	Facts     check.Options   // the outside facts with which it was checked
	Findings  []check.Finding // its errors and warnings
}

// Result is what was found for a condition on a row.
type Result struct {
	Row               *book.Node
	Refers            bool // the condition speaks of "each" or "the same"
	Obeying, Breaking Witness
}

// Shown reports whether the condition was shown to hold and to fire.
func (r Result) Shown() bool { return r.Obeying.Outcome == Shown && r.Breaking.Outcome == Shown }

// complete reports whether nothing better can be found.
func (r Result) complete() bool {
	return r.Shown() && (!r.Refers || r.Obeying.Referring && r.Breaking.Referring)
}

func (r Result) rank() int {
	rank := 4 * int(r.Obeying.Outcome+r.Breaking.Outcome)
	for _, w := range []Witness{r.Obeying, r.Breaking} {
		if w.Referring && w.Outcome == Shown {
			rank++
		}
	}
	return rank
}

// The bounds of the work on one side of a condition on one row.
const (
	checksPerDraft = 60
	draftsPerKind  = 6 // with several things, and without
)

// table is the work on one table.
type table struct {
	*steer.Book
	start *steer.Draft // made when it is first needed
}

// prove looks for both messages.
func (t *table) prove(c *steer.Condition, row *book.Node) Result {
	u := use{c, row, t.Status(row)}
	r := Result{Row: row, Refers: u.refers()}
	r.Obeying, r.Breaking = t.witness(u, u.obeying(), false), t.witness(u, u.breaking(), true)
	return r
}

func (t *table) witness(u use, scenes []scene, breaks bool) (best Witness) {
	if t.start == nil && scenes != nil {
		t.start = t.NewDraft()
	}
	drafts := map[bool]int{}
	for _, s := range scenes {
		best.Outcome = max(best.Outcome, Unreached)
		aim := steer.Aim{Row: u.row, Goal: s.goal}
		if breaks {
			aim.Intended = func(d *steer.Draft, f example.Fault) bool { return u.blamed(s, d, f) }
		}
		if drafts[s.referring] >= draftsPerKind*2 {
			continue
		}
		t.start.Steer(u.row, s.goal, func(d *steer.Draft) bool {
			drafts[s.referring]++
			if w := judged(d.Mend(aim, checksPerDraft), breaks); w.Outcome > best.Outcome {
				best, best.Referring = w, s.referring
			}
			return best.Outcome == Shown
		})
		if best.Outcome == Shown {
			break
		}
	}
	return best
}

func judged(m *steer.Mended, breaks bool) Witness {
	w := Witness{Outcome: Shown, Text: m.Bytes(), Facts: m.Facts}
	for _, f := range slices.Concat(m.Intended, m.Others) {
		w.Findings = append(w.Findings, *f.Finding)
	}
	switch {
	case breaks && m.Intended == nil:
		w.Outcome = Unnoticed
	case m.Others != nil:
		w.Outcome = Accompanied
	}
	return w
}

// blamed reports whether a fault is the one that a scene is to cause: it stands on the row, where the scene is, and
// names the condition or shows it with the value that it was given.
func (u use) blamed(s scene, d *steer.Draft, f example.Fault) bool {
	p, ok := d.PlaceOf(f)
	if !ok || s.kinds != nil && !f.Is(s.kinds...) || !u.onRow(p.Row) {
		return false
	}
	if p.Row = u.row; !f.Is(check.KindRepetition, check.KindPackage) && !s.goal.Met(d, p) {
		return false
	}
	if s.kinds == nil && f.Is(check.KindRepetition, check.KindPackage, check.KindMissing) {
		return false
	}
	return slices.Contains(f.Conditions, u.Number) || shows(f.Why, u.Number, expr.Of(s.truth))
}

// onRow reports whether a finding's row is the condition's. A group and its first segment stand for each other,
// as do a code and its element.
func (u use) onRow(row *book.Node) bool {
	if u.row.Kind <= book.SegmentNode {
		return row.Segment() == u.row.Segment()
	}
	return row == u.row || row == u.row.Parent
}

func shows(why *check.Why, number string, truth expr.Truth) bool {
	return why != nil && (why.Condition == number && why.Truth == truth && !why.Hint ||
		slices.ContainsFunc(why.Parts, func(part *check.Why) bool { return shows(part, number, truth) }))
}
