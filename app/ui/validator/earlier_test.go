package validator

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

func TestALargeFileLooksAfterEachEditAsIfItWereOpenedSo(t *testing.T) {
	header, vorgang, _ := strings.Cut(string(testenv.ReadFile(t, testenv.Root(t), "testdata/cases/55062-valid.edi")), "IDE+24+")
	vorgang, end, _ := strings.Cut(vorgang, "UNT+")
	vorgang, _, _ = strings.Cut(vorgang, "IDE+")
	text := header
	for i := 0; len(text) < 2*remembered; i++ {
		text += fmt.Sprintf("IDE+24+%d%s", i, vorgang)
	}
	_, end, _ = strings.Cut(end, "+")
	_, counted, _ := strings.Cut(text, "UNH+")
	text += fmt.Sprintf("UNT+%d+%s", strings.Count(counted, "'")+1, end)

	b, middle := newBench([]byte(text)), len(text)/2
	for _, c := range []struct {
		old, edited string
		verdict     check.Verdict
	}{
		{"LOC+Z15+DE", "LOC+Z15+xDE", check.Invalid},
		{"LOC+Z15+xDE", "LOC+Z15+DE", check.Valid},
		{"RFF+Z13", "F'RFF+Z13", check.Invalid},
		{"F'RFF+Z13", "RFF+Z13", check.Valid},
	} {
		caret := middle + strings.Index(text[middle:], c.old)
		text = text[:caret] + c.edited + text[caret+len(c.old):]
		b.contents[0] = []byte(text)
		fresh, show := newBench([]byte(text)), []string{action("caret", caret+1, 1), "reveal"}
		b.do("edited")
		got, want := b.do(show...), fresh.do(show...)
		if got.Verdict != c.verdict || got.Rows != want.Rows || got.Panels["lines"] != want.Panels["lines"] || got.Panels["verdict"] != want.Panels["verdict"] {
			t.Errorf("%s: %s; the panels are those of a fresh page: %t", c.edited, got.Verdict, maps.Equal(got.Panels, want.Panels))
		}
	}
}
