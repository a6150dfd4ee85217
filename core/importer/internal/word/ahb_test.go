package word

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"ahbcheck/core/importer/internal/source"
)

func TestTabbedAHB(t *testing.T) {
	file := mustRead(t, tabbedAHB()...)
	if len(file.Tables) != 2 || file.Notices != nil {
		t.Fatalf("%d tables, notices %v", len(file.Tables), file.Notices)
	}
	if file.FirstPublished != "2031-04-01" {
		t.Errorf("first published %q", file.FirstPublished)
	}
	a, b := file.Tables[0], file.Tables[1]
	head := strings.Join([]string{a.PID, a.Type, a.Version, a.Name, a.Direction, a.Process, a.Sparte, a.Source, a.Published, a.Partial}, "|")
	if want := "44901|UTILMD|9.9z|Anforderung|LF an NB; MSB an NB|Umzug|Gas|Probe Anwendungshandbuch Gas 4.2a|2031-11-05|"; head != want {
		t.Errorf("head %s\nwant %s", head, want)
	}
	wantRows(t, a, "UNH||Kopf|Muss", "UNH 0065|UTILMD|Typ|X", "UNH 0057|9.9z|Stand|X",
		"SG4||Vorgangsdaten|Muss", "SG4 IDE||Vorgangsdaten|Muss", "SG4 STS||Grund|Muss [1] ∧ [2]",
		"SG4 STS 9013|E01|Einzug|X [2P0..1]", "SG4 STS 9013||Zusatz", "SG4 STS 9013|S_0001|Liste|X", "SG4 STS 9013|9|Neun|X", "UNT||Ende|Muss")
	wantRows(t, b, "UNH||Kopf|Muss", "UNH 0065|UTILMD|Typ|X", "UNH 0057|9.9z|Stand|X",
		"SG4||Vorgangsdaten|Kann", "SG4 IDE||Vorgangsdaten|Muss", "SG4 STS||Grund|Soll [2]",
		"SG4 STS 9013#2||Zusatz", "SG4 STS 9013#2|G_0047|Liste für Gas|X [1] ∨ [2]", "UNT||Ende|Muss")
	conditions := map[string]string{
		"1": "Wenn die Übermittlungsfolgenummer wie in [2] gesetzt ist", "2": "Wenn die Übermittlungsfolgenummer fehlt",
		"7": "Wenn es regnet", "8": "Wenn es schneit",
	}
	if !maps.Equal(a.Conditions, conditions) || !maps.Equal(a.Packages, map[string]string{"1P": "", "2P": "[7] ∧ [8]"}) {
		t.Errorf("conditions %q, packages %q", a.Conditions, a.Packages)
	}
}

func TestNumbersBelongToTheirType(t *testing.T) {
	table := func(typ, a, b, wording string) string {
		return tbl(ahbHead(a, b), ahbStart(typ), ahbRow("*BGM", both("\tMuss [1]\tMuss"), "[1] "+wording), ahbEnd)
	}
	file := mustRead(t, table("ORDERS", "17901", "17902", "Wenn bestellt"), table("ORDRSP", "19901", "19902", "Wenn bestätigt"))
	if got := file.Tables[1].Conditions["1"] + ", " + file.Tables[2].Conditions["1"]; got != "Wenn bestellt, Wenn bestätigt" {
		t.Error(got)
	}
}

func TestHeaderFlushLeftAndWithoutPID(t *testing.T) {
	head := tr([]int{2100, 7500}, plain("EDIFACT Struktur"), para(60, "Beschreibung\tBestätigung\tFehler in der\tBedingung", 2600, 3900, 5250)+para(3900, "Übertragung"))
	file := mustRead(t, tbl(head, ahbStart("CONTRL"), ahbRow("*UCI", para(0, "\tMuss", second)), ahbEnd))
	var got []string
	for _, table := range file.Tables {
		got = append(got, fmt.Sprint(table.PID, " ", len(table.Rows), table.Partial))
	}
	if want := "[Bestätigung 6 Fehler in der Übertragung 7]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func celledAHB(more ...string) string {
	r := func(cells ...string) string {
		for i, c := range cells {
			cells[i] = plain(strings.Split(c, "\n")...)
		}
		return tr([]int{700, 700, 700, 800, 2000, 1200, 1200, 2300}, cells...)
	}
	head := func(cells ...string) string {
		for i, c := range cells {
			cells[i] = plain(c)
		}
		return tr([]int{2100, 2800, 1200, 1200, 2300}, cells...)
	}
	rows := []string{
		head("EDIFACT Struktur", "Beschreibung", "Werte", "Storno", "Bedingung"),
		head("", "Kommunikation von", "MSB an NB", "NB an LF", ""), head("", "Prüfidentifikator", "13901", "13902", ""),
		head("Übertragungsdatei", "", "", "", ""), r("", "UNB", "00001", "", "", "Muss", "Muss", ""),
		head("Kopf", "", "", "", ""), r("", "UNH", "00002", "", "", "Muss", "Muss", ""),
		r("", "UNH", "0065", "MSCONS", "Werte", "X", "X", ""),
		head("Prüfidentifikator", "", "", "", ""), r("SG1", "", "", "", "", "Muss", "", ""), r("SG1", "RFF", "00003", "", "", "Muss", "", ""),
		r("SG1", "RFF", "1153", "Z13", "Anwendungsfall", "X [1]\n∧ [2]", "", "[1] Wenn nötig\n[2] Wenn möglich"),
		r("", "", "", "AGI", "Antrag", "X", "", ""),
		r("SG1", "RFF", "1154", "", "Nummer", "X", "", ""),
	}
	if more != nil {
		rows = append(rows, r(more...))
	}
	return tbl(append(rows, head("Ende", "", "", "", ""), r("", "UNT", "00004", "", "", "Muss", "Muss", ""), r("", "UNZ", "00005", "", "", "Muss", "Muss", ""))...)
}

