package check

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/lang"
)

// Checker checks messages against the books of a library. It is safe for concurrent use.
type Checker struct {
	books *choose.Books
	batch int // about how many Vorgänge of a long message are checked at a time
}

// New returns a checker that loads books as messages need them.
func New(books *library.Library) *Checker {
	return &Checker{choose.New(books), usualBatch}
}

// Check checks one input, which must not be packed. Whatever is wrong with the input is a finding; the
// error says that a book could not be loaded, or that the options name an edition or a language that is not at hand.
func (c *Checker) Check(input []byte, o Options) (*Report, error) {
	return c.check(func() error { return nil }, input, o)
}

// CheckContext is Check, but gives up soon after the context is done, also in the middle of a large message.
// It then returns the context's error and no report.
func (c *Checker) CheckContext(ctx context.Context, input []byte, o Options) (*Report, error) {
	return c.check(ctx.Err, input, o)
}

func (c *Checker) check(cancelled func() error, input []byte, o Options) (*Report, error) {
	untimed := o.Now.IsZero()
	if err := c.complete(&o); err != nil {
		return nil, err
	}
	j := c.newJob(cancelled, input, o)
	if j.untimed = untimed; o.Memory != nil {
		j.memory = o.Memory.first
	}
	report, err := j.run(input)
	if err != nil {
		return nil, err
	}
	return j.settleRoles(c, input, report)
}

// complete fills in the defaults of the options, and refuses what is not at hand.
func (c *Checker) complete(o *Options) error {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	if o.Language == "" {
		o.Language, _ = lang.Parse(o.Lang) // programs rely on German for a Lang that we lack
	} else if err := o.Language.UnmarshalText([]byte(o.Language)); err != nil {
		return err
	}
	return c.verifyEdition(*o)
}

func (c *Checker) newJob(cancelled func() error, input []byte, o Options) *job {
	j := &job{books: c.books, batch: c.batch, cancelled: cancelled, Options: o, reader: edifact.NewReader(input), size: len(input)}
	j.cores = j.usableCores()
	j.capReader()
	if o.Outline {
		j.reader.OnSegment = j.addLine
	}
	return j
}

func (j *job) run(input []byte) (*Report, error) {
	check := j.checkMessages
	if j.memory != nil {
		check = func() error { return j.memory.checkMessages(j, input) }
	}
	if err := check(); err != nil {
		return nil, err
	}
	if j.Outline {
		j.setRowsOfUNB()
	}
	report := j.report()
	findings := make([]*Finding, len(report.Findings))
	for i := range findings {
		findings[i] = &report.Findings[i]
	}
	Locate(input, findings...)
	return report, nil
}

func (c *Checker) verifyEdition(o Options) error {
	if o.Edition == "" {
		return nil
	}
	editions, err := c.books.Editions()
	var names []string
	for _, e := range editions {
		names = append(names, e.Name)
	}
	if err == nil && !slices.Contains(names, o.Edition) {
		return errors.New(textNoSuchEdition.Format(o.Language, o.Edition, strings.Join(names, ", ")))
	}
	return err
}

// reading is what there is when all of an input has been read and checked.
type reading struct {
	results []*result // by message
	outline []Line
	faults  []edifact.Fault // of the reader
	dropped dropped
}

// job is one input. Only the worker whose turn it is to read changes it.
type job struct {
	Options
	books     *choose.Books
	cancelled func() error
	reader    *edifact.Reader
	size      int
	reading
	clues Clues

	batch, cores int
	memory       keeper // nil without Options.Memory
	untimed      bool   // the caller has left Now to us
	progressAt   uint32
}
