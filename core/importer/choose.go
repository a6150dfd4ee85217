package importer

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// folder holds the drafts that become the books of one type and version in one edition.
type folder struct {
	book.Key          // without a PID
	tables   []*draft // by PID
	mig      *draft
	wordings map[string]string // of conditions by number; a package's is its prerequisite
}

func (f *folder) drafts() []*draft {
	if f.mig == nil {
		return f.tables
	}
	return append(slices.Clip(f.tables), f.mig)
}

func (f *folder) table(pid string) *draft {
	if i, ok := slices.BinarySearchFunc(f.tables, pid, func(d *draft, pid string) int { return strings.Compare(d.PID, pid) }); ok {
		return f.tables[i]
	}
	return nil
}

// rank orders the formats: XML beats Word beats flat, which beats a table that is not whole.
func (d *draft) rank() int {
	switch {
	case d.kept:
		return 0
	case d.partial:
		return 1
	case d.Origin == source.Flat:
		return 2
	case d.Origin == source.Word || d.unofficial:
		return 3
	}
	return 4
}

// precedence is negative if a beats b.
func precedence(a, b *draft) int {
	return cmp.Or(b.rank()-a.rank(), strings.Compare(b.Published, a.Published), strings.Compare(b.valid.from, a.valid.from))
}

// choose keeps one draft for each book, reports the others, and sorts the winners into folders.
func (r *run) choose(drafts []*draft) []*folder {
	slices.SortStableFunc(drafts, func(a, b *draft) int {
		return cmp.Or(strings.Compare(a.Folder(), b.Folder()), strings.Compare(a.PID, b.PID), precedence(a, b))
	})
	var folders []*folder
	var winner *draft
	for _, d := range drafts {
		if winner != nil && d.Key == winner.Key {
			if !d.kept {
				r.say(Superseded, d.path, d.label(), "", importSuperseded.With(d.Folder(), winner.path, whyLost(d, winner)))
			}
			continue
		}
		if winner == nil || d.Folder() != winner.Folder() {
			folders = append(folders, &folder{Key: book.Key{Edition: d.Edition, Type: d.Type, Version: d.Version}})
		}
		winner = d
		if f := folders[len(folders)-1]; d.IsMIG() {
			f.mig = d
		} else {
			f.tables = append(f.tables, d)
		}
	}
	return folders
}

func whyLost(loser, winner *draft) lang.T {
	switch {
	case loser.partial && !winner.partial:
		return importLostPartial
	case loser.rank() != winner.rank():
		return importLostFormat
	case precedence(loser, winner) != 0:
		return importLostDate
	}
	return importLostTie
}
