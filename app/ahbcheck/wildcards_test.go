package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWildcardsFollowWindows(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a.edi", "B.EDI", ".hidden.edi", "c[1].txt", "in/1/x.edi", "in/2/x.edi", "in/2/y", "in/file"} {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, nil, 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	for args, want := range map[string]string{
		"*.edi": "B.EDI a.edi", "?.edi - 55001": "B.EDI a.edi - 55001", "c[1].*": "c[1].txt", "in/*/x.edi": "in/1/x.edi in/2/x.edi",
		"in/2/*.*": "in/2/x.edi in/2/y", "in/?/": "in/1 in/2", "*.zip": "*.zip",
	} {
		if got := filepath.ToSlash(strings.Join(expandWildcards(strings.Fields(args)), " ")); got != want {
			t.Errorf("%s: got %s, want %s", args, got, want)
		}
	}
}
