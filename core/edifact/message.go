package edifact

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// Span is a range of bytes in Message.Data. Reader.Locate maps it to the input.
type Span struct{ Start, End uint32 }

func span(start, end int) Span { return Span{uint32(start), uint32(end)} }

// Segment is one segment without its terminator. Tag is 0 if it does not start with a tag.
type Segment struct {
	Span
	Tag Tag
}

// Field is one component of a data element. Both count from 0; element 0 is the first after the tag.
type Field struct {
	Span
	Element, Component uint16
}

// Message is one UNH…UNT.
type Message struct {
	// Data is the input itself, unless UTF-16 or line breaks inside segments forced a cleaned copy.
	Data []byte
	Syntax
	// Segments holds the interchange's UNB, if there is one, and then UNH to UNT.
	Segments []Segment
	// Head is the index of UNH in Segments: 0 or 1.
	Head int
	// Cut says that the message ended without UNT. That is reported; what it lacks at its end need not be.
	Cut bool
	// Damaged lists, ascending, the indexes of the segments whose content a reported fault makes unreliable.
	Damaged []int

	unbNumber, unhNumber int
}

// Number returns the number in the input of Segments[seg]: from 1, not counting UNA.
func (m *Message) Number(seg int) int {
	if seg < m.Head {
		return m.unbNumber
	}
	return m.unhNumber + seg - m.Head
}

// Value returns one component of Segments[seg] as it is written, or nil if it is empty.
func (m *Message) Value(seg, element, component int) []byte {
	s := m.find(m.Data, m.Segments[seg].Span, element, component)
	if s.Start == s.End {
		return nil
	}
	return m.Data[s.Start:s.End]
}

// SpanOf returns where one component of a segment stands. For one that is absent the span is empty, and
// lies at the end of its data element or of the segment.
func (m *Message) SpanOf(seg Span, element, component int) Span {
	return m.find(m.Data, seg, element, component)
}

// Split appends the fields of Segments[seg] that are not empty to buf[:0].
func (m *Message) Split(seg int, buf []Field) []Field {
	return m.split(m.Data, m.Segments[seg].Span, buf[:0])
}

// Fault is something wrong, or worth a remark, in the syntax or the envelope.
type Fault struct {
	Code     *codes.Code
	Severity string // "error", "warning" or "note"
	Text     lang.T
	Span     Span
	Segment  int // the segment's number; 0 outside all segments
	Tag      string
	Element  string // "0074", where it is known
	// Position and Component count from 1; 0 means the whole segment or the whole data element.
	Position, Component int
	Message             int     // the index of the message, or -1
	Fix                 *Repair // set where exactly one repair is right
}

// Repair replaces a span with ASCII text.
type Repair struct {
	Span
	With string
}
