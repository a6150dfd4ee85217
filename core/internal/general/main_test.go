package general_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

var (
	now      = time.Date(2027, time.June, 1, 0, 0, 0, 0, time.UTC)
	builtIn  = check.New(library.New(ahbdocs.FS))
	checkers sync.Map
)

// current also has the books of the edition in force.
func current(t testing.TB) *check.Checker {
	t.Helper()
	folder := imported.FV2610(t)
	c, _ := checkers.LoadOrStore(folder, check.New(library.New(ahbdocs.FS, os.DirFS(folder))))
	return c.(*check.Checker)
}

const (
	partners = "9900357000003:500+9900259000002:500"
	nads     = "NAD+MS+9900357000003::293'NAD+MR+9900259000002::293'"
)

// file wraps messages, each of which starts with UNH's second element.
func file(reference string, messages ...string) string {
	var b strings.Builder
	fmt.Fprintf(&b, "UNB+UNOC:3+%s+270501:0800+R1++%s'", partners, reference)
	for i, m := range messages {
		fmt.Fprintf(&b, "UNH+%d+%sUNT+%d+%d'", i+1, m, strings.Count(m, "'")+1, i+1)
	}
	return fmt.Sprintf("%sUNZ+%d+R1'", strings.Replace(b.String(), "R1++'", "R1'", 1), len(messages))
}

func with(s string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(s) }

func upTo(s, mark string) string {
	before, _, _ := strings.Cut(s, mark)
	return before
}

func from(s, mark string) string { return s[len(upTo(s, mark)):] }

func forGas(s string) string {
	return with(s, "9900357000003", "9870047700009", "9900259000002", "9800130000008", ":500", ":502", "::293", "::332")
}

// message returns the first message of a finding's example, as file takes it.
func message(t *testing.T, code string) string {
	t.Helper()
	src, err := fs.ReadFile(ahbdocs.FS, "findings/"+code+".edi")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(with(string(src), "\n", ""), "UNH+1+")
	m, _, _ := strings.Cut(rest, "UNT+")
	return m
}

// faults lists all errors and warnings, such as "error series-gap QTY".
func faults(t testing.TB, c *check.Checker, input string) (string, *check.Report) {
	t.Helper()
	report, err := c.Check([]byte(input), check.Options{Now: now, Lang: "en", Repeats: 9})
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for _, f := range report.Findings {
		if strings.Contains(f.Text, "%!") {
			t.Errorf("badly worded: %s", f.Text)
		}
		if f.Severity == check.Error || f.Severity == check.Warning {
			found = append(found, fmt.Sprint(f.Severity, " ", f.Code, " ", f.Tag))
		}
	}
	return strings.Join(found, ", "), report
}

type cases []struct{ name, input, want string }

func (all cases) run(t *testing.T, c *check.Checker) {
	t.Helper()
	for _, tc := range all {
		if got, report := faults(t, c, tc.input); got != tc.want {
			t.Errorf("%s: got %q, want %q", tc.name, got, tc.want)
			for _, f := range report.Findings[:min(len(report.Findings), 4)] {
				t.Log(f.Segment, f.Text)
			}
		}
	}
}

var ownCodes = strings.Fields(`partner-mismatch partner-id partner-issuer partner-sparte application-reference
	file-one-message file-mixed document-number-repeated vorgang-number-repeated list-part list-continued
	interval-reversed series-gap series-overlap series-outside series-step sum-mismatch
	envelope-rule value-implausible eic-check-character position-outside`)

func TestEachExampleGivesItsCodeAlone(t *testing.T) {
	for _, code := range ownCodes {
		input, err := fs.ReadFile(ahbdocs.FS, "findings/"+code+".edi")
		if err != nil {
			t.Fatal(err)
		}
		got, report := faults(t, builtIn, string(input))
		n := 0
		for _, f := range report.Findings {
			if f.Code == code {
				n++
			}
		}
		if n != 1 || strings.Contains(got, ",") || got != "" && !strings.Contains(got, code) {
			t.Errorf("%s gives %q", code, got)
		}
	}
}

func TestMarketMessagesAreInOrder(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "messages/market"), "*"))
	for _, name := range files {
		input := testenv.ReadFile(t, name)
		got, _ := faults(t, current(t), string(input))
		for _, code := range ownCodes {
			if strings.Contains(got, code) {
				t.Errorf("%s: %s", name, got)
			}
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, code := range ownCodes {
		input, _ := fs.ReadFile(ahbdocs.FS, "findings/"+code+".edi")
		f.Add(input)
	}
	f.Add([]byte(file("", invoice)))
	f.Fuzz(func(t *testing.T, input []byte) {
		report, err := builtIn.Check(input, check.Options{Now: now})
		if err != nil {
			t.Fatal(err)
		}
		for _, found := range report.Findings {
			if found.Offset+found.Length > len(input) {
				t.Errorf("%s lies outside the input", found.Code)
			}
		}
	})
}
