package message

import (
	"iter"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
)

// Kind is the level of a node.
type Kind uint8

// The levels, outermost first. An interchange holds messages, and segments such as UNB and UNZ; segments
// without an envelope count as one too.
const (
	Root Kind = iota
	Interchange
	Message
	Group
	Segment
)

// Node is a segment, or something that holds segments. The first child of a group is the segment that opens
// it, unless the message lacks that.
type Node struct {
	parent   *Node
	children []*Node
	row      *book.Node
	part     *part    // how the input writes it; nil for what was not read
	changed  *content // of a segment, unless that is still what the input has
	number   int32    // of a segment or an interchange in the input; 0 for a new one
	kind     Kind
	group    uint8
}

// NewSegment returns a segment with these data elements, each a list of components.
func NewSegment(tag string, elements ...[]string) *Node {
	c := &content{tag: tag}
	for element, components := range elements {
		for component, text := range components {
			if text != "" {
				c.values = append(c.values, edifact.Value{Element: element, Component: component, Text: text})
			}
		}
	}
	return &Node{kind: Segment, changed: c}
}

// NewMessage returns a message, whose first child should be its UNH. File.Bytes adds the UNT.
func NewMessage(children ...*Node) *Node {
	n := &Node{kind: Message}
	n.Append(children...)
	return n
}

// NewOf returns an empty message, group or segment that is tied to a row of that kind.
func NewOf(row *book.Node) *Node {
	n := &Node{kind: Message}
	if row.Kind == book.GroupNode {
		n.kind, n.group = Group, uint8(groupOf(row))
	} else if row.Kind != book.MessageNode {
		row = row.Segment()
		n = NewSegment(row.Row.Segment)
	}
	n.row = row
	return n
}

// Kind returns the level of n.
func (n *Node) Kind() Kind { return n.kind }

// Group returns the number of a group, 4 for SG4, and 0 for any other node.
func (n *Node) Group() int { return int(n.group) }

// Row returns the row of a segment or a group in the AHB, or else in the MIG, and for a message its table.
// It is nil if no book has one, or if the file is tied to none.
func (n *Node) Row() *book.Node { return n.row }

// Parent returns what holds n, or nil.
func (n *Node) Parent() *Node {
	if n.parent == nil && n.number > 0 {
		n.part.file.Root()
	}
	return n.parent
}

// Children returns what n holds, in order. The slice is not the caller's to change.
func (n *Node) Children() []*Node { return n.children }

// Segments yields n if it is a segment, and else all the segments in it, in order.
func (n *Node) Segments() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if n.kind == Segment {
		return yield(n)
	}
	for _, child := range n.children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

// Number returns the number in the input of a segment, or of the first in n; 0 for one that is new.
func (n *Node) Number() int {
	for segment := range n.Segments() {
		return int(segment.number)
	}
	return 0
}

// Place returns the bytes of the input that n was read from, with the last terminator. A new node has none.
func (n *Node) Place() (offset, length int) {
	first, last := n, n
	for len(first.children) > 0 {
		first = first.children[0]
	}
	for len(last.children) > 0 {
		last = last.children[len(last.children)-1]
	}
	if !first.wasRead() || !last.wasRead() {
		return 0, 0
	}
	return int(first.place().start), max(int(last.place().end)-int(first.place().start), 0)
}

func (n *Node) wasRead() bool { return n.kind == Segment && n.number > 0 }

func (n *Node) place() place { return n.part.file.places[n.number-1] }

// Insert puts nodes among the children of n, before the one with this index. It takes each from where it
// was. Like any index out of range, a node that cannot lie there (a message in a group) is a panic.
func (n *Node) Insert(index int, nodes ...*Node) {
	for _, node := range nodes {
		if !n.canHold(node) {
			panic("message: a node cannot lie in itself, or at that level")
		}
		if node.Parent() == n && slices.Index(n.children, node) < index {
			index--
		}
		node.Remove()
		node.parent = n
	}
	n.children = slices.Insert(n.children, index, nodes...)
}

func (n *Node) canHold(node *Node) bool {
	for around := n; around != nil; around = around.parent {
		if around == node {
			return false
		}
	}
	return node.kind == n.kind+1 || node.kind == Group && n.kind == Group ||
		node.kind == Segment && (n.kind == Interchange || n.kind == Message)
}

// Append inserts nodes after the last child.
func (n *Node) Append(nodes ...*Node) { n.Insert(len(n.children), nodes...) }

// Remove takes n out of its tree, with all that it holds. It can be inserted elsewhere.
func (n *Node) Remove() {
	if parent := n.Parent(); parent != nil {
		i := slices.Index(parent.children, n)
		parent.children, n.parent = slices.Delete(parent.children, i, i+1), nil
	}
}

// RemoveFunc removes the children for which unwanted holds. For many, that is far quicker than Remove.
func (n *Node) RemoveFunc(unwanted func(child *Node) bool) {
	gone := map[*Node]bool{}
	for _, child := range n.children {
		if unwanted(child) {
			gone[child] = true
		}
	}
	n.children = slices.DeleteFunc(n.children, func(child *Node) bool { return gone[child] })
	for child := range gone {
		child.parent = nil
	}
}

// Clone returns a copy of n with all that it holds. The copy has the same rows, and is new: it lies in no
// tree, and has no place in the input.
func (n *Node) Clone() *Node {
	c := &Node{kind: n.kind, group: n.group, row: n.row, part: n.part, children: make([]*Node, 0, len(n.children))}
	if n.kind == Segment {
		c.changed = n.content()
	}
	for _, child := range n.children {
		c.adopt(child.Clone())
	}
	return c
}
