package nest

import "ahbcheck/core/edifact"

// FaultKind says how a segment breaks the structure.
type FaultKind uint8

// The kinds of faults.
const (
	Late     FaultKind = iota // it belongs before Fault.Before
	Foreign                   // it has no place near where it stands
	Headless                  // Fault.Node is the implied first segment of a group
)

// Fault is a break in the order of segments.
type Fault struct {
	Kind         FaultKind
	Node, Before int32
}

// lookahead is how many of the following segments judge a way to go on.
const lookahead = 8

// recover places a segment that cannot follow the one before. It may belong earlier in an open group,
// or in a group whose first segment is lost, or nowhere: the reading that carries furthest wins.
func (n *nester) recover(i int, flags Flags) {
	seg := n.Segments[i]
	if seg.Tag == 0 || flags&Damaged != 0 {
		n.stray(seg, flags|Damaged)
		return
	}
	earlier, headless := n.earlier(seg.Tag), n.headless(i)
	back, implied, skipped := n.reach(earlier, i), n.reach(headless, i), n.reach(n.Grammar.Places[n.at], i)
	node := int32(len(n.Nodes))
	switch {
	case earlier != nil && back >= implied && back >= skipped && !n.goesOnInside(earlier, i):
		n.Faults = append(n.Faults, Fault{Late, node, n.firstAfter(earlier)})
		n.put(seg, earlier.ID, flags|Moved)
	case headless != nil && (implied > skipped || implied == skipped && earlier == nil):
		n.imply(headless.Outer, seg.Start)
		n.put(seg, headless.ID, flags)
	case earlier != nil:
		n.Faults = append(n.Faults, Fault{Late, node, n.firstAfter(earlier)})
		n.stray(seg, flags)
	default:
		n.Faults = append(n.Faults, Fault{Kind: Foreign, Node: node})
		n.stray(seg, flags)
	}
}

func (n *nester) stray(seg edifact.Segment, flags Flags) {
	node := int32(len(n.Nodes))
	n.Nodes = append(n.Nodes, Node{Segment: seg, Parent: n.open[n.depth], Next: node + 1, Flags: flags | Stray | Hidden})
}

// earlier finds a place for the tag in an open group, innermost first.
func (n *nester) earlier(tag edifact.Tag) *Place {
	for depth := n.depth; depth >= 0; depth-- {
		for _, p := range n.Place(n.open[depth]).Children {
			if p.Tag == tag && p.ID != unbPlace {
				return p
			}
		}
	}
	return nil
}

// headless finds the best place for a segment inside a group that could start here.
func (n *nester) headless(i int) (best *Place) {
	furthest := -1
	try := func(groups []*Place) {
		for _, group := range groups {
			for _, p := range group.Children {
				if p.Tag == n.Segments[i].Tag && n.reach(p, i) > furthest {
					best, furthest = p, n.reach(p, i)
				}
			}
		}
	}
	at := n.Grammar.Places[n.at]
	try(at.Children)
	for ; at.Outer != nil; at = at.Outer {
		try(at.Outer.Children[at.Sibling:])
	}
	return best
}

// reach counts the segments after i that follow in order from a place; -1 if there is no place.
func (n *nester) reach(from *Place, i int) int {
	if from == nil {
		return -1
	}
	at := from.ID
	for count, seg := range n.Segments[i+1 : min(i+1+lookahead, len(n.Segments))] {
		if at = n.Grammar.follow(at, seg.Tag); at == 0 {
			return count
		}
	}
	return lookahead
}

// goesOnInside reports whether the segment after i continues a group that going back to p would close.
func (n *nester) goesOnInside(p *Place, i int) bool {
	if i+1 == len(n.Segments) {
		return false
	}
	tag := n.Segments[i+1].Tag
	stay, back := n.Grammar.follow(n.at, tag), n.Grammar.follow(p.ID, tag)
	return stay != 0 && n.Grammar.Places[stay].Depth > p.Depth && back != p.ID && (back < p.ID || back > p.Last)
}

// firstAfter returns a node of p's open group that p should have preceded: the first of the latest few.
func (n *nester) firstAfter(p *Place) int32 {
	group, first := n.open[p.Depth], int32(len(n.Nodes)-1)
	if p.Depth < n.depth {
		first = n.open[p.Depth+1]
	}
	const few = 64
	for node, stop := first-1, max(group, first-few); node > stop; node-- {
		if n.Nodes[node].Parent == group && n.Nodes[node].Place > p.ID {
			first = node
		}
	}
	return first
}

// imply opens a group whose first segment is not at its place. If that segment came just before and
// was taken for an earlier group's, as when UNS is lost, it moves here.
func (n *nester) imply(group *Place, offset uint32) {
	node := int32(len(n.Nodes))
	if last := n.Nodes[node-1]; last.Tag == group.Tag && n.open[n.depth] == node-1 && n.depth-1 == group.Depth {
		n.Nodes, n.depth = n.Nodes[:node-1], n.depth-1
		n.put(last.Segment, group.ID, last.Flags)
		return
	}
	n.implied = append(n.implied, node)
	n.Faults = append(n.Faults, Fault{Kind: Headless, Node: node})
	n.put(edifact.Segment{Span: edifact.Span{Start: offset, End: offset}, Tag: group.Tag}, group.ID, Implied|Damaged)
}
