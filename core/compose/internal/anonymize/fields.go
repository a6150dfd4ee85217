package anonymize

import (
	"iter"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
	"ahbcheck/core/message"
)

// segment is one of the input, taken apart.
type segment struct {
	tag, qualifier string
	release        string     // of the UN directory, as its message's UNH says: "D11A"
	row            *book.Node // nil if it met none
	fields         []field    // those that are not empty; the tag is element -1
}

// field is a value at its place in a segment and in the input.
type field struct {
	Range
	element, component int
	value              string
	class              class
}

func (s *segment) value(element, component int) string {
	for _, f := range s.fields {
		if f.element == element && f.component == component {
			return f.value
		}
	}
	return ""
}

// segments yields each segment in the same variable, so that a large file costs no memory for them.
func (a *anonymizer) segments() iter.Seq[*segment] {
	return func(yield func(*segment) bool) {
		s, number := &segment{}, 0
		for offset, length := range a.file.Places() {
			number++
			s.fields, s.row = a.appendFields(s.fields[:0], number, offset, length), nil
			s.tag, s.qualifier = strings.ToUpper(strings.TrimSpace(s.value(-1, 0))), s.value(0, 0)
			if s.tag == "UNH" {
				s.release = s.value(1, 1) + s.value(1, 2)
			}
			if number <= len(a.outline) && a.outline[number-1].Node != nil {
				s.row = a.outline[number-1].Node.Segment()
			}
			if !yield(s) {
				return
			}
		}
	}
}

// appendFields splits a segment where it stands. Only for one that the splitter cannot read there does it ask
// the tree, which keeps each node that it has made.
func (a *anonymizer) appendFields(fields []field, number, offset, length int) []field {
	add := func(element, component int, at Range, value string) {
		if value != "" {
			fields = append(fields, field{Range: at, element: element, component: component, value: value})
		}
	}
	syntax, written := a.file.SyntaxAt(offset), a.text[offset:offset+length]
	wide := a.file.Encoding == message.UTF16LE || a.file.Encoding == message.UTF16BE
	if wide || strings.ContainsAny(written, "\r\n") || !hasPlainTag(written, syntax) {
		for _, f := range a.file.Segment(number).Fields() {
			add(f.Element, f.Component, Range{f.Offset, f.Length}, f.Value)
		}
		return fields
	}
	add(-1, 0, Range{offset, tagLength}, written[:tagLength])
	for p := range syntax.Pieces(a.file.Input, edifact.Span{Start: uint32(offset), End: uint32(offset + length - 1)}) {
		at, value := Range{int(p.Start), int(p.End - p.Start)}, a.text[p.Start:p.End]
		if p.Odd {
			value = textOf(a.dataIn(at))
		}
		add(int(p.Element), int(p.Component), at, value)
	}
	return fields
}

const tagLength = 3

// hasPlainTag reports whether a segment is three letters, its data elements and a terminator.
func hasPlainTag(written string, syntax edifact.Syntax) bool {
	return len(written) > tagLength+1 && consistsOf(written[:tagLength], capitals) &&
		written[tagLength] == syntax.Element && written[len(written)-1] == syntax.Terminator
}
