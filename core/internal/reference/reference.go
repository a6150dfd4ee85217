// Package reference knows which data elements of a Vorgang refer to which others: a meter to its Messlokation,
// a group to its period. The tables of rules take that for granted, so it stands in a table of ours,
// ahbdocs/references/references.md. The check warns by it, and the importer gives "for each" its "by".
package reference

import (
	"fmt"
	"sync"

	"ahbcheck/ahbdocs/references"
	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
)

// Kind is one way to refer to something. Kinds with the same What refer to the same sort of thing.
type Kind struct {
	From, Target *formula.Node // paths with a data element; From has one step
	// Holds is false at a segment whose reference leads nowhere. It is nil where rows say so themselves.
	Holds *formula.Node
	What  lang.T // "eine Messlokation"
}

// Of returns the kinds of references in a message type, those that identify a thing before those that date it.
func Of(messageType string) []Kind { return kinds()[messageType] }

// ElementIn returns the row of the data element by which a segment's row refers in this way, or nil.
func (k *Kind) ElementIn(segment *book.Node) *book.Node { return elementIn(segment, k.From) }

// TargetIn returns the row of the data element that is referred to, if a segment's row is all of the path to it.
func (k *Kind) TargetIn(segment *book.Node) *book.Node { return elementIn(segment, k.Target) }

func elementIn(segment *book.Node, term *formula.Node) *book.Node {
	if len(term.Path) > 1 || segment.Row.Segment != term.Path[0].Tag || !rowpath.Matches(segment, term.Path[0]) {
		return nil
	}
	for _, element := range segment.Children {
		if rowpath.ElementID(element) == term.Text {
			return element
		}
	}
	return nil
}

var kinds = sync.OnceValue(func() map[string][]Kind {
	all, err := read("references.md", references.Table)
	if err != nil {
		panic(err) // the file is embedded, and every check of a UTILMD reads it
	}
	return all
})

func read(file string, src []byte) (map[string][]Kind, error) {
	d, err := mdtable.Read(file, src)
	if err != nil {
		return nil, err
	}
	all := map[string][]Kind{}
	for _, row := range d.Rows {
		cell := func(column string) string { return d.Column(column)(row) }
		k := Kind{What: lang.T{DE: cell("Deutsch"), EN: cell("English")}}
		if k.From, err = formula.ParsePath(cell("Reference")); err == nil {
			k.Target, err = formula.ParsePath(cell("Target"))
		}
		if err == nil && cell("Formula") != "" {
			k.Holds, err = formula.Parse(fmt.Sprintf("if (in segment: filled(%s)) then %s", k.From, cell("Formula")))
		}
		if err != nil {
			return nil, d.Fault(row.Line, "%v", err)
		}
		all[cell("Type")] = append(all[cell("Type")], k)
	}
	return all, nil
}
