package main

import (
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// acceptance is a line of cases.jsonl; testdata/README.md describes it.
type acceptance struct {
	File, Books, Expect, Why string
	Args, Kinds              []string
	Tag, Condition           string
	Verdict                  check.Verdict
	MostErrors               *int `json:"most_errors"`
}

// expectations gives, for each "expect", the verdicts that are right and the severities of which one
// finding must match.
var expectations = map[string]struct {
	verdicts []check.Verdict
	finding  []check.Severity
}{
	"clean":     {[]check.Verdict{check.Valid, check.Open}, nil},
	"tolerated": {[]check.Verdict{check.Valid, check.Open}, nil},
	"error":     {[]check.Verdict{check.Invalid}, []check.Severity{check.Error}},
	"warning":   {[]check.Verdict{check.Valid, check.Open}, []check.Severity{check.Warning}},
	"flagged":   {[]check.Verdict{check.Valid, check.Open, check.Invalid}, []check.Severity{check.Error, check.Warning}},
	"question":  {[]check.Verdict{check.Open}, []check.Severity{check.Question}},
	"unchecked": {[]check.Verdict{check.Unchecked}, nil},
}

func (c acceptance) matches(f check.Finding) bool {
	return slices.Contains(expectations[c.Expect].finding, f.Severity) &&
		(c.Kinds == nil || slices.Contains(c.Kinds, f.Kind)) &&
		(c.Tag == "" || c.Tag == f.Tag) &&
		(c.Condition == "" || slices.Contains(f.Conditions, c.Condition))
}

// fault says what is wrong with a report, or nothing.
func (c acceptance) fault(report check.Report, status int) string {
	counts := map[check.Severity]int{}
	for _, f := range report.Findings {
		counts[f.Severity]++
	}
	want := expectations[c.Expect]
	switch errors := counts[check.Error]; {
	case !slices.Contains(want.verdicts, report.Verdict) || c.Verdict != "" && c.Verdict != report.Verdict:
		return "the verdict is " + string(report.Verdict)
	case status != map[check.Verdict]int{check.Invalid: exitInvalid, check.Unchecked: exitUnchecked}[report.Verdict]:
		return fmt.Sprint("the exit status is ", status)
	case (errors > 0) != (report.Verdict == check.Invalid), c.MostErrors != nil && errors > *c.MostErrors:
		return fmt.Sprint("there are ", errors, " errors")
	case c.Expect == "clean" && counts[check.Warning] > 0:
		return "there is a warning"
	case want.finding != nil && !slices.ContainsFunc(report.Findings, c.matches):
		return "no finding matches"
	}
	return ""
}

func TestCasesOfBuiltInBooks(t *testing.T) { runCases(t, "builtin") }

func TestCasesOfImportedBooks(t *testing.T) {
	books := filepath.Join(t.TempDir(), "books")
	if o := ahbcheck("", "import", testenv.Shared(t, "sources/flat/FV2610"), "--out", books); o.status != exitOK {
		t.Fatalf("the import failed: %s", o.stderr)
	}
	runCases(t, "FV2610", "--books", books)
}

func TestCasesOfCurrentBooks(t *testing.T) { runCases(t, "current", "--books", imported.Current(t)) }

// A copy may correct the invented codes of its message, but never what is expected of it.
func TestEverySharedFaultHasItsCopy(t *testing.T) {
	copies := slices.Concat(casesFor(t, "builtin"), casesFor(t, "FV2610"), casesFor(t, "current"))
	for _, shared := range decodeLines[acceptance](t, readText(t, testenv.Shared(t, "faults/cases.jsonl"))) {
		if !slices.ContainsFunc(copies, func(c acceptance) bool {
			c.File = filepath.Base(c.File)
			return reflect.DeepEqual(c, shared)
		}) {
			t.Errorf("testdata/faults lacks %+v", shared)
		}
	}
}

// casesFor reads the cases of all folders that need these books. Each File is then a path.
func casesFor(t *testing.T, books string) []acceptance {
	t.Helper()
	lists, _ := filepath.Glob(filepath.Join(casesDir, "..", "faults", "*", "cases.jsonl")) // the pattern is well-formed
	var cases []acceptance
	for _, list := range append(lists, filepath.Join(casesDir, "cases.jsonl")) {
		for _, c := range decodeLines[acceptance](t, readText(t, list)) {
			if !slices.Contains([]string{"builtin", "FV2610", "current"}, c.Books) {
				t.Fatalf("%s: no test runs the books %q of %s", list, c.Books, c.File)
			}
			if c.Books == books {
				c.File = filepath.Join(filepath.Dir(list), c.File)
				cases = append(cases, c)
			}
		}
	}
	return cases
}

func runCases(t *testing.T, books string, flags ...string) {
	t.Helper()
	cases := casesFor(t, books)
	if len(cases) == 0 {
		t.Fatal("no cases for", books)
	}
	for _, c := range cases {
		t.Run(filepath.Base(filepath.Dir(c.File))+"/"+filepath.Base(c.File), func(t *testing.T) {
			args := slices.Concat(flags, c.Args, []string{c.File})
			o := validate(append(args, "--json")...)
			if fault := c.fault(o.reports(t)[0], o.status); fault != "" {
				t.Errorf("expected %s, but %s. %s\n%s%s", c.Expect, fault, c.Why, validate(args...).stdout, o.stderr)
			}
		})
	}
}
