package message

import (
	"bytes"
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/edifact"
)

// content is what a segment says. It never changes once it is made, so copies share it.
type content struct {
	tag    string
	values []edifact.Value // those that are not empty, in order
}

// Field is the tag of a segment, or one component of a data element. It may be empty.
type Field struct {
	Element, Component int    // from 0; the tag is element -1
	Value              string // without release characters
	Offset, Length     int    // in the input; both are 0 in a segment that is new or changed
}

// spelling is a segment without its terminator as the splitter needs it: in ISO 8859-1 or UTF-8, on one line.
type spelling struct {
	syntax edifact.Syntax
	data   []byte
	// origins has, for each byte of data and for its end, the offset in what was written. It is nil where
	// they are the same.
	origins []int
}

func spell(written []byte, encoding Encoding, syntax edifact.Syntax) spelling {
	s := spelling{syntax: syntax, data: written}
	if encoding.wide() || bytes.IndexByte(written, '\n') >= 0 || bytes.IndexByte(written, '\r') >= 0 {
		s.data = nil
		from, to := Latin1, Latin1 // byte for byte, as a line may end inside a character of UTF-8
		if encoding.wide() {
			from, to = encoding, UTF8
		}
		for at := 0; at < len(written); {
			r, size := from.next(written[at:])
			if !isBreak(r) {
				s.data = to.appendRune(s.data, r)
			}
			for len(s.origins) < len(s.data) {
				s.origins = append(s.origins, at)
			}
			at += size
		}
		s.origins = append(s.origins, len(written))
	}
	s.syntax.UTF8 = encoding != Latin1 || isUTF8(s.data)
	return s
}

func (n *Node) spelling() spelling {
	file, at := n.part.file, n.place()
	return spell(file.Input[at.start:at.content], file.Encoding, n.part.syntax)
}

func (s *spelling) pieces() iter.Seq[edifact.Piece] {
	return s.syntax.Pieces(s.data, edifact.Span{End: uint32(len(s.data))})
}

func (s *spelling) text(at edifact.Span) string { return s.syntax.Text(s.data[at.Start:at.End]) }

// tagSpan returns what stands before the first of the pieces.
func (s *spelling) tagSpan() edifact.Span {
	for p := range s.pieces() {
		return edifact.Span{End: p.Start - 1}
	}
	return edifact.Span{End: uint32(len(s.data))}
}

// usualFields is what most segments do not exceed.
const usualFields = 4

func (s *spelling) content() *content {
	c := &content{tag: s.text(s.tagSpan()), values: make([]edifact.Value, 0, usualFields)}
	for p := range s.pieces() {
		if p.End > p.Start {
			c.values = append(c.values, edifact.Value{Element: int(p.Element), Component: int(p.Component), Text: s.text(p.Span)})
		}
	}
	return c
}

// content returns what a segment says, and for any other node nothing.
func (n *Node) content() *content {
	switch {
	case n.changed != nil:
		return n.changed
	case n.kind != Segment:
		return &content{}
	}
	s := n.spelling()
	return s.content()
}

func (n *Node) values() []edifact.Value { return n.content().values }

func comparePlaces(a, b edifact.Value) int {
	return cmp.Or(a.Element-b.Element, a.Component-b.Component)
}

func valueAt(values []edifact.Value, element, component int) string {
	for _, v := range values {
		if v.Element == element && v.Component == component {
			return v.Text
		}
	}
	return ""
}

// Tag returns what stands before the first separator of a segment, and "" for any other node.
func (n *Node) Tag() string {
	if n.changed != nil || n.kind != Segment {
		return n.content().tag
	}
	s := n.spelling()
	return s.text(s.tagSpan())
}

