package table

import (
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// path names a row by the variants around it, so that it is found in another edition of its table.
func (c cell) path() string {
	path := c.Element + " " + c.Code
	if c.Row == c.segment.group {
		path = "group"
	}
	for s := c.segment; s != nil; s = s.parent {
		path = s.row.Group + " " + s.label() + "/" + path
	}
	return path
}

// statusAt is the status of the row that t has in c's place; empty if there is none, or several differ.
func (t *Table) statusAt(c cell) string {
	var statuses []string
	path := c.path()
	for other := range t.cells {
		if other.Code == c.Code && other.segment.row.Segment == c.segment.row.Segment && other.Status != "" && other.path() == path {
			// Where nothing is left of a status, the qualifiers are all that can match.
			alike := c.Status != "" || slices.Equal(other.segment.qualifiers(), c.segment.qualifiers())
			if alike && !other.broken() && completes(other.Status, c.Status) {
				statuses = append(statuses, other.Status)
			}
		}
	}
	if statuses = slices.Compact(statuses); len(statuses) != 1 {
		return ""
	}
	return statuses[0]
}

// completes reports whether rest could be what is left of whole.
func completes(whole, rest string) bool {
	whole, rest = strings.ReplaceAll(whole, " ", ""), strings.ReplaceAll(rest, " ", "")
	return strings.HasPrefix(whole, rest) || strings.HasSuffix(whole, rest)
}

// Borrow takes broken statuses from the same table in another edition, where what is left of them matches
// and fit accepts the conditions that they use.
func (t *Table) Borrow(donor *Table, fit func(names []string) bool) {
	for c := range t.cells {
		if t.IsMIG() || !c.broken() || c.Defect != "" || c.Row == &c.segment.row && c.Status == "" && c.segment.mandatory() {
			continue
		}
		whole := *c.Row
		whole.Status = donor.statusAt(c)
		if whole.Status == "" || !fit(cell{Row: &whole}.names()) {
			continue
		}
		reason := importBorrowed.With(c.Status, donor.Edition)
		if c.Status == "" {
			reason = importBorrowedWhole.With(donor.Edition)
		}
		t.mark(source.Mended, c, reason)
		c.Status = whole.Status
	}
}

// Uses counts the rows that use a condition or package: all of them, and those with the same status in
// donor, which may be nil.
func (t *Table) Uses(donor *Table, name string) (all, alike int) {
	for c := range t.cells {
		if !slices.Contains(c.names(), name) {
			continue
		}
		if all++; donor != nil && donor.statusAt(c) == c.Status {
			alike++
		}
	}
	return all, alike
}

// MarkBorrowed marks the rows that use a condition or package whose definition is another edition's.
func (t *Table) MarkBorrowed(name, edition string) {
	for c := range t.cells {
		if slices.Contains(c.names(), name) {
			t.mark(source.Mended, c, importBorrowedName.With(name, edition))
		}
	}
}
