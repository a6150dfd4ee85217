package general

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

var tagIMD = edifact.MakeTag("IMD")

// Summary is what is kept of a message to compare it with the others of its interchange.
type Summary struct {
	interchange int // the number of its UNB segment; 0 if it has none
	single      bool
	typ, number Value
	document    Value // BGM 1001, if it must be the same throughout
	item        Value // IMD 7081, likewise
}

// Value is a component of a message that is no longer at hand. Its Text is empty if it cannot be relied on.
type Value struct {
	Text               string
	Segment            int // its number in the input
	Tag                edifact.Tag
	Name               string // of the data element
	Element, Component int
	Span               edifact.Span
}

// FileFinding is a warning about a message, for what else its interchange holds.
type FileFinding struct {
	Code    *codes.Code
	Message int // index in the summaries
	At      Value
	Words   lang.T
	Args    []any
}

func (m *Message) summary() (s Summary) {
	if m.Head == 0 || !m.intact(m.unh()) {
		return s
	}
	s.interchange, s.single = m.Number(1), m.fact(ruleOneMessage) != nil
	s.typ = m.keep(m.Grammar.Type, "0065", Spot{m.unh(), 1, 0})
	if bgm := m.Find(nest.Root, nest.BGM, ""); m.sound(bgm) {
		s.number = m.keep(m.String(bgm, 1, 0), "1004", Spot{bgm, 1, 0})
		if m.fact(ruleOneDocumentCode) != nil {
			s.document = m.keep(m.document, "1001", Spot{bgm, 0, 0})
		}
	}
	f := m.fact(ruleOneItem)
	for n := nest.Root + 1; f != nil && int(n) < len(m.Nodes); n = m.Nodes[n].Next {
		if m.Nodes[n].Tag == tagIMD && slices.Contains(f.values, m.value(n, 1)) {
			s.item = m.keep(m.String(n, 1, 0), "7081", Spot{n, 1, 0})
		}
	}
	return s
}

func (m *Message) keep(value, name string, at Spot) Value {
	return Value{value, m.Number(at.Node), m.Nodes[at.Node].Tag, name, at.Element, at.Component, m.Span(at.Node, at.Element, at.Component)}
}

// Move gives a summary the places of its message in a later state of the input: that of its UNB, if it has one,
// and how far the message has moved.
func (s *Summary) Move(unb, segments, bytes int) {
	if s.interchange == 0 {
		return
	}
	s.interchange = unb
	for _, v := range [...]*Value{&s.typ, &s.number, &s.document, &s.item} {
		if v.Segment != 0 {
			v.Segment, v.Span = v.Segment+segments, edifact.Span{Start: v.Span.Start + uint32(bytes), End: v.Span.End + uint32(bytes)}
		}
	}
}

// interchange holds the first of each value in one UNB…UNZ.
type interchange struct {
	Summary
	numbers map[string]int
	said    []lang.T
	report  func(FileFinding)
}

// CheckFile compares the messages of each interchange (Allgemeine Festlegungen 2.10 and 2.20). What is
// wrong with the make-up of an interchange is said once, at the first message that shows it.
func CheckFile(messages int, summary func(message int) *Summary, report func(FileFinding)) {
	x := interchange{numbers: map[string]int{}, report: report}
	for i := range messages {
		switch s := summary(i); s.interchange {
		case 0:
		case x.interchange:
			x.add(i, s)
		default:
			clear(x.numbers)
			x.Summary, x.said, x.numbers[s.number.Text] = *s, nil, s.number.Segment
		}
	}
}

func (x *interchange) add(message int, s *Summary) {
	switch {
	case !x.same(message, &x.typ, s.typ, acrossMixedTypes):
		return
	case s.single:
		x.once(FileFinding{codes.FileOneMessage, message, s.typ, acrossOneMessage, []any{s.typ.Text, x.typ.Segment}})
		return
	case x.same(message, &x.document, s.document, acrossMixedDocuments):
		x.same(message, &x.item, s.item, acrossMixedItems)
	}
	// APERAK AHB: the document's number identifies a Geschäftsvorfall that is a whole message.
	if first, seen := x.numbers[s.number.Text]; !seen {
		x.numbers[s.number.Text] = s.number.Segment
	} else if s.number.Text != "" {
		x.report(FileFinding{codes.DocumentRepeated, message, s.number, acrossDocument, []any{s.number.Text, first}})
	}
}

func (x *interchange) same(message int, first *Value, v Value, words lang.T) bool {
	if first.Text == "" {
		*first = v
	}
	if v.Text == "" || v.Text == first.Text {
		return true
	}
	x.once(FileFinding{codes.FileMixed, message, v, words, []any{v.Text, first.Text, first.Segment}})
	return false
}

func (x *interchange) once(f FileFinding) {
	if !slices.Contains(x.said, f.Words) {
		x.said = append(x.said, f.Words)
		x.report(f)
	}
}
