package rejection

import (
	"context"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/memo"
)

// Desk explains replies and writes them, by the books of one library. Several goroutines may share a desk,
// but not a [File].
type Desk struct {
	books   *library.Library
	checker *check.Checker
	trees   *ebd.Forest

	guides     memo.Map[guideKey, guide]
	replyBooks memo.Map[string, []book.Key] // by the type of reply
}

// New returns a desk that loads books and decision trees as it needs them.
func New(books *library.Library) *Desk {
	return &Desk{books: books, checker: check.New(books), trees: ebd.Of(books)}
}

// Read checks an input in the depth that [Desk.Explain] and [Desk.Answer] need: with its outline and all its
// errors. The error is that of the check.
func (d *Desk) Read(input []byte, o check.Options) (*File, error) {
	return d.ReadContext(context.Background(), input, o)
}

// ReadContext is Read, but gives up soon after the context is done, and returns its error.
func (d *Desk) ReadContext(ctx context.Context, input []byte, o check.Options) (*File, error) {
	o.Outline, o.ListAll = true, true
	report, err := d.checker.CheckContext(ctx, input, o)
	if err != nil {
		return nil, err
	}
	return NewFile(input, report), nil
}
