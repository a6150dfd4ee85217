// Package refer knows how a reply speaks of its original: which file, document and Vorgang a CONTRL or an APERAK
// names, how it spells their references, and whether an answer code refuses. Packages rejection and trace share it.
package refer

import "ahbcheck/core/edifact"

// The codes by which a receipt takes its stand.
const (
	Rejected        = "4"   // in UCI and UCM of a CONTRL
	Acknowledgement = "312" // in BGM of an APERAK
)

// Receipt is what a CONTRL or an APERAK says of its original.
type Receipt struct {
	File     string // the reference in the original's UNB
	From, To string // the original's partners, which only a CONTRL repeats
	Rejects  bool
	Code     string // the first error that it names
	Parts    []Part
}

// Part is a message that a CONTRL names, or an error or the acknowledgement in an APERAK.
type Part struct {
	Message, Type     string // UNH's reference and type
	Document, Vorgang string
	Code              string // of the error in an APERAK
	Segment           int    // the number of its UCM or ERC; for an acknowledgement, that of UNH
}

// ReadReceipt reads a CONTRL or an APERAK.
func ReadReceipt(m *edifact.Message) (r Receipt) {
	at := m.Head
	value := func(element, component int) string { return m.Text(m.Value(at, element, component)) }
	fault := func(code string) {
		if r.Rejects = true; r.Code == "" {
			r.Code = code
		}
	}
	// Newer versions of the APERAK name the document and the Vorgang in the head, older ones with each error.
	isAperak, head := value(1, 0) == "APERAK", Part{Segment: m.Number(at)}
	part := &head
	for ; at < len(m.Segments); at++ {
		switch m.Segments[at].Tag.String() {
		case "UCI":
			r.File, r.From, r.To = value(0, 0), value(1, 0), value(2, 0)
			if value(3, 0) == Rejected || value(4, 0) != "" {
				fault(value(4, 0))
			}
		case "UCM":
			r.Parts = append(r.Parts, Part{Message: Identifier(value(0, 0), ReferenceChars), Type: value(1, 0), Segment: m.Number(at)})
			fault(value(3, 0))
		case "UCS":
			fault(value(1, 0))
		case "UCD":
			fault(value(0, 0))
		case "BGM":
			r.Rejects = value(0, 0) != Acknowledgement
		case "ERC":
			r.Parts = append(r.Parts, Part{Document: head.Document, Vorgang: head.Vorgang, Code: value(0, 0), Segment: m.Number(at)})
			part = &r.Parts[len(r.Parts)-1]
			fault(part.Code)
		case "RFF":
			switch value(0, 0) {
			case "ACE":
				r.File = value(0, 1)
			case "AGO":
				part.Document = Identifier(value(0, 1), NumberChars)
			case "TN":
				part.Vorgang = value(0, 1)
			}
		}
	}
	if isAperak && r.Parts == nil {
		r.Parts = []Part{head}
	}
	return r
}
