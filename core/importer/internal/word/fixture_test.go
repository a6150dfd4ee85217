package word

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"strings"
	"testing"

	"ahbcheck/core/importer/internal/source"
)

// para writes a paragraph. A tab in text goes to the next of stops, which are centred if negative;
// a piece that starts with * is bold.
func para(indent int, text string, stops ...int) string {
	var b strings.Builder
	fmt.Fprintf(&b, `<w:p><w:pPr><w:ind w:left="%d"/><w:tabs>`, indent)
	for _, x := range stops {
		kind := "left"
		if x < 0 {
			kind, x = "center", -x
		}
		fmt.Fprintf(&b, `<w:tab w:val="%s" w:pos="%d"/>`, kind, x)
	}
	b.WriteString(`</w:tabs></w:pPr>`)
	for i, piece := range strings.Split(text, "\t") {
		b.WriteString("<w:r>")
		piece, bold := strings.CutPrefix(piece, "*")
		if bold {
			b.WriteString("<w:rPr><w:b/></w:rPr>")
		}
		if i > 0 {
			b.WriteString("<w:tab/>")
		}
		b.WriteString(`<w:t xml:space="preserve">` + html.EscapeString(piece) + "</w:t></w:r>")
	}
	return b.String() + "</w:p>"
}

func plain(lines ...string) (xml string) {
	for _, l := range lines {
		xml += para(60, l)
	}
	return xml
}

func heading(text string) string {
	return `<w:p><w:pPr><w:pStyle w:val="berschrift1"/></w:pPr><w:r><w:t>` + text + "</w:t></w:r></w:p>"
}

func tr(widths []int, cells ...string) string {
	xml := "<w:tr>"
	for i, c := range cells {
		xml += fmt.Sprintf(`<w:tc><w:tcPr><w:tcW w:w="%d"/></w:tcPr>%s</w:tc>`, widths[i], c)
	}
	return xml + "</w:tr>"
}

func tbl(rows ...string) string { return "<w:tbl>" + strings.Join(rows, "") + "</w:tbl>" }

func documentXML(body ...string) []byte {
	return []byte(`<?xml version="1.0"?><!-- a > b --><w:document xmlns:w="w"><w:body>` + strings.Join(body, "") + "</w:body></w:document>")
}

