package general_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"ahbcheck/ahbdocs/general"
	"ahbcheck/core/book/mdtable"
)

func TestEachTableReadsAsABookDoesAndNamesItsSource(t *testing.T) {
	files, _ := filepath.Glob("*.de.md")
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		d, err := mdtable.Read(file, src)
		if err != nil {
			t.Fatal(err)
		}
		same := func(r mdtable.Record, cells []string) bool { return slices.Equal(r.Cells, cells) }
		if !slices.EqualFunc(d.Rows, general.Cells(string(src)), same) {
			t.Errorf("%s: the two readers differ", file)
		}
		if d.Head["source"] == "" || d.Head["editions"] == "" {
			t.Errorf("%s lacks its source or its editions", file)
		}
	}
}
