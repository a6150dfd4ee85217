package word

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/importer/internal/source"
)

func TestMIG(t *testing.T) {
	file := mustRead(t, smallMIG()...)
	mig := file.Tables[0]
	if head := strings.Join([]string{mig.PID, mig.Type, mig.Version, mig.Sparte, mig.Published}, "|"); head != "|UTILMD|S9.9|Strom|2030-10-01" || mig.Partial != "" {
		t.Errorf("head %s, notices %v", head, file.Notices)
	}
	wantRows(t, mig, "UNH||Kopf|M|1", "UNH 0065||Typ|M|an..6", "UNH 0065|UTILMD|Stammdaten",
		"SG4||Vorgang|R|500", "SG4 IDE||Kennung|M|1", "SG4 IDE 7495||Art|M|an..3|Nur eine Art.",
		"SG4 STS||Grund des Vorgangs|D|2|Sagt, warum.", "SG4 STS 9013#1||Anlass|N", "SG4 STS 9013#2||Zusatz|D|an..3",
		"SG4 STS 9013#2|E01|Einzug|||Auch neu.", "SG4 STS 9013#2|E03|Wechsel", "SG4 STS 1131#4||Liste|O|an..17",
		"SG4 STS 1131#4|LANG-ESWORT|Ein langer Code",
		"UNT||Ende|M|1", "UNT 0074||Anzahl|M|n..6")
}

func TestMIGWithoutOneLayout(t *testing.T) {
	mig := mustRead(t, slices.Delete(smallMIG(), 3, 4)...).Tables[0]
	if want := "table 1, row 5: segment 4, IDE, has no layout"; mig.Partial != want || mig.Defects() != 1 {
		t.Errorf("Partial is %q with %d defects; want %q", mig.Partial, mig.Defects(), want)
	}
}

func TestJoin(t *testing.T) {
	words := newLexicon([]block{{text: "Das Datum der Abrechnung wird bestimmt, die Großkundennummer nicht."}})
	for lines, want := range map[string]string{
		"die|Nummer fehlt":               "die Nummer fehlt",
		"Großkundennum|mer fehlt":        "Großkundennummer fehlt",
		"Großkundennummer|fehlt":         "Großkundennummer fehlt",
		"Lieferbeginnsdat|um":            "Lieferbeginnsdatum",
		"Jahresmengen|abrechnung":        "Jahresmengenabrechnung",
		"Messintervall|bestimmt":         "Messintervall bestimmt",
		"Beschreibun|g":                  "Beschreibung",
		"Verwendung|z. B. hier":          "Verwendung z. B. hier",
		"die MP-|ID":                     "die MP-ID",
		"Markt-|oder Messlokation":       "Markt- oder Messlokation",
		"Über-|lappung":                  "Überlappung",
		"Version oder -|ebene":           "Version oder -ebene",
		"CAV+Z01/|Z02, Strom /|Gas":      "CAV+Z01/Z02, Strom / Gas",
		"PIA+5+1-|b?:|1.9.|e da":         "PIA+5+1-b?:1.9.e da",
		"ab 01.|12.2030 gilt Kap. 3.|Es": "ab 01.12.2030 gilt Kap. 3. Es",
		"Format:|5 Stellen":              "Format: 5 Stellen",
		"(Zeitraum|, Ende)":              "(Zeitraum, Ende)",
		"CCYYMMDDHHMMZ|ZZ":               "CCYYMMDDHHMMZZZ",
	} {
		if got := words.join(strings.Split(lines, "|")); got != want {
			t.Errorf("%s: got %q, want %q", lines, got, want)
		}
	}
}

func TestValidFrom(t *testing.T) {
	for name, want := range map[string]string{
		"AHB-2.5_99991231_20221001.docx":                     "2022-10-01",
		"AHB_X_1.0_20251001_99991231_20250401_xoxx_123.docx": "2025-10-01",
		"from_20200101_20210101/MIG_info_20230331.docx":      "",
		"AHB_99991231_20221399.docx":                         "",
	} {
		if got := validFrom(name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestMarkup(t *testing.T) {
	blocks, err := parseBody(documentXML(`<w:sdt><w:sdtContent><w:p a='>'><w:r><w:t>a &lt; b</w:t><w:sym w:char="F0D9"/></w:r>` +
		`<w:del><w:r><w:t>gone</w:t></w:r></w:del><w:ins><w:r><w:t>c</w:t><w:noBreakHyphen/><w:t>d</w:t><w:br/><w:t>e</w:t></w:r></w:ins>` +
		`<w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r><w:r><w:drawing><w:t>box</w:t></w:drawing></w:r></w:p></w:sdtContent></w:sdt>`))
	if err != nil || len(blocks) != 1 || blocks[0].text != "a < b∧c-d e" {
		t.Errorf("got %+v, %v", blocks, err)
	}
}

func TestBadFiles(t *testing.T) {
	docx := func(text []byte) []byte { return zipOf(t, "word/document.xml", text) }
	text := documentXML(tabbedAHB()...)
	sound := docx(text)
	flipped := bytes.Clone(sound)
	flipped[200] ^= 0xFF
	for _, c := range []struct {
		want    string
		foreign bool
		data    []byte
	}{
		{"not a Word file", false, nil},
		{"cut off", false, sound[:len(sound)/2]},
		{"damaged", false, flipped},
		{"cut off", false, docx(text[:len(text)/2])},
		{"old or encrypted", false, []byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")},
		{"times its packed size", false, docx(make([]byte, 2*harmlessBytes))},
		{"nested more than", false, docx(documentXML(strings.Repeat("<w:sdt>", 2*maxDepth)))},
		{"names no columns", false, docx(documentXML(tbl(ahbHead("179", "17902"), ahbStart("ORDERS"), ahbEnd)))},
		{"no word/document.xml", true, zipOf(t, "xl/workbook.xml", text)},
		{"no table headed", true, docx(documentXML(plain("Ein Brief"), tbl(wide("Eine Tabelle"))))},
	} {
		_, err := Read("bad.docx", c.data)
		if err == nil || !strings.Contains(err.Error(), c.want) || errors.Is(err, source.ErrForeign) != c.foreign {
			t.Errorf("got %v, want %q, foreign %t", err, c.want, c.foreign)
		}
	}
}

// FuzzRead takes its input as an archive and as the text inside one, since few mutations of an
// archive get past its checksum.
func FuzzRead(f *testing.F) {
	f.Add(documentXML(tabbedAHB()...))
	f.Add(documentXML(celledAHB()))
	f.Add(documentXML(nesting{gaps: "||"}.threeUseCases()...))
	f.Add(documentXML(singleUseCase(), singleUseCase()))
	f.Add(documentXML(narrowTable(narrowHead(420, 420), narrowHead(0, 0), 2700)...))
	f.Add(documentXML(smallMIG()...))
	f.Add(zipOf(f, "word/document.xml", documentXML(celledAHB())))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, read := range []func(string, []byte) (*source.File, error){Read, readText} {
			file, err := read("fuzz.docx", data)
			if err != nil {
				continue
			}
			for _, table := range file.Tables {
				if table.Type == "" || table.Partial != "" && len(file.Notices) == 0 {
					t.Errorf("the table %+v lacks its type, or the notice of %q", table.Meta, table.Partial)
				}
			}
		}
	})
}
