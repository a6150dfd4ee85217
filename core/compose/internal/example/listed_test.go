package example

import (
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
)

// listedShape finds product codes, article numbers, article IDs and OBIS codes. The objects of a Lokationsbündel
// are left out, since no table has them.
var listedShape = regexp.MustCompile(`[+:](999[01]\d{9}|9992000000\d{3}|\d-\d\d-\d(?:-\d+)*|\d-\d+\?:\d+\.\d+\.\d+)[-:+']`)

// listTally counts the examples that ask for a code list.
type listTally struct{ asking atomic.Int32 }

func (tally *listTally) expectRealCodes(t *testing.T, key book.Key, e *Example) {
	t.Helper()
	tables, err := e.root.lists.Tables()
	if err != nil {
		t.Error(err)
	}
	for _, match := range listedShape.FindAllSubmatch(e.Text, -1) {
		code, known := strings.ReplaceAll(string(match[1]), "?", ""), false
		for _, table := range tables {
			list := e.root.list(table.Name)
			known = known || list != nil && list.Known([]byte(code)) != nil
		}
		if !known {
			t.Errorf("%s: %s is in no code list", key.PID, code)
		}
	}
	report, err := e.root.checker.Check(e.Text, check.Options{Now: e.Created})
	if err != nil {
		t.Error(err)
		return
	}
	// Decision trees and their lists of answer codes are not built in.
	if slices.ContainsFunc(report.Findings, func(f check.Finding) bool {
		return f.Code == "question-list" && !ebd.IsName(f.Ask.Subject)
	}) {
		t.Logf("%s asks for a code list", key.PID)
		tally.asking.Add(1)
	}
}

func (tally *listTally) expectFewAsking(t *testing.T, examples int) {
	t.Helper()
	if asking := int(tally.asking.Load()); asking*100 > examples {
		t.Errorf("%d of %d examples ask for a code list, which is more than 1%%", asking, examples)
	}
}
