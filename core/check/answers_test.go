package check_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv/imported"
)

func TestAnswerCodes(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	const unknown = "UNH+1+UTILMD:D:11A:UN:S2.2'BGM+Z07+DOC1'DTM+137:202610150815?+00:303'NAD+MS+9901234560003::293'NAD+MR+9902345670004::293'" +
		"IDE+24+V1'DTM+158:202610312300?+00:303'STS+E01++A77:E_0020'LOC+Z15+DE0001231234500000000000000004719'RFF+Z13:55064'RFF+TN:V0'UNT+12+1'"
	refusal, err := compose.New(books).Example(book.Key{Edition: "FV2610", Type: "UTILMD", Version: "S2.2", PID: "55018"})
	if err != nil {
		t.Fatal(err)
	}
	withCode := func(code string) string {
		before, after, _ := strings.Cut(string(refusal.Text), "STS+E01++")
		return before + "STS+E01++" + code + after[len(code):]
	}
	earlier := func(input string) string { return strings.Replace(input, "DTM+137:202610", "DTM+137:202609", 1) }
	for _, c := range []struct{ why, input, want string }{
		{"a code that the tree lacks", unknown, "warning answer-code-unknown ahb/FV2610/ebd/E_0020/"},
		{"a code of the tree", strings.Replace(unknown, "A77", "A01", 1), ""},
		{"a refusal with a code of the cluster Ablehnung", string(refusal.Text), ""},
		{"a refusal with a code of the cluster Zustimmung", withCode("A03"), "error value-not-listed ahb/FV2610/UTILMD-S2.2/55018/"},
		{"an unknown code is not of the cluster that the row names", withCode("A77"), "error answer-code-unknown ahb/FV2610/ebd/E_0614/"},
		{"an unknown code before the tree's edition", earlier(withCode("A77")), "warning answer-code-unknown ahb/FV2610/ebd/E_0614/"},
		{"a wrong cluster before the tree's edition", earlier(withCode("A03")), "warning value-not-listed ahb/FV2610/UTILMD-S2.2/55018/"},
	} {
		report, err := check.New(books).Check([]byte(c.input), check.Options{Now: now})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range slices.DeleteFunc(report.Findings, func(f check.Finding) bool { return f.Tag != "STS" || f.Element != "9013#1" && f.Element != "9013" }) {
			page, _, _ := strings.Cut(f.Doc, "#")
			got = append(got, string(f.Severity)+" "+f.Code+" "+page)
		}
		if strings.Join(got, "; ") != c.want {
			t.Errorf("%s: found %q, want %q", c.why, got, c.want)
		}
	}
}
