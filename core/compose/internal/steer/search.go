package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/message"
)

// next goes on with a search after a change. It reports whether the search is over; if not, the change is undone.
type next func() bool

// search tries changes to a draft, depth first. All its methods that take a next leave the draft as they found it,
// unless they return true.
type search struct {
	*Draft
	kept []func() bool // what has been achieved so far, and must stay so
	// sparing forbids a second segment of a row in one group, unless a count asks for it: few MIGs allow one.
	sparing, spared bool
	edits           int // how many more may be tried
	looks           int
}

// looksPerEdit says how many calls of keep count as one edit.
const looksPerEdit = 8

// keep goes on if something holds and nothing achieved earlier is lost, and then keeps it so.
func (s *search) keep(holds func() bool, then next) bool {
	// Alternatives that need no edit can multiply, too.
	if s.looks++; s.looks%looksPerEdit == 0 {
		s.edits--
	}
	if s.edits < 0 || !holds() || slices.ContainsFunc(s.kept, func(stillHolds func() bool) bool { return !stillHolds() }) {
		return false
	}
	s.kept = append(s.kept, holds)
	defer func() { s.kept = s.kept[:len(s.kept)-1] }()
	return then()
}

// try makes a change, which returns how to undo it.
func (s *search) try(change func() (undo func()), then next) bool {
	if s.edits <= 0 {
		return false
	}
	s.edits--
	undo := change()
	if then() {
		return true
	}
	undo()
	return false
}

// add puts one more instance of a row into a group.
func (s *search) add(in *message.Node, row *book.Node, then func(added *message.Node) bool) bool {
	if tag := row.Row.Segment; tag == "UNB" || tag == "UNH" || tag == "UNT" || tag == "UNZ" || !s.has(in) || size(s.Root) >= mostSegments {
		return false // the envelope is written from the rest
	}
	var added *message.Node
	return s.try(func() func() {
		added = s.Add(in, row)
		return added.Remove
	}, func() bool { return then(added) })
}

// remove takes a segment out, with the group that it opens.
func (s *search) remove(segment *message.Node, then next) bool {
	n := whole(segment)
	parent := n.Parent()
	return parent != nil && segment.Tag() != "UNH" && segment.Tag() != "BGM" && s.try(func() func() {
		at := slices.Index(parent.Children(), n)
		n.Remove()
		return func() { parent.Insert(at, n) }
	}, then)
}

// set changes a field, if its row can have that value at all.
func (s *search) set(at slot, text string, then next) bool {
	element, fields := s.element(at), at.segment.Row().Layout.Fields
	switch {
	case at.text() == text:
		return then()
	case element == nil, len(text) > fields[at.field].Format.Max:
		return false
	case text != "" && len(element.Children) > 0 && !slices.ContainsFunc(element.Children, func(code *book.Node) bool { return code.Row.Code == text }):
		return false
	}
	before, dragged := make([]string, len(fields)), false
	for i := range fields {
		before[i] = slot{at.segment, i}.text()
	}
	undo := func() {
		for i, field := range fields {
			if (slot{at.segment, i}).text() != before[i] {
				dragged = dragged || i != at.field
				at.segment.SetValue(field.Element, field.Component, before[i])
			}
		}
	}
	withDependents := func() func() {
		s.Set(at.segment, element, at.field, text)
		return undo
	}
	// What the generator changes along with a code may be what was achieved before.
	alone := func() func() {
		at.segment.SetValue(fields[at.field].Element, fields[at.field].Component, text)
		return undo
	}
	return s.try(withDependents, then) || dragged && text != "" && at.segment.Tag() != "DTM" && s.try(alone, then)
}

// setAny tries each of some values for a field.
func (s *search) setAny(at slot, texts []string, then next) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return s.set(at, text, then) })
}

// decide settles an outside fact that is still open.
func decide[T any](s *search, facts map[string]T, subject string, fact T, then next) bool {
	_, settled := facts[subject]
	return !settled && s.try(func() func() {
		facts[subject] = fact
		return func() { delete(facts, subject) }
	}, then)
}

// each does one step for every item, one after the other.
func each[T any](items []T, step func(T, next) bool, then next) bool {
	if len(items) == 0 {
		return then()
	}
	return step(items[0], func() bool { return each(items[1:], step, then) })
}

// reach goes on with each instance of a row in a node, and last with a new one. What lacks on the way is added.
// If fresh is set, it offers only new ones.
func (s *search) reach(in *message.Node, row *book.Node, fresh bool, then func(*message.Node) bool) bool {
	if in.Row() == row {
		return !fresh && then(in)
	}
	if !rowpath.Within(row, in.Row()) {
		return false
	}
	if row.Kind == book.SegmentNode && WholeRow(row) != row {
		return s.reach(in, row.Parent, fresh, func(group *message.Node) bool { return then(opener(group)) })
	}
	return s.reach(in, row.Parent, false, func(parent *message.Node) bool {
		have := instances(parent, row)
		if !fresh && slices.ContainsFunc(have, then) {
			return true
		}
		if s.sparing && have != nil && !fresh && row.Kind == book.SegmentNode {
			s.spared = s.spared || !s.isSingle(row)
			return false
		}
		// A second Vorgang or partner would be another message's business.
		return (have == nil || !s.isSingle(row) && (fresh || !isVorgang(row))) && s.add(parent, row, then)
	})
}

// isSingle reports whether the directory lets a row occur only once.
func (d *Draft) isSingle(row *book.Node) bool { return row.Entry == nil || row.Entry.Max == 1 }