// Value returns one component of a segment without release characters, or "". Both count from 0; element 0
// is the first after the tag. Get finds a value by the ID of its data element.
func (n *Node) Value(element, component int) string {
	if n.changed != nil || n.kind != Segment {
		return valueAt(n.values(), element, component)
	}
	s := n.spelling()
	for p := range s.pieces() {
		if int(p.Element) == element && int(p.Component) == component {
			return s.text(p.Span)
		}
	}
	return ""
}

// SetValue changes one component of a segment; "" empties it. The value is plain text: writing releases it.
// The segment keeps its row. It panics if n is no segment, or the place is negative.
func (n *Node) SetValue(element, component int, value string) {
	if n.kind != Segment || element < 0 || component < 0 {
		panic("message: a value needs a segment, and a place in it")
	}
	old, v := n.content(), edifact.Value{Element: element, Component: component, Text: value}
	if valueAt(old.values, element, component) == value {
		return
	}
	from, found := slices.BinarySearchFunc(old.values, v, comparePlaces)
	before, after := old.values[:from], old.values[from:]
	if found {
		after = after[1:]
	}
	if value != "" {
		before = append(slices.Clip(before), v)
	}
	n.changed = &content{old.tag, slices.Concat(before, after)}
}

// Fields takes a segment apart. The first field is its tag. One that is as it was read has its empty fields too.
func (n *Node) Fields() []Field {
	if n.changed != nil || n.kind != Segment {
		fields := []Field{{Element: -1, Value: n.Tag()}}
		for _, v := range n.values() {
			fields = append(fields, Field{Element: v.Element, Component: v.Component, Value: v.Text})
		}
		return fields
	}
	s, start := n.spelling(), int(n.place().start)
	unit := len(n.part.file.Encoding.appendRune(nil, 'A'))
	field := func(element, component int, at edifact.Span) Field {
		from, to := int(at.Start), int(at.End)
		if s.origins != nil {
			if to = s.origins[to]; from > 0 {
				from = min(s.origins[from-1]+unit, to) // just after the separator, and so before a line break
			}
		}
		return Field{element, component, s.text(at), start + from, to - from}
	}
	fields := append(make([]Field, 0, usualFields+1), field(-1, 0, s.tagSpan()))
	for p := range s.pieces() {
		fields = append(fields, field(int(p.Element), int(p.Component), p.Span))
	}
	return fields
}

// Chars returns the characters that the input has for a segment, with its terminator, and the role of each.
func (n *Node) Chars() []Char {
	if !n.wasRead() {
		return nil
	}
	original := Node{kind: Segment, number: n.number, part: n.part}
	chars, fields, released := n.part.file.Chars(n.Place()), original.Fields(), false
	for i := range chars {
		c, field := &chars[i], fields[0]
		c.Element, c.Component = field.Element, field.Component
		switch {
		case isBreak(c.Rune):
			c.Role = Break
		case c.Offset >= field.Offset+field.Length:
			c.Role, released = Separator, false
			if len(fields) > 1 {
				fields = fields[1:]
			}
		case released:
			released = false
		case c.Rune == rune(n.part.syntax.Release) && c.Offset+c.Size < int(n.place().content):
			c.Role, released = Release, true
		}
	}
	return chars
}

// String returns a segment as its file writes it, without terminator and line breaks, in UTF-8. For any
// other node it returns its segments in that way, one a line.
func (n *Node) String() string {
	var lines []string
	for segment := range n.Segments() {
		lines = append(lines, segment.line())
	}
	return strings.Join(lines, "\n")
}

func (n *Node) line() string {
	if n.changed == nil {
		s := n.spelling()
		if s.syntax.UTF8 && utf8.Valid(s.data) {
			return string(s.data)
		}
		return Latin1.decode(s.data)
	}
	syntax := edifact.StandardSyntax()
	if n.part != nil {
		syntax = n.part.syntax
	}
	syntax.UTF8 = true
	written, _ := syntax.AppendSegment(nil, n.changed.tag, n.changed.values) // File.Bytes names what cannot be written
	return string(written)
}
