package oracle

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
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

// mend undoes the scraper's systematic slips: a code and its label that changed places, codes that
// slid into the column of the status, and those of mendCode.
func mend(row book.Row) []book.Row {
	if row.Element == "" {
		return []book.Row{row}
	}
	if strings.Contains(row.Code, " ") && !strings.Contains(row.Name, " ") && strings.ContainsAny(row.Name, "0123456789") {
		row.Code, row.Name = row.Name, row.Code
	}
	row.Code = mendCode(row)
	if codes := strings.Fields(row.Code); len(codes) > 1 && row.Status == strings.Repeat("X", len(codes)) {
		rows := slices.Repeat([]book.Row{row}, len(codes))
		for i, code := range codes {
			rows[i].Code, rows[i].Status = code, "X"
		}
		return rows
	}
	_, err := expr.Parse(row.Status)
	// The code S reads like a status; a label in the code's place gives it away.
	slid := err != nil || row.Status == "S" && strings.Contains(row.Code, " ")
	if !slid || row.Status == "" || strings.Trim(row.Status, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ") != "" {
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

// mendCode repairs a code that the document prints on two lines: the scraper leaves a blank after
// its hyphen, and drops the last letter of a message type.
func mendCode(row book.Row) string {
	for _, typ := range directory.Types() {
		if row.Element == "0065" && row.Code == typ[:len(typ)-1] {
			return typ
		}
	}
	if strings.Count(row.Code, " ") == 1 {
		return strings.Replace(row.Code, "- ", "-", 1)
	}
	return row.Code
}
