package example

import (
	"slices"
	"strconv"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
)

// Many returns the example with n Vorgänge in place of its last one, each with IDs, names and a number of
// its own. A message without Vorgänge is returned as it is. The result is not checked again, and a
// few tables allow only one Vorgang.
func (e *Example) Many(n int) []byte {
	var unit *item
	for _, child := range e.root.children {
		if child.row.Kind == book.GroupNode && directory.OpensVorgang(child.row.Book.Type, child.row.Entry.Tag) {
			unit = child
		}
	}
	if unit == nil {
		return e.Text
	}
	all, model := e.root.segments(nil), unit.segments(nil)
	start := slices.Index(all, model[0])
	segments := slices.Clone(all[:start])
	for i := range n {
		for _, segment := range model {
			segments = append(segments, segment.variant(i))
		}
	}
	return e.root.write(append(segments, all[start+len(model):]...))
}

// variant returns the segment as the nth copy of its Vorgang has it.
func (it *item) variant(n int) *item {
	other := *it
	other.values = slices.Clone(it.values)
	for i, value := range other.values {
		if id := it.row.Layout.Fields[i].ID; value != "" && (id == "1490" || id == "8260") {
			other.values[i] = strconv.Itoa(it.position() + n)
		} else if maker := it.identities[value]; maker != nil {
			other.values[i] = maker(n)
		}
	}
	return &other
}
