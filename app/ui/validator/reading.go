package validator

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// segmentReading is a segment with what the books know of it.
type segmentReading struct {
	rowText
	app  *App
	node *book.Node // nil if no book has a row for it
}

// elementReading is one field in plain words.
type elementReading struct {
	message.Field
	id, name, meaning string
	node              *book.Node // its row, or nil
	code              *book.Node // the row of its value, or nil
}

func (a *App) readSegment(s rowText) segmentReading { return segmentReading{s, a, s.Row()} }

func (s segmentReading) name() string { return s.app.say(s.Name()) }

func (s segmentReading) element(f message.Field) elementReading {
	d := s.Describe(f)
	e := elementReading{Field: f, id: d.ID, name: s.app.say(d.Name), node: d.Row, code: d.Code}
	if e.id == "" {
		return e
	}
	if e.meaning = s.Answer(f, s.app.trees).Meaning(); e.meaning == "" && e.code != nil {
		e.meaning = e.code.Row.Name
	}
	if full && e.meaning == "" {
		e.meaning = s.app.listed(s.Node, f).Name
	}
	if e.id == "2380" {
		if unix, precision, ok := legaltime.Unix([]byte(f.Value), s.Value(f.Element, f.Component+1)); ok {
			e.meaning = s.app.moment(unix, precision)
		}
	}
	return e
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
		c := all.For(n.Book.PID).Find(names[i])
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
