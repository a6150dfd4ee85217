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

// The share of conditions that the reader must keep deciding by itself; docs/conditions.md has the figures.
const readerShare = 0.65

func TestCurrentEditions(t *testing.T) {
	dir := t.TempDir()
	sources := []string{testenv.Shared(t, "sources/flat")}
	if _, err := importer.Import(t.Context(), sources, dir, importer.Options{NoCatalogue: true}); err != nil {
		t.Fatal(err)
	}
	folders, err := catalogue.LoadFolders(os.DirFS(dir), "")
	if err != nil {
		t.Fatal(err)
	}

	t.Run("reader alone", func(t *testing.T) {
		for _, edition := range []string{"FV2604", "FV2610"} {
			n := catalogue.Tally(folders)[edition]
			read := n[book.Formula] + n[book.Question]
			all := read + n[book.Unread]
			if all < 1500 || float64(read) < readerShare*float64(all) {
				t.Errorf("%s: %d of %d conditions were read", edition, read, all)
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
}
