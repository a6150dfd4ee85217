package catalogue_test

import (
	"os"
	"slices"
	"testing"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
	"ahbcheck/core/importer"
	"ahbcheck/core/importer/internal/catalogue"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// Shares of the conditions that are not hints; docs/conditions.md has the figures.
const (
	readerShare  = 0.65 // read by the reader alone
	formulaShare = 0.75 // decided by the message alone, with the catalogue
)

var editions = []string{"FV2604", "FV2610"}

func TestCurrentEditions(t *testing.T) {
	dir := t.TempDir()
	sources := []string{testenv.Shared(t, "sources/flat")}
	if _, err := importer.Import(t.Context(), sources, dir, importer.Options{}); err != nil {
		t.Fatal(err)
	}
	folders, err := catalogue.LoadFolders(os.DirFS(dir), "")
	if err != nil {
		t.Fatal(err)
	}

	// Alone, FV2604 lacks wordings that it otherwise borrows.
	alone, err := catalogue.LoadFolders(os.DirFS(imported.FV2604(t)), "")
	if err != nil {
		t.Fatal(err)
	}

	entries, err := catalogue.Load(files.FS, "")
	if err != nil {
		t.Fatal(err)
	}

	t.Run("none unread", func(t *testing.T) {
		for _, edition := range editions {
			n := catalogue.Tally(folders)[edition]
			if all := n[book.Formula] + n[book.Question]; n[book.Unread] > 0 || float64(n[book.Formula]) < formulaShare*float64(all) {
				t.Errorf("%s: %d formulas, %d questions, %d unread", edition, n[book.Formula], n[book.Question], n[book.Unread])
			}
		}
	})

	t.Run("none unread in FV2604 alone", func(t *testing.T) {
		if n := catalogue.Tally(alone)["FV2604"]; n[book.Unread] > 0 || n[book.Formula] == 0 {
			t.Errorf("%d formulas, %d unread", n[book.Formula], n[book.Unread])
		}
	})

	t.Run("entries fit the books", func(t *testing.T) {
		for _, fault := range catalogue.CheckAgainst(entries, slices.Concat(folders, alone)) {
			t.Error(fault)
		}
	})

	t.Run("nothing to report", func(t *testing.T) {
		for _, f := range folders {
			for _, n := range f.Translate(entries) {
				t.Errorf("%s %s-%s [%s]: %s", f.Conditions.Edition, f.Conditions.Type, f.Conditions.Version, n.Number, n.Text.EN)
			}
		}
	})

	t.Run("a changed sentence is reported", func(t *testing.T) {
		for _, f := range folders {
			testChangesAreReported(t, f, entries)
		}
	})

	t.Run("entries on their rows", func(t *testing.T) { testRows(t, dir) })

	t.Run("reader alone", func(t *testing.T) {
		for _, f := range folders {
			f.Translate(nil)
		}
		for _, edition := range editions {
			n := catalogue.Tally(folders)[edition]
			read := n[book.Formula] + n[book.Question]
			all := read + n[book.Unread]
			if all < 1500 || float64(read) < readerShare*float64(all) {
				t.Errorf("%s: %d of %d conditions were read", edition, read, all)
			}
		}
	})
}

// testChangesAreReported adds a clause to every sentence: none but a hint's may keep its formula, or go unreported.
func testChangesAreReported(t *testing.T, f *catalogue.Folder, entries []catalogue.Entry) {
	list := f.Conditions.List
	original := slices.Clone(list)
	defer copy(list, original)
	for i := range list {
		list[i].Text += ", sofern der Kunde zustimmt"
	}
	notices := f.Translate(entries)
	for i, c := range list {
		reported := slices.ContainsFunc(notices, func(n catalogue.Notice) bool { return n.Number == c.Number })
		if was := original[i].Kind; (was == book.Formula || was == book.Question) && (c.Formula != "" || !reported) {
			t.Errorf("%s-%s [%s] is %s %s; reported: %v", f.Conditions.Type, f.Conditions.Version, c.Number, c.Kind, c.Formula, reported)
		}
	}
}
