package formula

import "slices"

// This file owns what a path means (docs/formulas.md, Paths). Whatever is searched by a path, the rows of a
// book or the segments of a message, describes itself as a Tree. The check alone does not walk a Tree: it
// compiles the same rules into a search of flat arrays, which allocates nothing.

// ParsePath reads a path by itself, such as "SEQ+Z01 / CCI+++ZB4". One data element may follow it, as in
// "NAD+Z09 DE3036#2". The node's Op is then Element, and else Segments; its Path has the steps.
func ParsePath(src string) (*Node, error) {
	return parseWhole(src, "the end of the path", func(p *parser) *Node {
		path := p.path()
		if isElement(p.word()) {
			return p.element(path)
		}
		return &Node{Op: Segments, Path: path}
	}, func(n *Node) error { return check(&Node{Op: Present, Args: []*Node{{Op: Segments, Path: n.Path}}}) })
}

// Accepts reports whether a value is one that m asks for. No Match accepts an empty value.
func (m Match) Accepts(value string) bool {
	return value != "" && (m.Codes == nil || slices.Contains(m.Codes, value))
}

// AcceptsGroup reports whether the step looks at segments that lie directly in the group with this number,
// or open it. The number is 0 for the message itself.
func (s Step) AcceptsGroup(group int) bool { return s.Group == 0 || max(s.Group, 0) == group }

// Accepts reports whether the step selects a segment with this tag, group and values, whatever its filter says.
// Elements and components count from 0, after the tag.
func (s Step) Accepts(tag string, group int, value func(element, component int) string) bool {
	return tag == s.Tag && s.AcceptsGroup(group) &&
		!slices.ContainsFunc(s.Values, func(m Match) bool { return !m.Accepts(value(m.Element, m.Component)) })
}

// Tree describes groups and segments with nodes of type N, so that paths can be followed in them. A group's
// first child is the segment that opens it.
type Tree[N comparable] struct {
	// Children lists the segments and groups in a group, in their order. A segment has none.
	Children func(N) []N
	// Parent is the group that a segment opens, or else lies in.
	Parent func(N) N
	// Takes reports whether a node is a segment that a step selects; see [Step.Accepts]. It is also the place
	// to apply the step's filter.
	Takes func(N, Step) bool
}

// Select returns the segments at the end of a path, each once. The first step looks at from and all in it.
// Each further step looks inside the group that the segment before opens, or else lies in.
func (t Tree[N]) Select(from N, path []Step) (found []N) {
	scopes := []N{from}
	for i, step := range path {
		// Groups that lie in one another, and segments that share their group, would be searched twice.
		if i > 0 {
			scopes = t.outermostParents(found)
		}
		found = nil
		for _, scope := range scopes {
			found = t.appendTaken(found, scope, step)
		}
	}
	return found
}

// Ways returns, for each way in which a path can be followed from a node, the segments of its steps.
func (t Tree[N]) Ways(from N, path []Step) (ways [][]N) {
	if len(path) == 0 {
		return [][]N{nil}
	}
	for _, segment := range t.appendTaken(nil, from, path[0]) {
		for _, rest := range t.Ways(t.Parent(segment), path[1:]) {
			ways = append(ways, slices.Insert(rest, 0, segment))
		}
	}
	return ways
}

func (t Tree[N]) appendTaken(found []N, n N, step Step) []N {
	if t.Takes(n, step) {
		return append(found, n)
	}
	for _, child := range t.Children(n) {
		found = t.appendTaken(found, child, step)
	}
	return found
}

// outermostParents lists the groups of some segments, but none twice and none that lies in another of them.
func (t Tree[N]) outermostParents(segments []N) (groups []N) {
	covered := map[N]bool{}
	var cover func(N)
	cover = func(group N) {
		for _, child := range t.Children(group) {
			if len(t.Children(child)) > 0 && !covered[child] {
				covered[child] = true
				cover(child)
			}
		}
	}
	listed := map[N]bool{}
	for _, segment := range segments {
		if group := t.Parent(segment); !listed[group] {
			listed[group], groups = true, append(groups, group)
			cover(group)
		}
	}
	return slices.DeleteFunc(groups, func(group N) bool { return covered[group] })
}
