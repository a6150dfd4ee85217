package shelf

import (
	"ahbcheck/core/book"
	"ahbcheck/internal/plan"
	"ahbcheck/internal/tree"
)

// linkMIG finds the segment of the MIG that each segment of an AHB table narrows. It compiles the books
// as the engine does, so that a link leads to the row by which a message is checked.
func (f *Folder) linkMIG() {
	if f.MIG == nil {
		return
	}
	grammar := func(b *Book) *tree.Grammar { return tree.GrammarOf(b.Type, b.Directory) }
	directory := plan.OfDirectory(grammar(f.MIG))
	mig := plan.Compile(plan.Source{Tree: f.MIG.Root, Directory: directory})
	for _, b := range f.Books {
		if b != f.MIG && grammar(b) == mig.Grammar {
			b.InMIG = map[*book.Node]*book.Node{}
			b.noteGuides(plan.Compile(plan.Source{Tree: b.Root, Conditions: &book.Conditions{}, Directory: directory, MIG: mig}).Root)
		}
	}
}

func (b *Book) noteGuides(parent *plan.Variant) {
	for _, v := range parent.Children {
		if v.Guide != nil {
			b.InMIG[v.Segment] = v.Guide.Segment
			b.noteGuides(v)
		}
	}
}
