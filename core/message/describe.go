package message

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
)

// Layout returns the data elements that the UN directory gives a segment, or nil for an unknown tag.
func (n *Node) Layout() *directory.Segment {
	switch {
	case n.kind != Segment:
		return nil
	case n.row != nil && n.row.Layout != nil:
		return n.row.Layout
	case n.part != nil:
		return directory.Layout(n.part.directory, n.Tag())
	}
	release := ""
	for around := n.parent; around != nil; around = around.parent {
		if around.kind == Message {
			release = directoryIn(around.children[0].values())
		}
	}
	return directory.Layout(release, n.Tag())
}

// Name says what a segment, a group or a message stands for: as its row says, which is German, or else as
// the UN directory does. It may be empty.
func (n *Node) Name() lang.T {
	switch {
	case n.row == nil:
	case n.kind == Message:
		return lang.T{DE: n.row.Book.Name}
	case n.row.Row.Name != "":
		return lang.T{DE: n.row.Row.Name}
	case rowpath.Opens(n.row) && n.row.Parent.Row.Name != "":
		return lang.T{DE: n.row.Parent.Row.Name}
	}
	if n.kind == Group && len(n.children) > 0 {
		return n.children[0].Name()
	}
	return directory.SegmentName(n.Tag())
}

// Description is what the UN directory and the books say about a field.
type Description struct {
	ID   string // of the data element: "3225"; empty where the directory has none at that place
	Name lang.T
	Row  *book.Node // of the data element, or nil
	Code *book.Node // the row of the value, whose name is its meaning; nil if the book does not list it
}

// Describe looks a field of a segment up.
func (n *Node) Describe(f Field) (d Description) {
	layout := n.Layout()
	index := fieldIndex(layout, f.Element, f.Component)
	if index < 0 {
		return d
	}
	d.ID = layout.Fields[index].ID
	if n.row != nil {
		for _, row := range n.row.Children {
			if d.Code != nil || !slices.Contains(row.Fields, index) {
				continue
			}
			if d.Row = row; !row.Implied {
				d.Name.DE = cmp.Or(row.Row.Name, d.Name.DE)
			}
			if i := slices.IndexFunc(row.Children, func(code *book.Node) bool { return code.Row.Code == f.Value }); i >= 0 {
				d.Code = row.Children[i]
			}
		}
	}
	if d.Name.DE == "" {
		d.Name = directory.ElementName(d.ID)
	}
	return d
}

// Answer looks a field of an STS or an AJT up in the decision tree that the next field names. Without that
// tree, the answer is empty.
func (n *Node) Answer(f Field, trees *ebd.Forest) ebd.Answer {
	if tag := n.Tag(); trees == nil || tag != "STS" && tag != "AJT" {
		return ebd.Answer{}
	}
	fields := n.Fields()
	i := slices.IndexFunc(fields, func(other Field) bool { return other.Element == f.Element && other.Component == f.Component })
	if i < 1 || i+1 == len(fields) || !ebd.IsName(fields[i+1].Value) {
		return ebd.Answer{}
	}
	edition := ""
	if n.row != nil {
		edition = n.row.Book.Edition
	}
	answer, _ := trees.Nearest(edition, fields[i+1].Value, f.Value) // a tree that cannot be loaded gives no meaning
	return answer
}

// ListPlace returns a field as the code lists know it, which tell by it what a code there is.
func (n *Node) ListPlace(f Field) lists.Place { return n.placeOf(n.Describe(f)) }

func (n *Node) placeOf(d Description) lists.Place {
	return lists.Place{Tag: n.Tag(), Element: d.ID, Row: d.Row, Beside: func(element string) string {
		for _, f := range n.Layout().Fields {
			if f.ID == element {
				return n.Value(f.Element, f.Component)
			}
		}
		return ""
	}}
}

// fieldIndex returns the index of a place in a layout, which may be nil; or -1.
func fieldIndex(layout *directory.Segment, element, component int) int {
	if layout == nil {
		return -1
	}
	return slices.IndexFunc(layout.Fields, func(f directory.Field) bool { return f.Element == element && f.Component == component })
}
