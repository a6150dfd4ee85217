package imported

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
)

// FV2610 is the edition in force, from the flat export alone.
func FV2610(t testing.TB) string {
	t.Helper()
	return Books(t, "flat/FV2610")
}

// FV2604 is the edition before it, with its MIGs.
func FV2604(t testing.TB) string {
	t.Helper()
	return Books(t, "flat/FV2604", "xml-rebuilt")
}

// Current is all that a user has after an update: both editions, with their MIGs and decision trees.
func Current(t testing.TB) string {
	t.Helper()
	return Books(t, "flat/FV2604", "flat/FV2610", "xml-rebuilt", "xml-rebuilt-strom", "ebd")
}

var (
	mu      sync.Mutex
	folders = map[string]string{}
)

// Books returns a folder with the books of these paths below ../shared/sources, which the test must not change.
// The test is skipped where they are absent.
func Books(t testing.TB, sources ...string) string {
	t.Helper()
	var paths []string
	for _, source := range sources {
		paths = append(paths, testenv.Shared(t, "sources/"+source))
	}
	mu.Lock()
	defer mu.Unlock()
	key := strings.Join(sources, "\n")
	if folders[key] == "" {
		folder, err := cached(t, paths)
		if err != nil {
			t.Fatalf("importing %v: %v", sources, err)
		}
		folders[key] = folder
	}
	return folders[key]
}

func cached(t testing.TB, sources []string) (string, error) {
	t.Helper()
	root := testenv.Root(t)
	key, err := fingerprint(root, sources)
	if err != nil {
		return "", err
	}
	cache := filepath.Join(root, "build", "test-books")
	folder := filepath.Join(cache, key)
	if now := time.Now(); os.Chtimes(folder, now, now) == nil {
		return folder, nil
	}
	prune(cache)
	fresh := fmt.Sprintf("%s-%d", folder, os.Getpid())
	defer func() { _ = os.RemoveAll(fresh) }() // gone, unless another binary was faster
	report, err := importer.Import(t.Context(), sources, fresh, importer.Options{Lang: "en"})
	if err != nil {
		return "", err
	}
	if report.Count(importer.Failed) > 0 {
		return "", fmt.Errorf("%s: %s", report.Notices[0].File, report.Notices[0].Text)
	}
	_ = os.Rename(fresh, folder) // fails if another binary was faster
	_, err = os.Stat(folder)
	return folder, err
}

// prune removes what no test has asked for in a while.
func prune(cache string) {
	entries, _ := os.ReadDir(cache) // none at first
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
			_ = os.RemoveAll(filepath.Join(cache, entry.Name())) // the next run tries again
		}
	}
}

// fingerprint covers the sources, and all code and data that an import could depend on.
func fingerprint(root string, sources []string) (string, error) {
	sum := sha256.New()
	for _, top := range append([]string{root + "/core", root + "/ahbdocs/catalogue", root + "/go.sum"}, sources...) {
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") {
				return err
			}
			content, err := os.ReadFile(path)
			_, _ = io.WriteString(sum, path+"\x00") // a hash takes everything
			sum.Write(content)
			return err
		})
		if err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("%x", sum.Sum(nil)[:12]), nil
}
