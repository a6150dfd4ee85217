package check_test

import (
	"os"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// A postcode is demanded where the list of countries marks one. Ours is not BDEW's, so it is certain only of Germany.
func TestAValueThatOnlyAnIncompleteListDemandsIsAWarning(t *testing.T) {
	checker := check.New(library.New(ahbdocs.FS, os.DirFS(imported.Books(t, "flat/FV2610", "ebd/FV2610"))))
	valid := string(testenv.ReadFile(t, "../../testdata/cases/55001-valid.edi"))
	for address, want := range map[string]string{"++DE": "error", "++AT": "warning", "++US": "question", "+1010+AT": ""} {
		report, err := checker.Check([]byte(strings.Replace(valid, "+12345+DE", address, 1)), check.Options{Now: now})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, f := range report.Findings {
			if f.Element == "3251" {
				got += string(f.Severity)
			}
		}
		if got != want {
			t.Errorf("%s: found %q, want %q", address, got, want)
		}
	}
}
