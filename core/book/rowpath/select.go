package rowpath

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
)

// Matches reports whether a segment written by the row n could be one that p selects.
func Matches(n *book.Node, p formula.Step) bool {
	if n.Kind != book.SegmentNode || n.Row.Segment != p.Tag {
		return false
	}
	if p.Group != 0 && n.Parent.Entry.Group != max(p.Group, 0) {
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
	return slices.ContainsFunc(n.Children, func(code *book.Node) bool { return slices.Contains(match.Codes, code.Row.Code) })
}

// Holds reports whether n, or a row in it, could be a segment that p selects.
func Holds(n *book.Node, p formula.Step) bool {
	if n.Kind >= book.SegmentNode {
		return Matches(n, p)
	}
	return slices.ContainsFunc(n.Children, func(child *book.Node) bool { return Holds(child, p) })
}

// Select returns, for each way in which path can be followed from n, the segment rows of its steps.
// Each step looks inside the group that the step before opens or lies in. Filters are not looked at.
func Select(n *book.Node, path []formula.Step) [][]*book.Node {
	if len(path) == 0 {
		return [][]*book.Node{nil}
	}
	if n.Kind >= book.SegmentNode {
		if !Matches(n, path[0]) {
			return nil
		}
		ways := Select(n.Parent, path[1:])
		for i := range ways {
			ways[i] = slices.Insert(ways[i], 0, n)
		}
		return ways
	}
	var ways [][]*book.Node
	for _, child := range n.Children {
		ways = append(ways, Select(child, path)...)
	}
	return ways
}
