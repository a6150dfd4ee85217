package general

import (
	"slices"
	"strings"
	"sync"
	"time"

	"ahbcheck/ahbdocs/guides"
	"ahbcheck/core/book/mdtable"
)

// fact is a row of the table in ahbdocs/guides/across.de.md, which says what each rule means.
type fact struct {
	types, cases []string // empty for all
	values       []string
	since        time.Time
}

// The rules of that table.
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
)

var facts = sync.OnceValue(func() map[string][]fact {
	all, err := readFacts("across.de.md", guides.Across)
	if err != nil {
		panic(err) // the file is embedded, and a test reads it
	}
	return all
})

func readFacts(file string, src []byte) (map[string][]fact, error) {
	const rule, types, cases, values, since, columns = 0, 1, 2, 3, 4, 6
	d, err := mdtable.Read(file, src)
	if err != nil {
		return nil, err
	}
	if len(d.Columns) != columns {
		return nil, d.Fault(1, "the table needs %d columns", columns)
	}
	all := map[string][]fact{}
	for _, row := range d.Rows {
		c := row.Cells
		f := fact{types: strings.Fields(c[types]), cases: strings.Fields(c[cases]), values: strings.Fields(c[values])}
		if c[since] != "" {
			if f.since, err = time.Parse(time.DateOnly, c[since]); err != nil {
				return nil, d.Fault(row.Line, "%q is no date such as 2026-04-01", c[since])
			}
		}
		all[c[rule]] = append(all[c[rule]], f)
	}
	return all, nil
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
	return (len(f.types) == 0 || slices.Contains(f.types, m.Grammar.Type)) &&
		(len(f.cases) == 0 || slices.Contains(f.cases, m.PID) || slices.Contains(f.cases, m.document)) &&
		!m.Day.Before(f.since)
}
