package xlsx

// The parts of a workbook (ECMA-376). A %s takes what there is of each sheet.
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
		`<Override PartName="/xl/styles.xml" ContentType="` + partTypes + `styles+xml"/>%s</Types>`
	packageRelations = relations +
		`<Relationship Id="rId1" Type="` + relationKinds + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`
	bookRelations = relations +
		`<Relationship Id="styles" Type="` + relationKinds + `/styles" Target="styles.xml"/>%s</Relationships>`
	book = `<workbook xmlns="` + spreadsheet + `" xmlns:r="` + relationKinds + `">` +
		`<sheets>%s</sheets><definedNames>%s</definedNames></workbook>`

	sheetPath     = "xl/worksheets/sheet%d.xml"
	sheetType     = `<Override PartName="/` + sheetPath + `" ContentType="` + partTypes + `worksheet+xml"/>`
	sheetRelation = `<Relationship Id="rId%d" Type="` + relationKinds + `/worksheet" Target="worksheets/sheet%[1]d.xml"/>`
	sheetName     = `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`
	sheetFilter   = `<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">'%s'!%s</definedName>`

	// Excel's own formats 49, 1, 4 and 22 are text, 0, #,##0.00 and date with time, each as the user's country writes it.
	styles = `<styleSheet xmlns="` + spreadsheet + `">` +
		`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="7"><xf numFmtId="0" fontId="0"` + styleEnd +
		`<xf numFmtId="49" fontId="0"` + styleEnd +
		`<xf numFmtId="49" fontId="0"` + styleRest + ` applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>` +
		`<xf numFmtId="49" fontId="1" applyFont="1"` + styleEnd +
		`<xf numFmtId="1" fontId="0"` + styleEnd + `<xf numFmtId="4" fontId="0"` + styleEnd + `<xf numFmtId="22" fontId="0"` + styleEnd +
		`</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
	styleRest = ` fillId="0" borderId="0" xfId="0" applyNumberFormat="1"`
	styleEnd  = styleRest + "/>"

	sheetStart = `<worksheet xmlns="` + spreadsheet + `"><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`
	// Without this, Excel would flag each ID as a number that is stored as text.
	sheetEnd = `<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>`
)
