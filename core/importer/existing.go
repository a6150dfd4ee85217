package importer

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/importer/internal/table"
	"ahbcheck/core/lang"
)

// existing is what the output folder holds before the import.
type existing struct {
	books *library.Library
	keys  []book.Key
}

func (r *run) readOutput() error {
	r.existing.books = library.New(os.DirFS(r.out))
	keys, err := r.existing.books.Keys()
	r.existing.keys = slices.DeleteFunc(keys, func(key book.Key) bool { return !editionShape.MatchString(key.Edition) })
	return err
}

// keptMIGs are the MIGs of earlier imports that belong to these tables.
func (r *run) keptMIGs(tables []*draft) []*draft {
	var migs []*draft
	for _, key := range r.existing.keys {
		if key.PID != "" || !slices.ContainsFunc(tables, func(d *draft) bool { return d.Type == key.Type && d.Version == key.Version }) {
			continue
		}
		path := filepath.Join(r.out, key.File())
		b, err := r.existing.books.Book(key)
		if err != nil {
			r.say(Remark, path, "", "", lang.OfError(err))
			continue
		}
		migs = append(migs, &draft{Table: table.New(b.Meta, b.Rows), input: input{path: path}, kept: true})
	}
	return migs
}

// keptOf returns the conditions that the output holds for a folder, and its books that stay.
func (r *run) keptOf(f *folder, written []*book.Book) (*book.Conditions, []*book.Book) {
	conditions, err := r.existing.books.Conditions(f.Key)
	if err != nil {
		r.say(Unreadable, "", f.Folder(), "", importBadConditions.With(lang.OfError(err)))
		conditions = r.salvageConditions(f)
	}
	var kept []*book.Book
	for _, key := range r.existing.keys {
		if key.Folder() != f.Folder() || slices.ContainsFunc(written, func(b *book.Book) bool { return b.Key == key }) {
			continue
		}
		if b, err := r.existing.books.Book(key); err == nil {
			kept = append(kept, b)
		}
	}
	return conditions, kept
}

// salvageConditions reads the whole rows of a conditions.md that is cut off, as they may hold a user's formulas.
func (r *run) salvageConditions(f *folder) *book.Conditions {
	src, _ := r.existing.books.ReadFile(f.Folder() + "/conditions.md") // without it nothing is left
	src = src[:bytes.LastIndexByte(src, '\n')+1]
	conditions, err := markdown.ReadConditions("", bytes.Replace(src, []byte("\nends:"), []byte("\nended:"), 1))
	if err != nil {
		return &book.Conditions{}
	}
	return conditions
}
