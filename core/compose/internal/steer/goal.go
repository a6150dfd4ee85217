package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/message"
)

// Goal is something that is wanted of a row at a place.
type Goal interface {
	// Met reports whether it is so, by this package's own reading.
	Met(d *Draft, p Place) bool
	pursue(s *search, p Place, then next) bool
}

// mostSolutions bounds how many drafts are offered for one place.
const mostSolutions = 3

// Steer offers copies of the draft in which a goal is met at some place of a row, until take returns true.
// It adds the row's group or segment where the goal needs it, and tries no more than so many edits.
// It reports whether one was taken.
func (d *Draft) Steer(row *book.Node, g Goal, edits int, take func(*Draft) bool) bool {
	sparing := &search{Draft: d.Clone(), edits: edits, sparing: true}
	return sparing.steer(row, g, take) || sparing.spared && (&search{Draft: d.Clone(), edits: edits}).steer(row, g, take)
}

func (s *search) steer(row *book.Node, g Goal, take func(*Draft) bool) (taken bool) {
	own := WholeRow(row)
	at := func(p Place) bool {
		solutions := 0
		return s.pursueAt(p, g, func() bool {
			taken, solutions = take(s.Clone()), solutions+1
			return taken || solutions == mostSolutions
		})
	}
	s.reach(s.Root, own.Parent, false, func(in *message.Node) bool {
		if row.Kind <= book.SegmentNode && wantsAbsence(g) {
			remove := func(n *message.Node, then next) bool { return s.remove(opener(n), then) }
			return each(instances(in, own), remove, func() bool { return at(Place{row, in, nil}) })
		}
		return s.reach(in, own, false, func(n *message.Node) bool { return at(Place{row, in, opener(n)}) })
	})
	return taken
}

// pursueAt steers towards a goal, and keeps the place as it is.
func (s *search) pursueAt(p Place, g Goal, then next) bool {
	return s.keep(func() bool { return s.stands(p) }, func() bool {
		return g.pursue(s, p, func() bool { return s.stands(p) && g.Met(s.Draft, p) && then() })
	})
}

func wantsAbsence(g Goal) bool {
	parts, _ := g.(All)
	there, isThere := g.(There)
	return isThere && !bool(there) || slices.ContainsFunc(parts, wantsAbsence)
}

// All wants each of its parts. They are pursued in their order.
type All []Goal

// Met implements Goal.
func (g All) Met(d *Draft, p Place) bool {
	return !slices.ContainsFunc(g, func(part Goal) bool { return !part.Met(d, p) })
}

func (g All) pursue(s *search, p Place, then next) bool {
	return each(g, func(part Goal, then next) bool { return part.pursue(s, p, then) }, then)
}

// Any wants one of its parts.
type Any []Goal

// Met implements Goal.
func (g Any) Met(d *Draft, p Place) bool {
	return slices.ContainsFunc(g, func(part Goal) bool { return part.Met(d, p) })
}

func (g Any) pursue(s *search, p Place, then next) bool {
	parts := metFirst(g, func(part Goal) bool { return part.Met(s.Draft, p) })
	return slices.ContainsFunc(parts, func(part Goal) bool { return part.pursue(s, p, then) })
}

// Is wants a condition to be true or false. A package without its prerequisite is true.
type Is struct {
	*Condition
	Want bool
}

// Met implements Goal.
func (g Is) Met(d *Draft, p Place) bool {
	if g.Kind == book.Package {
		return g.Want
	}
	return d.truthOf(g.Condition, p) == expr.Of(g.Want)
}

func (g Is) pursue(s *search, p Place, then next) bool {
	if g.Kind == book.Package {
		return g.Want && then()
	}
	return s.forceCondition(g.Condition, p, g.Want, then)
}

// Holds wants a statement that is no condition of the book to be true.
type Holds struct{ Statement *formula.Node }

// Met implements Goal.
func (g Holds) Met(d *Draft, p Place) bool { return d.viewAt(p).truth(g.Statement) == expr.True }

