package catalogue_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/check"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/importer/internal/catalogue"
	"ahbcheck/testdata/testenv"

	files "ahbcheck/ahbdocs/catalogue"
)

// testRows runs testdata/rows.txt against the tables of FV2604. A paragraph has a title, the numbers of
// the conditions that it is about, and a message with a ~ in it. Each further line fills that gap and
// gives the errors, warnings and questions that cite one of these numbers, so a message needs no other rows.
// In a filling, ␣ is a blank.
func testRows(t *testing.T, dir string) {
	src := testenv.ReadFile(t, "testdata/rows.txt")
	checker := check.New(library.New(ahbdocs.FS, os.DirFS(dir)))
	options := check.Options{Edition: "FV2604", Lang: "en", Now: time.Date(2026, 9, 1, 0, 0, 0, 0, time.UTC)}
	for paragraph := range strings.SplitSeq(strings.TrimSpace(string(src)), "\n\n") {
		lines := strings.Split(paragraph, "\n")
		numbers := strings.Fields(lines[1])
		for _, line := range lines[3:] {
			filling, want, _ := strings.Cut(line, "=>")
			report, err := checker.Check(interchange(strings.Replace(lines[2], "~", filling, 1)), options)
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, f := range report.Findings {
				cites := slices.ContainsFunc(f.Conditions, func(n string) bool { return slices.Contains(numbers, n) })
				if cites && (f.Severity == check.Error || f.Severity == check.Warning || f.Code == "question-fact") {
					got = append(got, f.Code)
				}
			}
			if !slices.Equal(got, strings.Fields(want)) {
				t.Errorf("%s\n%s\ngot %v", lines[0], line, got)
			}
		}
	}
}

// interchange wraps a message, which starts with its type and has blanks between its segments.
func interchange(message string) []byte {
	const partners = "NAD+MS+9900357000004::293 NAD+MR+9903729000007::293"
	segments := strings.Fields(strings.NewReplacer("DATE", "DTM+137:202606101000?+00:303", "PARTNERS", partners).Replace(message))
	return fmt.Appendf(nil, "UNB+UNOC:3+9900357000004:500+9903729000007:500+260610:1000+R1'UNH+1+%s'UNT+%d+1'UNZ+1+R1'",
		strings.ReplaceAll(strings.Join(segments, "'"), "␣", " "), len(segments)+1)
}

// TestCodeListsAreAtHand holds each list and column that a formula names against the built-in tables and their manual.
func TestCodeListsAreAtHand(t *testing.T) {
	manual, shelf := testenv.ReadFile(t, testenv.Root(t), "docs/lists.md"), lists.Of(library.New(ahbdocs.FS))
	entries, err := catalogue.Load(files.FS, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		root, err := formula.Parse(e.Formula)
		if err != nil {
			continue
		}
		root.Walk(func(n *formula.Node) {
			name, column := n.Text, ""
			if n.Op == formula.Property {
				name, column = n.Args[1].Text, n.Args[2].Text
			} else if n.Op != formula.InList || ebd.IsName(name) {
				return
			}
			if !strings.Contains(string(manual), "`"+name+"`") {
				t.Errorf("%s:%d: docs/lists.md lacks the list %s", e.File, e.Line, name)
			}
			hasColumn := func(table *lists.Table) bool { return column == "" || slices.Contains(table.Columns, column) }
			if list, err := shelf.List(name, "", ""); list == nil || !slices.ContainsFunc(list.Tables, hasColumn) {
				t.Errorf("%s:%d: the list %s, or its column %q, is not built in (%v)", e.File, e.Line, name, column, err)
			}
		})
	}
}
