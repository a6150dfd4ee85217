package catalogue_test

import (
	"os"
	"testing"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
	"ahbcheck/core/importer"
	"ahbcheck/internal/catalogue"
	"ahbcheck/internal/testenv"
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

	t.Run("none unread", func(t *testing.T) {
		for _, edition := range editions {
			n := catalogue.Tally(folders)[edition]
			if all := n[book.Formula] + n[book.Question]; n[book.Unread] > 0 || float64(n[book.Formula]) < formulaShare*float64(all) {
				t.Errorf("%s: %d formulas, %d questions, %d unread", edition, n[book.Formula], n[book.Question], n[book.Unread])
			}
		}
	})

	t.Run("entries fit the books", func(t *testing.T) {
		entries, err := catalogue.Load(files.FS, "")
		if err != nil {
			t.Fatal(err)
		}
		for _, fault := range catalogue.CheckAgainst(entries, folders) {
			t.Error(fault)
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
