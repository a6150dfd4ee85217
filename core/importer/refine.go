package importer

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/head"
	"ahbcheck/core/importer/internal/mend"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/table"
	"ahbcheck/core/internal/parallel"
)

// refine does what needs more than one table: definitions, lost statuses, positions and broken words.
func (r *run) refine(folders []*folder) {
	parallel.Do(folders, func(_ int, f *folder) { r.define(f) })
	r.borrowAll(folders)
	number(folders)
	parallel.Do(folders, func(_ int, f *folder) {
		for _, d := range f.tables {
			d.Complete(f.migTable())
		}
	})
	r.borrowAll(folders) // what the neighbour's MIG has settled
	words := mend.Vocabulary{}
	for _, f := range folders {
		for _, d := range f.drafts() {
			d.MendNames(func(name string) string {
				words.Learn(name)
				return name
			})
		}
		for _, wording := range f.wordings {
			words.Learn(wording)
		}
	}
	parallel.Do(folders, func(_ int, f *folder) {
		for _, d := range f.tables {
			d.Settle()
		}
		for _, d := range f.drafts() {
			d.MendNames(words.Name)
		}
		r.markUndefined(f)
	})
}

// borrowAll goes one by one, as each folder reads its neighbour.
func (r *run) borrowAll(folders []*folder) {
	for _, f := range folders {
		if donor := neighbour(f, folders); donor != nil {
			r.borrow(f, donor)
		}
	}
}

func (f *folder) migTable() *table.Table {
	if f.mig == nil {
		return nil
	}
	return f.mig.Table
}

// neighbour is the folder of the same type and Sparte in the edition before f's, else in the one after it.
func neighbour(f *folder, folders []*folder) *folder {
	for _, step := range []int{-6, 6} {
		for _, other := range folders {
			if related(f.Key, other.Key) && len(other.tables) > 0 && months(other.Edition) == months(f.Edition)+step {
				return other
			}
		}
	}
	return nil
}

// related reports whether two books are of one type and Sparte.
func related(a, b book.Key) bool {
	return a.Type == b.Type && head.SparteOf(a.Version) == head.SparteOf(b.Version)
}

func months(edition string) int {
	n, _ := strconv.Atoi(edition[len("FV"):]) // editionShape holds
	return n/100*12 + n%100
}

// number gives repeated elements their positions: first in the tables that show them, which then guide the others.
func number(folders []*folder) {
	separated := map[string][]string{} // by the folder of a flat export
	shows := map[*draft]bool{}
	parallel.Do(folders, func(_ int, f *folder) {
		if f.mig != nil {
			f.mig.Number(nil)
		}
	})
	for _, f := range folders {
		for _, d := range f.tables {
			ids := d.Separates()
			if shows[d] = d.Origin != source.Flat; !shows[d] {
				dir := filepath.Dir(d.path)
				separated[dir] = slices.Compact(append(separated[dir], ids...))
			}
			shows[d] = shows[d] || ids != nil
		}
	}
	for _, first := range []bool{true, false} {
		parallel.Do(folders, func(_ int, f *folder) {
			mentions := f.mentions()
			for _, d := range f.tables {
				if shows[d] != first {
					continue
				}
				g := &table.Guide{MIG: f.migTable(), Separated: separated[filepath.Dir(d.path)], Mentions: mentions}
				if !first {
					g.Siblings, g.Editions = guides(d, f, folders, shows)
				}
				if !first && d.rival != nil {
					d.rival.Number(&table.Guide{MIG: g.MIG})
					g.Editions = slices.Insert(g.Editions, 0, d.rival.Table)
				}
				d.Number(g)
			}
		})
	}
}

func (f *folder) mentions() table.Mentions {
	mentions := table.Mentions{}
	for _, wording := range f.wordings {
		mentions.Quoted(wording)
	}
	for _, d := range f.tables {
		mentions.Leading(d.Table)
	}
	return mentions
}

// guides lists the tables that show positions: those of d's type and version, and d's other editions.
func guides(d *draft, f *folder, folders []*folder, shows map[*draft]bool) (siblings, editions []*table.Table) {
	for _, other := range folders {
		if !related(f.Key, other.Key) {
			continue
		}
		for _, t := range other.tables {
			if shows[t] && other.Version == f.Version {
				siblings = append(siblings, t.Table)
			}
			if shows[t] && t.PID == d.PID {
				editions = append(editions, t.Table)
			}
		}
	}
	slices.SortStableFunc(editions, func(a, b *table.Table) int { return cmp.Compare(b.Edition, a.Edition) })
	return siblings, editions
}
