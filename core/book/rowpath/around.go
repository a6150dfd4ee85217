package rowpath

import (
	"strings"

	"ahbcheck/core/book"
)

// Enclosing returns the group with this number that n is or lies in; nil if there is none.
func Enclosing(n *book.Node, group int) *book.Node {
	for ; n != nil; n = n.Parent {
		if n.Kind == book.GroupNode && n.Entry.Group == group {
			return n
		}
	}
	return nil
}

// Opens reports whether a segment is the first of a group. It is false for nil.
func Opens(segment *book.Node) bool {
	return segment != nil && segment.Parent != nil && segment.Parent.Kind == book.GroupNode && segment.Parent.Children[0] == segment
}

// ElementID is "9013" for the row of 9013#2.
func ElementID(element *book.Node) string {
	id, _, _ := strings.Cut(element.Row.Element, "#")
	return id
}

// Whole returns the row that stands for a segment among its siblings: the group that it opens, or else its own.
// Any other row stands for itself.
func Whole(row *book.Node) *book.Node {
	if row.Kind == book.SegmentNode && Opens(row) {
		return row.Parent
	}
	return row
}

// Within reports whether n is outer, or lies in it.
func Within(n, outer *book.Node) bool {
	for n != nil && n != outer {
		n = n.Parent
	}
	return n != nil
}
