package message

import (
	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
)

// nest builds the tree. It reads the input again, so that a file that is only shown never pays for it.
func (f *File) nest() {
	f.root = &Node{kind: Root}
	r, m, tree := edifact.NewReader(f.Input), new(edifact.Message), new(nest.Tree)
	more := r.Next(m)
	for i, o := range f.openings {
		interchange := &Node{kind: Interchange, number: int32(i + 1), part: &part{file: f, syntax: o.syntax}}
		f.root.adopt(interchange)
		end := len(f.places) + 1
		if i+1 < len(f.openings) {
			end = f.openings[i+1].first
		}
		for number := o.first; number < end; {
			if more && number == m.Number(m.Head) {
				interchange.adopt(f.nestMessage(m, tree))
				number += len(m.Segments) - m.Head
				more = r.Next(m)
			} else {
				interchange.adopt(f.Segment(number))
				number++
			}
		}
	}
}

// nestMessage groups the segments of a message just as the check does. One of an unknown type stays flat.
func (f *File) nestMessage(m *edifact.Message, tree *nest.Tree) *Node {
	message := &Node{kind: Message}
	grammar := nest.GrammarFor(m)
	if row := f.Segment(m.Number(m.Head)).row; row != nil && row.Book.Directory != "" { // the book knows better than UNH
		grammar = nest.GrammarOf(row.Book.Type, row.Book.Directory)
	}
	if grammar != nil {
		tree.Nest(m, grammar)
		f.fill(message, tree, nest.Root+1+int32(m.Head), int32(len(tree.Nodes)))
		return message
	}
	for i := m.Head; i < len(m.Segments); i++ {
		message.adopt(f.Segment(m.Number(i)))
	}
	return message
}

// fill gives a group or a message the nodes of the check's flat tree in a range, and takes its row from theirs.
func (f *File) fill(outer *Node, tree *nest.Tree, from, to int32) {
	for i := from; i < to; i = max(tree.Nodes[i].Next, i+1) {
		if !tree.Opens(i) {
			outer.adopt(f.Segment(tree.Number(i)))
			continue
		}
		group := &Node{kind: Group, group: uint8(tree.Place(i).Group())}
		group.children = make([]*Node, 0, min(tree.Nodes[i].Next-i, 4))
		if tree.Nodes[i].Flags&nest.Implied == 0 {
			group.adopt(f.Segment(tree.Number(i)))
		}
		f.fill(group, tree, i+1, tree.Nodes[i].Next)
		outer.adopt(group)
	}
	for _, child := range outer.children {
		if child.row != nil && groupOf(child.row.Parent) == int(outer.group) {
			outer.row = child.row.Parent
			break
		}
	}
}

// groupOf returns the number of a group's row, and 0 for that of the message.
func groupOf(row *book.Node) int {
	if row.Kind != book.GroupNode {
		return 0
	}
	return row.Entry.Group
}

func (n *Node) adopt(child *Node) { n.children, child.parent = append(n.children, child), n }
