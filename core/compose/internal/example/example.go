package example

import (
	"sync"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// Generator writes examples for the books of a library. It is safe for concurrent use.
type Generator struct {
	books   *library.Library
	checker *check.Checker
	trees   *ebd.Forest
	lists   *lists.Shelf
	folders sync.Map // of the conditions, by folder
}

// New returns a generator that loads books as it needs them.
func New(books *library.Library) *Generator {
	return &Generator{books: books, checker: check.New(books), trees: ebd.Of(books), lists: lists.Of(books)}
}

// Example is one interchange with one message.
type Example struct {
	Text    []byte    // ISO 8859-1, one segment a line
	Created time.Time // the date of the document: two weeks into its edition
	// Faults are the errors and warnings that no change removed. Nearly always there are none.
	Faults []check.Finding
	Report *check.Report // set by [Join]

	root    item
	further []*message.Node // the messages after the first
	made    map[mark]bool   // the invented values, if a [Writer] wrote it
}

// Example writes the example of a book. The error says that a book could not be loaded.
func (g *Generator) Example(key book.Key) (*Example, error) { return g.ExampleAt(key, time.Time{}) }

// ExampleAt dates the example at a time, unless that is zero.
func (g *Generator) ExampleAt(key book.Key, created time.Time) (*Example, error) {
	j, err := g.newJob(key)
	if err != nil {
		return nil, err
	}
	j.date(created)
	return j.result(j.enrich(j.solve(j.draft(), searchBudget)))
}

func (j *job) date(created time.Time) {
	if !created.IsZero() {
		j.created = legaltime.German(created.Truncate(time.Minute))
	}
}

func (j *job) result(best *state) (*Example, error) {
	whole := j.finish(best)
	if j.err != nil {
		return nil, j.err
	}
	return &Example{Text: whole.text, Created: j.created, Faults: append(whole.faults, whole.unfinished...), root: whole.root}, nil
}

// job is the work on one example.
type job struct {
	*Generator
	table      *book.Node
	conditions conditions
	created    time.Time
	gas        bool
	identities map[string]func(n int) string // for each invented ID or name, the maker of others like it
	checks     int
	err        error // the first of the engine

	// What follows serves a [Writer].
	partners  map[string]string // the IDs for NAD+MS and NAD+MR
	spare     bool
	reference string // of the interchange
	test      bool
	filling
}

func (g *Generator) newJob(key book.Key) (*job, error) {
	key, err := g.narrowest(key)
	if err != nil {
		return nil, err
	}
	return g.jobOn(key)
}

func (g *Generator) jobOn(key book.Key) (j *job, err error) {
	j = &job{Generator: g, identities: map[string]func(int) string{}}
	if j.table, err = g.books.Tree(key); err != nil {
		return nil, err
	}
	if j.conditions, err = g.conditionsOf(key); err != nil {
		return nil, err
	}
	j.gas = isGas(j.table)
	j.created, err = g.created(key.Edition)
	return j, err
}

// narrowest gives a MIG the first AHB table of its version, as a message names one and must obey it.
func (g *Generator) narrowest(key book.Key) (book.Key, error) {
	if key.PID != "" {
		return key, nil
	}
	keys, err := g.books.KeysOf(key.Type)
	for _, other := range keys {
		if other.Folder() == key.Folder() && other.PID != "" {
			return other, nil
		}
	}
	return key, err
}

func (g *Generator) created(edition string) (time.Time, error) {
	calendar, err := g.books.Calendar()
	start := time.Date(2024, time.January, 1, 0, 0, 0, 0, time.UTC) // for an edition of unknown date
	for _, e := range calendar {
		if e.Name == edition && !e.Start.IsZero() {
			start = e.Start
		}
	}
	return legaltime.AddWorkdays(legaltime.Date(start.Year(), start.Month(), start.Day()+13, 10, 15, 0), 1), err
}

// isGas tells the Sparte of a book that serves both by who may issue the IDs of its partners.
func isGas(table *book.Node) bool {
	if sparte := table.Book.Sparte; sparte != "" {
		return sparte == "Gas"
	}
	agencies := map[string]bool{}
	for _, row := range table.Book.Rows {
		if row.Segment == "NAD" && row.Element == "3055" {
			agencies[row.Code] = true
		}
	}
	return agencies[ident.DVGW().NAD] && !agencies[ident.BDEW().NAD]
}
