package codelist

import (
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/importer/internal/source"
)

var builtIn = lists.Of(library.New(ahbdocs.FS))

func builtInTable(t *testing.T, name string) *lists.Table {
	t.Helper()
	all, err := builtIn.Tables()
	if err != nil {
		t.Fatal(err)
	}
	return all[slices.IndexFunc(all, func(table *lists.Table) bool { return table.Name == name })]
}

func readWhole(t *testing.T, sketch string) []*source.CodeTable {
	t.Helper()
	tables, notices, err := ReadDocument(document(sketch))
	if err != nil || notices != nil || !tables[0].Complete {
		t.Fatalf("not read whole: %v %v", err, notices)
	}
	return tables
}

func TestRowsAgreeWithTheBuiltInTables(t *testing.T) {
	rows := map[string]int{
		"Messprodukte": 10, "Messprodukt-Positionen": 1, "Konfigurationen": 1, "Technik": 2, "Produkte": 4,
		"Produkteigenschaften": 5, "Artikelnummern": 3, "Artikel-ID": 9,
	}
	tables := slices.Concat(readWhole(t, configurations), readWhole(t, articles))
	if len(tables) != len(rows) {
		t.Errorf("%d tables", len(tables))
	}
	for _, table := range tables {
		own := builtInTable(t, table.Name)
		if !slices.Equal(table.Columns, own.Columns) || table.File() != own.File() || len(table.Rows) != rows[table.Name] {
			t.Errorf("%s has %d rows and the columns %q", table.File(), len(table.Rows), table.Columns)
		}
		for _, row := range table.Rows {
			if want := rowsWith(own.Rows, row.Code); want == nil || cellsOf(own, want[0]) != cellsOf(own, row) {
				t.Errorf("%s %s: %s; built in is %v", table.Name, row.Code, cellsOf(own, row), want)
			}
		}
		if table.Name == "Artikel-ID" && table.Placeholders != "AGS = n8; KG = 01..03; PD = 01..99; Produkt = n13; Z = 1..9" {
			t.Errorf("the placeholders are %s", table.Placeholders)
		}
	}
}

func linesOf(t *lists.Table) string {
	var all strings.Builder
	for _, row := range t.Rows {
		all.WriteString("\n" + strings.TrimSpace(row.Code+" "+row.Name+": "+cellsOf(t, row)))
	}
	return all.String()
}

func TestRowsOfTheOtherLists(t *testing.T) {
	for sketch, want := range map[string]string{
		obis: `b = 0..65; e = 0..62; ee = 16, 20, 22; g = 0..64
1-b:1.8.e Wirkarbeit, Zählerstand, Bezug (+): Sparte=Strom; Werteart=Zählerstand; PID=13017
1-b:1.8.63 Wirkarbeit, Zählerstand, Bezug (+): Sparte=Strom; Werteart=Zählerstand; PID=13017
1-b:3.29.0 Blindarbeit, Lastgang: Sparte=Strom; Werteart=Lastgang; PID=13018, 13027
1-b:3.29.0 Blindarbeit, Lastgang: Sparte=Strom; Werteart=Lastgang; PID=13025; Bis=20240101
1-1:2.29.0 Bilanzierung: Sparte=Strom; Werteart=Lastgang; PID=13003
1-b:1.6.0 Lieferschein: Sparte=Strom; Werteart=Maximum; PID=13016; BGM=Z42
1-b:3.9.0 Lieferschein: Sparte=Strom; Werteart=Vorschub; PID=13016; BGM=Z42; Bis=20230101
1-b:3.6.0 Lieferschein, Blindleistung: Sparte=Strom; Werteart=Maximum; PID=13016; BGM=Z42; Bis=20230101
7-g:70.67.ee Methan: Sparte=Gas; PID=13007
SOL Solar: Werteart=Medium; PID=13021
1-b:1.8.0 Zählerstand: Sparte=Strom; Werteart=Zählerstand`,
		bundles: `
9992000000026 Standard: Art=Struktur
9992000001016 MaLo, Verbrauch, Ebene 1: Art=Objekt
9992000001032 MeLo, Ebene 1: Art=Objekt`,
		purposes: "\nV01 Netznutzungsabrechnung:",
	} {
		table := readWhole(t, sketch)[0]
		if got := table.Placeholders + linesOf(&table.Table); got != want || !slices.Equal(table.Columns, builtInTable(t, table.Name).Columns) {
			t.Errorf("%s has the columns %q and\n%s\nwant\n%s", table.Name, table.Columns, got, want)
		}
	}
}

