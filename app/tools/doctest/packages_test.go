package doctest

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"
)

// packages lists the folders with Go files.
func packages(t *testing.T, root fs.FS) (folders []string) {
	t.Helper()
	for _, top := range []string{"ahbdocs", "app", "core", "testdata", "web"} {
		err := fs.WalkDir(root, top, func(name string, _ fs.DirEntry, err error) error {
			if dir := path.Dir(name); path.Ext(name) == ".go" && !strings.Contains(dir, "/testdata") && !slices.Contains(folders, dir) {
				folders = append(folders, dir)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return folders
}

func TestTheArchitectureNamesEveryPackage(t *testing.T) {
	root, texts := pages(t)
	for _, name := range packages(t, root) {
		if !strings.Contains(texts["docs/architecture.md"], "`"+name+"`") {
			t.Errorf("docs/architecture.md lacks the package %s", name)
		}
	}
}