func TestCellForEachColumn(t *testing.T) {
	file := mustRead(t, celledAHB())
	if len(file.Tables) != 2 || file.Notices != nil {
		t.Fatalf("%d tables, notices %v", len(file.Tables), file.Notices)
	}
	wantRows(t, file.Tables[0], "UNB||Übertragungsdatei|Muss", "UNH||Kopf|Muss", "UNH 0065|MSCONS|Werte|X",
		"SG1||Prüfidentifikator|Muss", "SG1 RFF||Prüfidentifikator|Muss", "SG1 RFF 1153|Z13|Anwendungsfall|X [1] ∧ [2]",
		"SG1 RFF 1153|AGI|Antrag|X", "SG1 RFF 1154||Nummer|X", "UNT||Ende|Muss", "UNZ||Ende|Muss")
	if b := file.Tables[1]; b.PID != "13902" || b.Name != "Storno" || b.Direction != "NB an LF" || b.Conditions["2"] != "Wenn möglich" {
		t.Errorf("the second table is %+v, %q", b.Meta, b.Conditions)
	}
}

func TestUnreadableRowsAreReported(t *testing.T) {
	with := func(rows ...string) string {
		return tbl(ahbHead("17901", "17902"), ahbStart("ORDERS"), strings.Join(rows, ""))
	}
	for want, table := range map[string]string{
		`table 1, row 6: "B?M 10" is no group`:       with(ahbRow("B?M 10", both("\tMuss\tMuss")), ahbEnd),
		`row 6: "Muss" lies in none of the header's`: with(ahbRow("*BGM", para(0, "\tMuss", -3850)), ahbEnd),
		`row 7: a row names no group`:                with(ahbRow("Beginn", ""), ahbRow("", both("\tMuss\tMuss")), ahbEnd),
		`the code "Z01" of UNH 0051 has no status`:   with(ahbRow("UNH\t0051", para(60, "*Z01\tEins", codeName)), ahbEnd),
		`row 1: the table ends before UNT`:           with(),
		`not clear which status belongs to which`:    celledAHB("SG1", "RFF", "1156", "Z01\nZ02", "Eins\nZwei", "X [1]\n∧ [2]\nX", "", ""),
	} {
		file := mustRead(t, table)
		if partial := file.Tables[0].Partial; !strings.Contains(partial, want) || len(file.Notices) == 0 || file.Notices[0].Kind != source.Unreadable {
			t.Errorf("Partial is %q with the notices %v; want %q", partial, file.Notices, want)
		}
	}
}

func TestRowsWithoutHeaderAreReported(t *testing.T) {
	file := mustRead(t, tbl(ahbHead("17901", "17902"), ahbStart("ORDERS"), ahbEnd), heading("Mehr"), tbl(ahbStart("ORDRSP"), ahbEnd))
	if len(file.Notices) != 1 || file.Notices[0].Place != "table 2, row 2" || len(file.Tables) != 2 {
		t.Errorf("%d tables, notices %v", len(file.Tables), file.Notices)
	}
}

func TestStatusOneRowTooHigh(t *testing.T) {
	file := mustRead(t, tbl(ahbHead("17901", "17902"), ahbStart("ORDERS"), ahbRow("*SG1", both("\tKann\tKann")),
		ahbRow("SG1\t*RFF", both("\tMuss\tMuss")), ahbRow("*SG1", both("\tSoll\tSoll")), ahbRow("SG1\t*DTM", ""), ahbEnd))
	wantRows(t, file.Tables[0], "UNH||Kopf|Muss", "UNH 0065|ORDERS|Typ|X", "UNH 0057|9.9z|Stand|X",
		"SG1||Kopf|Kann", "SG1 RFF||Kopf|Muss", "SG1 DTM||Kopf|Soll", "UNT||Ende|Muss")
	if len(file.Notices) != 1 || file.Notices[0].Kind != source.Mended {
		t.Errorf("notices %v", file.Notices)
	}
}
