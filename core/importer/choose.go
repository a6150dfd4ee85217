package importer

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/internal/parallel"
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

// rank orders the kinds of drafts. BDEW's XML is the document itself; a Word table and a mirror's are both
// somebody's reading of it.
func (d *draft) rank() int {
	switch {
	case d.kept:
		return 0
	case d.partial:
		return 1
	case d.Origin != source.XML || d.unofficial:
		return 2
	}
	return 3
}

func (d *draft) fromMirror() bool {
	return !d.kept && (d.Origin == source.Flat || d.Origin == source.JSON)
}

func (d *draft) fromWord() bool { return !d.kept && d.Origin == source.Word }

// precedence is negative if a beats b by what can be told without comparing their rows.
func precedence(a, b *draft) int {
	if order := b.rank() - a.rank(); order != 0 {
		return order
	}
	wordFirst := strings.Compare(b.Origin, a.Origin)
	return cmp.Or(compareStands(b, a), wordFirst, strings.Compare(b.stand, a.stand), strings.Compare(b.valid.from, a.valid.from))
}

// choose keeps one draft for each book, reports the others, and sorts the winners into folders.
func (r *run) choose(drafts []*draft) []*folder {
	slices.SortStableFunc(drafts, func(a, b *draft) int {
		return cmp.Or(strings.Compare(a.Folder(), b.Folder()), strings.Compare(a.PID, b.PID), precedence(a, b))
	})
	var books [][]*draft
	for i, d := range drafts {
		if i == 0 || d.Key != drafts[i-1].Key {
			books = append(books, nil)
		}
		books[len(books)-1] = append(books[len(books)-1], d)
	}
	winners := make([]*draft, len(books))
	parallel.Do(books, func(i int, candidates []*draft) { winners[i] = r.pick(candidates) })
	var folders []*folder
	for i, d := range winners {
		if i == 0 || d.Folder() != winners[i-1].Folder() {
			folders = append(folders, &folder{Key: book.Key{Edition: d.Edition, Type: d.Type, Version: d.Version}})
		}
		if f := folders[len(folders)-1]; d.IsMIG() {
			f.mig = d
		} else {
			f.tables = append(f.tables, d)
		}
	}
	return folders
}

// pick chooses among the drafts of one book, which are in the order of their precedence.
func (r *run) pick(candidates []*draft) *draft {
	winner := candidates[0]
	var why lang.T
	word, mirror := slices.IndexFunc(candidates, (*draft).fromWord), slices.IndexFunc(candidates, (*draft).fromMirror)
	if word >= 0 && mirror >= 0 && min(word, mirror) == 0 {
		v := rivals{candidates[word], candidates[mirror], candidates[word].Compare(candidates[mirror].Table)}
		winner, why = v.settle()
		if winner.rival = v.word; winner == v.word {
			winner.rival = v.mirror
		}
		r.reportDifferences(winner.rival, winner)
	}
	for _, d := range candidates {
		if d == winner || d.kept {
			continue
		}
		reason := why
		if d != winner.rival {
			reason = whyLost(d, candidates[0])
		}
		r.say(Superseded, d.path, d.label(), "", importSuperseded.With(d.Folder(), winner.path, reason))
	}
	return winner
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
