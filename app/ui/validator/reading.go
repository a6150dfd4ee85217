package validator

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/edifact/transcript"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/legaltime"
)

// segmentReading is a segment with what the books know of it.
type segmentReading struct {
	transcript.Segment
	app    *App
	node   *book.Node         // nil if no book has a row for it
	layout *directory.Segment // nil for an unknown tag
}

// elementReading is one field in plain words.
type elementReading struct {
	transcript.Field
	id, name, meaning string
	node              *book.Node // its row, or nil
	code              *book.Node // the row of its value, or nil
}

func (a *App) readSegment(r row, s transcript.Segment) segmentReading {
	reading := segmentReading{Segment: s, app: a, node: a.doc.segmentNode(r, s.Tag())}
	if reading.node != nil {
		reading.layout = reading.node.Layout
	} else {
		reading.layout = directory.Layout(a.doc.text.PartAt(r.offset).Directory, s.Tag())
	}
	return reading
}

func (s segmentReading) name() string {
	general := s.app.say(directory.SegmentName(s.Tag()))
	if s.node == nil {
		return general
	}
	return cmp.Or(s.node.Row.Name, when(rowpath.Opens(s.node), s.node.Parent.Row.Name), general)
}

func (s segmentReading) element(f transcript.Field) elementReading {
	e := elementReading{Field: f}
	if s.layout == nil {
		return e
	}
	index := slices.IndexFunc(s.layout.Fields, func(l directory.Field) bool { return l.Element == f.Element && l.Component == f.Component })
	if index < 0 {
		return e
	}
	e.id = s.layout.Fields[index].ID
	e.name = s.app.say(directory.ElementName(e.id))
	if s.node != nil {
		e.findRow(s.node, index)
	}
	e.meaning = cmp.Or(s.answerCode(f).Meaning(), e.meaning)
	if e.id == "2380" {
		if unix, precision, ok := legaltime.Unix([]byte(f.Text()), s.Value(f.Element, f.Component+1)); ok {
			e.meaning = s.app.moment(unix, precision)
		}
	}
	return e
}

func (e *elementReading) findRow(segment *book.Node, field int) {
	value := e.Text()
	for _, n := range segment.Children {
		if !slices.Contains(n.Fields, field) {
			continue
		}
		e.node, e.name = n, cmp.Or(when(!n.Implied, n.Row.Name), e.name)
		if i := slices.IndexFunc(n.Children, func(code *book.Node) bool { return code.Row.Code == value }); i >= 0 {
			e.code, e.meaning = n.Children[i], n.Children[i].Row.Name
			return
		}
	}
}

// technical are the data elements whose codes name a list, its agency or a format.
var technical = []string{"1131", "2379", "3045", "3055", "7143"}

// telling reports whether an element's meaning adds to the segment's name. The only qualifier that a row
// allows does not.
func (s segmentReading) telling(e elementReading) bool {
	if e.code == nil {
		return true
	}
	repeatsName := len(e.node.Children) == 1 && e.node == s.node.Qualifier() && s.Tag() != "BGM"
	return !repeatsName && !slices.Contains(technical, e.id) && !strings.HasPrefix(s.Tag(), "UN")
}

// condition is one entry of a status, in words.
type condition struct{ number, sentence string }

// conditionsOf words the conditions in a row's status. The check has loaded them, so this needs no network.
func (a *App) conditionsOf(n *book.Node) []condition {
	names := n.Cell.Names()
	if len(names) == 0 {
		return nil
	}
	all, err := a.books.Conditions(n.Book.Key)
	if err != nil {
		return nil
	}
	var list []condition
	for i := 0; i < len(names); i++ { // names grows by the prerequisites of packages
		c := all.Find(names[i])
		if c == nil || slices.Contains(names[:i], names[i]) {
			continue
		}
		if prerequisite, err := expr.ParseExpr(c.Formula); c.Kind == book.Package && err == nil {
			names = append(names, prerequisite.Names()...)
		}
		if sentence := c.Sentence(a.lang); sentence != "" {
			list = append(list, condition{c.Number, sentence})
		}
	}
	return list
}

// groupPath names the groups around a segment, outermost first.
func groupPath(segment *book.Node) string {
	var path []string
	for n := segment.Parent; n != nil && n.Kind == book.GroupNode; n = n.Parent {
		path = append(path, n.Row.Group)
	}
	slices.Reverse(path)
	return strings.Join(path, " › ")
}
