package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestAFaultInABookStopsTheBuildAndKeepsTheLastOne(t *testing.T) {
	var progress strings.Builder
	out, books := t.TempDir(), t.TempDir()
	if err := build(options{out: out, progress: &progress}); err != nil {
		t.Fatal(err)
	}
	if strings.Count(progress.String(), "documentation: ") != 4 {
		t.Errorf("want four lines of progress, got:\n%s", &progress)
	}

	const broken = "---\nformat: 1\nedition: FV3001\ntype: ORDERS\nversion: 1\ndirectory: D09B\npid: 1\n---\n" +
		"| Gruppe | Segment | DE | Code | Name | Status |\n| | BGM | | | | Muss [ |\n"
	if err := os.CopyFS(books, fstest.MapFS{"FV3001/ORDERS-1/1.md": {Data: []byte(broken)}}); err != nil {
		t.Fatal(err)
	}
	for dir, want := range map[string]string{books: "FV3001/ORDERS-1/1.md:10:", filepath.Join(books, "absent"): "--books"} {
		if err := build(options{out: out, books: []string{dir}, progress: io.Discard}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %s", err, want)
		}
	}
	if _, err := os.Stat(filepath.Join(out, "ahb", "index.html")); err != nil {
		t.Errorf("the last build is gone: %v", err)
	}
}