func (g Holds) pursue(s *search, p Place, then next) bool {
	return s.force(s.viewAt(p), g.Statement, true, then)
}

// There wants the row's group, segment, value or code to be there, or to be absent.
type There bool

// Met implements Goal.
func (g There) Met(d *Draft, p Place) bool {
	// A value is only absent from a segment that is there.
	return d.there(p) == bool(g) && (p.Segment != nil || p.Row.Kind <= book.SegmentNode)
}

func (g There) pursue(s *search, p Place, then next) bool {
	done := func() bool { return s.keep(func() bool { return g.Met(s.Draft, p) }, then) }
	switch {
	case g.Met(s.Draft, p):
		return done()
	case p.Segment == nil || p.Row.Kind <= book.SegmentNode:
		return false
	}
	own := s.ownSlot(p.Row, p.Segment)
	switch {
	case p.Row.Kind == book.CodeNode && bool(g):
		return s.set(own[0], p.Row.Row.Code, done)
	case p.Row.Kind == book.CodeNode:
		return s.setAny(own[0], s.plausible(own[0]), done)
	case bool(g):
		return s.fill(own, done)
	}
	return s.set(own[0], "", done)
}

// Not returns the opposite of a goal that is made of All, Any and Is.
func Not(g Goal) Goal {
	switch g := g.(type) {
	case All:
		return Any(mapped(g, Not))
	case Any:
		return All(mapped(g, Not))
	case Is:
		return Is{g.Condition, !g.Want}
	}
	panic("steer: the goal has no opposite")
}

// Given returns what is left of a goal of All, Any and Is if a condition has a value.
func Given(g Goal, c *Condition, truth bool) Goal {
	given := func(part Goal) Goal { return Given(part, c, truth) }
	switch g := g.(type) {
	case All:
		return all(mapped(g, given))
	case Any:
		return Not(all(mapped(mapped(g, given), Not)))
	case Is:
		if g.Condition == c && g.Want == truth {
			return All{}
		} else if g.Condition == c {
			return Any{}
		}
	}
	return g
}

// all is All without the parts that are met in any case. If a part can never be met, it is that part.
func all(parts []Goal) Goal {
	kept := All{}
	for _, part := range parts {
		if inner, ok := part.(All); ok {
			kept = append(kept, inner...)
		} else if Impossible(part) {
			return part
		} else {
			kept = append(kept, part)
		}
	}
	return kept
}

// Impossible reports whether a goal can never be met, as far as its form shows.
func Impossible(g Goal) bool {
	switch g := g.(type) {
	case All:
		return slices.ContainsFunc(g, Impossible)
	case Any:
		return !slices.ContainsFunc(g, func(part Goal) bool { return !Impossible(part) })
	case Is:
		return !g.Want && g.Kind == book.Package
	}
	return false
}

func mapped[T any](items []T, f func(T) Goal) []Goal {
	goals := make([]Goal, len(items))
	for i, item := range items {
		goals[i] = f(item)
	}
	return goals
}

// Branches lists, for each place at which a condition stands in a goal with the wanted value, what else must be so for
// the goal to be met through it: the other parts of each All around it. If alone is set, the other parts of each Any
// must fail, too.
func Branches(g Goal, leaf Is, alone bool) (branches []All) {
	var parts []Goal
	beside := func(part Goal) Goal { return Given(part, leaf.Condition, leaf.Want) }
	switch g := g.(type) {
	case Is:
		if g == leaf {
			return []All{{}}
		}
	case All:
		parts = g
	case Any:
		parts, beside = g, func(part Goal) Goal {
			if !alone {
				return All{}
			}
			return Not(Given(part, leaf.Condition, !leaf.Want))
		}
	}
	for i, part := range parts {
		for _, inner := range Branches(part, leaf, alone) {
			branches = append(branches, slices.Concat(inner, mapped(parts[:i], beside), mapped(parts[i+1:], beside)))
		}
	}
	return branches
}
