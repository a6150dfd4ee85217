package library_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

var key = book.Key{Edition: "FV2304", Type: "ORDERS", Version: "1.2b", PID: "17301"}

func folder(status, conditions string) fstest.MapFS {
	const head = "---\nformat: 1\nedition: FV2304\ntype: ORDERS\nversion: 1.2b\ndirectory: D09B\n"
	return fstest.MapFS{
		key.File():                      {Data: []byte(head + "pid: 17301\n---\n|Gruppe|Segment|DE|Code|Name|Status|\n||BGM||||" + status + "|")},
		key.Folder() + "/conditions.md": {Data: []byte(head + "---\n|Nr|Art|Formel|\n" + conditions)},
	}
}

func ExampleLibrary() {
	books := library.New(ahbdocs.FS)
	key := book.Key{Edition: "FV2304", Type: "ORDERS", Version: "1.2b", PID: "17301"}
	root, _ := books.Tree(key)
	conditions, _ := books.Conditions(key)
	fmt.Println(root.Children[1].Label(), conditions.Find("2").Kind)
	// Output: BGM+7/Z14 formula
}

func TestALaterLayerWinsButNotWithUnread(t *testing.T) {
	books := library.New(
		folder("Muss", "|1|formula|true|\n|2|formula|true|\n|3|formula|true|"),
		folder("Kann", "|1|formula|false|\n|2|unread||"), fstest.MapFS{"FV2304/ORDERS-1.2b/README.md": {}})
	if keys, err := books.Keys(); err != nil || len(keys) != 1 || keys[0] != key {
		t.Errorf("keys: %v, %v", keys, err)
	}
	if root, err := books.Tree(key); err != nil || root.Children[0].Row.Status != "Kann" {
		t.Errorf("the earlier book won (%v)", err)
	}
	conditions, err := books.Conditions(key)
	if err != nil {
		t.Fatal(err)
	}
	for number, want := range map[string]string{"1": "false", "2": "true", "3": "true"} {
		if got := conditions.Find(number).Formula; got != want {
			t.Errorf("[%s] is %q, want %q", number, got, want)
		}
	}
	if _, err := books.Tree(book.Key{Edition: "FV2304", Type: "ORDERS", Version: "9"}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a book that is not there: %v", err)
	}
}

func TestEditionsStartByTheTableOrByTheirName(t *testing.T) {
	editions, err := library.New(fstest.MapFS{
		"editions.md": {Data: []byte("---\nformat: 1\n---\n|Edition|Beginn|\n|FV2404|2024-04-03|\n|FV2504|2025-06-06|")},
		"FV2404/x":    {}, "FV2310/x": {}, "guides/x": {}, ".git/x": {},
	}).Editions()
	var got string
	for _, e := range editions {
		got += e.Name + e.Start.Format(" 2006-01-02;")
	}
	if want := "FV2310 2023-10-01;FV2404 2024-04-03;"; err != nil || got != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestVerifyNamesFileAndLine(t *testing.T) {
	for conditions, want := range map[string]string{
		"|1|formula|true|":                  "",
		"|2|formula|true|":                  "17301.md:10: [1] is not in conditions.md",
		"|1|formula|present(|":              "conditions.md:9: [1]: column 9",
		"|1|hint||\n|1|hint||":              "conditions.md:10: [1]: it is defined twice",
		"|1|hint||\n|x|hint||":              "conditions.md:10: [x]: expected a number",
		"|1|formula|role(NAD+MS) is NB|":    "its Art is question",
		"|1|question|true|":                 "its Art is formula",
		"|1|hint||\n|1P|package|[1] ∧ [7]|": "[7] is not defined",
	} {
		faults := library.New(folder("Muss [1]", conditions)).Verify()
		if len(faults) != min(len(want), 1) || !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("%q: got %v, want %s", conditions, faults, want)
		}
	}
	misplaced := fstest.MapFS{key.Folder() + "/17302.md": folder("Muss", "")[key.File()]}
	if faults := library.New(misplaced).Verify(); !strings.Contains(fmt.Sprint(faults), "belongs at "+key.File()) {
		t.Errorf("a misplaced book: %v", faults)
	}
}
