package retouch_test

import (
	"strings"
	"testing"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/retouch"
)

func TestOnlyAPlainEditOfValuesIsARetouch(t *testing.T) {
	const before, own, after = "UNH+1+ORDERS:D:09B:UN:1.2b'", "NAD+Z09+++Meier:Eva", "'UNT+3+1'"
	old := []byte(before + own + after)
	for segment, want := range map[string]bool{
		"NAD+Z09+++Meiers:Eva": true, "NAD+Z09+++M\xfcller:Eva": true, "NAD+Z09+++Meier:Eva:O?'Neill": true, "NAD+": true,
		"NAX+Z09+++Meier:Eva": false, "NAD+Z09+++Müller:Eva": false, "NAD+Z09+++Meier:Eva?": false,
		"NAD+Z09'CTA+Meier:Eva": false, "NAD+Z09+++O'Meier:Eva": false, "NAD+Z09+++Mei\ner:Eva": false,
	} {
		edited := []byte(before + segment + after)
		e := retouch.Between(old, edited)
		if again := string(old[:e.Start]) + string(edited[e.Start:e.End+e.Growth]) + string(old[e.End:]); again != string(edited) {
			t.Errorf("%q: %+v gives %q", segment, e, again)
		}
		unh, nad := edifact.Span{End: uint32(len(before) - 1)}, edifact.Span{Start: uint32(len(before)), End: uint32(len(before + own))}
		if got := e.Within(old, edited, edifact.StandardSyntax(), unh, nad); got != want {
			t.Errorf("%q: %t", segment, got)
		} else if moved := e.MovedSpan(nad); got && (string(edited[moved.Start:moved.End]) != segment || !strings.HasPrefix(string(edited[moved.End:]), after)) {
			t.Errorf("%q is now at %v", segment, moved)
		}
	}
}
