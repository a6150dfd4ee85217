package proof

import (
	"slices"

	"ahbcheck/ahbdocs/proven"
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/steer"
	"ahbcheck/core/expr"
)

// Witness is the best message that was found for one side of a condition.
type Witness struct {
	proven.Side
	Row    *book.Node
	Text   []byte
	Facts  check.Options   // the outside facts with which it was checked
	Others []check.Finding // its errors and warnings, but for those that it is meant to cause
}

// side says whether a message is to obey a condition or to break it.
type side bool

const (
	obeying  side = false
	breaking side = true
)

// rank orders what was found by how much it shows. To fire by a wrong reference shows more than to fire alone.
func (s side) rank(found proven.Side) int {
	if found.Referring && (found.Outcome == proven.Clean || s == breaking && found.Outcome == proven.Accompanied) {
		return int(found.Outcome) + 2
	}
	return int(found.Outcome)
}

// effort bounds the work on one side of a condition.
type effort struct {
	rows   int // that leave the condition something to decide
	edits  int // towards one scene
	drafts int // on one row: so many with several things, and so many without
	checks int // to mend one draft
}

// efforts are tried one after the other: most conditions yield to the first on one of their rows.
var efforts = []effort{
	{rows: 12, edits: 300, drafts: 2, checks: 6},
	{rows: 2, edits: 1500, drafts: 3, checks: 30},
	{rows: 1, edits: 8000, drafts: 2, checks: 150},
}

// table is the work on one table.
type table struct {
	*steer.Book
	rows  map[string][]*book.Node // by the number of a condition that they use, also through a package
	start *steer.Draft            // made when it is first needed
}

// witness looks for a message for one side of a condition on a row, until it has one of the wanted rank.
func (t *table) witness(u use, s side, e effort, wanted int) (best Witness) {
	best.Row, best.PID = u.row, t.pid()
	scenes := u.obeying
	if s == breaking {
		scenes = u.breaking
	}
	drafts := map[bool]int{}
	for _, scene := range soundFirst(scenes()) {
		if t.start == nil {
			t.start = t.NewDraft()
		}
		best.Outcome = max(best.Outcome, proven.Unreached)
		aim := steer.Aim{Row: u.row, Goal: scene.aim}
		if s == breaking {
			aim.Intended = func(d *steer.Draft, f example.Fault) bool { return u.blamed(scene, d, f) }
		}
		enough := func() bool {
			return s.rank(best.Side) >= min(wanted, s.rank(proven.Side{Outcome: proven.Clean, Referring: scene.referring}))
		}
		if enough() || drafts[scene.referring] >= 3*e.drafts {
			continue
		}
		before := drafts[scene.referring]
		t.start.Steer(u.row, scene.aim, e.edits, func(d *steer.Draft) bool {
			drafts[scene.referring]++
			w := judged(d.Mend(aim, e.checks), s)
			if w.Row, w.PID, w.Referring = u.row, t.pid(), scene.referring; s.rank(w.Side) > s.rank(best.Side) {
				best = w
			}
			return enough() || drafts[scene.referring]-before >= e.drafts
		})
	}
	return best
}

func judged(m *steer.Mended, s side) Witness {
	w := Witness{Side: proven.Side{Outcome: proven.Clean}, Text: m.Bytes(), Facts: m.Facts}
	for _, f := range m.Others {
		w.Others = append(w.Others, *f.Finding)
	}
	switch {
	case s == breaking && m.Intended == nil:
		w.Outcome = proven.Unnoticed
	case m.Others != nil:
		w.Outcome = proven.Accompanied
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
