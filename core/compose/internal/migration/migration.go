package migration

import (
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Result is compose.Migration, which describes its fields.
type Result struct {
	Text          []byte
	Changes       []Change
	Report        *check.Report
	Before, After check.Verdict
	Tables        [][2]book.Key
}

// Change is compose.Change.
type Change struct {
	Segment      int
	Tag, Element string
	From, To     string
}

// run is one file on its way.
type run struct {
	books   *library.Library
	edition string
	lang    lang.Lang
	file    *message.File // with the rows of the old edition, and the changes so far
	changes []Change

	before, after *check.Report
	gone          map[string]book.Key // by Prüfidentifikator: the old tables that have no successor
}

// Run migrates one input. The options' Edition, if any, is the one that it comes from.
func Run(books *library.Library, checker *check.Checker, input []byte, edition string, o check.Options) (*Result, error) {
	repeats := o.Repeats
	if o.ListAll {
		repeats = listAll
	}
	o.ListAll, o.Outline = true, true // a finding that a cap hides in the first check would seem new in the second
	r := &run{books: books, edition: edition, lang: o.Language, gone: map[string]book.Key{}}
	if r.lang == "" {
		r.lang, _ = lang.Parse(o.Lang)
	}
	var err error
	if r.file, r.before, err = checker.Read(input, o); err != nil {
		return nil, err
	}
	if err := r.raiseVersions(); err != nil {
		return nil, err
	}
	o.Edition = edition
	var text []byte
	// A new qualifier brings its segment to a new row, whose other constants only the next check shows.
	const rounds = 4
	for round := 1; ; round++ {
		if text, err = r.file.Verbatim(); err != nil {
			return nil, err
		}
		if r.after, err = checker.Check(text, o); err != nil {
			return nil, err
		}
		if round == rounds || !r.setConstants() {
			break
		}
	}
	r.refuseGoneTables()
	added, err := r.added()
	if err != nil {
		return nil, err
	}
	return &Result{text, r.changes, r.report(input, added, repeats), r.before.Verdict, r.after.Verdict, r.tables()}, nil
}

// set changes one value, and notes that.
func (r *run) set(segment *message.Node, element, component int, name, value string) {
	if old := segment.Value(element, component); old != value {
		segment.SetValue(element, component, value)
		r.changes = append(r.changes, Change{segment.Number(), segment.Tag(), name, old, value})
	}
}
