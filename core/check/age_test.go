package check_test

import (
	"slices"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
)

func TestNoteOnBooksMoreThanAYearOld(t *testing.T) {
	// The newest edition at hand begins on 1 October 2024. That later ones are in the calendar does not count.
	c := check.New(library.New(ahbdocs.FS, copied(t, "FV2410", "1.2b")))
	for date, want := range map[string]bool{"202410010800": false, "202510012159": false, "202510012200": true} {
		got := mustCheck(t, c, edit(sample(t, "17301-valid"), "202305020800", date), check.Options{})
		noted := slices.ContainsFunc(got.Findings, func(f check.Finding) bool { return f.Code == "books-outdated" && f.Severity == check.Note })
		if noted != want || got.Verdict != check.Valid || got.Messages[0].Published != "2022-09-30" {
			t.Errorf("%s: %s by the rules of %s, with %s", date, got.Verdict, got.Messages[0].Published, codesOf(got))
		}
	}
}
