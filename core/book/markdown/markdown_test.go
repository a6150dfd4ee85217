package markdown_test

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/testdata/testenv"
)

const (
	head    = "---\nformat: 1\nedition: FV2304\ntype: ORDERS\nversion: 1.2b\ndirectory: D09B\npid: 17301\n---\n"
	columns = "| Gruppe | Segment | DE | Code | Name | Status |\n|-|-|-|-|-|-|\n"
	sample  = head + "# Titel\n\nVorab.\n\n" + columns + "| SG2 | NAD | | | A \\| B | Muss [1] |\n| SG2 | NAD | 3035 | MS | | X |\n"
)

func ExampleReadBook() {
	b, _ := markdown.ReadBook("17301.md", []byte(sample))
	fmt.Println(b.File(), b.Rows[0].Name, b.Rows[0].Line)
	// Output: FV2304/ORDERS-1.2b/17301.md A | B 15
}

func ExampleWriteConditions() {
	fmt.Printf("%s", markdown.WriteConditions(&book.Conditions{
		Meta: book.Meta{Key: book.Key{Edition: "FV2304", Type: "ORDERS", Version: "1.2b"}},
		List: []book.Condition{{Number: "2", Kind: book.Formula, Formula: "present(BGM+7|Z14)"}},
	}))
	// Output:
	// ---
	// format: 1
	// edition: FV2304
	// type: ORDERS
	// version: 1.2b
	// ends: 2
	// ---
	//
	// # Bedingungen ORDERS 1.2b
	//
	// | Nr | Art     | Formel                |
	// |----|---------|-----------------------|
	// | 2  | formula | `present(BGM+7\|Z14)` |
}

func TestAnyTextSurvivesWritingAndReading(t *testing.T) {
	words := rapid.Map(rapid.StringOf(rapid.RuneFrom([]rune("a ü|\\`*<>[]()&#:\"-"))), func(s string) string {
		return strings.Join(strings.Fields(s), " ")
	})
	testenv.Property(t, 2000, func(t *rapid.T) {
		meta := book.Meta{Key: book.Key{Edition: "E", Type: "T", Version: "1", PID: "1"}, Directory: "D", Name: words.Draw(t, "name"), From: []string{"NB", "LF"}}
		b := &book.Book{Meta: meta, Intro: "Vorab.", Rows: []book.Row{{Segment: "BGM", Name: words.Draw(t, "cell"), Max: 9, Defect: words.Draw(t, "last")}}}
		again, err := markdown.ReadBook("f", markdown.WriteBook(b))
		if err != nil {
			t.Fatal(err)
		}
		if again.Rows[0].Line = 0; !reflect.DeepEqual(b, again) {
			t.Fatalf("%+v became %+v", b, again)
		}
		c := &book.Conditions{Meta: meta, List: []book.Condition{{Number: "1", Kind: book.Formula, Formula: words.Draw(t, "formula"), Text: meta.Name}}}
		read, err := markdown.ReadConditions("f", markdown.WriteConditions(c))
		if err != nil {
			t.Fatal(err)
		}
		if read.List[0].Line = 0; !reflect.DeepEqual(c, read) {
			t.Fatalf("%+v became %+v", c, read)
		}
	})
}

func TestWindowsFilesReadTheSame(t *testing.T) {
	want, _ := markdown.ReadBook("f", []byte(sample))
	got, err := markdown.ReadBook("f", []byte("\uFEFF"+strings.ReplaceAll(sample, "\n", "\r\n")))
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestFaultsNameFileAndLine(t *testing.T) {
	for src, want := range map[string]string{
		"":                                    "f:1: the file must start with a head",
		"\xff":                                "f:1: the file is not UTF-8",
		"---\nformat: 2\n---\n":               `f:2: format "2"`,
		"---\nformat: 1\nwords\n---\n":        "f:3: expected",
		"---\nformat: 1":                      "f:2: the head has no closing",
		"---\nformat: 1\n---\n":               `f:1: the head lacks the key "edition"`,
		head:                                  `f:1: there is no table with the column "Gruppe"`,
		sample + "| a | b |\n":                "f:17: the row has 2 cells",
		sample + "\nNachwort\n":               "f:18: text after",
		head + "|Max" + columns + "|x|||||||": "f:11: Max must be",
	} {
		if _, err := markdown.ReadBook("f", []byte(src)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", src, err, want)
		}
	}
	if _, err := markdown.ReadConditions("f", []byte(head+"|Nr|Art|Formel|\n|1|rule||")); err == nil || !strings.HasPrefix(err.Error(), "f:10: Art") {
		t.Errorf("an unknown Art: %v", err)
	}
}

func FuzzReadAndBuild(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte(strings.Replace(head, "pid: 17301\n", "", 1) + columns + "|SG2|||||R|\n|SG2|NAD||||M|\n|SG2|NAD|3036#2|||D|\n||UNB||||M|"))
	f.Add([]byte(head + "|Nr|Art|Formel|\n|1|formula|`value is A\\|B`|"))
	f.Fuzz(func(t *testing.T, src []byte) {
		_, _ = markdown.ReadConditions("f", src)
		b, err := markdown.ReadBook("f", src)
		if err != nil {
			return
		}
		if root, err := book.Build(b); err == nil {
			root.Walk(func(n *book.Node) { _ = n.Label() })
		}
		// The first writing tidies blanks; after that nothing may change.
		tidy, err := markdown.ReadBook("f", markdown.WriteBook(b))
		if err != nil {
			return
		}
		written := markdown.WriteBook(tidy)
		if again, err := markdown.ReadBook("f", written); err != nil || !bytes.Equal(markdown.WriteBook(again), written) {
			t.Errorf("%q is not stable: %v", written, err)
		}
	})
}
