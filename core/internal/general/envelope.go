package general

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	tables "ahbcheck/ahbdocs/general"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
)

// envelopeRow is what the market makes of a data element of UNB, by ahbdocs/general/envelope.de.md. The rows
// of status M with their formats, and so all of UNT and UNZ, are those of ISO 9735, which the reader checks.
type envelopeRow struct {
	id       string
	repeat   int // which of the elements with that ID, from 0
	status   string
	values   []string
	rejected bool
	since    time.Time
}

// What stands in that table's cells.
const (
	statusExpected = "R"
	statusUnused   = "N"
	capitalsOnly   = "A-Z"
	syntaxElement  = 0 // the reader judges the character set and the version, since it needs them
)

var envelopeRows = sync.OnceValue(func() (rows []envelopeRow) {
	const segment, element, status, values, breach, since = 0, 1, 4, 5, 6, 7
	for _, c := range tables.Rows("envelope") {
		if c[segment] == "UNB" {
			id, number, _ := strings.Cut(c[element], "#")
			repeat, _ := strconv.Atoi(cmp.Or(number, "1"))
			rows = append(rows, envelopeRow{id, repeat - 1, c[status], strings.Fields(c[values]), c[breach] == "Fehler", dayIn(c[since])})
		}
	}
	return rows
})

// fieldOf finds a data element in a segment's layout.
func fieldOf(layout *directory.Segment, id string, repeat int) (directory.Field, bool) {
	for _, f := range layout.Fields {
		if f.ID == id {
			if repeat--; repeat < 0 {
				return f, true
			}
		}
	}
	return directory.Field{}, false
}

// envelope checks UNB (Allgemeine Festlegungen 5), unless a table's own rows have found fault with it.
func (m *Message) envelope() {
	unb := m.unb()
	// A reference that is not in its place mostly stands in one that is unused, and that is one fault.
	if unb == nest.Root || m.marks[unb]&warned != 0 || !m.reference(unb) {
		return
	}
	for _, row := range envelopeRows() {
		if f, ok := fieldOf(m.Place(unb).Layout, row.id, row.repeat); ok && f.Element != syntaxElement && !m.Day.Before(row.since) {
			m.envelopeValue(&row, Spot{unb, f.Element, f.Component})
		}
	}
}

func (m *Message) envelopeValue(row *envelopeRow, at Spot) {
	switch value := m.String(at.Node, at.Element, at.Component); {
	case value == "":
		if row.status == statusExpected {
			m.warn(codes.EnvelopeRule, at, envelopeLacks, row.id, strings.Join(row.values, "/"))
		}
	case row.status == statusUnused:
		m.warn(codes.EnvelopeRule, at, envelopeUnused, row.id, value)
	case slices.Contains(row.values, capitalsOnly):
		if value != strings.ToUpper(value) {
			m.report(Finding{Code: codes.EnvelopeRule, Rejected: row.rejected, At: at, Words: envelopeSmall, Args: []any{row.id, value}})
		}
	case !listed(row.values, value):
		m.report(Finding{Code: codes.EnvelopeRule, Rejected: row.rejected, At: at, Words: envelopeCode, Args: []any{row.id, value, strings.Join(row.values, "/")}})
	}
}

// reference checks UNB 0026 where the table has no row for it (MSCONS AHB, the UNB rows of each use case),
// and reports whether it is right. A table that lacks the row has only lost it on its way from the handbook.
func (m *Message) reference(unb int32) bool {
	const element = 6
	f := m.fact(ruleReference)
	if f == nil || m.OwnReference {
		return true
	}
	given := m.String(unb, element, 0)
	if slices.Contains(f.values, given) {
		return true
	}
	args := []any{cmp.Or(given, "–"), m.PID, strings.Join(f.values, "/")}
	m.report(Finding{Code: codes.ApplicationReference, Rejected: m.Tabled, At: Spot{unb, element, 0}, Words: acrossReference, Args: args})
	return false
}

// Reference returns a value of UNB 0026 that fits a Prüfidentifikator, and "" if it needs none.
func Reference(pid string) string {
	for _, f := range facts()[ruleReference] {
		if slices.Contains(f.cases, pid) {
			return f.values[0]
		}
	}
	return ""
}
