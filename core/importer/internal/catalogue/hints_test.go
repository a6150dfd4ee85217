package catalogue_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/importer/internal/catalogue"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"

	files "ahbcheck/ahbdocs/catalogue"
)

// TestHints runs testdata/hints.txt against the tables of FV2610. A paragraph has a title, and a message with a ~
// in it. Each further line fills that gap and gives the hints that are then broken, so a message needs no
// other rows. Each hint that has a formula must be broken in a paragraph whose first line breaks none.
func TestHints(t *testing.T) {
	const edition = "FV2610"
	books := os.DirFS(imported.Current(t))
	checker := check.New(library.New(books))
	options := check.Options{Edition: edition, Lang: "en", Repeats: 9, Now: time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)}
	fired := map[string]bool{}
	for paragraph := range strings.SplitSeq(strings.TrimSpace(string(testenv.ReadFile(t, "testdata/hints.txt"))), "\n\n") {
		lines := strings.Split(paragraph, "\n")
		if !strings.HasSuffix(lines[2], "=>") {
			t.Errorf("%s: the first case must obey the hints", lines[0])
		}
		for _, line := range lines[2:] {
			filling, want, _ := strings.Cut(line, "=>")
			report, err := checker.Check(interchange(strings.Replace(lines[1], "~", filling, 1)), options)
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, f := range report.Findings {
				if f.Code == codes.HintBroken.Name && f.Severity == check.Warning {
					got = append(got, f.Conditions...)
				}
			}
			if !slices.Equal(got, strings.Fields(want)) {
				t.Errorf("%s\n%s\ngot %v", lines[0], line, got)
			}
			for _, number := range got {
				fired[report.Messages[0].Type+report.Messages[0].Version+number] = true
			}
		}
	}

	folders, err := catalogue.LoadFolders(books, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range folders {
		for _, c := range f.Conditions.List {
			if f.Conditions.Edition == edition && c.Kind == book.Hint && c.HasFormula() && !fired[f.Conditions.Type+f.Conditions.Version+c.Number] {
				t.Errorf("no case breaks [%s] of %s", c.Number, f.Conditions.Folder())
			}
		}
	}
}

func TestGapsAreWordedInBothLanguages(t *testing.T) {
	entries, err := catalogue.Load(files.FS, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		if words := e.Gap.Words; words.EN != "" && words.DE == words.EN {
			t.Errorf("%s:%d: ahbdocs/catalogue/gaps.md lacks a row for %q", e.File, e.Line, words.EN)
		}
	}
}
