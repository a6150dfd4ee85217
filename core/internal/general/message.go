package general

import (
	"slices"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

// Message is one message, with what the rows have found out about it. Its arrays serve the next one again.
type Message struct {
	*nest.Tree

	Units []nest.Unit
	PID   string    // of the first unit
	Day   time.Time // of the document, as midnight UTC
	// OwnReference and OwnParts say that the table has rows for UNB 0026 and for UNH 0068.
	OwnReference, OwnParts bool
	Tabled                 bool   // an AHB table is at hand
	Erases                 string // the value that, by that table's book, erases a datum
	// Unlisted reports whether a code list is at hand, and lacks a code.
	Unlisted func(list string, code []byte) bool

	report   func(Finding)
	document string // BGM 1001
	item     string // 7081 of the first IMD
	sparte   string // as the partners' MP-IDs tell it, if they do
	marks    []mark // by node
	instants []int64
	lacking  []edifact.Tag
	values   []series.Stretch // of the product at hand
}

// Finding is a fault before its words are put into a language.
type Finding struct {
	Code *codes.Code
	// Rejected says that a receiver may reject the message for it.
	Rejected bool
	At       Spot
	Words    lang.T
	Args     []any
	// Right is the value that belongs at that spot, if only one does. It needs no release character.
	Right string
}

// Spot is a component of a node's segment, or with an Element of Whole all of it.
type Spot struct {
	Node               int32
	Element, Component int
}

// Whole is the Element of a Spot that is a whole segment.
const Whole = -1

type mark uint8

const (
	faulty  mark = 1 << iota // a row has found fault with the segment
	warned                   // a row has warned of it
	ignored                  // the receiver ignores it, and all that it holds
	timed                    // instants has its value
	dated                    // that value is a day, a month or a year
	settled                  // it is a position whose values are known to follow each other
)

// Begin forgets the last message. The tree must be final.
func (m *Message) Begin() {
	n := len(m.Nodes)
	m.marks, m.instants = slices.Grow(m.marks[:0], n)[:n], slices.Grow(m.instants[:0], n)[:n]
	clear(m.marks)
	m.lacking = m.lacking[:0]
}

// Faulty notes that a segment has a finding, so that it gets no second.
func (m *Message) Faulty(node int32) { m.mark(node, faulty) }

// Warned notes that a segment has a warning, so that its values are not judged once more.
func (m *Message) Warned(node int32) { m.mark(node, warned) }

// Ignored notes that a segment, or the group that it opens, is surplus.
func (m *Message) Ignored(node int32) { m.mark(node, ignored) }

// Lacks notes that a segment is reported as missing.
func (m *Message) Lacks(tag edifact.Tag) {
	if !slices.Contains(m.lacking, tag) {
		m.lacking = append(m.lacking, tag)
	}
}

// Timed keeps the value of a DTM, so that it is parsed only once.
func (m *Message) Timed(node int32, unix int64, p legaltime.Precision) {
	if int(node) < len(m.marks) {
		m.instants[node] = unix
		if m.marks[node] |= timed; p >= legaltime.Day {
			m.marks[node] |= dated
		}
	}
}

func (m *Message) mark(node int32, with mark) {
	if int(node) < len(m.marks) {
		m.marks[node] |= with
	}
}

// Check runs all checks of one message, and returns what CheckFile needs to know of it.
func (m *Message) Check(report func(Finding)) Summary {
	m.report = report
	m.document = m.value(m.Find(nest.Root, nest.BGM, ""), 0)
	m.item = m.value(m.Find(nest.Root, tagIMD, ""), 1)
	m.partners()
	m.envelope()
	m.parts()
	switch m.Grammar.Type {
	case "MSCONS":
		m.series()
	case "INVOIC":
		m.invoice()
	case "REMADV":
		m.remittance()
	}
	m.intervals()
	m.checkValues()
	return m.summary()
}

// counts reports whether a node stands where it belongs, and the table asks for it.
func (m *Message) counts(node int32) bool {
	return m.Nodes[node].Flags&(nest.Stray|nest.Hidden|nest.Implied|nest.Misqualified) == 0 && m.marks[node]&ignored == 0
}

// sound reports whether a node's values can be relied on. Root, which stands for none, is not sound.
func (m *Message) sound(node int32) bool {
	return node != nest.Root && m.counts(node) && m.intact(node)
}

func (m *Message) intact(node int32) bool {
	return m.Nodes[node].Flags&nest.Damaged == 0 && m.marks[node]&faulty == 0
}

// value returns a data element's first component if the node is sound, and else nothing.
func (m *Message) value(node int32, element int) string {
	if !m.sound(node) {
		return ""
	}
	return m.String(node, element, 0)
}

// unb returns the node of UNB if it is there and intact, and else Root. It needs no row.
func (m *Message) unb() int32 {
	if m.Head == 1 && m.intact(1) {
		return 1
	}
	return nest.Root
}

func (m *Message) unh() int32 { return int32(m.Head) + 1 }

// end returns the node at which the checks stop: in a message that is cut off, the last group.
func (m *Message) end() int32 {
	n := int32(len(m.Nodes))
	if m.Cut {
		for n--; m.Nodes[n].Parent != nest.Root; {
			n = m.Nodes[n].Parent
		}
	}
	return n
}

//go:noinline
func (m *Message) warn(code *codes.Code, at Spot, words lang.T, args ...any) {
	m.report(Finding{Code: code, At: at, Words: words, Args: args})
}
