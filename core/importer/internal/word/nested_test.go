package word

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/importer/internal/source"
)

// nesting is one way to set a table in the nested layout.
type nesting struct {
	gaps     string // for each status but the last, "|" if an empty cell follows it
	sixCells bool   // an empty cell stands between a segment's tag and number
	measure  func(usual int) int
}

// inner writes a table for a cell. In a row, "·" is a thin empty cell, and "¶" parts paragraphs.
func (n nesting) inner(rows ...[]string) string {
	var xml []string
	for _, texts := range rows {
		var widths []int
		var cells []string
		for _, text := range texts {
			width := 900
			if text == "·" {
				text, width = "", 30
			}
			if n.measure != nil {
				width = n.measure(width)
			}
			widths, cells = append(widths, width), append(cells, plain(strings.Split(text, "¶")...))
		}
		xml = append(xml, tr(widths, cells...))
	}
	return tbl(xml...) + plain("")
}

// cells turns "·|code|name|·" and "X|X" into a nested row.
func (n nesting) cells(lead, statuses string) []string {
	cells := strings.Split(lead, "|")
	for i, status := range strings.Split(statuses, "|") {
		if i > 0 && i <= len(n.gaps) && n.gaps[i-1] == '|' {
			cells = append(cells, "·")
		}
		cells = append(cells, status)
	}
	return cells
}

func (n nesting) head(rows ...string) string {
	var nested [][]string
	for _, r := range rows {
		nested = append(nested, strings.Split(r, "|"))
	}
	return tr([]int{2000, 7600}, plain("EDIFACT Struktur"), n.inner(nested...))
}

func outerRow(key, body string, conditions ...string) string {
	return tr([]int{2000, 6000, 1600}, key, body, plain(conditions...))
}

func nameRow(name ...string) string { return outerRow(plain(name...), plain("")) }

func (n nesting) statusBody(statuses string) string {
	if !strings.Contains(statuses, "|") {
		return para(0, "\t"+statuses, -5000)
	}
	return n.inner(n.cells("·", statuses))
}

func (n nesting) group(name, statuses string) string {
	return outerRow(plain(name), n.statusBody(statuses))
}

func (n nesting) segment(group, tag, statuses string, conditions ...string) string {
	key := []string{"·", group, tag, "00007", "·"}
	if n.sixCells {
		key = slices.Insert(key, 3, "·")
	}
	return outerRow(n.inner(key), n.statusBody(statuses), conditions...)
}

// element takes pairs of "name" or "code|name", and statuses.
func (n nesting) element(group, tag, id string, pairs ...string) string {
	var rows [][]string
	for pair := range slices.Chunk(pairs, 2) {
		rows = append(rows, n.cells("·|"+pair[0]+"|·", pair[1]))
	}
	return outerRow(n.inner([]string{"·", group, tag, id, "·"}), n.inner(rows...))
}

func all(status string, columns int) string {
	return strings.Join(slices.Repeat([]string{status}, columns), "|")
}

func (n nesting) start(typ string, columns int) string {
	return nameRow("Kopf") + n.segment("", "UNH", all("Muss", columns)) + n.element("", "UNH", "0065", typ+"|Typ", all("X", columns))
}

func (n nesting) end(columns int) string {
	return nameRow("Ende") + n.segment("", "UNT", all("Muss", columns))
}

func (n nesting) threeHeads() string {
	return n.head("·|Beschreibung|·|Anmel-dung|Bestätigung¶der Anmeldung|Ablehnung|·|Bedingung", "·||·|||einer Anmeldung|·|",
		"Kommunikation von|·|LF an NB¶MSB an NB|·|NB an LF|·|NB an MSB", "·|Prüfidentifikator|55901|·|55902|55903|·|")
}

func (n nesting) threeUseCases() []string {
	return []string{
		tbl(n.threeHeads(), n.start("UTILMD", 3), nameRow("Vorgang des", "Kunden"), n.group("SG4", "Muss|Kann|"),
			n.segment("SG4", "IDE", "Muss|Muss [1]¶Soll [2]|", "[1] Wenn es regnet", "[2] Wenn es schneit"),
			n.element("SG4", "IDE", "7402", "MP-ID", "|X [1] ∧¶[2]|")),
		tbl(nameRow("Grund"), n.group("SG4", "||"), n.segment("SG4", "STS", "Soll|Muss|"),
			n.element("SG4", "STS", "9013", "E_0001|Liste", "X||", "S|Kurz", "|X|", "Zusatz", "|X|", "ZW4|", "|X|")),
		plain("Ein Absatz."),
		tbl(n.threeHeads(), nameRow("Abschnitt"), n.segment("", "UNS", "||Muss"), n.element("", "UNS", "0081", "S|Summe", "||X"), n.end(3)),
	}
}

