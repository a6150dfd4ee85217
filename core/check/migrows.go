package check

import (
	"ahbcheck/core/book"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// MIGRows maps each segment of the AHB tables to the segment of the MIG that it narrows, which is the row by
// which a message is checked. All are given by their roots. A segment that may be one of several in the MIG
// is left out, and so is a table of another message type or UN directory.
func MIGRows(mig *book.Node, tables ...*book.Node) map[*book.Node]*book.Node {
	grammar := func(root *book.Node) *nest.Grammar { return nest.GrammarOf(root.Book.Type, root.Book.Directory) }
	directory := compile.OfDirectory(grammar(mig))
	guide := compile.Compile(compile.Source{Tree: mig, Directory: directory})

	rows := map[*book.Node]*book.Node{}
	var note func(*compile.Variant)
	note = func(parent *compile.Variant) {
		for _, v := range parent.Children {
			if v.Guide != nil {
				rows[v.Segment] = v.Guide.Segment
				note(v)
			}
		}
	}
	for _, table := range tables {
		if grammar(table) == guide.Grammar {
			note(compile.Compile(compile.Source{Tree: table, Conditions: &book.Conditions{}, Directory: directory, MIG: guide}).Root)
		}
	}
	return rows
}
