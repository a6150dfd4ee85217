package check_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// TestSlipsOutsideAVorgang covers what the small tables of TestRules cannot: headers, trailers and other types.
func TestSlipsOutsideAVorgang(t *testing.T) {
	checker := check.New(library.New(os.DirFS(imported.FV2610(t))))
	for _, c := range []struct{ name, file, old, new, want string }{
		{"no receiver", "cases/55001-valid.edi", "NAD+MR", "NAD+XX", "segment-missing"},
		{"second sender", "cases/55001-valid.edi", "NAD+MR", "NAD+MS+9900259000002::293'NAD+MR", "repeated-too-often unt-count"},
		{"blank after the PID", "cases/55001-valid.edi", "Z13:55001", "Z13:55001 ", "code-not-allowed"},
		{"no UNS", "messages/vendor/INVOIC-2.8c/31002-1.edi", "UNS+S'", "", "segment-missing unt-count"},
	} {
		t.Run(c.name, func(t *testing.T) {
			data, err := os.ReadFile(testenv.Shared(t, c.file))
			if err != nil {
				t.Fatal(err)
			}
			data = bytes.Replace(data, []byte(":2.8c"), []byte(":2.8e"), 1)
			before, _ := checker.Check(data, check.Options{Now: now, Lang: "en"})
			after, _ := checker.Check(bytes.Replace(data, []byte(c.old), []byte(c.new), 1), check.Options{Now: now, Lang: "en"})
			known := map[string]bool{}
			for _, f := range before.Findings {
				known[f.Rule] = true
			}
			var added []string
			for _, f := range after.Findings {
				if !known[f.Rule] {
					added = append(added, f.Code)
				}
			}
			if got := strings.Join(added, " "); got != c.want {
				t.Errorf("got %q, want %q\n%v", got, c.want, texts(after))
			}
		})
	}
}

func TestAlternativesAreJoinedByOr(t *testing.T) {
	checker := check.New(library.New(passtest.Books([]string{
		"SG5 LOC+Z16 : Muss", "  3225 : X ([901] ∧ [902]) ⊻ [903]", "[901] value >= 5", "[902] value >= 6", "[903] value <= 0",
	})))
	report, err := checker.Check(passtest.UTILMD("LOC+Z16+1 ~"), optionsOf(""))
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(texts(report), ""); !strings.Contains(got, "), [902]") || !strings.Contains(got, ") or [903]") {
		t.Errorf("got %s", got)
	}
}
