// Package record reads a file into one small record for each Geschäftsvorfall. A record has all that joining
// needs, and no reference to the file's bytes.
package record

import (
	"cmp"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
)

// Head is what the records of one message share.
type Head struct {
	File                string // its name
	UNH                 int    // the number of that segment in the file
	Type                string
	Parties, Envelope   Parties // as NAD names them, or else UNB; and as UNB does
	Interchange         string  // the reference in UNB as a receipt repeats it; empty without UNB
	Reference, Document string  // the numbers in UNH and BGM, likewise
	Header              uint64  // a hash of its version and of what stands before its Vorgänge or documents
	Test                bool
	Sent                time.Time // as UNB says
	// Time is the document's, or else that in UNB. The message cannot have been sent before Earliest, and
	// its files give no sign of a time after Latest. All are zero if it has no date.
	Time, Earliest, Latest time.Time
}

// Parties are the MP-IDs of sender and receiver.
type Parties struct{ From, To string }

// Reversed gives the parties of a reply.
func (p Parties) Reversed() Parties { return Parties{p.To, p.From} }

// Record is a Vorgang, a document that a REMADV or a COMDIS names, a list, or else a message.
type Record struct {
	*Head
	*UseCase
	ID      string // its number, as people know it
	Number  string // what its sender may not use twice
	Vorgang bool   // an APERAK can name it apart from its message
	Segment int    // the number of its first
	Content uint64 // a hash of its segments

	Values    []Value
	Locations []Location
	Customer  string
	Answer    Answer

	Items   []*Record // of a list
	Part    *Part     // of a list that is split
	Subject *Subject  // of a CONTRL or an APERAK
}

// Value is the first segment that one of the known paths selects.
type Value struct {
	Path    string
	Text    string
	Time    time.Time // in a DTM
	Segment int
}

// Location is the ID in a LOC.
type Location struct {
	Qualifier, ID string
	Segment       int
}

// Stand is whether a reply consents.
type Stand int8

// The stands.
const (
	Neutral Stand = iota // or not known
	Consent
	Refusal
)

// Answer is the answer code of a reply, or the error in a receipt.
type Answer struct {
	Code    string // "A01:E_0622", "Z29"
	Meaning lang.T
	Stand   Stand
}

// Part says which of a series of messages this is.
type Part struct {
	Series string
	Number int
	Last   bool
	// Unnamed says that UNH names no series. An MSCONS list that is not split looks so too, as its part 1.
	Unnamed bool
}

// Subject is what a receipt is about. What it does not name is empty.
type Subject struct {
	Interchange, Message, Document, Vorgang string
	Parties                                 Parties // those of the original
}

// At returns what a path selects; the zero Value if nothing.
func (r *Record) At(path string) Value {
	for _, v := range r.Values {
		if v.Path == path {
			return v
		}
	}
	return Value{}
}

// Has reports whether a path selects a segment.
func (r *Record) Has(path string) bool { return r.At(path).Segment != 0 }

// Meets reports whether a link holds for this request.
func (r *Record) Meets(link *process.Link) bool { return link.If == "" || r.Has(link.If) }

// Date returns the date that matters most; the zero Value if it has none.
func (r *Record) Date() Value {
	for _, d := range mainDates {
		if v := r.At(d.path); !v.Time.IsZero() {
			return v
		}
	}
	return Value{}
}

// Amount returns the amount at a path, such as [Due].
func (r *Record) Amount(path string) (decimal.Number, bool) {
	return decimal.Parse([]byte(r.At(path).Text), '.')
}

// ForDeadlines returns the record as a message that arrived at a time.
func (r *Record) ForDeadlines(arrival time.Time) process.Message {
	date := func(path string) time.Time { return r.At(path).Time }
	return process.Message{Type: r.Type, PID: r.PID, Sparte: r.Sparte(), Time: arrival, Has: r.Has, Date: date}
}

// Refers returns the first number by which the record names an earlier one.
func (r *Record) Refers() string {
	if s := r.Subject; s != nil {
		return cmp.Or(s.Vorgang, s.Document, s.Interchange)
	}
	for _, link := range r.Requests {
		if v := r.At(link.References[0].InReply); v.Text != "" {
			return v.Text
		}
	}
	return ""
}

// LocationIDs lists the IDs of its locations, each once.
func (r *Record) LocationIDs() (ids []string) {
	seen := map[string]bool{}
	for _, l := range r.Locations {
		if !seen[l.ID] {
			seen[l.ID], ids = true, append(ids, l.ID)
		}
	}
	return ids
}
