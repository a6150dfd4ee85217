package compose

import (
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
)

// Composer writes messages for the books of a library. It is safe for concurrent use.
type Composer struct {
	books    *library.Library
	checker  *check.Checker
	examples *example.Generator
}

// New returns a composer that loads books as it needs them.
func New(books *library.Library) *Composer {
	return &Composer{books: books, checker: check.New(books), examples: example.New(books)}
}

// Example is one interchange with one message.
type Example struct {
	Text    []byte    // ISO 8859-1, one segment a line
	Created time.Time // the date of the document: two weeks into its edition
	// Faults are the errors and warnings that no change removed. Nearly always there are none.
	Faults []check.Finding
	// Invented are the values that were made up. Only [Composer.Write] and [Composer.Reply] list them.
	Invented []Invented
}

// Example writes a valid message for a book, the same on every run. The error says that a book could not be loaded.
func (c *Composer) Example(key book.Key) (*Example, error) {
	return c.ExampleAt(key, time.Time{})
}

// ExampleAt is [Composer.Example] for a document that is dated at this time. The zero time gives the usual date.
func (c *Composer) ExampleAt(key book.Key, created time.Time) (*Example, error) {
	e, err := c.examples.ExampleAt(key, created)
	if err != nil {
		return nil, err
	}
	return &Example{Text: e.Text, Created: e.Created, Faults: e.Faults}, nil
}

// Segments writes an example for each segment row of a book, as a MIG shows them. They are drafts that the
// check has not judged, and do not make a message together.
func (c *Composer) Segments(key book.Key) (map[*book.Node]string, error) {
	return c.examples.Segments(key)
}
