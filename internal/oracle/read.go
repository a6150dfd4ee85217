package oracle

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Read returns the rows of one table. Line is the line in the CSV file, and Note holds the wording of
// the row's conditions. A row whose status the scraper lost says so in Defect.
func Read(r io.Reader) ([]book.Row, error) {
	records := csv.NewReader(r)
	heading, err := records.Read()
	if err != nil {
		return nil, fmt.Errorf("no heading: %w", err)
	}
	for _, column := range []string{"Segmentgruppe", "Segment", "Datenelement", "Code", "Bedingungsausdruck"} {
		if !slices.Contains(heading, column) {
			return nil, fmt.Errorf("the heading lacks the column %q", column)
		}
	}
	var rows []book.Row
	for {
		record, err := records.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		cell := func(column string) string {
			if i := slices.Index(heading, column); i >= 0 {
				return strings.Join(strings.Fields(record[i]), " ")
			}
			return ""
		}
		line, _ := records.FieldPos(0)
		rows = append(rows, mend(book.Row{
			Group: cell("Segmentgruppe"), Segment: cell("Segment"), Element: cell("Datenelement"),
			Code: cmp.Or(cell("Code"), cell("Qualifier")), Name: cmp.Or(cell("Beschreibung"), cell("Segmentname")),
			Status: cell("Bedingungsausdruck"), Note: cell("Bedingung"), Line: line,
		})...)
	}
}

// mend undoes the scraper's two systematic slips: a code and its label that changed places, and codes
// that slid into the column of the status.
func mend(row book.Row) []book.Row {
	if row.Element == "" {
		return []book.Row{row}
	}
	if strings.Contains(row.Code, " ") && !strings.Contains(row.Name, " ") && strings.ContainsAny(row.Name, "0123456789") {
		row.Code, row.Name = row.Name, row.Code
	}
	_, err := expr.Parse(row.Status)
	if err == nil || row.Status == "" || strings.Trim(row.Status, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ") != "" {
		return []book.Row{row}
	}
	var rows []book.Row
	for _, code := range strings.Fields(row.Status) {
		rows = append(rows, row)
		last := &rows[len(rows)-1]
		last.Code, last.Status, last.Defect = code, "", "the code stands in the place of the status"
	}
	return rows
}
