package layout

import (
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// order lists the layers from the bottom up. A name stands for its folder and all below it, unless a
// longer name is listed too. A package may import those of lower layers and those under its own name, but
// not its neighbours in the layer.
var order = [][]string{
	{"core/lang", "core/internal/dates", "core/internal/memo", "core/internal/parallel", "core/internal/stop", "ahbdocs", "web"},
	{"core/market", "core/codes", "core/limits"},
	{"core/edifact", "core/expr", "core/cond"},
	{"core/book", "core/unpack", "core/internal/retouch"},
	{"core/internal/nest", "core/internal/reference", "core/internal/refer"},
	{"core/message"},
	{"core/internal/evaluate", "core/internal/survey"},
	{"core/internal/compile", "core/internal/general"},
	{"core/internal/finding", "core/internal/match"},
	{"core/internal/choose"},
	{"core/internal/apply"},
	{"core/check", "core/importer"},
	{"core/rejection", "core/compose", "core/trace"},
	{"app/internal"},
	{"app/ui"},
	{"app/ahbcheck", "app/site", "app/wasm"},
	{"testdata/testenv"}, // only tests and tools may use it
	{"app/tools", "app/internal/download/downloadtest", "core/internal/passtest"},
}

// place returns the name in order that a package falls under, and its layer; -1 if there is none.
func place(pkg string) (name string, layer int) {
	layer = -1
	for i, names := range order {
		for _, n := range names {
			if within(pkg, n) && len(n) > len(name) {
				name, layer = n, i
			}
		}
	}
	return name, layer
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

// reachesOut reports whether a standard package can use the network, other programs or the browser.
func reachesOut(pkg string) bool {
	return within(pkg, "net") && pkg != "net/url" || pkg == "crypto/tls" || pkg == "os/exec" || pkg == "syscall/js"
}

// objection says why a package must not have an import, or nothing.
func objection(pkg, imported string) string {
	own, ours := strings.CutPrefix(imported, "ahbcheck/")
	if !ours {
		if within(pkg, "core") && reachesOut(imported) {
			return "core has no network, no DOM and starts no program"
		}
		return ""
	}
	name, layer := place(pkg)
	switch importedName, importedLayer := place(own); {
	case importedName == name, importedLayer < layer:
		return ""
	case importedLayer == layer:
		return fmt.Sprintf("%s and %s are neighbours in one layer", name, importedName)
	default:
		return fmt.Sprintf("%s lies above %s", importedName, name)
	}
}

// packages returns the imports of each folder's programs, whatever their build tags. Tests may import anything.
func packages(t *testing.T, root fs.FS) map[string][]string {
	t.Helper()
	imports := map[string][]string{}
	err := fs.WalkDir(root, ".", func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && holdsNoSource(file):
			return fs.SkipDir
		case path.Ext(file) != ".go" || strings.HasSuffix(file, "_test.go"):
			return nil
		}
		source, err := fs.ReadFile(root, file)
		if err != nil {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, source, parser.ImportsOnly)
		if err != nil {
			return err
		}
		list := imports[path.Dir(file)]
		for _, spec := range parsed.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value) // the parser has checked it
			list = append(list, imported)
		}
		slices.Sort(list)
		imports[path.Dir(file)] = slices.Compact(list)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return imports
}

// holdsNoSource reports whether a folder is hidden, or is what builds and downloads leave behind.
func holdsNoSource(folder string) bool {
	return folder != "." && strings.HasPrefix(path.Base(folder), ".") ||
		slices.Contains([]string{"bin", "build", "dist", "node_modules", "sources"}, folder)
}

func TestImportsRunOneWay(t *testing.T) {
	all := packages(t, os.DirFS(testenv.Root(t)))
	if !slices.Contains(all["core/check"], "ahbcheck/core/book") {
		t.Fatal("the imports were not read")
	}
	for pkg, imports := range all {
		if _, layer := place(pkg); layer < 0 {
			t.Errorf("%s has no place: add it to order in this file, and to docs/architecture.md", pkg)
			continue
		}
		for _, imported := range imports {
			if why := objection(pkg, imported); why != "" {
				t.Errorf("%s imports %s, but %s", pkg, imported, why)
			}
		}
	}
}

func TestNoInternalAtTheTop(t *testing.T) {
	if _, err := fs.Stat(os.DirFS(testenv.Root(t)), "internal"); err == nil {
		t.Error("internal/ is back: a package belongs under core/ or app/")
	}
}

func TestWhatIsRefused(t *testing.T) {
	for _, c := range []struct {
		pkg, imported string
		refused       bool
	}{
		{"core/check", "ahbcheck/core/book/library", false},
		{"core/book/library", "ahbcheck/core/book", false},
		{"core/message", "ahbcheck/core/internal/nest", false},
		{"core/message", "ahbcheck/core/internal/compile", true},
		{"core/book", "ahbcheck/core/check", true},
		{"core/importer/internal/word", "ahbcheck/core/check", true},
		{"core/compose", "ahbcheck/app/internal/sheet", true},
		{"core/importer", "net/http", true},
		{"app/ahbcheck", "net/http", false},
		{"app/site", "ahbcheck/testdata/testenv", true},
	} {
		if why := objection(c.pkg, c.imported); (why != "") != c.refused {
			t.Errorf("%s imports %s: %q", c.pkg, c.imported, why)
		}
	}
	for _, pkg := range []string{"core/new", "core/internal/new", "core/checker", "app/new", "internal/new"} {
		if name, layer := place(pkg); layer >= 0 {
			t.Errorf("%s slips by as %s", pkg, name)
		}
	}
}