func TestWhatIsNotReadIsReportedAndBindsNothing(t *testing.T) {
	for _, c := range []struct{ flaw, sketch, old, new, place, says string }{
		{"a table of a new shape", configurations, "|Konfigurationsprodukt-Code|", "|Kennung|", "table 5", "only it has 9991000000721"},
		{"a code that lacks a digit", configurations, "149 8", "149", "table 1, row 4", "no readable code"},
		{"a digit too many", configurations, "008 63 4", "008 75", "table 2, row 2", "no readable code"},
		{"two codes in a cell", configurations, "149 8", "149 8 9991 00000 005 2", "table 1, row 4", "no readable code"},
		{"a code in another column", configurations, "Menge monatlich", "wie 9991 00000 005 2", "table 1, row 4", "9991000000052"},
		{"a chapter of a new kind", configurations, "#Standard-Messprodukte Gas", "#Wasserstoff", "table 4, row 2", `"Art"`},
		{"a mark that is none", configurations, "Messlokation|X|X\n", "Messlokation|X|ab 2027\n", "table 15, row 2", "ab 2027"},
		{"a property that lacks a digit", configurations, "302 2 Faktor", "302 Faktor", "table 13, row 3", "no readable code"},
		{"a format of a new kind", configurations, "an..17", "EIC", "table 13, row 2", "[970] Format: EIC"},
		{"bounds of which one must hold", configurations, "[909] ∧", "[909] ⊻", "table 14, row 2", "not understood"},
		{"a letter without a legend", articles, "B: Prüf", "Prüf", "table 1, row 3", "letter B"},
		{"marks under other heads", articles, "|INVOIC|", "|Rechnung|", "table 3", "lacks the column"},
		{"heads that have slipped", articles, "|UTILMD|<|", "|UTILMD||", "table 3, row 3", "UTILMD: Codeverwendung"},
		{"no headings", strings.ReplaceAll(obis, "#", ""), "", "", "table 3", "no heading"},
		{"a footnote that is not raised", articles, "1-07-3-001", "1-07-3-0018", "table 3, row 4", "no readable code"},
		{"a part without a meaning", articles, "1 ≤ Z ≤ 9", "", "1-08-2-AGS-KG-Z", `"Z"`},
		{"terms of a new kind", obis, "|13003", "|13003 außer sonntags", "table 2, row 2", "sonntags"},
		{"a second kind of document", obis, "Code Z42", "Code Z42 oder Z27", "table 2, row 3", "not understood"},
		{"no use case", obis, "|13007", "|", "table 4, row 2", "not understood"},
		{"use cases under another head", obis, "|Messgröße|OBIS-Kennzahl|Prüfidentifikator", "|Messgröße|OBIS-Kennzahl|PI", "table 4", "lacks the column"},
		{"a misprinted code", obis, "1-b:1.8.63", "1-b:1.8,63", "table 1, row 3", "no readable code"},
		{"a range that is not given", obis, "Tarif: e = 0 … 62", "", "1-b:1.8.e", `"e"`},
		{"media under another head", obis, "|Medium|Code", "|Träger|Code", "table 5", "SOL"},
	} {
		tables, notices, err := ReadDocument(document(strings.Replace(c.sketch, c.old, c.new, 1)))
		said := func(n source.Notice) bool {
			return n.Kind == source.Unreadable && n.Place == c.place && strings.Contains(n.Text, c.says)
		}
		if err != nil || !slices.ContainsFunc(notices, said) || slices.ContainsFunc(tables, func(t *source.CodeTable) bool { return t.Complete }) {
			t.Errorf("%s: %v %v", c.flaw, err, notices)
		}
	}
}

func TestDocumentsThatAreRefused(t *testing.T) {
	for sketch, want := range map[string]string{
		"Codeliste der Zeitreihentypen, 1.1d":              "as CSV",
		strings.Replace(purposes, "1.0", "../1", 1):        "no version",
		strings.Replace(purposes, "|Code", "|Kennzahl", 1): "known heads",
		purposes + strings.Repeat("|", mostColumns):        "64 columns",
	} {
		if _, _, err := ReadDocument(document(sketch)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: %v", sketch, err)
		}
	}
}

// Whatever is read must open again, and be complete only if nothing was reported.
func FuzzDocument(f *testing.F) {
	for _, sketch := range []string{configurations, articles, obis, bundles, purposes} {
		f.Add(sketch)
	}
	f.Fuzz(func(t *testing.T, sketch string) {
		tables, notices, _ := ReadDocument(document(sketch))
		for _, table := range tables {
			again, err := lists.Read(table.File(), lists.Write(&table.Table))
			if err != nil || len(again.Rows) != len(table.Rows) || again.Complete != (notices == nil) {
				t.Fatalf("%v\n%s", err, lists.Write(&table.Table))
			}
		}
	})
}
