package compat

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

var (
	// mayChange matches the files that docs/site.md, "Addresses", does not promise.
	mayChange = regexp.MustCompile(`^(assets|rules|validator)/|^\.|(^|/)(search|outline)\.json$|/(conditions|mig)/[^/]+/`)
	// hasAnchors matches the pages whose anchors are promised: those of books, conditions, trees and rejections.
	hasAnchors = regexp.MustCompile(`^ahb/[^/]+/[^/]+/.+/index\.html$|^rejections/`)
	anchor     = regexp.MustCompile(` id="([^"]+)"`)
)

// addresses builds the site, and returns its promised files, their anchors, and the fields of its JSON downloads.
func (v version) addresses(t *testing.T, books string) set {
	t.Helper()
	site, found := filepath.Join(t.TempDir(), "site"), set{}
	if _, err := output(v.root, v.program(t, "site"), "--out", site, "--books", books); err != nil {
		t.Fatal(err)
	}
	err := fs.WalkDir(os.DirFS(site), ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || mayChange.MatchString(file) {
			return err
		}
		switch found[file] = true; {
		case hasAnchors.MatchString(file):
			_, content, _ := strings.Cut(string(testenv.ReadFile(t, site, file)), "<main")
			for id := range matches(anchor, content) {
				found[file+"#"+id] = true
			}
		case strings.HasPrefix(file, "ahb/") && path.Ext(file) == ".json":
			for field := range fieldsOf(t, string(testenv.ReadFile(t, site, file))) {
				found["in the JSON downloads, "+field] = true
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestAddressesAndAnchors(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		books := released.writeBooks(t)
		before := released.addresses(t, books)
		for _, address := range []string{"ahb/FV2304/ORDERS-1.2b/17301/index.html#sg2-dp-loc-172-3225", "ahb/FV2604/ebd/E_9001/index.html#a01"} {
			if !before[address] {
				t.Errorf("%s was not found in the release", address)
			}
		}
		wantAllKept(t, "the site", before, now.addresses(t, books))
	})
}
