package bench

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
)

// Shape is a message of one table in which some groups can be repeated any number of times.
// It need not be valid: faults must not make a check slow either.
type Shape struct {
	Name     string
	Key      book.Key
	Together bool      // it has all rows, and repeats several groups
	Created  time.Time // the date of the document

	rules    string // what is repeated, with the rows and statuses that judge it
	root     *part
	repeated func(group *book.Node) bool
	differs  bool // the values of the copies do, as far as they are no codes
}

// part is a message, a group or a segment.
type part struct {
	row      *book.Node
	text     string   // of a segment, without its terminator
	free     [][2]int // where that has values for which the row lists no codes
	children []*part
}

// Shapes returns, with equal and with different values, a shape for each group of an edition's tables that the UN
// directory lets repeat. Each has the table's example, with all rows of that group. Of those that repeat the same
// segments under the same rules it keeps the first, since tables share many of their groups.
//
// Groups refer to each other, and a condition may ask for a row that the example lacks. So each table also has shapes
// with all its rows, which repeat all groups of one depth together.
func Shapes(books *library.Library, edition string) (shapes []Shape, err error) {
	keys, err := books.Keys()
	if err != nil {
		return nil, err
	}
	composer, checker, seen := compose.New(books), check.New(books), map[string]bool{}
	for _, key := range keys {
		if key.Edition != edition || key.PID == "" {
			continue
		}
		ofTable, err := shapesOf(composer, checker, key)
		if err != nil {
			return nil, err
		}
		for _, s := range ofTable {
			if seen[s.rules] {
				continue
			}
			seen[s.rules] = true
			different := s
			s.Name, different.Name, different.differs = s.Name+", equal", s.Name+", different", true
			shapes = append(shapes, s, different)
		}
	}
	return shapes, nil
}

// shapesOf returns the shapes of one table with equal values.
func shapesOf(composer *compose.Composer, checker *check.Checker, key book.Key) ([]Shape, error) {
	example, err := composer.Example(key)
	if err != nil {
		return nil, err
	}
	samples, err := composer.Segments(key)
	if err != nil {
		return nil, err
	}
	file, _, err := checker.Read(example.Text, check.Options{Now: example.Created, Edition: key.Edition})
	if err != nil {
		return nil, err
	}
	read := func() *part { return partOf(file.Messages()[0]) }
	whole, deepest := read(), 0
	var shapes []Shape
	add := func(name, rules string, root *part, repeated func(*book.Node) bool) {
		shapes = append(shapes, Shape{
			Name: key.PID + " " + name, Key: key, Together: root == whole, Created: example.Created, rules: rules, root: root, repeated: repeated,
		})
	}
	if whole.row == nil || whole.row.Book.Key != key {
		return nil, fmt.Errorf("the example of %s is not checked by that table", key.File())
	}
	whole.complete(samples)
	whole.row.Walk(func(row *book.Node) {
		if repeats(row) {
			root := read()
			group := root.reach(row, samples)
			group.complete(samples)
			add(row.Anchor, key.Folder()+group.describe(), root, func(group *book.Node) bool { return group == row })
			deepest = max(deepest, depthOf(row))
		}
	})
	for depth := 1; depth <= deepest; depth++ {
		name := "all groups of depth " + strconv.Itoa(depth)
		rules := key.File() + name
		if depth == 1 { // a long header beside many Vorgänge or positions is much the same in all tables of a type
			rules = key.Folder()
		}
		add(name, rules, whole, func(group *book.Node) bool { return repeats(group) && depthOf(group) == depth })
	}
	return shapes, nil
}

// describe gives a group's segments, the statuses of the groups around it, and its rows with theirs.
func (p *part) describe() string {
	w := newWriter("")
	Shape{repeated: func(*book.Node) bool { return false }}.write(w, p, 0, 0)
	add := func(row *book.Node) { w.WriteString(row.Anchor + " " + row.Row.Status + "\n") }
	for around := p.row.Parent; around != nil; around = around.Parent {
		add(around)
	}
	p.row.Walk(add)
	return w.String()
}

func repeats(row *book.Node) bool {
	return row.Kind == book.GroupNode && row.Parent != nil && row.Entry.Max > 1
}

func depthOf(row *book.Node) (depth int) {
	for ; row.Parent != nil; row = row.Parent {
		depth++
	}
	return depth
}

func partOf(n *message.Node) *part {
	p := &part{row: n.Row()}
	if n.Kind() == message.Segment {
		p.setText(n.String())
	}
	for _, child := range n.Children() {
		if child.Row() != nil && child.Tag() != "UNT" {
			p.children = append(p.children, partOf(child))
		}
	}
	return p
}

