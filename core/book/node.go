package book

import (
	"strings"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/expr"
)

// Kind is the level of a row.
type Kind uint8

// The levels, outermost first.
const (
	MessageNode Kind = iota
	GroupNode
	SegmentNode
	ElementNode
	CodeNode
)

// Node is a row in its place. A group's first child is the segment that opens it.
type Node struct {
	Kind      Kind
	Book      *Book
	Row       *Row // never nil
	Implied   bool // the book has no such row: the rows after it imply it
	Anchor    string
	Parent    *Node
	Children  []*Node
	Cell      expr.Cell // the status in an AHB, the rule in a MIG
	Undecided bool      // the source leaves the status broken

	Entry  *directory.Entry   // of a group or segment; nil for UNB and UNZ
	Layout *directory.Segment // of a segment
	Fields []int              // of an element: the indexes in its segment's Layout.Fields that it covers
}

// Walk calls visit for n and all below it, in the order of the table.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, child := range n.Children {
		child.Walk(visit)
	}
}

// Doc is the row's path on the site, with its anchor.
func (n *Node) Doc() string {
	if n.Anchor == "" {
		return n.Book.Page()
	}
	return n.Book.Page() + "#" + n.Anchor
}

// Segment is the segment that n is, lies in, or is opened by; nil for the message.
func (n *Node) Segment() *Node {
	switch n.Kind {
	case GroupNode:
		return n.Children[0]
	case ElementNode, CodeNode:
		return n.Parent.Segment()
	case SegmentNode:
		return n
	default:
		return nil
	}
}

// Qualifier is the first element with codes, which tells a segment from others of its tag; or nil.
func (n *Node) Qualifier() *Node {
	segment := n.Segment()
	if segment == nil || strings.HasPrefix(segment.Row.Segment, "UN") {
		return nil
	}
	for _, element := range segment.Children {
		if len(element.Children) > 0 {
			// A code list's agency or a format says nothing about the segment's meaning.
			if id := segment.Layout.Fields[element.Fields[0]].ID; id == "3055" || id == "2379" {
				return nil
			}
			return element
		}
	}
	return nil
}

// Label names the row as a clerk would: "SG8 SEQ+Z01", "DTM+92", "DTM+92 DE2380".
func (n *Node) Label() string {
	switch n.Kind {
	case MessageNode:
		return n.Book.Type
	case GroupNode:
		return n.Row.Group + " " + n.Segment().Label()
	case ElementNode:
		return n.Parent.Label() + " DE" + n.Row.Element
	case CodeNode:
		return n.Parent.Label() + " " + n.Row.Code
	default:
	}
	qualifier := n.Qualifier()
	if qualifier == nil || len(qualifier.Children) > 3 {
		return n.Row.Segment
	}
	var codes []string
	for _, code := range qualifier.Children {
		codes = append(codes, code.Row.Code)
	}
	field := n.Layout.Fields[qualifier.Fields[0]]
	return n.Row.Segment + strings.Repeat("+", field.Element+1) + strings.Repeat(":", field.Component) + strings.Join(codes, "/")
}
