package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv/imported"
)

func TestReplyAnswersAFolder(t *testing.T) {
	books := imported.Current(t)
	run := func(args ...string) outcome {
		return ahbcheck("", append(args, "--books", books, "--now", "2026-12-01T09:00:00Z")...)
	}
	invoice := ahbcheck("", "example", "31002", "--books", books).stdout
	dir := folderWith(t, "a.edi", invoice, "b.edi", strings.Replace(invoice, "BGM+380+DOK", "BGM+380+R", 1), "c.txt", "no message")

	out := filepath.Join(t.TempDir(), "out")
	o := run("reply", dir, "--pid", "33001", "--production", "--out", out)
	written, _ := os.ReadDir(out)
	if o.status != exitOK || len(written) != 1 || !strings.HasPrefix(written[0].Name(), "REMADV__9902345670004_9901234560003_20261201_") || !strings.Contains(o.stderr, "c.txt") {
		t.Fatalf("got %+v and %v", o, written)
	}
	if text := readText(t, filepath.Join(out, written[0].Name())); strings.Count(text, "DOC+380") != 2 || !strings.Contains(text, "UNS+S'\nMOA+12:238'") {
		t.Errorf("the payment is\n%s", text)
	}

	one := filepath.Join(dir, "a.edi")
	if o := run("reply", one, "--list"); o.status != exitOK || !strings.Contains(o.stdout, "31002 → 33003") || !strings.Contains(o.stdout, "A01:E_0406  Ablehnung") {
		t.Errorf("got %+v", o)
	}
	if o := run("reply", one, "--pid", "33003"); o.status != exitOK || !strings.Contains(o.stdout, "RFF+Z13:33003") || !strings.Contains(o.stderr, "AJT=A01") {
		t.Errorf("it must say that the code is invented: %+v", o)
	}
	for want, args := range map[string][]string{
		"invented: AJT":  {one, "--pid", "33003", "--production"},
		"no such row":    {one, "--set", "LOC+Z16=1"},
		"PATH=VALUE":     {one, "--set", "AJT"},
		"no message":     {filepath.Join(dir, "c.txt")},
		"such an answer": {dir, "--pid", "55002"},
	} {
		if o := run(append([]string{"reply"}, args...)...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%v: got %+v, want %q", args, o, want)
		}
	}
}
