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
