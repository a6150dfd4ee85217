package compose_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv/imported"
)

var december = time.Date(2026, 12, 1, 9, 0, 0, 0, time.UTC)

// desk has the imported books.
type desk struct {
	*testing.T
	*compose.Composer
	books   *library.Library
	checker *check.Checker
}

func newDesk(t *testing.T) desk {
	books := library.New(os.DirFS(imported.Current(t)))
	return desk{t, compose.New(books), books, check.New(books)}
}

// try writes a message of FV2610 with values as PATH=VALUE.
func (d desk) try(pid string, w compose.Wishes, values ...string) (*compose.Example, error) {
	d.Helper()
	key, err := d.books.Find(pid, "FV2610")
	if err != nil {
		d.Fatal(err)
	}
	w.Now, w.Values = december, valuesOf(values)
	return d.Write(key, w)
}

func valuesOf(pairs []string) (values []compose.Value) {
	for _, pair := range pairs {
		path, text, _ := strings.Cut(pair, "=")
		values = append(values, compose.Value{Path: path, Text: text})
	}
	return values
}

func (d desk) write(pid string, w compose.Wishes, values ...string) *compose.Example {
	d.Helper()
	e, err := d.try(pid, w, values...)
	if err != nil {
		d.Fatal(err)
	}
	d.wantNoError(e.Text)
	return e
}

func (d desk) errors(text []byte) (found []string) {
	d.Helper()
	report, err := d.checker.Check(text, check.Options{Now: december})
	if err != nil {
		d.Fatal(err)
	}
	for _, f := range report.Findings {
		if f.Severity == check.Error {
			found = append(found, f.Text)
		}
	}
	return found
}

func (d desk) wantNoError(text []byte) {
	d.Helper()
	if found := d.errors(text); found != nil {
		d.Errorf("%q in\n%s", found, text)
	}
}

func (d desk) wantIn(text []byte, parts ...string) {
	d.Helper()
	for _, part := range parts {
		if !strings.Contains(string(text), part) {
			d.Errorf("%q is not in\n%s", part, text)
		}
	}
}

func TestWriteKeepsTheUsersValues(t *testing.T) {
	d := newDesk(t)
	e := d.write("55001", compose.Wishes{From: "9900259000002", To: "4012345000023"},
		"LOC+Z16=41373559241", "DTM+92=2027-01-01", "DTM+93=1.7.2027", "NAD+Z09 DE3036#2=Eva", "NAD+Z09=O'Br+ien:Müller?")
	d.wantIn(e.Text, "UNB+UNOC:3+9900259000002:500+4012345000023:14+261201:0900+", "NAD+MS+9900259000002::293'", "NAD+MR+4012345000023::9'",
		"LOC+Z16+41373559241'", "DTM+92:202612312300?+00:303'", "DTM+93:202706302200?+00:303'", "NAD+Z09+++O?'Br?+ien?:M\xfcller??:Eva:")
	var invented []string
	for _, value := range e.Invented {
		invented = append(invented, value.Text)
	}
	if slices.Contains(invented, "41373559241") || slices.Contains(invented, "Eva") || !slices.Contains(invented, "Musterstadt") {
		t.Errorf("invented: %q", invented)
	}
}

func TestWriteFollowsAValue(t *testing.T) {
	d := newDesk(t)
	// A gas day starts at 06:00, and the group of data refers to its location.
	d.wantIn(d.write("44001", compose.Wishes{}, "DTM+92=2027-01-01").Text, "DTM+92:202701010500?+00:303'")
	d.wantIn(d.write("55002", compose.Wishes{}, "LOC+Z18=E1688117482").Text, "LOC+Z18+E1688117482", "RFF+Z32:E1688117482'")
	d.wantIn(d.write("33001", compose.Wishes{}, "MOA+9=12,5").Text, "MOA+9:12.5'\nMOA+12:12.5'", "UNS+S'\nMOA+12:12.5'")
	if text := d.write("55001", compose.Wishes{}, "DTM+93=").Text; strings.Contains(string(text), "DTM+93") {
		t.Errorf("the end is still there:\n%s", text)
	}
}

func TestWriteNamesTheRowThatForbidsAValue(t *testing.T) {
	d := newDesk(t)
	for value, want := range map[string]string{
		"LOC+Z16=51238696782":     "LOC+Z16 DE3225",
		"DTM+92=2027-01-01 12:00": "DTM+92 DE2380",
		"DTM+92=soon":             "DTM+92",
		"BGM DE1001=E02":          "DE1001",
		"NAD+MS=9800259000001":    "NAD+MS",
		"RFF+Z13=":                "RFF+Z13",
		"QTY+220=1":               "has no such row",
		"LOC+Z16 DE9999=1":        "has only DE3227",
		"NAD+Z09=Łukasz":          "'Ł'",
		"LOC+Z16 DE=1":            "LOC+",
	} {
		if e, err := d.try("55001", compose.Wishes{}, value); err == nil {
			t.Errorf("%s gives\n%s", value, e.Text)
		} else if !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want an error with %q", value, err, want)
		}
	}
}

func TestEachInventedValueIsReplacedByItsPath(t *testing.T) {
	d := newDesk(t)
	for _, pid := range []string{"55001", "55002", "31002", "17101", "21047"} {
		var values []string
		first := d.write(pid, compose.Wishes{})
		for _, value := range first.Invented {
			values = append(values, value.Path+"="+value.Text)
		}
		if again := d.write(pid, compose.Wishes{}, values...); len(values) == 0 || len(again.Invented) > 0 || string(again.Text) != string(first.Text) {
			t.Errorf("%s with %q still has %v:\n%s", pid, values, again.Invented, again.Text)
		}
	}
}

func TestCountAndSeed(t *testing.T) {
	d := newDesk(t)
	seen := map[string]bool{}
	for seed := range uint64(3) {
		e := d.write("55001", compose.Wishes{Count: 4, Seed: seed}, "DTM+92=2027-01-01")
		if n := strings.Count(string(e.Text), "DTM+92:202612312300"); n != 4 {
			t.Errorf("%d Vorgänge have the date", n)
		}
		for line := range strings.Lines(string(e.Text)) {
			if strings.HasPrefix(line, "IDE") || strings.HasPrefix(line, "LOC") {
				seen[line] = true
			}
		}
	}
	if len(seen) != 3*4*2 {
		t.Errorf("%d different numbers and locations", len(seen))
	}
	if text := d.write("31002", compose.Wishes{Count: 3}).Text; strings.Count(string(text), "UNH+") != 3 {
		t.Errorf("want three invoices:\n%s", text)
	}
}

func TestDraftIsATestFileWithAReferenceOfItsOwn(t *testing.T) {
	d := newDesk(t)
	seen := map[string]bool{}
	for _, pid := range []string{"55001", "55001", "31002", "13025"} {
		e := d.write(pid, compose.Wishes{Draft: true})
		unb := message.Read(e.Text).Segment(1)
		if reference := unb.Value(4, 0); seen[reference] || unb.Value(10, 0) != "1" || len(e.Invented) == 0 {
			t.Errorf("%s starts with %s, and has %d invented values", pid, unb, len(e.Invented))
		}
		seen[unb.Value(4, 0)] = true
	}
}
