package book

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/expr"
)

// Build nests the rows of b as the UN directory says. An error names the file and the line.
func Build(b *Book) (*Node, error) {
	structure := directory.Message(b.Type, b.Directory)
	if structure == nil {
		return nil, fmt.Errorf("%s:1: the message type %q is unknown", b.File(), b.Type)
	}
	t := builder{root: &Node{Book: b, Row: &Row{Name: b.Name}, Implied: true, Entry: structure}}
	for i := range b.Rows {
		if err := t.add(&b.Rows[i]); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", b.File(), b.Rows[i].Line, err)
		}
	}
	var err error
	t.root.Walk(func(n *Node) {
		if err == nil {
			if err = n.readStatus(); err != nil {
				err = fmt.Errorf("%s:%d: %w", b.File(), n.Row.Line, err)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	setAnchors(t.root, "", map[string]int{})
	return t.root, nil
}

type builder struct {
	root    *Node
	segment *Node // the latest
}

func (n *Node) adopt(child *Node) *Node {
	child.Book, child.Parent = n.Book, n
	n.Children = append(n.Children, child)
	return child
}

func (t *builder) add(row *Row) error {
	switch {
	case row.Code != "" && row.Element == "":
		return errors.New("a code needs its data element")
	case row.Element != "":
		return t.addElement(row)
	case row.Segment != "":
		return t.addSegment(row)
	case row.Group != "":
		t.segment = nil
		_, err := t.addGroup(row)
		return err
	}
	return errors.New("the row names neither a group nor a segment")
}

// groupPath finds the groups from the message down to the one that name ("SG4") stands for.
func (t *builder) groupPath(name string) ([]*directory.Entry, error) {
	if name == "" {
		return nil, nil
	}
	number, _ := strconv.Atoi(strings.TrimPrefix(name, "SG"))
	if path := t.root.Entry.PathTo(number); path != nil {
		return path, nil
	}
	return nil, fmt.Errorf("%s has no group %q", t.root.Book.Type, name)
}

// latest follows path through the last variant of each group.
func (t *builder) latest(path []*directory.Entry) (*Node, error) {
	n := t.root
	for _, entry := range path {
		i := len(n.Children) - 1
		for i >= 0 && n.Children[i].Entry != entry {
			i--
		}
		if i < 0 {
			return nil, fmt.Errorf("the row lies in SG%d, which no row has opened with %s", entry.Group, entry.Tag)
		}
		n = n.Children[i]
	}
	return n, nil
}

func (t *builder) addGroup(row *Row) (*Node, error) {
	path, err := t.groupPath(row.Group)
	if err != nil {
		return nil, err
	}
	parent, err := t.latest(path[:len(path)-1])
	if err != nil {
		return nil, err
	}
	return parent.adopt(&Node{Kind: GroupNode, Row: row, Entry: path[len(path)-1]}), nil
}

func (t *builder) addSegment(row *Row) error {
	path, err := t.groupPath(row.Group)
	if err != nil {
		return err
	}
	parent, err := t.latest(path)
	if opens := path != nil && path[len(path)-1].Tag == row.Segment; opens && (err != nil || len(parent.Children) > 0) {
		if parent, err = t.addGroup(&Row{Group: row.Group, Name: row.Name, Line: row.Line}); err == nil {
			parent.Implied = true
		}
	}
	if err != nil {
		return err
	}
	n := &Node{Kind: SegmentNode, Row: row, Layout: directory.Layout(t.root.Book.Directory, row.Segment)}
	for _, entry := range parent.Entry.Children {
		if entry.Group == 0 && entry.Tag == row.Segment && n.Entry == nil {
			n.Entry = entry
		}
	}
	envelope := parent == t.root && (row.Segment == "UNB" || row.Segment == "UNZ")
	if n.Layout == nil || n.Entry == nil && !envelope {
		return fmt.Errorf("%s has no segment %q", strings.TrimSpace(t.root.Book.Type+" "+row.Group), row.Segment)
	}
	t.segment = parent.adopt(n)
	return nil
}

func (t *builder) addElement(row *Row) error {
	segment := t.segment
	if segment == nil || segment.Row.Segment != row.Segment || segment.Row.Group != row.Group {
		return fmt.Errorf("the row of the segment %s must come first", strings.TrimSpace(row.Group+" "+row.Segment))
	}
	var element *Node
	if last := len(segment.Children) - 1; row.Code != "" && last >= 0 && segment.Children[last].Row.Element == row.Element {
		element = segment.Children[last]
	} else {
		id, position, numbered := strings.Cut(row.Element, "#")
		fields := segment.Layout.Find(id)
		if n, _ := strconv.Atoi(position); numbered && 1 <= n && n <= len(fields) {
			fields = fields[n-1 : n]
		} else if numbered || len(fields) == 0 {
			return fmt.Errorf("%s has no data element %q", row.Segment, row.Element)
		}
		element = segment.adopt(&Node{Kind: ElementNode, Row: row, Fields: fields})
		if row.Code != "" {
			element.Implied = true
			element.Row = &Row{Group: row.Group, Segment: row.Segment, Element: row.Element, Line: row.Line}
		}
	}
	if row.Code != "" {
		element.adopt(&Node{Kind: CodeNode, Row: row})
	}
	return nil
}

// readStatus parses the node's status, once its children are known.
func (n *Node) readStatus() error {
	if n.Kind == MessageNode {
		return nil
	}
	row := n.Row
	if n.Kind == GroupNode {
		if len(n.Children) == 0 || n.Children[0].Kind != SegmentNode || n.Children[0].Row.Segment != n.Entry.Tag {
			return fmt.Errorf("%s must start with a row for %s", row.Group, n.Entry.Tag)
		}
		if row.Status == "" && row.Defect == "" {
			row = n.Children[0].Row
		}
	}
	if n.Book.PID == "" {
		return n.checkMIGStatus(row)
	}
	if row.Status == "" && n.Kind == ElementNode && len(n.Children) > 0 {
		return nil
	}
	cell, err := expr.Parse(row.Status)
	if err != nil && row.Defect == "" {
		return err
	}
	n.Cell, n.Undecided = cell, err != nil
	return nil
}

func (n *Node) checkMIGStatus(row *Row) error {
	optional := n.Kind == CodeNode || n.Implied && n.Kind == ElementNode || row.Defect != ""
	if (len(row.Status) != 1 || !strings.Contains("MRDOCN", row.Status)) && !optional {
		return fmt.Errorf("a status in a MIG is M, R, D, O, C or N, not %q", row.Status)
	}
	if row.Format != "" {
		if _, err := directory.ParseFormat(row.Format); err != nil {
			return err
		}
	}
	var err error
	if n.Row.Rule != "" {
		n.Cell, err = expr.Parse(n.Row.Rule)
	}
	return err
}
