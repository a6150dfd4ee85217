package book

import (
	"slices"

	"ahbcheck/internal/formula"
)

// Select returns, for each way in which path can be followed from n, the segment rows of its steps.
// Each step looks inside the group that the step before opens or lies in. Filters are not looked at.
func (n *Node) Select(path []formula.Step) [][]*Node {
	if len(path) == 0 {
		return [][]*Node{nil}
	}
	if n.Kind >= SegmentNode {
		if !n.Matches(path[0]) {
			return nil
		}
		ways := n.Parent.Select(path[1:])
		for i := range ways {
			ways[i] = slices.Insert(ways[i], 0, n)
		}
		return ways
	}
	var ways [][]*Node
	for _, child := range n.Children {
		ways = append(ways, child.Select(path)...)
	}
	return ways
}
