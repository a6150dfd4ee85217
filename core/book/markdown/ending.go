package markdown

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

// rowNames names the rows of a book for the key "ends" of its head.
func rowNames(b *book.Book) func(int) string {
	return func(i int) string {
		r := &b.Rows[i]
		return r.Group + " " + r.Segment + " " + r.Element + " " + r.Code
	}
}

// checkEnd returns a fault for a book that is cut off.
func checkEnd(d *mdtable.Document, b *book.Book) error {
	if d.NamesEnd() || b.Origin == "" {
		return d.CheckEnd(len(b.Rows), rowNames(b))
	}
	if sign := signOfCut(b); sign != "" {
		return d.CutOff(sign)
	}
	return nil
}

// signOfCut looks at a book that the first release has imported, which does not name its last row, for an end
// that the importer never wrote. Many exports have no rows for UNT, so their absence alone tells nothing.
func signOfCut(b *book.Book) string {
	if len(b.Rows) == 0 {
		return "its table has no rows"
	}
	has := func(tag string) bool {
		return slices.ContainsFunc(b.Rows, func(r book.Row) bool { return r.Segment == tag })
	}
	last, markedPartial := b.Rows[len(b.Rows)-1], b.Rows[0].Defect != ""
	switch {
	case markedPartial || last.Defect != "":
	case last.Element == "":
		return "its last segment has no data elements"
	case last.Element == "0074" || last.Element == "0036":
		return last.Segment + " lacks its reference"
	case b.Rows[0].Segment == "UNB" && !has("UNZ"):
		return "it has UNB but no UNZ"
	case b.PID == "" && !has("UNT"):
		return "the MIG has no UNT"
	}
	return ""
}
