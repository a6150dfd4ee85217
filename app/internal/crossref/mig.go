package crossref

import (
	"ahbcheck/core/book"
	"ahbcheck/core/check"
)

// linkMIG finds the segment of the MIG that each segment of an AHB table narrows. It asks the engine, so that
// a link leads to the row by which a message is checked.
func (f *Folder) linkMIG() {
	if f.MIG == nil {
		return
	}
	var tables []*book.Node
	for _, b := range f.Books {
		if b != f.MIG {
			tables = append(tables, b.Root)
			b.InMIG = map[*book.Node]*book.Node{}
		}
	}
	inMIG := check.MIGRows(f.MIG.Root, tables...)
	for _, b := range f.Books {
		b.Root.Walk(func(row *book.Node) {
			if narrowed := inMIG[row]; narrowed != nil {
				b.InMIG[row] = narrowed
			}
		})
	}
}
