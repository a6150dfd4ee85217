package choose

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/memo"
	"ahbcheck/core/internal/nest"
)

// Books holds the books of a library in compiled form. It is safe for concurrent use.
type Books struct {
	*library.Library
	trees       *ebd.Forest
	directories memo.Map[*nest.Grammar, *compile.Plan]
	plans       memo.Map[[2]book.Key, *compile.Plan]
	indexes     memo.Map[string, *index]
	keys        memo.Map[struct{}, []book.Key]
	lists       *lists.Shelf
}

// New returns the books of a library. It loads none yet.
func New(books *library.Library) *Books {
	return &Books{Library: books, trees: ebd.Of(books), lists: lists.Of(books)}
}

func (b *Books) directory(g *nest.Grammar) *compile.Plan {
	p, _ := b.directories.Get(g, func() (*compile.Plan, error) { return compile.OfDirectory(g), nil })
	return p
}

// allKeys lists the books of all types.
func (b *Books) allKeys() ([]book.Key, error) { return b.keys.Get(struct{}{}, b.Keys) }

// plan compiles a book over a MIG, which may be the zero Key.
func (b *Books) plan(key, mig book.Key) (*compile.Plan, error) {
	return b.plans.Get([2]book.Key{key, mig}, func() (*compile.Plan, error) {
		source, err := b.source(key)
		if err != nil {
			return nil, err
		}
		if key.PID != "" || slices.ContainsFunc(source.Tree.Book.Rows, func(row book.Row) bool { return row.Rule != "" }) {
			if source.Conditions, err = b.Conditions(key); err != nil {
				return nil, err
			}
		}
		if mig != (book.Key{}) {
			guide, err := b.guide(mig)
			if err != nil {
				return nil, err
			}
			if guide.Grammar == source.Directory.Grammar {
				source.MIG, source.StandIn = guide, mig.Version != key.Version
			}
		}
		return compile.Compile(source), nil
	})
}

// guide compiles a MIG to lie below a table. The table states the MIG's prose for itself.
func (b *Books) guide(mig book.Key) (*compile.Plan, error) {
	return b.plans.Get([2]book.Key{{}, mig}, func() (*compile.Plan, error) {
		source, err := b.source(mig)
		if err != nil {
			return nil, err
		}
		return compile.Compile(source), nil
	})
}

func (b *Books) source(key book.Key) (compile.Source, error) {
	root, err := b.Tree(key)
	if err != nil {
		return compile.Source{}, err
	}
	return compile.Source{Tree: root, Directory: b.directory(nest.GrammarOf(key.Type, root.Book.Directory))}, nil
}

// CodeList returns a code list as it is in an edition and use case, or nil if it is not at hand.
func (b *Books) CodeList(name, edition, pid string) (*lists.List, error) {
	return b.lists.List(name, edition, pid)
}

// Answer looks a code up in a decision tree of an edition.
func (b *Books) Answer(edition, tree, code string) (ebd.Answer, error) {
	return b.trees.Find(edition, tree, code)
}
