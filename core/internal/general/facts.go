package general

import (
	"slices"
	"strings"
	"sync"
	"time"

	tables "ahbcheck/ahbdocs/general"
	"ahbcheck/core/internal/dates"
)

// fact is a row of one of factFiles, which say what each rule means.
type fact struct {
	types, cases  []string // empty for all
	values        []string
	since, before time.Time // zero for any
}

// factFiles are the files in ahbdocs/general whose rows say for which messages a rule holds.
var factFiles = []string{"files", "times", "invoices"}

// The rules of those tables.
const (
	ruleOneMessage      = "one-message"
	ruleOneDocumentCode = "one-document-code"
	ruleOneItem         = "one-item"
	ruleOneSparte       = "one-sparte"
	ruleParts           = "parts"
	ruleReference       = "reference"

	ruleInterval        = "interval"
	ruleNoEmptyInterval = "interval-not-empty"
	ruleIntervalWarning = "interval-warning"
	ruleSeries          = "series"
	ruleSeriesError     = "series-error"
	ruleSeriesExcept    = "series-except"
	rulePeriodID        = "period-id"

	rulePosition      = "position"
	ruleTaxBase       = "tax-base"
	ruleTax           = "tax"
	ruleTotal         = "total"
	ruleDiscount      = "discount"
	rulePrepaid       = "prepaid"
	ruleDue           = "due"
	rulePositionStart = "position-start"
	rulePositionEnd   = "position-end"
	ruleTransfer      = "transfer"
	ruleTimeBase      = "time-base"
)

var facts = sync.OnceValue(func() map[string][]fact {
	const rule, types, cases, values, since, before = 0, 1, 2, 3, 4, 5
	all := map[string][]fact{}
	for _, file := range factFiles {
		for _, c := range tables.Rows(file) {
			f := fact{strings.Fields(c[types]), strings.Fields(c[cases]), strings.Fields(c[values]), dayIn(c[since]), dayIn(c[before])}
			all[c[rule]] = append(all[c[rule]], f)
		}
	}
	return all
})

// dayIn reads a table's cell that has a date, or nothing.
func dayIn(cell string) time.Time {
	day, ok := dates.Read(dates.ISO, cell)
	if !ok && cell != "" {
		panic("no date: " + cell) // the file is embedded, and a test reads it
	}
	return day
}

// fact returns the first row of a rule that holds for the message, or nil.
func (m *Message) fact(rule string) *fact {
	rows := facts()[rule]
	for i := range rows {
		if rows[i].holds(m) {
			return &rows[i]
		}
	}
	return nil
}

func (f *fact) holds(m *Message) bool {
	return listed(f.types, m.Grammar.Type) && (len(f.cases) == 0 || slices.ContainsFunc(f.cases, m.isCase)) &&
		!m.Day.Before(f.since) && (f.before.IsZero() || m.Day.Before(f.before))
}

// listed reports whether a cell names a word, or is empty and so sets no limit.
func listed(cell []string, word string) bool { return len(cell) == 0 || slices.Contains(cell, word) }

// isCase reports whether the message has a document code or a Prüfidentifikator, and the code of IMD that
// may follow it after a slash.
func (m *Message) isCase(name string) bool {
	name, item, narrowed := strings.Cut(name, "/")
	return (name == m.PID || name == m.document) && (!narrowed || item == m.item)
}

// PeriodID returns the qualifier of the RFF that gives a group's Zeitraum-ID.
func PeriodID() string { return facts()[rulePeriodID][0].values[0] }