func TestNestedCellsAreCounted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	measures := map[string]func(int) int{
		"usual": nil, "none": func(int) int { return 0 }, "equal": func(int) int { return 700 },
		"narrow": func(w int) int { return w / 10 }, "random": func(int) int { return 1 + random.IntN(3000) },
	}
	nestings := map[string]nesting{"first gap only": {gaps: "| "}, "second gap only": {gaps: " |"}}
	for name, measure := range measures {
		nestings[name] = nesting{measure: measure}
		nestings[name+", spaced"] = nesting{gaps: "||", sixCells: true, measure: measure}
	}
	for name, n := range nestings {
		t.Run(name, func(t *testing.T) {
			file := mustRead(t, n.threeUseCases()...)
			want := "55901 Anmeldung (LF an NB; MSB an NB), 55902 Bestätigung der Anmeldung (NB an LF), 55903 Ablehnung einer Anmeldung (NB an MSB)"
			if got := heads(file); got != want || file.Notices != nil {
				t.Fatalf("got %s with the notices %v", got, file.Notices)
			}
			wantBetween(t, file.Tables[0], "SG4||Vorgang des Kunden|Muss", "SG4 IDE||Vorgang des Kunden|Muss",
				"SG4 STS||Grund|Soll", "SG4 STS 9013|E_0001|Liste|X")
			wantBetween(t, file.Tables[1], "SG4||Vorgang des Kunden|Kann", "SG4 IDE||Vorgang des Kunden|Muss [1] Soll [2]",
				"SG4 IDE 7402||MP-ID|X [1] ∧ [2]", "SG4 STS||Grund|Muss", "SG4 STS 9013|S|Kurz|X", "SG4 STS 9013||Zusatz|X", "SG4 STS 9013|ZW4||X")
			wantBetween(t, file.Tables[2], "UNS||Abschnitt|Muss", "UNS 0081|S|Summe|X")
			if got := file.Tables[1].Conditions["2"]; got != "Wenn es schneit" {
				t.Errorf("[2] is %q", got)
			}
		})
	}
}

func heads(file *source.File) string {
	var heads []string
	for _, table := range file.Tables {
		heads = append(heads, fmt.Sprintf("%s %s (%s)%s", table.PID, table.Name, table.Direction, table.Partial))
	}
	return strings.Join(heads, ", ")
}

// wantBetween compares the rows between those of nesting.start and nesting.end.
func wantBetween(t *testing.T, table *source.Table, want ...string) {
	t.Helper()
	wantRows(t, table, slices.Concat([]string{"UNH||Kopf|Muss", "UNH 0065|" + table.Type + "|Typ|X"}, want, []string{"UNT||Ende|Muss"})...)
}

func singleUseCase(rows ...string) string {
	var n nesting
	return tbl(n.head("·|Beschreibung|·|Lastgang¶(Gas)|·|Bedingung", "·|Prüfidentifikator|·|13901|·|"), n.start("MSCONS", 1), strings.Join(rows, ""), n.end(1))
}

func TestSingleUseCase(t *testing.T) {
	var n nesting
	file := mustRead(t, singleUseCase(nameRow("Wert"),
		outerRow(plain("SG10"), para(0, "\t\tMuss [1] ∧")+plain("[2]")), n.segment("SG10", "QTY", "Muss"),
		n.element("SG10", "QTY", "6063", "220|Wahr", "X", "67|Ersatz", "[9P0..1]"),
		outerRow(n.inner([]string{"·", "SG10", "QTY", "6060", "·"}), para(0, "Menge\tX [3]", 100)),
		outerRow(n.inner([]string{"·", "SG10", "DTM", "00008", "·"}), n.inner([]string{"·", "Kann"}))))
	if got := heads(file); got != "13901 Lastgang (Gas) ()" || file.Notices != nil {
		t.Fatalf("got %s with the notices %v", got, file.Notices)
	}
	wantBetween(t, file.Tables[0], "SG10||Wert|Muss [1] ∧ [2]", "SG10 QTY||Wert|Muss", "SG10 QTY 6063|220|Wahr|X",
		"SG10 QTY 6063|67|Ersatz|[9P0..1]", "SG10 QTY 6060||Menge|X [3]", "SG10 DTM||Wert|Kann")
}

