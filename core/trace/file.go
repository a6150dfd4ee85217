package trace

import (
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace/internal/record"
)

// Reader reads files by the books of a library. It is safe for concurrent use.
type Reader struct{ records *record.Reader }

// NewReader returns a reader that loads books and decision trees as it needs them. Without a use case's book
// it still joins, and knows less of names and roles.
func NewReader(books *library.Library) *Reader { return &Reader{record.NewReader(books)} }

// File is the Geschäftsvorfälle of one input, in order. It must not be changed.
type File struct {
	Name         string
	Transactions []*Transaction
}

// Transaction is one Geschäftsvorfall: a Vorgang, a list, one document in a REMADV or COMDIS, what an APERAK
// says of one original, or else a whole message. What it does not have, or no book tells, is empty.
type Transaction struct {
	File    string // the name of its file
	Segment int    // the number of its first segment, as findings count
	Type    string // "UTILMD"
	PID     string
	Name    string // of its use case, in German
	Process string // in German. Where it serves several or none, this is its type and name, and its Case may tell more.
	ID      string // the number of the Vorgang, or else of the document
	// Refers is the number of the earlier Vorgang or document that it names; in a CONTRL, the reference of the file.
	Refers string
	// Unchecked says that no process at hand knows its use case. It is joined with its CONTRL and APERAK only.
	Unchecked bool

	From, To         string    // MP-IDs
	FromRole, ToRole string    // "LF", if the use case has only one
	Test             bool      // UNB marks the file as a test
	Time             time.Time // of the document, or else of UNB

	Locations []string // the IDs of its locations, each once, the main one first
	Customer  string
	Date      time.Time // that matters most: the start of supply, the day on which an invoice is due
	DateName  lang.T    // what that date is
	Amount    string    // due, as the file writes it but with a decimal point
	Paid      string    // what a REMADV transfers for it

	Code    string // of an answer, "A01:E_0622", or of the first error in a CONTRL or an APERAK
	Meaning lang.T // of that code

	Part  int            // of a list that is split, from 1
	Items []*Transaction // the Vorgänge of a list. They are no steps: the list is.

	record *record.Record
}

// Location returns the main location's ID, or "".
func (t *Transaction) Location() string {
	if t.Locations == nil {
		return ""
	}
	return t.Locations[0]
}

// Read reads an input, which must not be packed. It takes from a faulty one what it can. The error says that it
// holds no message of a known type, or that a book could not be loaded.
func (r *Reader) Read(name string, input []byte) (*File, error) {
	records, err := r.records.Read(name, input)
	if err != nil {
		return nil, err
	}
	return &File{name, transactionsOf(records)}, nil
}

func transactionsOf(records []*record.Record) (all []*Transaction) {
	for _, r := range records {
		date := r.Date()
		t := &Transaction{
			File: r.File, Segment: r.Segment, Type: r.Type, PID: r.PID, Name: r.Name, Process: r.Process, ID: r.ID, Refers: r.Refers(),
			From: r.Parties.From, To: r.Parties.To, FromRole: r.FromRole, ToRole: r.ToRole, Test: r.Test, Time: r.Time,
			Locations: r.LocationIDs(), Customer: r.Customer, Date: date.Time, DateName: record.DateName(date.Path),
			Amount: r.At(record.Due).Text, Paid: r.At(record.Paid).Text, Code: r.Answer.Code, Meaning: r.Answer.Meaning,
			Unchecked: r.Unknown, Items: transactionsOf(r.Items), record: r,
		}
		if r.Part != nil && !r.Part.Unnamed {
			t.Part = r.Part.Number
		}
		if t.Part > 1 && t.PID == "" { // the first part names the use case of all
			t.Unchecked = false
			for _, item := range t.Items {
				item.Unchecked = false
			}
		}
		all = append(all, t)
	}
	return all
}
