package rowpath

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
)

// Matches reports whether a segment written by the row n could be one that p selects.
func Matches(n *book.Node, p formula.Step) bool {
	if n.Kind != book.SegmentNode || n.Row.Segment != p.Tag || !p.AcceptsGroup(n.Parent.Entry.Group) {
		return false
	}
	if len(n.Children) == 0 {
		return true // the source has lost the rows of its data elements
	}
	for _, match := range p.Values {
		if !slices.ContainsFunc(n.Children, func(element *book.Node) bool { return admits(element, match) }) {
			return false
		}
	}
	return true
}

func admits(n *book.Node, match formula.Match) bool {
	covers := slices.ContainsFunc(n.Fields, func(i int) bool {
		field := n.Parent.Layout.Fields[i]
		return field.Element == match.Element && field.Component == match.Component
	})
	if !covers || len(n.Children) == 0 || match.Codes == nil {
		return covers
	}
	return slices.ContainsFunc(n.Children, func(code *book.Node) bool { return match.Accepts(code.Row.Code) })
}

// Holds reports whether n, or a row in it, could be a segment that p selects.
func Holds(n *book.Node, p formula.Step) bool {
	if n.Kind >= book.SegmentNode {
		return Matches(n, p)
	}
	return slices.ContainsFunc(n.Children, func(child *book.Node) bool { return Holds(child, p) })
}

// Select returns, for each way in which path can be followed from n, the segment rows of its steps.
// Filters are not looked at.
func Select(n *book.Node, path []formula.Step) [][]*book.Node { return rows.Ways(n, path) }

// rows is a book as paths see it: without the rows of data elements and codes.
var rows = formula.Tree[*book.Node]{
	Children: func(n *book.Node) []*book.Node {
		if n.Kind >= book.SegmentNode {
			return nil
		}
		return n.Children
	},
	Parent: func(n *book.Node) *book.Node { return n.Parent },
	Takes:  Matches,
}

// OwnGroup returns the group to which a path without a scope is confined when it is read at a row: the one
// that its first step names, if the row lies in it and it can hold such a segment (docs/formulas.md, Scope).
// Otherwise it returns nil, and the path looks at the whole Geschäftsvorfall.
func OwnGroup(row *book.Node, first formula.Step) *book.Node {
	if first.Group <= 0 {
		return nil
	}
	group := Enclosing(row, first.Group)
	// A group's own row does not lie in it: the row must read alike whether the group is there or not.
	if group == nil || row == group || row == group.Children[0] || !Holds(group, first) {
		return nil
	}
	return group
}
