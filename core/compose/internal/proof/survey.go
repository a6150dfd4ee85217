package proof

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"ahbcheck/ahbdocs/proven"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/steer"
	"ahbcheck/core/cond/formula"
)

// Subject is a formula, a package or a hint with a formula, with the tables of one folder that use it.
// The subjects of a folder share their tables, and so serve one goroutine.
type Subject struct {
	book.Condition
	Folder book.Key
	tables []*table // the shortest first, whose messages are the quickest to write
}

// Subjects lists those of an edition, folder by folder.
func Subjects(books *library.Library, edition string) (folders [][]*Subject, err error) {
	keys, err := books.Keys()
	if err != nil {
		return nil, err
	}
	generator, tables := example.New(books), map[string][]*table{}
	for _, key := range keys {
		if key.Edition != edition || key.PID == "" {
			continue
		}
		b, err := steer.Open(generator, key)
		if err != nil {
			return nil, err
		}
		tables[key.Folder()] = append(tables[key.Folder()], newTable(b))
	}
	for _, folder := range slices.Sorted(maps.Keys(tables)) {
		folders = append(folders, subjectsOf(tables[folder]))
	}
	return folders, nil
}

func newTable(b *steer.Book) *table {
	t := &table{Book: b, rows: map[string][]*book.Node{}}
	t.Table().Walk(func(row *book.Node) {
		names := row.Cell.Names()
		for _, name := range slices.Clone(names) {
			names = append(names, t.Condition(name).Prerequisite.Names()...)
		}
		for _, name := range names {
			if !row.Undecided && !slices.Contains(t.rows[name], row) {
				t.rows[name] = append(t.rows[name], row)
			}
		}
	})
	return t
}

func (t *table) pid() string { return t.Table().Book.PID }

// subjectsOf has one subject for each formula of a number, since some tables may give it another.
func subjectsOf(tables []*table) (subjects []*Subject) {
	slices.SortStableFunc(tables, func(a, b *table) int { return cmp.Compare(len(a.Table().Book.Rows), len(b.Table().Book.Rows)) })
	known := map[[2]string]*Subject{}
	for _, t := range tables {
		for number := range t.rows {
			c := t.Condition(number)
			if c.Kind != book.Formula && c.Kind != book.Package && (c.Kind != book.Hint || c.Root == nil) {
				continue
			}
			id := [2]string{number, c.Formula}
			if known[id] == nil {
				known[id] = &Subject{Condition: c.Condition, Folder: t.Table().Book.Key}
				subjects = append(subjects, known[id])
			}
			known[id].tables = append(known[id].tables, t)
		}
	}
	for _, s := range subjects {
		s.tables = slices.Concat(
			slices.DeleteFunc(slices.Clone(s.tables), s.misses),
			slices.DeleteFunc(slices.Clone(s.tables), func(t *table) bool { return !s.misses(t) }))
	}
	slices.SortFunc(subjects, func(a, b *Subject) int {
		return cmp.Or(len(a.Number)-len(b.Number), cmp.Compare(a.Number, b.Number), cmp.Compare(a.Formula, b.Formula))
	})
	return subjects
}

// misses reports whether a table has no row for a segment or code that the subject looks for. Such tables are tried last.
func (s *Subject) misses(t *table) (missed bool) {
	if root := t.Condition(s.Number).Root; root != nil {
		root.Walk(func(n *formula.Node) {
			missed = missed || n.Path != nil && len(rowpath.Select(t.Table(), n.Path)) == 0 ||
				n.Op == formula.Is && !n.Negated && t.lacksCodes(n.Args[0].Text, n.Codes)
		})
	}
	return missed
}

// lacksCodes reports whether the table has codes for a data element, but none of these.
func (t *table) lacksCodes(element string, codes []string) bool {
	var have []string
	for _, row := range t.Table().Book.Rows {
		if id, _, _ := strings.Cut(row.Element, "#"); id == element && row.Code != "" {
			have = append(have, row.Code)
		}
	}
	return have != nil && !slices.ContainsFunc(codes, func(code string) bool { return slices.Contains(have, code) })
}

// PIDs lists the tables that use the subject.
func (s *Subject) PIDs() (pids []string) {
	for _, t := range s.tables {
		pids = append(pids, t.pid())
	}
	return pids
}

// Refers reports whether the subject speaks of "each" or "the same".
func (s *Subject) Refers() bool { return use{Condition: s.tables[0].Condition(s.Number)}.refers() }

// ideal is the find that nothing can better.
func (s *Subject) ideal() proven.Side {
	return proven.Side{Outcome: proven.Clean, Referring: s.Refers()}
}

// search looks in some tables for a message that is as good as wanted, and returns the best.
// The error says that a book could not be loaded.
func (s *Subject) search(side side, wanted proven.Side, pids ...string) (best Witness, err error) {
	for _, e := range efforts {
		for t, row := range s.rows(pids) {
			c := t.Condition(s.Number)
			w := t.witness(use{c, row, t.StatusWith(row, c), t.Condition}, side, e, side.rank(wanted))
			if best.Row == nil || side.rank(w.Side) > side.rank(best.Side) {
				best = w
			}
			if side.rank(best.Side) >= side.rank(wanted) || t.Err() != nil {
				return best, t.Err()
			}
			if w.Outcome > proven.NoScene {
				e.rows--
			}
			if e.rows == 0 {
				break
			}
		}
	}
	return best, nil
}

// rows yields those that use the subject in some tables. Rows that read alike mostly fare alike, so they come last.
func (s *Subject) rows(pids []string) iter.Seq2[*table, *book.Node] {
	return func(yield func(*table, *book.Node) bool) {
		const mostAlike = 12
		for round := 1; round <= mostAlike; round++ {
			seen := map[string]int{}
			for _, t := range s.tables {
				if !slices.Contains(pids, t.pid()) {
					continue
				}
				for _, row := range t.rows[s.Number] {
					cell := row.Label() + row.Cell.String()
					if seen[cell]++; seen[cell] == round && !yield(t, row) {
						return
					}
				}
			}
		}
	}
}
