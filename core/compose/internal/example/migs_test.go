package example

import (
	"os"
	"slices"
	"sync"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/testdata/testenv/imported"
)

// With a MIG below it, a table's example has more to meet: formats, limits and the codes that the table leaves out.
func TestBothEditionsWithTheirMIGs(t *testing.T) {
	var mu sync.Mutex
	inForce := map[book.Key]*check.Report{}
	n := eachExample(t, os.DirFS(imported.Current(t)), func(key book.Key, e *Example) {
		report := expectClean(t, key, e, e.Text)
		if key.Edition == "FV2610" && key.PID != "" {
			expectRealCodes(t, key, e)
			mu.Lock()
			defer mu.Unlock()
			inForce[key] = report
		}
	})
	if n < 1000 {
		t.Errorf("only %d books", n)
	}
	expectFewQuestions(t, inForce)
}

// expectFewQuestions holds that a correct message is mostly valid as it stands: without roles, answers or imported lists.
func expectFewQuestions(t *testing.T, reports map[book.Key]*check.Report) {
	t.Helper()
	valid, asking := 0, map[string]int{}
	for key, report := range reports {
		if report.Verdict == check.Valid {
			valid++
		} else if key.PID == "55001" || key.PID == "31002" {
			t.Errorf("%s, one of the most common messages, is %s", key.PID, report.Verdict)
		}
		for _, code := range []*codes.Code{codes.AskList, codes.AskRole, codes.AskSparte, codes.AskFact, codes.ConditionPartial, codes.ConditionUnread, codes.RowUndecided} {
			if slices.ContainsFunc(report.Findings, func(f check.Finding) bool { return f.Code == code.Name }) {
				asking[code.Name]++
			}
		}
	}
	t.Logf("%d of %d examples of FV2610 are valid; examples by what keeps them open: %v", valid, len(reports), asking)
	if len(reports) < 486 || valid*100 < 85*len(reports) {
		t.Errorf("%d of %d examples are valid, which is less than 85%%", valid, len(reports))
	}
	if lists := asking[codes.AskList.Name]; lists*100 > len(reports) {
		t.Errorf("%d of %d examples ask for a code list, which is more than 1%%", lists, len(reports))
	}
}
