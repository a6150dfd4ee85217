package docs

import (
	"io/fs"
	"os"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/library"
)

func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }

const (
	smallBook   = "ahb/FV2304/ORDERS-1.2b/17301/"
	foreignBook = "ahb/FV3001/ORDERS-9.9/17301/"
	// foreign holds a book as an import may give it: with markup, formulas, defects and a MIG.
	foreign = "testdata/foreign"
)

func libraryWith(folders ...string) *library.Library {
	layers := []fs.FS{ahbdocs.FS}
	for _, dir := range folders {
		layers = append(layers, os.DirFS(dir))
	}
	return library.New(layers...)
}

func loadGraph(t *testing.T, folders ...string) *crossref.Graph {
	t.Helper()
	s, err := crossref.Load(libraryWith(folders...))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// draw returns the files that wanted accepts, as they are on this day.
func draw(t *testing.T, day string, wanted func(path string) bool) fstest.MapFS {
	t.Helper()
	now, _ := time.Parse(time.DateOnly, day)
	files, err := Files(libraryWith(foreign), now)
	if err != nil {
		t.Fatal(err)
	}
	drawn := fstest.MapFS{}
	for _, file := range files {
		if !wanted(file.Path) {
			continue
		}
		data, err := file.Draw()
		if err != nil || drawn[file.Path] != nil {
			t.Fatalf("%s failed or is planned twice: %v", file.Path, err)
		}
		drawn[file.Path] = &fstest.MapFile{Data: data}
	}
	return drawn
}

func drawOne(t *testing.T, day, path string) string {
	t.Helper()
	file := draw(t, day, func(p string) bool { return p == path })[path]
	if file == nil {
		t.Fatalf("the site has no %s", path)
	}
	return string(file.Data)
}

// open serves the built-in books with the foreign ones, and returns a tab and the site's address.
func open(t *testing.T) (*browsertest.Tab, *browsertest.Server) {
	t.Helper()
	tab := browsertest.NewTab(t)
	return tab, browsertest.Serve(t, browsertest.Site(t, "app/ui/docs/"+foreign))
}
