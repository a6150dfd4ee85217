package ahbdocs_test

import (
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
)

func TestNoFolderOfOtherDataIsTakenForAnEdition(t *testing.T) {
	editions, err := library.New(ahbdocs.FS).Editions()
	if err != nil || len(editions) == 0 {
		t.Fatal(editions, err)
	}
	for _, e := range editions {
		if e.Start.IsZero() {
			t.Errorf("%s is no edition: add it to otherFolders in core/book/library", e.Name)
		}
	}
}
