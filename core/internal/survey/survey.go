// Package survey reads from a nested message what all later passes need and no book decides: its units,
// its partners and its dates. A unit is what a receiver accepts or rejects as one, a Geschäftsvorfall: a
// Vorgang, or a whole message of a type that has none.
//
// The result does not change afterwards, so any number of passes and goroutines may read it.
package survey

import (
	"slices"
	"strconv"
	"time"

	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/legaltime"
)

// Message is a nested message with the facts of its header.
type Message struct {
	Tree  *nest.Tree
	Units []nest.Unit // in the order of the message
	Frame []int32     // in a type with Vorgänge, the nodes directly in the message that are none

	Version  string    // UNH 0057
	Partners [2]string // the MP-IDs of sender and receiver
	Created  int64     // when the interchange was created, in Unix time; 0 if unknown
	// Day is the German day of the document, as midnight UTC. Without DTM+137, it is that of UNB, else today.
	Day   time.Time
	Dated bool // Day is no guess that stands in for a broken date
}

// PartnerQualifiers are those of the NAD segments of sender and receiver.
var PartnerQualifiers = [2]string{"MS", "MR"}

// Read makes m the survey of a tree. It uses m's arrays again.
func (m *Message) Read(t *nest.Tree, now time.Time) {
	*m = Message{Tree: t, Units: t.Units(m.Units), Frame: m.Frame[:0], Version: t.Text(t.Value(t.Head, 1, 4))}
	for n := nest.Root + 1; t.Grammar.Vorgaenge && int(n) < len(t.Nodes); n = t.Nodes[n].Next {
		if !t.Place(n).Vorgang {
			m.Frame = append(m.Frame, n)
		}
	}
	for i, qualifier := range PartnerQualifiers {
		if nad := t.Find(nest.Root, nest.NAD, qualifier); nad != nest.Root {
			m.Partners[i] = t.String(nad, 1, 0)
		}
	}
	m.readDates(now)
}

func (m *Message) readDates(now time.Time) {
	t, dated := m.Tree, now.Unix()
	if t.Head == 1 {
		// Read as UTC, the time is the later of its two readings.
		if unix, _, ok := legaltime.Unix([]byte("20"+t.String(1, 3, 0)+t.String(1, 3, 1)+"59+00"), "304"); ok {
			m.Created, dated = unix, unix
		}
	}
	m.Dated = true
	if dtm := t.Find(nest.Root, nest.DTM, "137"); dtm != nest.Root {
		var unix int64
		if unix, _, m.Dated = legaltime.Unix(t.Raw(dtm, 0, 1), t.String(dtm, 0, 2)); m.Dated {
			dated = unix
		}
	}
	year, month, day := legaltime.German(time.Unix(dated, 0)).Date()
	m.Day = time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Type is the message's type.
func (m *Message) Type() string { return m.Tree.Grammar.Type }

// UNH returns the node of that segment.
func (m *Message) UNH() int32 { return int32(m.Tree.Head) + 1 }

// UnitOf returns the index of the unit in which a node lies, or -1 for the header of a message with Vorgänge.
func (m *Message) UnitOf(node int32) int {
	node = m.Tree.Vorgang(node)
	low, high := 0, len(m.Units)
	for low < high { // by hand: it runs for each Vorgang, and a comparing function would not be inlined
		if middle := int(uint(low+high) / 2); m.Units[middle].Node < node {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low == len(m.Units) || m.Units[low].Node != node {
		return -1
	}
	return low
}

// ContinuesList reports whether a message with Vorgänge is a part of a split list other than the first.
func (m *Message) ContinuesList() bool {
	const partElement = 3 // of UNH: S010, which starts with 0070
	part, err := strconv.Atoi(string(m.Tree.Value(m.Tree.Head, partElement, 0)))
	return err == nil && part > 1 && m.Tree.Grammar.Vorgaenge
}

// HasPID reports whether any unit has an RFF+Z13.
func (m *Message) HasPID() bool {
	return slices.ContainsFunc(m.Units, func(u nest.Unit) bool { return u.PID != nest.Root })
}
