// Package workbook writes an Excel file of one table in the browser, where excelize, which package xlsx uses,
// would double what the page loads. Unlike in CSV, an MP-ID stays text there, and is not rounded to 9,9E+12.
package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/market/decimal"
)

// Column has a heading, which stays in view and has a filter.
type Column struct {
	Heading string
	Width   int // in characters
}

// Cell is text, a number or a time. The zero value is empty.
type Cell struct {
	style style
	value string
}

// style is a place in cellXfs of the styles.
type style int

const (
	textStyle style = iota + 1
	headingStyle
	countStyle
	moneyStyle
	timeStyle
)

// Text is a cell that never becomes a number or a formula, not even when it is edited.
func Text(text string) Cell { return Cell{textStyle, text} }

// Count is a whole number.
func Count(n int) Cell { return Cell{countStyle, strconv.Itoa(n)} }

// Money is a number that is shown with two decimals.
func Money(n decimal.Number) Cell { return Cell{moneyStyle, n.Format('.')} }

// Time is what the clock shows in t's own zone, since Excel knows no zones. The zero time gives an empty cell.
func Time(t time.Time) Cell {
	const daysBefore1970, secondsADay = 25569, 24 * 60 * 60
	if t.IsZero() {
		return Cell{}
	}
	_, offset := t.Zone()
	days := daysBefore1970 + float64(t.Unix()+int64(offset))/secondsADay
	return Cell{timeStyle, strconv.FormatFloat(days, 'f', -1, 64)}
}

// Type is the media type of what Write returns.
const Type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// Excel's bounds.
const (
	mostRows  = 1 << 20
	mostChars = 32767 / 2 // it counts in UTF-16, where a character may take two units
)

// Write returns the workbook. The name is that of its sheet, and must be one that Excel allows.
func Write(name string, columns []Column, rows [][]Cell) ([]byte, error) {
	if len(rows) >= mostRows {
		return nil, tooManyRows.Err(len(rows), mostRows-1)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range [][2]string{
		{"[Content_Types].xml", contentTypes}, {"_rels/.rels", packageRelations}, {"xl/_rels/workbook.xml.rels", bookRelations},
		{"xl/workbook.xml", fmt.Sprintf(book, escaped(name))}, {"xl/styles.xml", styles}, {"xl/worksheets/sheet1.xml", worksheet(columns, rows)},
	} {
		w, err := archive.Create(part[0])
		if err != nil {
			return nil, err
		}
		if _, err := w.Write([]byte(declaration + part[1])); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

func worksheet(columns []Column, rows [][]Cell) string {
	var xml strings.Builder
	xml.WriteString(sheetStart)
	headings := make([]Cell, len(columns))
	for i, column := range columns {
		fmt.Fprintf(&xml, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, column.Width)
		headings[i] = Cell{headingStyle, column.Heading}
	}
	xml.WriteString("</cols><sheetData>")
	writeRow(&xml, 1, headings)
	for i, row := range rows {
		writeRow(&xml, i+2, row)
	}
	fmt.Fprintf(&xml, `</sheetData><autoFilter ref="A1:%s%d"/>%s`, columnName(len(columns)-1), len(rows)+1, sheetEnd)
	return xml.String()
}

func writeRow(xml *strings.Builder, number int, cells []Cell) {
	row := strconv.Itoa(number)
	xml.WriteString(`<row r="` + row + `">`)
	for i, cell := range cells {
		if cell.value == "" {
			continue
		}
		xml.WriteString(`<c r="` + columnName(i) + row + `" s="` + strconv.Itoa(int(cell.style)) + `"`)
		if cell.style == textStyle || cell.style == headingStyle {
			xml.WriteString(` t="inlineStr"><is><t xml:space="preserve">` + escaped(cell.value) + "</t></is></c>")
		} else {
			xml.WriteString("><v>" + cell.value + "</v></c>")
		}
	}
	xml.WriteString("</row>")
}

// columnName gives A to Z, then AA.
func columnName(index int) string {
	letter := string(rune('A' + index%26))
	if index < 26 {
		return letter
	}
	return columnName(index/26-1) + letter
}

// escaped writes text for XML, and ends with … what is too long for a cell. Excel spells the characters that
// XML lacks as _x0001_, so an underscore before an x must be spelled so too.
func escaped(text string) string {
	var xml strings.Builder
	chars := 0
	for i, r := range text {
		if chars++; chars == mostChars {
			return xml.String() + "…"
		}
		switch {
		case r == '<' || r == '>' || r == '&' || r == '"':
			fmt.Fprintf(&xml, "&#%d;", r)
		case r < ' ' && r != '\n' || r == 0xFFFE || r == 0xFFFF || strings.HasPrefix(text[i:], "_x"):
			fmt.Fprintf(&xml, "_x%04X_", r)
		default:
			xml.WriteRune(r)
		}
	}
	return xml.String()
}
