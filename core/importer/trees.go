package importer

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/decision"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// treeReading is a decision tree or a list of answer codes as one source has it.
type treeReading struct {
	*ebd.Tree
	path   string
	origin treeOrigin
}

// treeOrigin says where a reading comes from. Of two that are equally good, the lower wins.
type treeOrigin int

const (
	fromDocument   treeOrigin = iota // BDEW's Word file
	fromCollection                   // someone's conversion of that
	fromOutput                       // an earlier import
)

// addTrees writes the decision trees and the lists of answer codes of all sources, each from its best reading.
func (r *run) addTrees(inputs []input, files []*source.File) {
	readings := map[string][]treeReading{} // by the file to be written
	days := latestByFolder(inputs, files)
	for i, f := range files {
		if f == nil || f.Trees == nil {
			continue
		}
		in := inputs[i]
		edition := cmp.Or(r.Edition, in.edition, editionAt(f.ValidFrom, 0), editionAt(nextDay(f.FirstPublished), 6))
		if !editionShape.MatchString(edition) {
			r.say(Failed, in.path, f.Trees[0].Name, "", importNoEdition)
			continue
		}
		origin := fromDocument
		if hasExtension(in.path, reader{extension: ".json"}) {
			origin = fromCollection
		}
		for _, t := range f.Trees {
			if t.Edition = edition; origin == fromCollection && t.Published == "" {
				t.Published = days[filepath.Dir(in.path)]
			}
			readings[t.File()] = append(readings[t.File()], treeReading{t, in.path, origin})
		}
	}
	stored := ebd.Of(r.existing.books)
	for _, file := range slices.Sorted(maps.Keys(readings)) {
		all := readings[file]
		// A stored tree that does not open is replaced.
		if old, _ := stored.Tree(all[0].Edition, all[0].Name); old != nil {
			all = append(all, treeReading{old, filepath.Join(r.out, file), fromOutput})
		}
		r.files[file] = r.chooseTree(all).Markdown()
		r.report.Trees++
	}
}

// latestByFolder dates the folders of the public collection, which gives no day for a tree without steps.
func latestByFolder(inputs []input, files []*source.File) map[string]string {
	days := map[string]string{}
	for i, f := range files {
		if folder := filepath.Dir(inputs[i].path); f != nil && len(f.Trees) == 1 {
			days[folder] = max(days[folder], f.Trees[0].Published)
		}
	}
	return days
}

// chooseTree takes the reading that is whole, then the later correction, then the better origin. It reports
// where the others differ; one that agrees is not worth a word.
func (r *run) chooseTree(readings []treeReading) treeReading {
	slices.SortStableFunc(readings, func(a, b treeReading) int {
		return cmp.Or(trueFirst(a.Partial == "", b.Partial == ""), cmp.Compare(b.Published, a.Published), cmp.Compare(a.origin, b.origin))
	})
	best := readings[0]
	for _, other := range readings[1:] {
		if best.PIDs == nil { // only the collection names them
			best.PIDs = other.PIDs
		}
		differences := decision.Differences(best.Tree, other.Tree)
		if differences != nil {
			r.say(Superseded, other.path, other.Name, "", best.whyKept(other))
		}
		for _, d := range differences {
			r.say(Superseded, other.path, other.Name, d.Place, d.Words)
		}
	}
	return best
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

func (t treeReading) whyKept(other treeReading) lang.T {
	switch {
	case t.Partial == "" && other.Partial != "":
		return treeWhole.With(t.path)
	case t.Published > other.Published:
		return treeLater.With(t.path, t.Published)
	}
	return treeSameDay.With(t.path)
}
