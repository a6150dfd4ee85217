package gate

import (
	"testing"

	"ahbcheck/core/check"
)

const reportLine = `{"file":"a.edi","findings":[{"severity":"error","code":"value-format","doc":"ahb/FV2304/ORDERS-1.2b/17301/#loc"}]}`

func TestAcceptedRowStaysAcceptedInTheNextEdition(t *testing.T) {
	baseline, err := ReadBaseline([]byte(reportLine))
	if err != nil {
		t.Fatal(err)
	}
	for doc, want := range map[string]check.Verdict{
		"ahb/FV2610/ORDERS-1.4c/17301/#loc": check.Valid,
		"ahb/FV2304/ORDERS-1.2b/17301/#nad": check.Invalid,
		"ahb/FV2304/ORDERS-1.2b/17302/#loc": check.Invalid,
	} {
		report := &check.Report{Verdict: check.Invalid, Findings: []check.Finding{{Severity: check.Error, Code: "value-format", Doc: doc}}}
		if got, _ := (Gate{Baseline: baseline}).Judge("a.edi", report); got != want || report.Verdict != check.Invalid {
			t.Errorf("%s counts as %s, with the verdict %s", doc, got, report.Verdict)
		}
	}
}

func TestErrorsOfRulesPastTheCapAreNeverAccepted(t *testing.T) {
	baseline, _ := ReadBaseline([]byte(reportLine))
	report := &check.Report{Verdict: check.Invalid, Unlisted: map[check.Severity]int{check.Error: 1}}
	if got, _ := (Gate{Baseline: baseline}).Judge("a.edi", report); got != check.Invalid {
		t.Errorf("counts as %s", got)
	}
}

func TestPatterns(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"*", "a/b.edi"}: true, {"out/*", "out/a/b.edi"}: true, {"*/b*.edi", "a/b1.edi"}: true,
		{"out/*", "in/out/a"}: false, {"a*a", "a"}: false, {"*.edi", "a.edi.gz"}: false,
	} {
		if matches(pair[0], pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}

func FuzzReadBaseline(f *testing.F) {
	f.Add([]byte(reportLine))
	f.Add([]byte("[" + reportLine + ",\n" + reportLine + "]"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if baseline, err := ReadBaseline(data); (baseline == nil) == (err == nil) {
			t.Errorf("want a baseline or an error, got %v and %v", baseline, err)
		}
	})
}
