package word

import "testing"

func TestACodeListLosesItsFootnotesAndItsHistory(t *testing.T) {
	styled := func(style, text string) string {
		return "<w:r><w:rPr>" + style + "</w:rPr><w:t>" + text + "</w:t></w:r>"
	}
	row := func(code, name string) string { return tr([]int{900, 3000}, code, name) }
	head := row(plain("Code"), plain("Verwendungszweck"))
	for color, draft := range map[string]bool{"C20000": true, "FFFFFF": false} {
		file, err := readText("list.docx", documentXML(
			"<w:p>"+styled(`<w:color w:val="`+color+`"/>`, "Konsultationsfassung")+"</w:p>",
			plain("Codeliste der Verwendungszwecke", "Version: 1.0", "Publikationsdatum: 01.04.2026"),
			tbl(head,
				row("<w:p>"+styled("", "V01")+styled(`<w:vertAlign w:val="superscript"/>`, "2")+"</w:p>", plain("Abrechnung")),
				row("<w:p>"+styled("", "V02")+styled(`<w:rStyle w:val="Funotenzeichen"/>`, "3")+"</w:p>", `<w:tcPr><w:vMerge/></w:tcPr>`)),
			heading("Änderungshistorie"), tbl(head, row(plain("V03"), plain("gestrichen"))),
		))
		if err != nil {
			t.Fatal(err)
		}
		got := file.CodeTables[0]
		if len(got.Rows) != 2 || got.Rows[1].Code != "V02" || got.Rows[1].Name != "Abrechnung" || !got.Complete || got.Draft != draft || got.Stand != "2026-04-01" {
			t.Errorf("in %s: %+v %v", color, got, file.Notices)
		}
	}
}
