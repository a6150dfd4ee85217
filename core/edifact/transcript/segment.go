package transcript

import "strings"

// Role is what a character does in its segment.
type Role uint8

// The roles.
const (
	Data      Role = iota // of the tag or a value
	Separator             // the terminator too
	Release
	Break // a line break inside the segment, which the reader passes over
)

// Char is one character in its place.
type Char struct {
	Rune         rune
	Offset, Size int
	Role         Role
	// Element is -1 in the tag, and then counts from 0 as Component does. A separator belongs to the field
	// that it ends.
	Element, Component int
}

// Field is the tag, or one component of a data element. It may be empty.
type Field struct {
	Element, Component int
	Offset, Length     int    // in the input
	Chars              []Char // without the separator after them
}

// Text is the field's value.
func (f Field) Text() string {
	var b strings.Builder
	for _, c := range f.Chars {
		if c.Role == Data {
			b.WriteRune(c.Rune)
		}
	}
	return b.String()
}

// Segment is one segment, taken apart.
type Segment struct {
	Chars  []Char
	Fields []Field // the first is the tag
}

// Tag is what stands before the first separator.
func (s Segment) Tag() string { return s.Fields[0].Text() }

// Value returns one component, or "".
func (s Segment) Value(element, component int) string {
	for _, f := range s.Fields {
		if f.Element == element && f.Component == component {
			return f.Text()
		}
	}
	return ""
}

// Segment takes apart the segment in a range, which includes its terminator if it has one.
func (t *Text) Segment(offset, length int) Segment {
	syntax := t.PartAt(offset).Syntax
	s := Segment{Chars: t.Chars(offset, length)}
	field, from, released := Field{Element: -1, Offset: offset}, 0, false
	end := func(to, at int) {
		field.Chars, field.Length = s.Chars[from:to], at-field.Offset
		s.Fields = append(s.Fields, field)
	}
	for i := range s.Chars {
		c := &s.Chars[i]
		c.Element, c.Component = field.Element, field.Component
		switch {
		case c.Rune == '\r' || c.Rune == '\n':
			c.Role = Break
		case released:
			released = false
		case c.Rune == rune(syntax.Release):
			c.Role, released = Release, true
		case i == len(s.Chars)-1 && (c.Rune == rune(syntax.Terminator) || c.Rune == '’'):
			c.Role = Separator
			end(i, c.Offset)
			return s
		case c.Rune == rune(syntax.Element) || c.Rune == rune(syntax.Component) && field.Element >= 0:
			c.Role = Separator
			end(i, c.Offset)
			from, field.Offset = i+1, c.Offset+c.Size
			if field.Component++; c.Rune == rune(syntax.Element) {
				field.Element, field.Component = field.Element+1, 0
			}
		}
	}
	end(len(s.Chars), offset+length)
	return s
}
