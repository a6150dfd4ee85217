package example

import (
	"slices"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/message"
)

// Workshop lends the generator's tools for one book to code that has aims of its own for a draft.
// A draft is a message whose nodes all have a row. A Workshop serves one goroutine.
type Workshop struct{ job *job }

// Workshop returns the tools for a book. The error says that it could not be loaded.
func (g *Generator) Workshop(key book.Key) (*Workshop, error) {
	j, err := g.newJob(key)
	return &Workshop{j}, err
}

// Table is the book's tree.
func (w *Workshop) Table() *book.Node { return w.job.table }

// Conditions are those of the book's folder.
func (w *Workshop) Conditions() (*book.Conditions, error) {
	return w.job.books.Conditions(w.job.table.Book.Key)
}

// Created is the date of the documents.
func (w *Workshop) Created() time.Time { return w.job.created }

// Err is the first failure to load a book or to write a draft.
func (w *Workshop) Err() error { return w.job.err }

// Draft returns a small message, which is valid if the search finds one.
func (w *Workshop) Draft() *message.Node { return w.job.solve(w.job.draft(), searchBudget).root.Node }

// Add puts one more instance of a row into a group, with what that demands in any case.
func (w *Workshop) Add(in *message.Node, row *book.Node) *message.Node {
	return w.job.itemOf(in).add(row).Node
}

// Field is the index in its segment's layout at which an element's row has its value.
func (w *Workshop) Field(segment *message.Node, element *book.Node) int {
	return w.job.itemOf(segment).freeField(element)
}

// Set changes a field that has a row, and what depends on it in the segment.
func (w *Workshop) Set(segment *message.Node, element *book.Node, field int, value string) {
	if it := w.job.itemOf(segment); field == it.freeField(element) {
		it.set(element, value)
	} else {
		it.setField(field, value)
	}
}

// Values lists plausible values for an element, the likeliest first. It is never empty.
func (w *Workshop) Values(segment *message.Node, element *book.Node) []string {
	return w.job.itemOf(segment).candidates(element)
}

// Samples lists values that may meet a statement such as "is malo" or "starts", and that are close to plain.
func (w *Workshop) Samples(segment *message.Node, statement *formula.Node, plain string) (values []string) {
	p := proposer{at: w.job.itemOf(segment), plain: plain}
	p.predicate(statement)
	return slices.Concat(p.firm, p.loose)
}

// Identifiers lists some of each kind of location, and references.
func Identifiers() (values []string) {
	for n := range 3 {
		for _, kind := range []string{"malo", "zaehlpunkt", "nelo", "sr", "tr", "reference"} {
			values = append(values, makers[kind](n))
		}
	}
	return values
}

// Time writes an instant as the format code of a segment demands.
func (w *Workshop) Time(segment *message.Node, t time.Time) string {
	return w.job.itemOf(segment).formatTime(t)
}

// Tree returns a decision tree of the book's edition, or nil.
func (w *Workshop) Tree(name string) *ebd.Tree {
	tree, _ := w.job.trees.Tree(w.job.table.Book.Edition, name) // the check reports one that cannot be read
	return tree
}

// List returns a code list as the book sees it, or nil.
func (w *Workshop) List(name string) *lists.List { return w.job.list(name) }

// Text prints a draft in its interchange.
func (w *Workshop) Text(root *message.Node) []byte { return w.job.write(w.job.itemOf(root)) }

// Fault is an error or a warning, with its place in a draft.
type Fault struct {
	*check.Finding
	// Row is an element of the segment In, or a group or segment that In holds or lacks. It is nil if the table has none.
	Row *book.Node
	In  *message.Node
	At  *message.Node // the segment at which the finding stands, or nil

	state *state
}

// Judge checks a draft, given the outside facts in o. The faults of series are left out: a draft has only the start of one.
func (w *Workshop) Judge(root *message.Node, o check.Options) (faults []Fault) {
	j := w.job
	s := &state{root: j.itemOf(root)}
	s.segments = s.root.segments()
	o.Now, o.Edition, o.Repeats = j.created, j.table.Book.Edition, mostSegments
	report, err := j.checker.Check(j.write(s.root), o)
	if err != nil {
		j.err = err
		return nil
	}
	for i := range report.Findings {
		f := &report.Findings[i]
		if (f.Severity == check.Error || f.Severity == check.Warning) && !slices.Contains(finishing, codes.Named(f.Code)) {
			at := s.locate(f)
			faults = append(faults, Fault{f, at.row, at.in.Node, s.segment(f).Node, s})
		}
	}
	return faults
}

// Guesses lists the changes that the generator would try against the fault. Each returns a changed copy of the draft.
func (f Fault) Guesses() (guesses []func() *message.Node) {
	for _, m := range f.state.movesFor(f.Finding) {
		guesses = append(guesses, func() *message.Node {
			at := m.at.clone()
			root := at.root()
			m.change(at)
			return root.Node
		})
	}
	return guesses
}

// Calculate joins two numbers by a sign of the formulas. It returns "" where there is no result.
func Calculate(left, sign, right string) string { return calculate(left, sign, right) }

// Moved returns an instant plus or minus a duration.
func Moved(t time.Time, sign string, duration *formula.Node) time.Time {
	return moved(t, &formula.Node{Op: formula.Arithmetic, Text: sign, Args: []*formula.Node{nil, duration}})
}