func zipOf(t testing.TB, name string, content []byte) []byte {
	t.Helper()
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	entry, err := archive.Create(name)
	if err == nil {
		_, err = entry.Write(content)
	}
	if err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func mustRead(t *testing.T, body ...string) *source.File {
	t.Helper()
	file, err := Read("book.docx", zipOf(t, "word/document.xml", documentXML(body...)))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// wantRows compares all rows but those that only mark where a data element starts.
func wantRows(t *testing.T, table *source.Table, want ...string) {
	t.Helper()
	var got []string
	for _, r := range table.Rows {
		if r.Status+r.Code+r.Name == "" {
			continue
		}
		parts := []string{key{r.Group, r.Segment, r.Element}.String(), r.Code, r.Name, r.Status, r.Format, r.Note}
		if r.Max > 0 {
			parts[4] = fmt.Sprint(r.Max)
		}
		got = append(got, strings.TrimRight(strings.Join(parts, "|"), "|"))
	}
	if a, b := strings.Join(got, "\n"), strings.Join(want, "\n"); a != b {
		t.Errorf("%s has the rows\n%s\nwant\n%s", table.PID, a, b)
	}
}

// The tabbed layout, with two use cases.
const first, second, codeName = -3200, -4500, 690

func ahbRow(key, middle string, conditions ...string) string {
	return tr([]int{2100, 5200, 2300}, para(60, key, 500, 1100), middle, plain(conditions...))
}

func ahbHead(a, b string) string {
	return tr([]int{2100, 7500}, plain("EDIFACT Struktur"),
		para(60, "Beschreibung\tAnforde-\tStorno\tBedingung", first, second, 5250)+para(0, "\trung", first)+
			para(60, "Kommunikation von\tLF an NB\tNB an LF", first-60, second-40)+para(0, "\tMSB an NB", first)+
			para(60, "Prüfidentifikator\t"+a+"\t"+b, first-50, second-20))
}

func both(text string) string { return para(60, text, first, second) }

func ahbStart(typ string) string {
	return ahbRow("Kopf", "") + ahbRow("*UNH\t00001", both("\tMuss\tMuss")) +
		ahbRow("UNH\t*0065", para(60, "*"+typ[:5]+"\tTyp\tX\tX", codeName, first, second)+para(60, "*"+typ[5:])) +
		ahbRow("UNH\t*0057", para(60, "*9.9z\tStand\tX\tX", codeName, first, second))
}

var ahbEnd = ahbRow("Ende", "") + ahbRow("*UNT", both("\tMuss\tMuss"))

func tabbedAHB() []string {
	return []string{
		plain("Stand: 05.11.2031", "Probe Anwendungshandbuch Gas", "Version:", "4.2a", "Publikationsdatum:", "01.04.2031"),
		heading("Übersicht der Pakete in der UTILMD"),
		tbl(tr([]int{900, 2200, 6000}, plain("Paket"), plain("Paketvoraussetzung(en)"), plain("Bedingungen")),
			tr([]int{900, 2200, 6000}, plain("[1P]"), plain("--"), plain("Ohne Voraussetzung")),
			tr([]int{900, 2200, 6000}, plain("[2P]"), plain("[7] ∧ [8]"), plain("[7] Wenn es regnet [8] Wenn es schneit"))),
		heading("Anwendungsübersicht Umzug"),
		tbl(ahbHead("44901", "44902"), ahbStart("UTILMD"),
			ahbRow("Vorgangs-", ""), ahbHead("44901", "44902"), ahbRow("daten", ""),
			ahbRow("*SG4", both("\tMuss\tKann")), ahbRow("SG4\t*IDE\t00012", both("\tMuss\tMuss"))),
		tbl(ahbRow("Grund", ""), ahbRow("*SG4", ""),
			ahbRow("SG4\t*STS", both("\tMuss [1] ∧\tSoll [2]"), "[1] Wenn die Übermittlungsfolgenummer wie in", "[2] gesetzt ist"),
			ahbHead("44901", "44902"),
			ahbRow("", para(0, "\t[2]", first), "[2] Wenn die", "Übermittlungsfolgenum", "mer fehlt"),
			ahbRow("SG4\tSTS\t*9013", para(60, "*E01\tEinzug\tX [2P0.", codeName, first)+para(0, "\t.1]", first)),
			ahbRow("SG4\tSTS\t*9013", plain("Zusatz")+
				para(60, "*G_004\tListe für\tX [1] ∨", codeName, second)+para(60, "*7\tGas\t[2]", codeName, second)+
				para(60, "*S_0001\tListe\tX", codeName, first)+para(60, "*9\tNeun\tX", codeName, first)),
			ahbEnd),
		heading("Änderungshistorie"),
		tbl(ahbHead("44903", "44904"), ahbStart("UTILMD"), ahbEnd),
	}
}

var layoutWidths = []int{650, 2400, 300, 800, 300, 750, 4800}

func fieldRow(id, name, status, format, usage string) string {
	if status == "" {
		return tr(layoutWidths, plain(id), "", "", "", "", "", usage)
	}
	return tr(layoutWidths, plain(id), plain(name), plain("C"), plain("an..99"), plain(status), plain(format), usage)
}

func wide(lines ...string) string { return tr([]int{10000}, plain(lines...)) }

func layoutHead(position string) string {
	return wide("Standard\tBDEW", "Zähler\tNr\tBez\tSt\tMaxWdh\tSt\tMaxWdh\tEbene\tName") + wide(position) +
		tr(layoutWidths, plain("Bez"), plain("Name"), plain("St"), plain("Format"), plain("St"), plain("Format"), plain("Anwendung / Bemerkung"))
}

func migCodeLine(code, name string) string { return para(0, "\t*"+code+"\t*"+name, -800, 912) }

func smallMIG() []string {
	return []string{
		plain("UTILMD\tNachrichtenbeschreibung Strom", "Version:\tS9.9", "Publikationsdatum:\t01.10.2030"),
		tbl(wide("Status\tMaxWdh", "Zähler\tNr\tBez\tSta\tBDEW\tSta\tBDEW\tEbene\tInhalt"),
			wide("0000\t00001\tUNA\tC\tD\t1\t1\t0\tZeichen"), wide("0010\t00003\tUNH\tM\tM\t1\t1\t0\tKopf"), wide("0180\tSG4\tC\tR\t99999\t500\t1\tVorgang"),
			wide("0190\t00004\tIDE\tM\tM\t1\t1\t1\tKennung"), wide("0250\t00005\tSTS\tC\tD\t9\t2\t2\tGrund des", "Vorgangs"),
			wide("0670\t00006\tUNT\tM\tM\t1\t1\t0\tEnde")),
		tbl(layoutHead("0010\t00003\tUNH\tM\t1\tM\t1\t0\tKopf"), fieldRow("UNH", "", "", "", ""),
			fieldRow("S009", "Kennung", "M", "", ""), fieldRow("0065", "Typ", "M", "an..6", migCodeLine("UTILMD", "Stammdaten"))),
		tbl(layoutHead("0190\t00004\tIDE\tM\t1\tM\t1\t1\tKennung"), fieldRow("7495", "Art", "M", "an..3", plain("Nur eine Art."))),
		tbl(layoutHead("0250\t00005\tSTS\tC\t9\tD\t2\t2\tGrund"),
			fieldRow("C556", "Anlass", "N", "", ""), fieldRow("9013", "Anlass", "M", "", plain("Nicht benutzt")),
			fieldRow("C556", "Anlass", "D", "", ""), fieldRow("9013", "Zusatz", "M", "an..3", migCodeLine("E01", "Ein-")+para(912, "*zug")+para(912, "Auch neu."))),
		tbl(layoutHead("0250\t00005\tSTS\tC\t9\tD\t2\t2\tGrund"), fieldRow("", "", "", "", migCodeLine("E03", "Wechsel")),
			fieldRow("1131", "Liste", "O", "an..17", migCodeLine("LANG-", "Ein langer")+migCodeLine("ESWORT", "Code")), wide("Bemerkung:"), wide("Sagt,", "warum."), wide("Beispiel:"), wide("STS+7'")),
		tbl(layoutHead("0670\t00006\tUNT\tM\t1\tM\t1\t0\tEnde"), fieldRow("0074", "Anzahl", "M", "n..6", "")),
		tbl(tr(layoutWidths, plain("Änd-ID"), plain("Ort")), fieldRow("0062", "Früher", "M", "an..14", "")),
	}
}
