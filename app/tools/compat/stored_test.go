package compat

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// writeBooks has a release import testdata/sources: a made-up table, with a decision tree and a code list.
func (v version) writeBooks(t *testing.T) string {
	t.Helper()
	books := v.imported(t, "small", "--edition", "FV2604", filepath.Join("testdata", "sources"))
	// The importer cannot read made-up sentences, so they get their formulas as a user would give them.
	file := filepath.Join(books, "FV2604", "ORDRSP-9.9", "conditions.md")
	conditions := string(testenv.ReadFile(t, file))
	for number, cells := range map[string]string{"1": "formula | `cluster(value) is Ablehnung`", "2": "question | `value in list \"Farben\"`"} {
		unread := regexp.MustCompile(`(?m)^\| ` + number + ` +\| unread +\| +\|`)
		conditions = unread.ReplaceAllLiteralString(conditions, "| "+number+" | "+cells+" |")
	}
	if err := os.WriteFile(file, []byte(conditions), 0o600); err != nil {
		t.Fatal(err)
	}
	return books
}

func (v version) imported(t *testing.T, name string, args ...string) string {
	t.Helper()
	command := v.program(t, "ahbcheck")
	return makeOnce(t, v.name+"-books-"+name, func(folder string) error {
		_, err := output(".", command, append([]string{"import", "--out", folder}, args...)...)
		return err
	})
}

func message(name string) string { return filepath.Join("testdata", "messages", name+".edi") }

type report struct {
	Verdict  string
	Findings []struct{ Severity, Tag string }
}

func (v version) validate(t *testing.T, args ...string) report {
	t.Helper()
	out, _ := v.ahbcheck(t, append([]string{"validate", "--json"}, args...)...)
	reports := decodeLines[report](t, out)
	if len(reports) != 1 {
		t.Fatalf("%.7s: validate %q printed %q", v.name, args, out)
	}
	return reports[0]
}

// errorsAt names the segments that have an error.
func (r report) errorsAt() (tags []string) {
	for _, f := range r.Findings {
		if f.Severity == "error" {
			tags = append(tags, f.Tag)
		}
	}
	return slices.Compact(tags)
}

// A tree or a list that was not opened would leave its condition undecided, and the verdict open.
func TestBookTreeAndListGiveTheSameVerdicts(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		books := released.writeBooks(t)
		now.succeed(t, "books", "--verify", "--books", books)
		for name, want := range map[string]string{
			"right":         "valid",
			"not-in-table":  "invalid BGM",
			"not-in-list":   "invalid PIA",
			"wrong-cluster": "invalid AJT",
		} {
			for _, v := range []version{released, now} {
				r := v.validate(t, "--books", books, message(name))
				if got := strings.Join(append([]string{r.Verdict}, r.errorsAt()...), " "); got != want {
					t.Errorf("%.7s: %s is %s, want %s", v.name, name, got, want)
				}
			}
		}
	})
}

// acceptance is a line of testdata/cases/cases.jsonl.
type acceptance struct {
	File, Books, Expect string
	Args                []string
}

// wantCasesKept checks the cases of one set of books against a release's copy of those. A case that the
// release got wrong is left out, since a corrected result is no break.
func wantCasesKept(t *testing.T, released, now version, name, books string) {
	t.Helper()
	now.succeed(t, "books", "--verify", "--books", books)
	folder, compared := filepath.Join(now.root, "testdata", "cases"), 0
	for _, c := range decodeLines[acceptance](t, string(testenv.ReadFile(t, folder, "cases.jsonl"))) {
		if c.Books != name || c.Expect != "error" && c.Expect != "clean" {
			continue
		}
		// Between valid and open, a verdict may move as more is decided.
		right := func(v version) bool {
			verdict := v.validate(t, append(c.Args, "--books", books, filepath.Join(folder, c.File))...).Verdict
			return verdict != "unchecked" && (verdict == "invalid") == (c.Expect == "error")
		}
		if compared++; !right(now) && right(released) {
			t.Errorf("%s: with the release's books, the result is no longer %q", c.File, c.Expect)
		}
	}
	if compared == 0 {
		t.Error("no case uses the books", name)
	}
}

func TestReleasedBuiltInBooksOpen(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		wantCasesKept(t, released, now, "builtin", filepath.Join(released.root, "ahbdocs"))
	})
}

func TestWholeImportedEditionOpens(t *testing.T) {
	tables, trees := testenv.Shared(t, "sources/flat/FV2610"), testenv.Shared(t, "sources/ebd/FV2610")
	againstEachRelease(t, func(t *testing.T, released, now version) {
		wantCasesKept(t, released, now, "FV2610", released.imported(t, "FV2610", tables, trees))
	})
}
