package nest

import (
	"slices"

	"ahbcheck/core/edifact"
)

// Flags say what is special about a node.
type Flags uint16

// The flags.
const (
	Implied      Flags = 1 << iota // the message lacks this first segment of a group
	Damaged                        // a fault of syntax makes its content unreliable
	Stray                          // it has no place where it stands
	Hidden                         // the table has no row for it, so it satisfies no condition
	Explained                      // another finding accounts for it
	Misqualified                   // it has the row that was meant, but not that row's qualifier
	Moved                          // it comes too late, and has the place where it belongs
)

// Node is a segment, or a group instance together with its first segment. What a node holds are the
// nodes after it, up to Next.
type Node struct {
	edifact.Segment
	Parent, Next int32
	Place        uint16 // 0 for a stray
	Row          uint16 // which of the rows under its parent's row it matches, from 1; 0 if none
	Flags        Flags
}

// Root is the node of the message itself.
const Root int32 = 0

// Tree is one message. Its arrays serve the next message again.
type Tree struct {
	*edifact.Message
	Grammar *Grammar
	Nodes   []Node
	Faults  []Fault
	// Origin is set if the message is an excerpt. It has, for each segment, its index in the whole message.
	Origin []int32

	implied []int32
	class   [256]byteClass
	coded   [256]bool // what may stand in a code as it is meant
}

// Place returns the place of a node.
func (t *Tree) Place(node int32) *Place { return t.Grammar.Places[t.Nodes[node].Place] }

// Opens reports whether the node is a group instance or the message.
func (t *Tree) Opens(node int32) bool { return t.Nodes[node].Flags&Stray == 0 && t.Place(node).Opens }

// Holder is the group instance that the node opens, or else lies in.
func (t *Tree) Holder(node int32) int32 {
	if t.Opens(node) {
		return node
	}
	return t.Nodes[node].Parent
}

// Vorgang returns the Vorgang that the node opens or lies in, and Root if there is none.
func (t *Tree) Vorgang(node int32) int32 {
	for t.Nodes[node].Parent != Root {
		node = t.Nodes[node].Parent
	}
	if t.Place(node).Vorgang {
		return node
	}
	return Root
}

// Index returns a node's index in Segments. For an implied node, and for the end of the message, it is
// that of the next segment.
func (t *Tree) Index(node int32) int {
	before := 0
	if len(t.implied) > 0 {
		before, _ = slices.BinarySearch(t.implied, node)
	}
	return max(int(node)-1-before, 0)
}

// Number returns the number of a node's segment in the input.
func (t *Tree) Number(node int32) int {
	index := t.Index(node)
	if len(t.Origin) > 0 {
		last := min(index, len(t.Origin)-1)
		index = int(t.Origin[last]) + index - last
	}
	return t.Message.Number(index)
}

// Gap returns the empty span just after the segment before a node.
func (t *Tree) Gap(node int32) edifact.Span {
	at := min(t.Segments[max(t.Index(node)-1, 0)].End+1, uint32(len(t.Data)))
	return edifact.Span{Start: at, End: at}
}

// Find returns the first node directly in group that has this tag and, unless it is empty, this first
// value. It returns Root if there is none.
func (t *Tree) Find(group int32, tag edifact.Tag, qualifier string) int32 {
	for n := group + 1; n < t.Nodes[group].Next; n = t.Nodes[n].Next {
		if t.Nodes[n].Tag == tag && (qualifier == "" || t.Key(n, 0, 0) == KeyOf(qualifier)) {
			return n
		}
	}
	return Root
}

// CutOff reports whether the input ended inside a group instance, so that nothing in it counts as missing.
func (t *Tree) CutOff(group int32) bool { return t.Cut && int(t.Nodes[group].Next) == len(t.Nodes) }
