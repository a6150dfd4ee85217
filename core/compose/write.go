package compose

import (
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/lang"
)

// Value is what the user wants at a place of a message.
type Value struct {
	// Path is a path of the formula language, with a data element where it does not mean the segment's first
	// value: "LOC+Z16", "NAD+Z09 DE3036#2". It means every segment that it selects; one is added if there is none.
	Path string
	// Text is plain text. A date such as "2027-01-01" or "1.1.2027 06:00" is German time, and is written as the row
	// demands. An empty text empties the data element, or removes the segments if the path names none.
	Text string
}

// Wishes are the user's part of a message. The zero value gives the example.
type Wishes struct {
	From, To string    // the partners' MP-IDs
	Now      time.Time // the date of the document
	Values   []Value
	Count    int    // of Vorgänge, or of messages where there are none; they differ in what is invented
	Seed     uint64 // each gives other invented IDs, names and numbers
	// Draft starts a message that is meant to be sent. It has the test mark, and references that are new on each call.
	Draft bool
	// Sheet is a CSV file with the values of an MSCONS, as docs/compose.md describes it. Without one, Values for
	// DTM+163 and DTM+164, or for DTM+492, give a series of invented values that fills the period.
	Sheet []byte
}

// Invented is a value that the user did not give and no rule decides.
type Invented struct {
	Segment, Position, Component int    // as in a finding, from 1
	Path                         string // by which a [Value] replaces it
	Name                         string // of its row, in German
	Text                         string
	Choice                       bool // it is one of the row's codes
}

var countOutOfRange = lang.T{DE: "Die Anzahl muss zwischen 1 und %d liegen, nicht %d.", EN: "the count must be from 1 to %d, not %d"}

// Write is [Composer.Example] with the user's values: it keeps them, and changes the rest until the check passes. The
// same wishes give the same message, unless it is a draft.
// A value that the table forbids gets an error that names the row.
func (c *Composer) Write(key book.Key, w Wishes) (*Example, error) {
	if w.Count < 0 || w.Count > example.MostVorgaenge {
		return nil, countOutOfRange.Err(example.MostVorgaenge, w.Count)
	}
	if key.Type == seriesType || w.Sheet != nil {
		return c.writeSeries(key, w)
	}
	return c.solve(key, w)
}

// solve leaves the whole message to the solver.
func (c *Composer) solve(key book.Key, w Wishes) (*Example, error) {
	writer, err := c.examples.Writer(key, example.Order{From: w.From, To: w.To, Created: w.Now})
	if err != nil {
		return nil, err
	}
	e, err := writer.Write(wishesOf(w.Values), nil)
	if err == nil && (w.Count > 1 || w.Seed != 0 || w.Draft) {
		var stamp example.Stamp
		if w.Draft {
			stamp = example.Stamp{Reference: example.NewReference(time.Now(), e.Text), Numbers: true, Test: true}
		}
		e, err = e.Many(max(w.Count, 1), w.Seed, stamp)
	}
	if err != nil {
		return nil, err
	}
	return exampleOf(e), nil
}

func wishesOf(values []Value) (wishes []example.Wish) {
	for _, v := range values {
		wishes = append(wishes, example.Wish(v))
	}
	return wishes
}

func exampleOf(e *example.Example) *Example {
	out := &Example{Text: e.Text, Created: e.Created, Faults: e.Faults}
	for _, value := range e.Invented() {
		out.Invented = append(out.Invented, Invented(value))
	}
	return out
}
