package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/message"
)

// Place is where a row is applied in a draft.
type Place struct {
	Row *book.Node
	// In is the group instance that holds or lacks the row's segment, or the group that this opens.
	In *message.Node
	// Segment is the row's segment, or the one that opens its group. It is nil if that is absent.
	Segment *message.Node
}

// WholeRow returns the row that stands in a Place's In: that of a segment, or of the group that it opens.
func WholeRow(row *book.Node) *book.Node {
	return rowpath.Whole(row.Segment())
}

// whole returns the group that a segment opens, or else the segment.
func whole(segment *message.Node) *message.Node {
	if rowpath.Opens(segment.Row()) && segment.Parent() != nil {
		return segment.Parent()
	}
	return segment
}

// opener is the reverse of whole.
func opener(n *message.Node) *message.Node {
	if len(n.Children()) > 0 {
		return n.Children()[0]
	}
	return n
}

// instances lists the nodes of a group's or segment's row in a node, at any depth.
func instances(in *message.Node, row *book.Node) (found []*message.Node) {
	if in.Row() == row {
		return []*message.Node{in}
	}
	if !rowpath.Within(row, in.Row()) {
		return nil
	}
	for _, child := range in.Children() {
		found = append(found, instances(child, row)...)
	}
	return found
}

// Places lists where a row is applied: at each instance of its segment, and in each group that lacks one.
func (d *Draft) Places(row *book.Node) (places []Place) {
	own := WholeRow(row)
	for _, in := range instances(d.Root, own.Parent) {
		have := instances(in, own)
		if have == nil {
			places = append(places, Place{row, in, nil})
		}
		for _, n := range have {
			places = append(places, Place{row, in, opener(n)})
		}
	}
	return places
}

// Find returns the first place of a row at which a goal is met.
func (d *Draft) Find(row *book.Node, g Goal) (Place, bool) {
	places := d.Places(row)
	if i := slices.IndexFunc(places, func(p Place) bool { return g.Met(d, p) }); i >= 0 {
		return places[i], true
	}
	return Place{}, false
}

func (d *Draft) has(n *message.Node) bool {
	for n != nil && n != d.Root {
		n = n.Parent()
	}
	return n != nil
}

// stands reports whether a place is still as it was found, with its segment or without one.
func (d *Draft) stands(p Place) bool {
	if p.Segment != nil {
		return d.has(p.Segment)
	}
	return d.has(p.In) && instances(p.In, WholeRow(p.Row)) == nil
}

// slot is one field of a segment.
type slot struct {
	segment *message.Node
	field   int // in the segment's layout
}

func (s slot) text() string {
	at := &s.segment.Row().Layout.Fields[s.field]
	return s.segment.Value(at.Element, at.Component)
}

func (s slot) id() string { return s.segment.Row().Layout.Fields[s.field].ID }

// element returns the row for the field, or nil. Of rows that pool a repeated element, each takes the next field.
func (d *Draft) element(s slot) (found *book.Node) {
	for _, element := range s.segment.Row().Children {
		if slices.Contains(element.Fields, s.field) && (found == nil || d.Field(s.segment, element) == s.field) {
			found = element
		}
	}
	return found
}

// slots lists the fields of a data element in a segment: the nth, or with 0 all.
func slots(segment *message.Node, id string, nth int) (found []slot) {
	for i, field := range segment.Row().Layout.Find(id) {
		if nth == 0 || nth == i+1 {
			found = append(found, slot{segment, field})
		}
	}
	return found
}

// ownSlot lists the field that "value" reads at a row, if there is one. In the status of a DTM, that is its date.
func (d *Draft) ownSlot(row *book.Node, segment *message.Node) []slot {
	if row.Kind == book.CodeNode {
		row = row.Parent
	}
	switch {
	case segment == nil:
		return nil
	case row.Kind == book.ElementNode:
		return []slot{{segment, d.Field(segment, row)}}
	}
	return slots(segment, "2380", 1)
}

// there reports whether the place has what its row stands for.
func (d *Draft) there(p Place) bool {
	switch {
	case p.Segment == nil:
		return false
	case p.Row.Kind == book.CodeNode:
		return d.ownSlot(p.Row, p.Segment)[0].text() == p.Row.Row.Code
	case p.Row.Kind == book.ElementNode:
		return d.ownSlot(p.Row, p.Segment)[0].text() != ""
	}
	return true
}
