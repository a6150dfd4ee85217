package check_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv/imported"
)

// 55064 goes from BIKO to NB, from BIKO to ÜNB, or from NB to NB. The NB walks E_0020.
func TestOnlyATreeAtHandSettlesARole(t *testing.T) {
	const answer = "UNH+1+UTILMD:D:11A:UN:S1.1a'BGM+Z07+DOC1'DTM+137:202404150800?+00:303'NAD+MS+9901234560003::293'NAD+MR+9902345670004::293'" +
		"IDE+24+V1'STS+E01++A01:E_0020'LOC+Z15+DE0001231234500000000000000004719'RFF+Z13:55064'RFF+TN:V0'UNT+11+1'"
	current := strings.NewReplacer("S1.1a", "S2.2", "20240415", "20261015").Replace(answer)
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	for _, c := range []struct {
		why, input string
		roles      map[string]string
		want       string
	}{
		{"the edition has the tree", current, nil, "role-by-direction"},
		{"the edition has no trees", answer, nil, "question-role"},
		{"the user's role goes before the tree's", current, map[string]string{"9901234560003": "BIKO", "9902345670004": "NB"}, "code-condition"},
	} {
		report, err := check.New(books).Check([]byte(c.input), check.Options{Now: now, Roles: c.roles})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range report.Findings {
			if f.Tag == "STS" || f.Tag == "NAD" {
				got = append(got, f.Code)
			}
		}
		if got = slices.Compact(got); !slices.Equal(got, []string{c.want}) {
			t.Errorf("%s: found %q, want only %s", c.why, got, c.want)
		}
	}
}