func TestCONTRL(t *testing.T) {
	n := nesting{sixCells: true}
	head := n.head("·|Beschreibung|·|Empfangs-bestätigung|Syntaxfehler-meldung in der|·|Bedingung", "·||·||Nachricht|·|")
	for name, element := range map[string]string{
		"one row":  n.element("SG1", "UCM", "0085", "Fehler, codiert", "|S [2] ∨ [3]", "12|Ungültig", "|X", "13|Fehlt", "|X"),
		"two rows": n.element("SG1", "UCM", "0085", "Fehler, codiert", "|S [2] ∨ [3]") + n.element("SG1", "UCM", "0085", "12|Ungültig", "|X", "13|Fehlt", "|X"),
		"a page break": n.element("SG1", "UCM", "0085", "Fehler, codiert", "|S [2] ∨ [3]", "12|Ungültig", "|X") + head +
			outerRow(plain(""), n.inner(n.cells("·|13|Fehlt|·", "|X"))),
	} {
		file := mustRead(t, tbl(head, n.start("CONTRL", 2), nameRow("Antwort"), n.group("SG1", "|Muss"), n.segment("SG1", "UCM", "|Muss"), element, n.end(2)))
		if len(file.Tables) != 2 || file.Tables[0].PID != "Empfangsbestätigung" || file.Tables[1].PID != "Syntaxfehlermeldung in der Nachricht" || file.Notices != nil {
			t.Fatalf("%s: got %s with the notices %v", name, heads(file), file.Notices)
		}
		wantBetween(t, file.Tables[0])
		wantBetween(t, file.Tables[1], "SG1||Antwort|Muss", "SG1 UCM||Antwort|Muss", "SG1 UCM 0085||Fehler, codiert|S [2] ∨ [3]",
			"SG1 UCM 0085|12|Ungültig|X", "SG1 UCM 0085|13|Fehlt|X")
		if rows := file.Tables[1].Rows; rows[len(rows)-4].Name != "Fehler, codiert" {
			t.Errorf("%s: the codes are parted from their element: %v", name, rows)
		}
	}
}

func TestRestOfANameByItsPlace(t *testing.T) {
	var n nesting
	head := n.head("·|Beschreibung|·|Werte|Storno|·|Bedingung", "||der Werte", "·|Prüfidentifikator|·|13901|13902")
	if got := heads(mustRead(t, tbl(head, n.start("MSCONS", 2), n.end(2)))); got != "13901 Werte (), 13902 Storno der Werte ()" {
		t.Error(got)
	}
}

func TestNestedRowsThatDoNotFitAreReported(t *testing.T) {
	for _, n := range []nesting{{}, {gaps: "|||"}} {
		for _, c := range []struct{ want, row string }{
			{"do not match the header's 3 use cases", n.segment("", "BGM", "Muss|Muss")},
			{"do not match", n.segment("", "BGM", "Muss|Muss|Muss|Muss")},
			{"do not match", n.segment("", "BGM", "Muss")},
			{"do not match", n.element("", "UNH", "0062", "Nummer", "X|X")},
			{"do not match", n.element("", "UNH", "0062", "Nummer", "X|X|X|X")},
			{"do not match", n.element("", "UNH", "0062", "Nummer", "|X|X|X")},
			{"do not match", n.element("", "UNH", "0051", "UN|Name", "|X")},
			{"do not match", n.element("", "UNH", "0051", "Z01¶Z02|Eins¶Zwei", "X¶X|X|X")},
			{`the code "UN" of UNH 0051 has no status`, n.element("", "UNH", "0051", "UN|Name", "||")},
			{"UNH 0062 has no status", n.element("", "UNH", "0062", "Nummer", "||")},
			{"is no group", n.segment("", "B?M", "Muss|Muss|Muss")},
		} {
			file := mustRead(t, tbl(n.threeHeads(), n.start("UTILMD", 3), c.row, n.end(3)))
			for _, table := range file.Tables {
				if !strings.Contains(table.Partial, "table 1, row 5: ") || !strings.Contains(table.Partial, c.want) {
					t.Errorf("gaps %q: Partial is %q; want %q", n.gaps, table.Partial, c.want)
				}
			}
		}
	}
}

func TestGroupWithoutStatusIsKeptAndReported(t *testing.T) {
	var n nesting
	file := mustRead(t, tbl(n.threeHeads(), n.start("PARTIN", 3), nameRow("Faxnummer"), n.group("SG6", "||"), n.segment("SG6", "RFF", "Kann|Kann|"), n.end(3)))
	wantBetween(t, file.Tables[0], "SG6||Faxnummer", "SG6 RFF||Faxnummer|Kann")
	wantBetween(t, file.Tables[2])
	if len(file.Notices) != 1 || file.Notices[0].Text != `SG6 ("Faxnummer") has no status in any column` {
		t.Errorf("notices %v", file.Notices)
	}
}

func TestNestedHeaderThatLacksAPID(t *testing.T) {
	var n nesting
	head := n.head("·|Beschreibung|·|Werte|Storno|·|Bedingung", "·|Prüfidentifikator|·||13902")
	file := mustRead(t, singleUseCase(), tbl(head, n.start("MSCONS", 2), n.end(2)))
	if len(file.Tables) != 1 || len(file.Notices) != 1 || !strings.Contains(file.Notices[0].Text, "names no columns") {
		t.Errorf("got %s with the notices %v", heads(file), file.Notices)
	}
}

func TestBothLayoutsInOneFile(t *testing.T) {
	file := mustRead(t, tbl(ahbHead("17901", "17902"), ahbStart("ORDERS"), ahbEnd), singleUseCase())
	if len(file.Tables) != 3 || file.Notices != nil {
		t.Errorf("got %s with the notices %v", heads(file), file.Notices)
	}
}