// reach returns the first instance of a row, and adds what is lacking on the way.
func (p *part) reach(row *book.Node, samples map[*book.Node]string) *part {
	if row == p.row {
		return p
	}
	parent := p.reach(row.Parent, samples)
	place := func(row *book.Node) int { return slices.Index(parent.row.Entry.Children, row.Entry) }
	at := 0
	for i, child := range parent.children {
		if child.row == row {
			return child
		}
		if place(child.row) <= place(row) {
			at = i + 1
		}
	}
	added := &part{row: row}
	added.setText(strings.TrimSuffix(samples[row], "'"))
	if parent.children = slices.Insert(parent.children, at, added); row.Kind == book.GroupNode {
		added.reach(row.Children[0], samples)
	}
	return added
}

// complete adds an instance of each row that a group lacks, at any depth.
func (p *part) complete(samples map[*book.Node]string) {
	for _, row := range p.row.Children {
		if tag := row.Row.Segment; row.Kind == book.GroupNode {
			p.reach(row, samples).complete(samples)
		} else if tag != "UNB" && tag != "UNT" && tag != "UNZ" {
			p.reach(row, samples)
		}
	}
}

// Message writes the shape with n copies after the first instance of each group that it repeats.
func (s Shape) Message(n int) []byte {
	w := newWriter("")
	s.write(w, s.root, n, 0)
	w.WriteString("UNT+" + strconv.Itoa(w.segments+1) + "+" + strings.Split(s.root.children[0].text, "+")[1] + "'UNZ+1+R1'")
	return w.Bytes()
}

// write writes a part as it stands in the nth copy of a group.
func (s Shape) write(w *writer, p *part, copies, nth int) {
	if p.text != "" {
		if w.segments++; s.differs && nth > 0 {
			p.writeVaried(w, nth)
		} else {
			w.WriteString(p.text)
		}
		w.WriteByte('\'')
	}
	for i, child := range p.children {
		s.write(w, child, copies, nth)
		if s.repeated(child.row) && (i == 0 || p.children[i-1].row != child.row) {
			for nth := 1; nth <= copies; nth++ {
				s.write(w, child, copies, nth)
			}
		}
	}
}

func (p *part) writeVaried(w *writer, nth int) {
	written := 0
	for _, at := range p.free {
		w.WriteString(p.text[written:at[0]])
		w.WriteString(vary(p.text[at[0]:at[1]], nth))
		written = at[1]
	}
	w.WriteString(p.text[written:])
}

func (p *part) setText(text string) {
	p.text = text
	element, component, start := -1, 0, 0
	for i, ended := 0, text+"+"; i < len(ended); i++ {
		switch ended[i] {
		case '?':
			i++
		case '+', ':':
			if start < i && p.isFree(element, component) {
				p.free = append(p.free, [2]int{start, i})
			}
			if start, component = i+1, component+1; ended[i] == '+' {
				element, component = element+1, 0
			}
		}
	}
}

func (p *part) isFree(element, component int) bool {
	return slices.ContainsFunc(p.row.Children, func(row *book.Node) bool {
		return len(row.Children) == 0 && slices.ContainsFunc(row.Fields, func(i int) bool {
			return p.row.Layout.Fields[i].Element == element && p.row.Layout.Fields[i].Component == component
		})
	})
}

// vary returns the nth other value of the same form. Equal values stay equal, so references hold in each copy.
func vary(value string, nth int) string {
	const day = "20060102"
	if len(value) >= len(day) && strings.HasPrefix(value, "20") {
		if t, err := time.Parse(day, value[:len(day)]); err == nil {
			return t.AddDate(0, 0, nth).Format(day) + value[len(day):]
		}
	}
	const idLength = 11 // of a location or resource, whose last character is a check digit
	if body := []byte(value[:len(value)-1]); len(value) == idLength && ident.CheckDigit(body) == value[len(body)] {
		body = []byte(countOn(string(body), nth))
		return string(append(body, ident.CheckDigit(body)))
	}
	return countOn(value, nth)
}

// countOn adds to the number at the end of a text.
func countOn(text string, by int) string {
	const mostDigits = 6
	start := len(text)
	for start > 0 && len(text)-start < mostDigits && '0' <= text[start-1] && text[start-1] <= '9' {
		start--
	}
	number, _ := strconv.Atoi("0" + text[start:])
	digits := strconv.Itoa((number + by) % 1e6)
	return text[:start] + "000000"[:max(len(text)-start-len(digits), 0)] + digits
}
