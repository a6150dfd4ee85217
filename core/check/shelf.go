package check

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/memo"
	"ahbcheck/core/internal/nest"
)

// shelf holds the books of a library in compiled form.
type shelf struct {
	*library.Library
	trees       *ebd.Forest
	directories memo.Map[*nest.Grammar, *compile.Plan]
	plans       memo.Map[[2]book.Key, *compile.Plan]
	indexes     memo.Map[string, *index]
	lists       memo.Map[string, map[string]bool]
}

func (s *shelf) directory(g *nest.Grammar) *compile.Plan {
	p, _ := s.directories.Get(g, func() (*compile.Plan, error) { return compile.OfDirectory(g), nil })
	return p
}

// plan compiles a book over a MIG, which may be the zero Key.
func (s *shelf) plan(key, mig book.Key) (*compile.Plan, error) {
	return s.plans.Get([2]book.Key{key, mig}, func() (*compile.Plan, error) {
		source, err := s.source(key)
		if err != nil {
			return nil, err
		}
		if key.PID != "" || slices.ContainsFunc(source.Tree.Book.Rows, func(row book.Row) bool { return row.Rule != "" }) {
			if source.Conditions, err = s.Conditions(key); err != nil {
				return nil, err
			}
		}
		if mig != (book.Key{}) {
			guide, err := s.guide(mig)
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
func (s *shelf) guide(mig book.Key) (*compile.Plan, error) {
	return s.plans.Get([2]book.Key{{}, mig}, func() (*compile.Plan, error) {
		source, err := s.source(mig)
		if err != nil {
			return nil, err
		}
		return compile.Compile(source), nil
	})
}

func (s *shelf) source(key book.Key) (compile.Source, error) {
	root, err := s.Tree(key)
	if err != nil {
		return compile.Source{}, err
	}
	return compile.Source{Tree: root, Directory: s.directory(nest.GrammarOf(key.Type, root.Book.Directory))}, nil
}

// list returns the codes of a code list, or nil if it is not at hand.
func (s *shelf) list(name string) (map[string]bool, error) {
	return s.lists.Get(name, func() (map[string]bool, error) {
		codes, err := s.List(name)
		if codes == nil {
			return nil, err
		}
		list := make(map[string]bool, len(codes))
		for _, code := range codes {
			list[code] = true
		}
		return list, nil
	})
}
