package check_test

import (
	"strings"
	"testing"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/passtest"
)

func TestOnlyAGapInsideTheMessageKeepsItOpen(t *testing.T) {
	for gap, want := range map[string]check.Verdict{"which": check.Open, "which (outside)": check.Valid} {
		books := library.New(passtest.Books([]string{"SG8 SEQ+Z01 : Muss [2001]", "[2001] times 1..n but not " + gap}))
		report, err := check.New(books).Check(passtest.UTILMD("SEQ+Z01"), optionsOf(""))
		if err != nil {
			t.Fatal(err)
		}
		if report.Verdict != want || report.Tally != (check.Tally{Partial: 1}) {
			t.Fatalf("%s: %s with %+v, want %s", gap, report.Verdict, report.Tally, want)
		}
		note := report.Findings[len(report.Findings)-1]
		if leaf := note.Why.Parts[0]; !strings.HasSuffix(leaf.Gap, ": which.") || !strings.HasSuffix(note.Text, leaf.Gap) {
			t.Errorf("%s: the note says %q, and its tree %q", gap, note.Text, leaf.Gap)
		}
	}
}
