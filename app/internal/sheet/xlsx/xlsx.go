package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// Sheet is a table whose first row is its heading, which stays in view and has filters.
type Sheet struct {
	Name   string
	Widths []int // of the columns, in characters; at most 26
	Rows   [][]string
}

const (
	spreadsheet   = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	contentType   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	relations     = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">%s</Relationships>`

	// Style 1 is the heading and style 2 the body. Format 49 is text, so that editing a cell keeps it so.
	styles = `<styleSheet ` + spreadsheet + `><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
		`<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>` +
		`<cellXfs count="3"><xf/><xf fontId="1" applyFont="1"/>` +
		`<xf numFmtId="49" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf></cellXfs></styleSheet>`
)

// Write returns the workbook. The same sheets give the same bytes.
func Write(sheets ...Sheet) ([]byte, error) {
	var types, names, links strings.Builder
	var parts [][2]string
	for i, sheet := range sheets {
		n := i + 1
		fmt.Fprintf(&types, `<Override PartName="/xl/sheet%d.xml" ContentType="%sworksheet+xml"/>`, n, contentType)
		fmt.Fprintf(&names, `<sheet name="%s" sheetId="%d" r:id="s%[2]d"/>`, escape(fmt.Sprintf("%.31s", sheet.Name)), n)
		fmt.Fprintf(&links, `<Relationship Id="s%d" Type="%s/worksheet" Target="sheet%[1]d.xml"/>`, n, relationships)
		parts = append(parts, [2]string{fmt.Sprintf("xl/sheet%d.xml", n), sheet.xml()})
	}
	return pack(append([][2]string{
		{"[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` +
			`<Override PartName="/xl/styles.xml" ContentType="` + contentType + `styles+xml"/>` + types.String() + `</Types>`},
		{"_rels/.rels", fmt.Sprintf(relations, `<Relationship Id="w" Type="`+relationships+`/officeDocument" Target="xl/workbook.xml"/>`)},
		{"xl/workbook.xml", `<workbook ` + spreadsheet + ` xmlns:r="` + relationships + `"><bookViews><workbookView/></bookViews><sheets>` + names.String() + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", fmt.Sprintf(relations, links.String()+`<Relationship Id="t" Type="`+relationships+`/styles" Target="styles.xml"/>`)},
		{"xl/styles.xml", styles},
	}, parts...))
}

func (s Sheet) xml() string {
	var b strings.Builder
	b.WriteString(`<worksheet ` + spreadsheet + `><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, width := range s.Widths {
		fmt.Fprintf(&b, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width)
	}
	b.WriteString(`</cols><sheetData>`)
	for i, row := range s.Rows {
		fmt.Fprintf(&b, `<row r="%d">`, i+1)
		for column, cell := range row {
			if cell != "" {
				fmt.Fprintf(&b, `<c r="%c%d" s="%d" t="inlineStr"><is><t>%s</t></is></c>`, 'A'+column, i+1, min(i, 1)+1, escape(cell))
			}
		}
		b.WriteString(`</row>`)
	}
	fmt.Fprintf(&b, `</sheetData><autoFilter ref="A1:%c%d"/></worksheet>`, 'A'+len(s.Widths)-1, len(s.Rows))
	return b.String()
}

func escape(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a Builder does not fail
	return b.String()
}

func pack(parts [][2]string) ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range parts {
		w, err := archive.Create(part[0])
		if err != nil {
			return nil, err
		}
		if _, err := io.WriteString(w, xml.Header+part[1]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}
