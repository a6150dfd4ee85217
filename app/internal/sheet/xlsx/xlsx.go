package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"ahbcheck/core/lang"
)

// Sheet is a table whose first row is its heading, which stays in view and has filters.
type Sheet struct {
	Name   string
	Widths []int // one for each column, in characters
	Rows   [][]Cell
}

// Type is the media type of what Write returns.
const Type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// Excel's bounds.
const (
	mostRows   = 1 << 20
	mostUnits  = 32767 // of UTF-16, in a cell
	nameLength = 31    // of a sheet
)

var tooManyRows = lang.T{DE: "%d Zeilen sind zu viele, denn Excel fasst nur %d", EN: "%d rows are too many, since Excel holds only %d"}

// Write returns the workbook. The same sheets give the same bytes.
func Write(sheets ...Sheet) ([]byte, error) {
	var (
		types, relations, names, filters string
		worksheets                       [][2]string
	)
	for i, s := range sheets {
		if len(s.Rows) > mostRows {
			return nil, tooManyRows.Err(len(s.Rows), mostRows)
		}
		number, name := i+1, escaped(allowedName(s.Name))
		types += fmt.Sprintf(sheetType, number)
		relations += fmt.Sprintf(sheetRelation, number)
		names += fmt.Sprintf(sheetName, name, number)
		filters += fmt.Sprintf(sheetFilter, i, name, s.area())
		worksheets = append(worksheets, [2]string{fmt.Sprintf(sheetPath, number), s.worksheet()})
	}
	return zipped(append([][2]string{
		{"[Content_Types].xml", fmt.Sprintf(contentTypes, types)},
		{"_rels/.rels", packageRelations},
		{"xl/_rels/workbook.xml.rels", fmt.Sprintf(bookRelations, relations)},
		{"xl/workbook.xml", fmt.Sprintf(book, names, filters)},
		{"xl/styles.xml", styles},
	}, worksheets...))
}

// zipped packs parts, each of which is a path and its XML.
func zipped(parts [][2]string) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts {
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

// allowedName shortens a sheet's name as Excel demands, and replaces the characters that it forbids there.
func allowedName(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, r) {
			return '_'
		}
		return r
	}, fmt.Sprintf("%.*s", nameLength, name))
}

func (s Sheet) area() string {
	return fmt.Sprintf("$A$1:$%s$%d", columnName(len(s.Widths)-1), len(s.Rows))
}

func (s Sheet) worksheet() string {
	var xml strings.Builder
	xml.WriteString(sheetStart + "<cols>")
	for i, width := range s.Widths {
		fmt.Fprintf(&xml, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width)
	}
	xml.WriteString("</cols><sheetData>")
	for i, cells := range s.Rows {
		row := strconv.Itoa(i + 1)
		xml.WriteString(`<row r="` + row + `">`)
		for column, cell := range cells {
			if i == 0 {
				cell.style = headingStyle
			}
			if cell.value != "" {
				cell.write(&xml, columnName(column)+row)
			}
		}
		xml.WriteString("</row>")
	}
	xml.WriteString(`</sheetData><autoFilter ref="` + strings.ReplaceAll(s.area(), "$", "") + `"/>` + sheetEnd)
	return xml.String()
}

// columnName gives A to Z, then AA.
func columnName(index int) string {
	letter := string(rune('A' + index%26))
	if index < 26 {
		return letter
	}
	return columnName(index/26-1) + letter
}
