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

// [379] allows an OBIS code only for the EEG's types of series, and our list of those is incomplete.
func TestACodeThatOnlyAnIncompleteListRulesOutIsAWarning(t *testing.T) {
	checker := check.New(library.New(ahbdocs.FS, os.DirFS(imported.Current(t))))
	const message = "UNH+1+UTILMD:D:11A:UN:S2.2'BGM+Z05+1'DTM+137:202610150815?+00:303'IDE+Z01+1'RFF+Z13:55070'IDE+24+2'" +
		"SEQ+Z24'RFF+AUU:1'CCI+15++Z21'CAV+AUS'SEQ+Z25'PIA+5+1-1?:1.8.0:SRW'UNT+13+1'"
	report, err := checker.Check([]byte(message), check.Options{Now: now})
	if err != nil {
		t.Fatal(err)
	}
	var got []check.Severity
	for _, f := range report.Findings {
		if f.Code == "code-condition" {
			got = append(got, f.Severity)
		}
	}
	if len(got) != 1 || got[0] != check.Warning {
		t.Errorf("found %q, want one warning", got)
	}
}
