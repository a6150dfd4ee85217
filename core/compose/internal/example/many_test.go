package example

import (
	"slices"
	"strconv"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// Many returns the example with n Vorgänge in place of its last one, each with IDs, names and a number of
// its own. A message without Vorgänge is returned as it is. The result is not checked again, and a
// few tables allow only one Vorgang.
func (e *Example) Many(n int) []byte {
	var unit item
	for _, child := range e.root.children() {
		if child.row.Kind == book.GroupNode && directory.OpensVorgang(child.row.Book.Type, child.row.Entry.Tag) {
			unit = child
		}
	}
	if !unit.exists() {
		return e.Text
	}
	unit = unit.clone()
	root, copies := unit.parent(), []*message.Node(nil)
	for i := range n {
		other := unit.Clone()
		for j, segment := range unit.itemOf(other).segments() {
			segment.vary(unit.segments()[j], i)
		}
		copies = append(copies, other)
	}
	root.Insert(slices.Index(root.Children(), unit.Node), copies...)
	unit.Remove()
	return root.write(root)
}

// vary makes the copy of a segment what the nth copy of its Vorgang has.
func (it item) vary(model item, n int) {
	for i, field := range it.row.Layout.Fields {
		if value := it.value(i); value != "" && (field.ID == "1490" || field.ID == "8260") {
			it.setField(i, strconv.Itoa(model.position()+n))
		} else if maker := it.identities[value]; maker != nil {
			it.setField(i, maker(n))
		}
	}
}
