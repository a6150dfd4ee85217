package importer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/importer/internal/catalogue"
	"ahbcheck/core/importer/internal/head"
	"ahbcheck/core/internal/parallel"
)

// render makes the files of all folders.
func (r *run) render(folders []*folder) {
	books := make([][]*book.Book, len(folders))
	parallel.Do(folders, func(i int, f *folder) { books[i] = r.books(f) })
	editions := map[string][]*book.Book{}
	for _, b := range slices.Concat(books...) {
		editions[b.Edition] = append(editions[b.Edition], b)
	}
	for _, edition := range editions {
		head.Link(edition)
	}
	parallel.Do(folders, func(i int, f *folder) {
		if len(books[i]) > 0 {
			r.renderFolder(f, books[i])
		}
	})
}

// books returns those of a folder's drafts that the engine can load and that are new to the output.
func (r *run) books(f *folder) []*book.Book {
	var books []*book.Book
	for _, d := range f.drafts() {
		if d.kept && slices.Contains(r.existing.keys, d.Key) {
			continue
		}
		b := d.Book()
		head.Complete(b)
		r.pass(d.path, d.label(), d.Notices)
		if len(b.Rows) == 0 {
			r.say(Failed, d.path, d.label(), "", importNoTables)
		} else if _, err := book.Build(b); err != nil {
			r.fail(d.path, d.label(), err)
		} else {
			books = append(books, b)
		}
	}
	return books
}

func (r *run) renderFolder(f *folder, books []*book.Book) {
	sum := Folder{Path: f.Folder()}
	files := map[string][]byte{}
	for _, b := range books {
		files[b.File()] = markdown.WriteBook(b)
		sum.Rows, sum.Defects = sum.Rows+len(b.Rows), sum.Defects+b.Defects()
		if b.PID == "" {
			sum.MIG = true
		} else {
			sum.Tables++
		}
	}
	if sum.Tables > 0 {
		conditions := r.translate(f, books)
		files[f.Folder()+"/conditions.md"] = markdown.WriteConditions(conditions)
		for _, c := range conditions.List {
			if c.Kind != book.Package {
				sum.Conditions++
			}
			if c.Kind == book.Unread {
				sum.Unread++
			}
		}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	for path, content := range files {
		r.files[path] = content
	}
	r.report.Folders = append(r.report.Folders, sum)
}

// translate gives the folder's conditions their formulas. One that the output folder holds for the same
// wording stays where there is no new one, as a user may have written it.
func (r *run) translate(f *folder, books []*book.Book) *book.Conditions {
	earlier, kept := r.keptOf(f, books)
	conditions := f.conditions(earlier)
	notices := catalogue.Translate(conditions, slices.Concat(books, kept), catalogue.Options{ReaderOnly: r.NoCatalogue})
	restored := map[string]bool{}
	for i, c := range conditions.List {
		switch old := earlier.Find(c.Number); {
		case old == nil:
		case old.Text == c.Text && old.Kind != book.Unread && (c.Kind == book.Unread || c.Kind == book.Hint && c.Formula == "" && old.Kind == book.Hint):
			conditions.List[i], restored[c.Number] = *old, true
		case len(kept) > 0 && old.Text != "" && decides(c.Number) && !alike(c.Number, old.Text, c.Text):
			r.say(Remark, "", f.Folder(), "["+c.Number+"]", importReworded)
		}
	}
	for _, e := range earlier.Exceptions {
		if restored[e.Number] && !slices.ContainsFunc(conditions.Exceptions, func(x book.Exception) bool { return x.Number == e.Number }) {
			conditions.Exceptions = append(conditions.Exceptions, e)
		}
	}
	for _, n := range notices {
		if n.Number == "" {
			r.say(Condition, "", f.Folder(), "", n.Text)
		} else if !restored[n.Number] {
			r.say(Condition, "", f.Folder(), "["+n.Number+"]", n.Text)
		}
	}
	return conditions
}
