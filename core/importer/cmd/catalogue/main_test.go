package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/core/importer/internal/catalogue"
)

func TestListAndCount(t *testing.T) {
	books := fstest.MapFS{}
	for _, edition := range []string{"FV9901", "FV9904"} {
		head := "---\nformat: 1\nedition: " + edition + "\ntype: ORDERS\nversion: 9.9\n"
		books[edition+"/ORDERS-9.9/99001.md"] = &fstest.MapFile{Data: []byte(head + "directory: D09B\npid: 99001\n---\n" +
			"| Gruppe | Segment | DE | Code | Name | Status |\n| | BGM | | | | Muss [1] ∧ [2] |\n| | BGM | 1001 | 7 | | X |\n")}
		books[edition+"/ORDERS-9.9/conditions.md"] = &fstest.MapFile{Data: []byte(head + "---\n" +
			"| Nr | Art | Formel | Text |\n| 1 | unread | | Falls BGM+7 vorhanden |\n| 2 | unread | | Falls es regnet |\n")}
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, books); err != nil {
		t.Fatal(err)
	}
	const share = ": 2 conditions that are not hints, 1 formula (50.0%), 0 question (0.0%), 1 unread (50.0%)\n"
	for command, want := range map[string]string{
		"list": "ORDERS | 2 | " + catalogue.Fingerprint("Falls es regnet") + " | FV9904/9.9 FV9901/9.9\n" +
			"  Falls es regnet\n  => unread\n  @ 99001 BGM+7: Muss [1] ∧ [2]\n",
		"count": "FV9901" + share + "FV9904" + share,
	} {
		var out strings.Builder
		if err := run([]string{command, "-reader", dir, "ORDERS"}, &out); err != nil || out.String() != want {
			t.Errorf("%s gave %v and\n%s\nwant\n%s", command, err, out.String(), want)
		}
	}
	if err := run([]string{"list", dir, "ORDERS-1"}, nil); err == nil {
		t.Error("a version without books was listed")
	}
}
