package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
)

// This file has goals that no condition asks for. They spare mending, which may undo what steering has done.

// Admitted wants the statuses of the groups and the segment around a row to allow them.
type Admitted struct{}

// around lists the places of the rows that hold the place's own, the outermost first.
func around(p Place) (places []Place) {
	if p.Segment != nil && p.Row.Kind > book.SegmentNode {
		places = append(places, Place{p.Row.Segment(), p.In, p.Segment})
	}
	if own := WholeRow(p.Row); p.Segment != nil && own.Kind == book.GroupNode && own != p.Row {
		places = append(places, Place{own, p.In, p.Segment})
	}
	for group := p.In; group.Parent() != nil; group = group.Parent() {
		places = append(places, Place{group.Row(), group.Parent(), opener(group)})
	}
	slices.Reverse(places)
	return places
}

// Met implements Goal.
func (Admitted) Met(d *Draft, p Place) bool {
	return !slices.ContainsFunc(around(p), func(outer Place) bool { return !d.Status(outer.Row).Allows.Met(d, outer) })
}

func (Admitted) pursue(s *search, p Place, then next) bool {
	return each(around(p), func(outer Place, then next) bool { return s.Status(outer.Row).Allows.pursue(s, outer, then) }, then)
}

// Answered wants each answer code in the message to be one of the decision tree that is named after it.
type Answered struct{}

// unknownAnswer returns the first answer code that its tree lacks.
func (d *Draft) unknownAnswer() (slot, bool) {
	for segment := range d.Root.Segments() {
		for _, code := range slices.Concat(slots(segment, "4465", 0), slots(segment, "9013", 0)) {
			if tree := d.treeAfter(code); tree != nil && code.text() != "" && len(tree.Ends(code.text())) == 0 {
				return code, true
			}
		}
	}
	return slot{}, false
}

// Met implements Goal.
func (Answered) Met(d *Draft, _ Place) bool {
	_, unknown := d.unknownAnswer()
	return !unknown
}

func (g Answered) pursue(s *search, p Place, then next) bool {
	code, unknown := s.unknownAnswer()
	if !unknown {
		return then()
	}
	name := slot{code.segment, code.field + 1}
	knowing := slices.DeleteFunc(s.plausible(name), func(tree string) bool {
		return !ebd.IsName(tree) || s.Tree(tree) == nil || len(s.Tree(tree).Ends(code.text())) == 0
	})
	return s.setAny(name, knowing, func() bool { return s.keep(func() bool { return g.Met(s.Draft, p) }, then) })
}
