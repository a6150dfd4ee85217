package workbook

import "ahbcheck/core/lang"

var tooManyRows = lang.T{DE: "%d Zeilen sind zu viele, denn Excel fasst nur %d", EN: "%d rows are too many, since Excel holds only %d"}

// The parts of a workbook that never change (ECMA-376).
const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

	schemas       = "http://schemas.openxmlformats.org/"
	spreadsheet   = schemas + "spreadsheetml/2006/main"
	relationKinds = schemas + "officeDocument/2006/relationships"
	partTypes     = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	relations     = `<Relationships xmlns="` + schemas + `package/2006/relationships">`

	contentTypes = `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + partTypes + `sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + partTypes + `worksheet+xml"/>` +
		`<Override PartName="/xl/styles.xml" ContentType="` + partTypes + `styles+xml"/></Types>`
	packageRelations = relations +
		`<Relationship Id="rId1" Type="` + relationKinds + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`
	bookRelations = relations +
		`<Relationship Id="rId1" Type="` + relationKinds + `/worksheet" Target="worksheets/sheet1.xml"/>` +
		`<Relationship Id="rId2" Type="` + relationKinds + `/styles" Target="styles.xml"/></Relationships>`
	book = `<workbook xmlns="` + spreadsheet + `" xmlns:r="` + relationKinds + `">` +
		`<sheets><sheet name="%s" sheetId="1" r:id="rId1"/></sheets></workbook>`

	// Excel's own formats 49, 1, 4 and 22 are text, 0, #,##0.00 and date with time, each as the user's country writes it.
	styles = `<styleSheet xmlns="` + spreadsheet + `">` +
		`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="6"><xf numFmtId="0" fontId="0"` + styleEnd +
		`<xf numFmtId="49" fontId="0"` + styleEnd + `<xf numFmtId="49" fontId="1" applyFont="1"` + styleEnd +
		`<xf numFmtId="1" fontId="0"` + styleEnd + `<xf numFmtId="4" fontId="0"` + styleEnd + `<xf numFmtId="22" fontId="0"` + styleEnd +
		`</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
	styleEnd = ` fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`

	sheetStart = `<worksheet xmlns="` + spreadsheet + `"><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`
	// Without this, Excel would flag each ID as a number that is stored as text.
	sheetEnd = `<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>`
)
