package edifact

import (
	"strings"
	"unicode/utf8"
)

// Syntax holds the service characters of an interchange, and its encoding.
type Syntax struct {
	Component, Element, Decimal, Release, Terminator byte
	// UTF8 says that the bytes are UTF-8, not ISO 8859-1. A byte that is no UTF-8 is still read as ISO 8859-1.
	UTF8 bool
}

// StandardSyntax returns the service characters that hold where no UNA names others.
func StandardSyntax() Syntax {
	return Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}
}

// next decodes the first character of raw, which is not empty, and passes over a release character.
func (s *Syntax) next(raw []byte) (c rune, size int) {
	if raw[0] == s.Release && len(raw) > 1 {
		raw, size = raw[1:], 1
	}
	if s.UTF8 && raw[0] >= utf8.RuneSelf {
		if c, n := utf8.DecodeRune(raw); n > 1 {
			return c, size + n
		}
	}
	return rune(raw[0]), size + 1
}

// plain returns how many bytes at the start of raw stand for themselves.
func (s *Syntax) plain(raw []byte) int {
	for i, c := range raw {
		if c == s.Release || c >= utf8.RuneSelf {
			return i
		}
	}
	return len(raw)
}

// Text returns a value as UTF-8, without release characters.
func (s *Syntax) Text(raw []byte) string {
	i := s.plain(raw)
	if i == len(raw) {
		return string(raw)
	}
	var b strings.Builder
	b.Grow(len(raw) + 4)
	b.Write(raw[:i])
	for i < len(raw) {
		c, size := s.next(raw[i:])
		b.WriteRune(c)
		i += size
	}
	return b.String()
}

// Length counts the characters of a value, without release characters.
func (s *Syntax) Length(raw []byte) int {
	n := s.plain(raw)
	for i := n; i < len(raw); n++ {
		_, size := s.next(raw[i:])
		i += size
	}
	return n
}

// Equal says whether s.Text(raw) == text, without allocating.
func (s *Syntax) Equal(raw []byte, text string) bool {
	if s.plain(raw) == len(raw) {
		return string(raw) == text
	}
	for _, want := range text {
		if len(raw) == 0 {
			return false
		}
		c, size := s.next(raw)
		if c != want {
			return false
		}
		raw = raw[size:]
	}
	return len(raw) == 0
}

// find returns the span of one component of a segment. For one that is absent it is empty, and lies at
// the end of its data element or of the segment.
func (s *Syntax) find(data []byte, seg Span, element, component int) Span {
	data = data[:seg.End]
	elements, components, release := s.Element, s.Component, s.Release
	i := int(seg.Start)
	if tag := data[i:]; len(tag) > 3 && tag[3] == elements && isUpper(tag[0]) && isUpper(tag[1]) && isUpper(tag[2]) {
		i, element = i+len("TAG+"), element-1
	}
	for ; element >= 0 && uint(i) < uint(len(data)); i++ {
		if c := data[i]; c == elements {
			element--
		} else if c == release {
			i++
		}
	}
	start := min(i, len(data))
	for ; uint(i) < uint(len(data)); i++ {
		if c := data[i]; c == elements || c == components && component == 0 {
			break
		} else if c == components {
			component, start = component-1, i+1
		} else if c == release {
			i++
		}
	}
	i = min(i, len(data))
	if component > 0 {
		start = i
	}
	return span(start, i)
}

// position returns the data element and the component, from 1, that follow the start of a segment.
func (s *Syntax) position(start []byte) (element, component int) {
	for i := 0; i < len(start); i++ {
		switch start[i] {
		case s.Release:
			i++
		case s.Element:
			element, component = element+1, 1
		case s.Component:
			component++
		}
	}
	return element, component
}
