package example

import (
	"os"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/testdata/testenv/imported"
)

// With a MIG below it, a table's example has more to meet: formats, limits and the codes that the table leaves out.
func TestBothEditionsWithTheirMIGs(t *testing.T) {
	n := eachExample(t, os.DirFS(imported.Current(t)), func(key book.Key, e *Example) {
		expectClean(t, key, e, e.Text)
	})
	if n < 1000 {
		t.Errorf("only %d books", n)
	}
}
