package proof

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/steer"
)

// Folder is the tables of one type and version, with the conditions that they use. It serves one goroutine.
type Folder struct {
	book.Key
	// Conditions are the formulas and packages that some row uses, also through a package, in the order of the book.
	Conditions []book.Condition

	tables []*table // the shortest first, whose messages are the quickest to write
	rows   map[*table]map[string][]*book.Node
}

// Folders opens those of an edition.
func Folders(books *library.Library, edition string) (folders []*Folder, err error) {
	keys, err := books.Keys()
	if err != nil {
		return nil, err
	}
	generator := example.New(books)
	for _, key := range keys {
		if key.Edition != edition || key.PID == "" {
			continue
		}
		b, err := steer.Open(generator, key)
		if err != nil {
			return nil, err
		}
		key.PID = ""
		i := slices.IndexFunc(folders, func(f *Folder) bool { return f.Key == key })
		if i < 0 {
			i, folders = len(folders), append(folders, &Folder{Key: key, rows: map[*table]map[string][]*book.Node{}})
		}
		folders[i].add(&table{Book: b})
	}
	for _, f := range folders {
		if err := f.listConditions(); err != nil {
			return nil, err
		}
	}
	return folders, nil
}

func (f *Folder) add(t *table) {
	rows := map[string][]*book.Node{}
	t.Table().Walk(func(row *book.Node) {
		names := row.Cell.Names()
		for _, name := range slices.Clone(names) {
			names = append(names, t.Condition(name).Prerequisite.Names()...)
		}
		for _, name := range names {
			if !row.Undecided && !slices.Contains(rows[name], row) {
				rows[name] = append(rows[name], row)
			}
		}
	})
	f.tables, f.rows[t] = append(f.tables, t), rows
}

func (f *Folder) listConditions() error {
	slices.SortStableFunc(f.tables, func(a, b *table) int { return cmp.Compare(len(a.Table().Book.Rows), len(b.Table().Book.Rows)) })
	all, err := f.tables[0].Conditions()
	if err != nil {
		return err
	}
	for _, c := range all.List {
		if (c.Kind == book.Formula || c.Kind == book.Package) && f.Tables(c.Number) != nil {
			f.Conditions = append(f.Conditions, c)
		}
	}
	return nil
}

// Tables lists the Prüfidentifikatoren whose tables use a condition.
func (f *Folder) Tables(number string) (pids []string) {
	for _, t := range f.tables {
		if f.rows[t][number] != nil {
			pids = append(pids, t.Table().Book.PID)
		}
	}
	return pids
}

// mostRows bounds how many rows are tried for one condition, of those that leave it something to decide.
const mostRows = 12

// Prove looks for the two messages of a condition on its rows in some tables, in their order, and returns the best that
// one row gives. The error says that a book could not be loaded.
func (f *Folder) Prove(number string, pids ...string) (best Result, err error) {
	tried, cells := 0, map[string]int{}
	for _, pid := range pids {
		i := slices.IndexFunc(f.tables, func(t *table) bool { return t.Table().Book.PID == pid })
		if i < 0 {
			continue
		}
		t := f.tables[i]
		for _, row := range f.rows[t][number] {
			// Rows that read alike mostly fare alike.
			const mostAlike = 3
			cell := row.Label() + row.Cell.String()
			if cells[cell]++; cells[cell] > mostAlike {
				continue
			}
			r := t.prove(t.Condition(number), row)
			if best.Row == nil || r.rank() > best.rank() {
				best = r
			}
			if r.Breaking.Outcome > NoScene {
				tried++
			}
			if best.complete() || tried == mostRows || t.Err() != nil {
				return best, t.Err()
			}
		}
	}
	return best, nil
}
