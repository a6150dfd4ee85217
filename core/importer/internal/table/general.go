package table

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

// keepGeneralRules mends a segment that, as the source has it, no message could meet that obeys the
// Allgemeine Festlegungen.
func (t *Table) keepGeneralRules(s *segment) {
	switch {
	case t.IsMIG() && s.row.Segment == "UNB":
		t.widenUNB(s)
	case !t.IsMIG() && s.label() == "RFF+Z13" && len(s.elements) == 1:
		t.addElement(s, book.Row{Element: "1154", Code: t.PID, Name: t.Name, Status: "X"})
		t.say(source.Mended, s.cell().place(), importPIDAdded)
	}
}

// widenUNB allows every issuer of MP-IDs, and demands an application reference of MSCONS alone.
func (t *Table) widenUNB(s *segment) {
	issuers := []book.Row{{Code: "14", Name: "GS1"}, {Code: "500", Name: "DE, BDEW"}, {Code: "502", Name: "DE, DVGW"}}
	for _, e := range s.elements {
		if e.row.Element == "0026" && e.row.Status == "R" && t.Type != "MSCONS" {
			e.row.Status = "D"
			t.mark(source.Mended, cell{&e.row, s, e}, importGeneralUNB)
		}
		for _, issuer := range issuers {
			if e.row.Element == "0007" && len(e.codes) > 0 && !slices.Contains(e.values(), issuer.Code) {
				issuer.Element = e.row.Element
				e.codes = append(e.codes, issuer)
				t.mark(source.Mended, cell{&e.codes[len(e.codes)-1], s, e}, importGeneralUNB)
			}
		}
	}
}
