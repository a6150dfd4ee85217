package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestImportReportsAndItsBooksAreListed(t *testing.T) {
	good := readText(t, "../../core/importer/testdata/example.json")
	sources := folderWith(t, "FV2610/good.json", good, "FV2610/cut\x1b.json", good[:100])
	out := filepath.Join(t.TempDir(), "books")
	got := ahbcheck("", "import", sources, "--out", out)
	for _, want := range []string{`"Mus" was read as "Muss"`, "good.json: 17999: BGM", "FV2610/ORDERS-1.4c", "books 1, rows 5", "not imported: 1"} {
		if !strings.Contains(got.stdout, want) {
			t.Errorf("no %q in\n%s", want, got.stdout)
		}
	}
	if got.status != exitTrouble || !strings.Contains(got.stderr, "2 of 2 files read") || !strings.Contains(got.stderr, "JSON is damaged") || strings.Contains(got.stderr, "\x1b") {
		t.Errorf("status %d, stderr %q", got.status, got.stderr)
	}
	if got := ahbcheck("", "import", "--out", out, filepath.Join(sources, "FV2610", "good.json")); got.status != exitOK {
		t.Errorf("status %d: %s", got.status, got.stderr)
	}
	if got := ahbcheck("", "books", "--json", "--books", out); !strings.Contains(got.stdout, `"pid":"17999"`) {
		t.Errorf("the book is not listed: %s", got.stderr)
	}
}

func TestImportWrongCalls(t *testing.T) {
	out := t.TempDir()
	for want, args := range map[string][]string{
		"name a file":          {"--out", out},
		"--out DIR is missing": {out},
		"is no edition":        {out, "--out", out, "--edition", "2610"},
		"nothing was imported": {t.TempDir(), "--out", out},
		"is not a folder":      {out, "--out", "import.go"},
	} {
		if got := ahbcheck("", append([]string{"import"}, args...)...); got.status != exitTrouble || !strings.Contains(got.stderr, want) {
			t.Errorf("%q: status %d, stderr %q; want %q", args, got.status, got.stderr, want)
		}
	}
}
