package check_test

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv/imported"
)

// The table of 44003 takes any code with G_0011, and asks by a condition that one with G_0009 is in that list.
func TestAnswerCodesOfAList(t *testing.T) {
	tables := os.DirFS(imported.Books(t, "flat/FV2610", "ebd/FV2610"))
	example, err := compose.New(library.New(ahbdocs.FS, tables)).Example(book.Key{Edition: "FV2610", Type: "UTILMD", Version: "G1.2", PID: "44003"})
	if err != nil {
		t.Fatal(err)
	}
	before, after, _ := strings.Cut(string(example.Text), "STS+E01")
	_, after, _ = strings.Cut(after, "'")
	for _, c := range []struct{ why, edition, partial, list, code, want string }{
		{"a code of the list", "FV2610", "", "G_0011", "Z13", ""},
		{"a code that the list lacks", "FV2610", "", "G_0011", "Z77", "answer-code-unknown"},
		{"a list that was not read whole", "FV2610", "Eine Zeile fehlt.", "G_0011", "Z77", ""},
		{"a list of another edition", "FV2604", "", "G_0011", "Z77", ""},
		{"a condition that the list meets", "FV2610", "", "G_0009", "Z13", ""},
		{"a condition that the list breaks", "FV2610", "", "G_0009", "Z77", "value-not-listed"},
		{"a condition on a list that was not read whole", "FV2610", "Eine Zeile fehlt.", "G_0009", "Z77", "question-list"},
	} {
		list := &ebd.Tree{Edition: c.edition, Name: c.list, Partial: c.partial, Listed: []ebd.Outcome{{Code: "Z13", Meaning: "Ja"}}}
		refusal := "STS+E01++" + c.code + ":" + c.list + "'"
		if c.list == "G_0009" { // the answer of a third party, which the code Z35 announces
			refusal = "STS+E01++Z35:G_0011'STS+Z35++" + c.code + ":G_0009'"
		}
		books := library.New(ahbdocs.FS, tables, fstest.MapFS{list.File(): {Data: list.Markdown()}})
		report, err := check.New(books).Check([]byte(before+refusal+after), check.Options{Now: now})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, f := range report.Findings {
			if f.Tag == "STS" && strings.HasPrefix(f.Element, "9013") {
				got += f.Code
			}
		}
		if got != c.want {
			t.Errorf("%s: found %q, want %q", c.why, got, c.want)
		}
	}
}
