package download

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"ahbcheck/app/internal/home"
	"ahbcheck/core/importer"
	"ahbcheck/core/lang"
)

func (r *run) startOf(edition string) string { return cmp.Or(r.starts[edition], usualStart(edition)) }

// install imports the cache into the books. Editions of earlier runs take part too, since the importer mends a
// table from its neighbours in other editions.
func (r *run) install(ctx context.Context) error {
	for _, edition := range r.Result.Editions {
		r.record.edition(edition)
	}
	sources, lost := r.layOutAll()
	for _, edition := range slices.Sorted(maps.Keys(lost)) {
		r.fail(importName, edition, wordsLostDownloads.Err(strings.Join(lost[edition], ", "), r.recordPath()))
	}
	maps.DeleteFunc(r.record.Editions, func(_ string, e *editionRecord) bool { return len(e.Documents)+len(e.Mirrors) == 0 })
	if len(sources) == 0 {
		return nil
	}
	books := home.BooksIn(r.Home)
	if digest := sources.digest(books); digest == "" || digest != r.record.Digest {
		// If the run is killed after the import, the next must still know what the books are made from.
		if err := r.record.write(r.recordPath(), r.cache); err != nil {
			return err
		}
		if err := r.importLayout(ctx, sources, books); err != nil {
			return err
		}
		r.removeStaleFolders(books)
		r.record.dropReplaced(r.readWhole)
		sources, _ = r.layOutAll() // as the next run will, without what was just dropped
		r.record.Digest = sources.digest(books)
	}
	r.Differences = r.record.Differences
	for _, f := range r.record.Failures {
		r.Failures = append(r.Failures, Failure{importName, f.What, lang.T{DE: f.Text}})
	}
	return r.writeStarts(books)
}

func (r *run) importLayout(ctx context.Context, sources layout, books string) error {
	scratch, remove, err := r.cache.scratch()
	if err != nil {
		return err
	}
	defer remove()
	if err := sources.write(scratch); err != nil {
		return err
	}
	options := importer.Options{Lang: string(r.Lang), Progress: func(done, total int) { r.show(Importing, done, total) }}
	if r.Import, err = importer.Import(ctx, []string{scratch}, books, options); err != nil {
		return err
	}
	r.record.Failures, r.record.Differences = nil, 0
	prefix := scratch + string(filepath.Separator) // means nothing once this run is over
	for i := range r.Import.Notices {
		n := &r.Import.Notices[i]
		n.File, n.Text = filepath.ToSlash(strings.TrimPrefix(n.File, prefix)), strings.ReplaceAll(n.Text, prefix, "")
		switch {
		case n.Kind == importer.Failed:
			r.record.Failures = append(r.record.Failures, importFailure{strings.TrimSpace(n.File + " " + n.Book), n.Text})
		case n.Kind == importer.Superseded && n.Place != "":
			r.record.Differences++
		}
	}
	return nil
}

// readWhole reports whether the import lost nothing of the file with this name.
func (r *run) readWhole(name string) bool {
	return !slices.ContainsFunc(r.Import.Notices, func(n importer.Notice) bool {
		return path.Base(n.File) == name && (n.Kind == importer.Failed || n.Kind == importer.Unreadable)
	})
}

// removeStaleFolders removes the books of a version that has turned out not to hold in an edition. That happens
// when an edition is published piecemeal: until a type's new version is listed, its old one seems to go on.
func (r *run) removeStaleFolders(books string) {
	for edition, e := range r.record.Editions {
		var written, successors []string
		for _, f := range r.Import.Folders {
			if path.Dir(f.Path) != edition {
				continue
			}
			written = append(written, f.Path)
			if f.Tables > 0 && !slices.Contains(e.Folders, f.Path) {
				successors = append(successors, withoutNumber(f.Path))
			}
		}
		for _, folder := range e.Folders {
			switch {
			case slices.Contains(written, folder):
			case slices.Contains(successors, withoutNumber(folder)) && r.discard(filepath.Join(books, folder)):
			default:
				written = append(written, folder)
			}
		}
		e.Folders = written
	}
}

// withoutNumber cuts the number off a folder's version, and leaves the letter of its Sparte.
func withoutNumber(folder string) string {
	return strings.TrimRight(folder, "0123456789.abcdefghijklmnopqrstuvwxyz")
}

// discard removes a folder at one stroke, and reports whether it did.
func (r *run) discard(folder string) bool {
	scratch, remove, err := r.cache.scratch()
	if err != nil {
		return false
	}
	defer remove()
	return os.Rename(folder, filepath.Join(scratch, "old")) == nil
}

// writeStarts tells the library of editions that start on another day than it assumes.
func (r *run) writeStarts(books string) error {
	known, err := calendarOf(r.Books)
	if err != nil {
		return err
	}
	starts := maps.Clone(known)
	for edition := range r.record.Editions {
		if r.startOf(edition) != cmp.Or(known[edition], usualStart(edition)) {
			starts[edition] = r.startOf(edition)
		}
	}
	if maps.Equal(starts, known) {
		return nil
	}
	var rows strings.Builder
	for _, edition := range slices.Sorted(maps.Keys(starts)) {
		fmt.Fprintf(&rows, "| %s | %s |\n", edition, starts[edition])
	}
	const head = "---\nformat: 1\n---\n\n# Editionen\n\n| Edition | Beginn |\n|---|---|\n"
	return r.cache.put(filepath.Join(books, "editions.md"), strings.NewReader(head+rows.String()), nil)
}
