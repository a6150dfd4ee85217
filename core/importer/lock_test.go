package importer_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"ahbcheck/core/importer"
)

func TestImportsAtOnceLoseNoBook(t *testing.T) {
	out := filepath.Join(t.TempDir(), "books")
	var all sync.WaitGroup
	var want []string
	for i := range 8 {
		pid := fmt.Sprint(55001 + i)
		source := files{"FV2610/a.json": flatTable("S2.2", pid, "")}.write(t)
		want = append(want, "FV2610/UTILMD-S2.2/"+pid+".md")
		all.Go(func() {
			if _, err := importer.Import(t.Context(), []string{source}, out, importer.Options{}); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	result{files: readFiles(t, out)}.wantFiles(t, want...)
}

func TestWaitingForAnotherImportCanBeCancelled(t *testing.T) {
	source, out := []string{files{"FV2610/a.json": flatTable("S2.2", "55001", "")}.write(t)}, t.TempDir()
	meanwhile := func(int, int) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := importer.Import(ctx, source, out, importer.Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("the second import ended with %v", err)
		}
		if _, err := os.Stat(filepath.Join(out, ".import.lock")); err != nil {
			t.Errorf("it took the lock from the first: %v", err)
		}
	}
	if _, err := importer.Import(t.Context(), source, out, importer.Options{Progress: meanwhile}); err != nil {
		t.Fatal(err)
	}
}

func TestLeftoversOfAKilledImport(t *testing.T) {
	before := files{"FV2604/a": "old", "FV2610/a": "old", ".import-notes/a": "mine"}
	after := files{"FV2604/a": "new", "FV2610/a": "new", "FV2704/a": "new", ".import-notes/a": "mine"}
	const journal = ".import-1/swapping/"
	for moment, c := range map[string]struct{ left, want files }{
		"while building": {files{"FV2604/a": "old", "FV2610/a": "old", ".import-1/FV2604/a": "ne"}, before},
		"between the renames of the second edition": {files{
			journal + "FV2604": "", journal + "FV2610": "", "FV2604/a": "new", ".import-1/FV2604.old/a": "old",
			".import-1/FV2610.old/a": "old", ".import-1/FV2610/a": "new",
		}, before},
		"after adding an edition": {files{
			journal + "FV2510": "", journal + "FV2610": "", "FV2510/a": "new", "FV2604/a": "old", "FV2610/a": "old", ".import-1/FV2610/a": "new",
		}, before},
		"while cleaning up": {files{"FV2604/a": "new", "FV2610/a": "new", "FV2704/a": "new", ".import-1/FV2610.old/a": "old"}, after},
		"without a journal": {files{"FV2604/a": "old", ".import-1/FV2610.old/a": "old", ".import-1/FV2610/a": "new"}, before},
	} {
		c.left[".import.lock"], c.left[".import-notes/a"] = "", "mine"
		r := importInto(t, c.left.write(t))
		if !maps.Equal(r.files, c.want) {
			t.Errorf("killed %s: the folder holds %v", moment, r.files)
		}
		r.wantNotice(t, importer.Remark, "leftovers")
	}
}
