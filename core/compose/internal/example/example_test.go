package example

import (
	"bytes"
	"io/fs"
	"os"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/parallel"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// eachExample calls visit, on all cores, for every book of a folder, and returns their number.
// The folder lies on top of the built-in books, as it does for users.
func eachExample(t *testing.T, folder fs.FS, visit func(book.Key, *Example)) int {
	t.Helper()
	keys, err := library.New(folder).Keys()
	if err != nil {
		t.Fatal(err)
	}
	g := New(library.New(ahbdocs.FS, folder))
	parallel.Do(keys, func(_ int, key book.Key) {
		if e, err := g.Example(key); err != nil {
			t.Errorf("%s: %v", key.File(), err)
		} else {
			visit(key, e)
		}
	})
	return len(keys)
}

// expectClean checks a text as a user would: the message itself must lead to the book.
func expectClean(t *testing.T, key book.Key, e *Example, text []byte) *check.Report {
	t.Helper()
	report, err := e.root.checker.Check(text, check.Options{Now: e.Created, Lang: "en"})
	if err != nil {
		t.Errorf("%s: %v", key.File(), err)
		return new(check.Report)
	}
	if report.Verdict != check.Valid && report.Verdict != check.Open || report.Messages[0].Edition != key.Edition {
		t.Errorf("%s: %s by %+v", key.File(), report.Verdict, report.Messages)
	}
	for _, f := range report.Findings {
		if f.Severity == check.Error || f.Severity == check.Warning {
			t.Errorf("%s: segment %d: %s", key.File(), f.Segment, f.Text)
		}
	}
	return report
}

func TestBuiltInBooks(t *testing.T) {
	var found tally
	n := eachExample(t, ahbdocs.FS, func(key book.Key, e *Example) {
		expectClean(t, key, e, e.Text)
		found.expectFaultsFound(t, key, e)
	})
	if found.expectEveryKind(t); n < 88 {
		t.Errorf("only %d books", n)
	}
}

func TestCurrentEdition(t *testing.T) {
	list := testenv.ReadFile(t, "testdata/faulty.txt")
	var found tally
	n := eachExample(t, os.DirFS(imported.FV2610(t)), func(key book.Key, e *Example) {
		expectRealCodes(t, key, e)
		switch listed := bytes.Contains(list, []byte("\n"+key.PID+" ")); {
		case !listed:
			expectClean(t, key, e, e.Text)
			if key.Type == "UTILMD" {
				expectClean(t, key, e, many(t, e, 3))
			}
		case len(e.Faults) == 0:
			t.Errorf("%s is listed in testdata/faulty.txt, but its example is clean", key.PID)
		}
		found.expectFaultsFound(t, key, e)
	})
	found.expectEveryKind(t)
	if _, listed, _ := strings.Cut(string(list), "\n\n"); n < 486 || strings.Count(listed, "\n")*50 > n {
		t.Errorf("%d of %d books have no clean example", strings.Count(listed, "\n"), n)
	}
}

func TestMIGsAlone(t *testing.T) {
	n := eachExample(t, os.DirFS(imported.Books(t, "xml-rebuilt", "xml-rebuilt-strom")), func(key book.Key, e *Example) {
		expectClean(t, key, e, e.Text)
	})
	if n < 18 {
		t.Errorf("only %d MIGs", n)
	}
}

var list = book.Key{Edition: "FV2404", Type: "UTILMD", Version: "S1.1a", PID: "55065"}

func TestExamplesAreTheSameOnEveryRun(t *testing.T) {
	first, _ := New(library.New(ahbdocs.FS)).Example(list)
	second, err := New(library.New(ahbdocs.FS)).Example(list)
	if err != nil || !bytes.Equal(first.Text, second.Text) {
		t.Errorf("%v\n%s\n%s", err, first.Text, second.Text)
	}
}

func TestManyVorgaengeDiffer(t *testing.T) {
	e, err := New(library.New(ahbdocs.FS)).Example(list)
	if err != nil {
		t.Fatal(err)
	}
	text := many(t, e, 200)
	expectClean(t, list, e, text)
	locations := map[string]bool{}
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "LOC+Z16") {
			locations[line] = true
		}
	}
	if len(locations) != 200 {
		t.Errorf("%d different Marktlokationen", len(locations))
	}
}

func TestAnUnknownBookIsAnError(t *testing.T) {
	if _, err := New(library.New(ahbdocs.FS)).Example(book.Key{Edition: "FV2404", Type: "UTILMD", Version: "S1.1a", PID: "1"}); err == nil {
		t.Error("no error")
	}
}

func many(t *testing.T, e *Example, n int) []byte {
	t.Helper()
	more, err := e.Many(n, 0, Stamp{})
	if err != nil {
		t.Fatal(err)
	}
	return more.Text
}
