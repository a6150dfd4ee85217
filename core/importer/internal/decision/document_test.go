package decision

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
)

// blocksOf reads a document in short: "#" for each level of a heading, "|" before each cell, "¶" between a cell's
// lines, and an empty line between tables.
func blocksOf(document string) (blocks []Block) {
	inTable := false
	for line := range strings.SplitSeq(document, "\n") {
		row, isRow := strings.CutPrefix(line, "|")
		switch {
		case isRow:
			if !inTable {
				blocks = append(blocks, Block{IsTable: true})
			}
			last := &blocks[len(blocks)-1]
			last.Rows = append(last.Rows, strings.Split(strings.ReplaceAll(row, "¶", "\n"), "|"))
		case line != "":
			words := strings.TrimLeft(line, "#")
			blocks = append(blocks, Block{Text: words, Level: len(line) - len(words)})
		}
		inTable = isRow
	}
	return blocks
}

const sampleDocument = `#Wünsche
##AD: Wunsch
###E_9001_Wunsch prüfen
Eine lange Einleitung.
|Wunsch|Preis

|Prüfende Rolle: NB|
|Nr.|Prüfschritt|Prüfergebnis|Code|Hinweis
|10|Kam er¶pünktlich?|nein|A01|Cluster: Ablehnung¶Zu spät
|||ja à 20||
|Je Wunsch:

|20*|Ist er rot?|nein → Ende|A02|Cluster: Ablehnung¶Falsche Form
||Ist er rund?|nein||
|||ja ` + "\uF0E0" + ` 30||EBD E_9002_Erfüllen
|30|--|--|A03|Erfüllt
* Alle Fragen sind zu stellen.
###E_9002_Erfüllen
####S_9001_Bestätigung
|Code|Nutzung|Name
|E15|X|Zustimmung¶Erläuterung: Gern.
G_9002_ Ablehnung
|Code|Nutzung|Bedingung|Name
|5|O [4]|[4] Wenn es regnet|Preis falsch

|Z01|X|--|Zu spät
||||Viel zu spät.
###GS_901 Für sich
Es ist die Codeliste G_9002 zu nutzen.
#Änderungshistorie
|Änd-ID|Ort
`

func read(document string) (map[string]*ebd.Tree, []source.Notice) {
	trees, notices := ReadDocument(blocksOf(document), "9.9", "2030-01-02")
	byName := map[string]*ebd.Tree{}
	for _, t := range trees {
		byName[t.Name] = t
	}
	return byName, notices
}

func TestReadDocument(t *testing.T) {
	got, notices := read(sampleDocument)
	for _, want := range []*ebd.Tree{
		{Name: "E_9001", Title: "Wunsch prüfen", Role: "NB", Remark: "* Alle Fragen sind zu stellen.", Refers: []string{"E_9002"}, Steps: []ebd.Step{
			{Number: "10", Question: "Kam er pünktlich?", Outcomes: []ebd.Outcome{
				{Answer: ebd.No, Code: "A01", Cluster: "Ablehnung", Meaning: "Zu spät"}, {Answer: ebd.Yes, Next: "20"},
			}},
			{Number: "20*", Question: "Ist er rot? Ist er rund?", Preface: "Je Wunsch:", Outcomes: []ebd.Outcome{
				{Answer: ebd.No, Next: "Ende", Code: "A02", Cluster: "Ablehnung", Meaning: "Falsche Form"}, {Answer: ebd.Yes, Next: "30", Meaning: "EBD E_9002_Erfüllen"},
			}},
			{Number: "30", Question: "--", Outcomes: []ebd.Outcome{{Code: "A03", Meaning: "Erfüllt"}}},
		}},
		{Name: "E_9002", Title: "Erfüllen", Refers: []string{"G_9002", "S_9001"}},
		{Name: "S_9001", Title: "Bestätigung", Listed: []ebd.Outcome{{Code: "E15", Usage: "X", Meaning: "Zustimmung", Hint: "Gern."}}},
		{Name: "G_9002", Title: "Ablehnung", Listed: []ebd.Outcome{
			{Code: "5", Usage: "O [4]", Condition: "[4] Wenn es regnet", Meaning: "Preis falsch"}, {Code: "Z01", Usage: "X", Meaning: "Zu spät", Hint: "Viel zu spät."},
		}},
		{Name: "GS_901", Title: "Für sich", Remark: "Es ist die Codeliste G_9002 zu nutzen.", Refers: []string{"G_9002"}},
	} {
		want.Process, want.Section, want.Source, want.Published = "Wünsche", "AD: Wunsch", documentTitle+" 9.9", "2030-01-02"
		if !reflect.DeepEqual(got[want.Name], want) {
			t.Errorf("read %+v\nwant %+v", got[want.Name], want)
		}
	}
	if len(got) != 5 || len(notices) != 1 || notices[0].Kind != source.Remark || notices[0].Place != "table 1" {
		t.Errorf("%d trees, and the notices %+v; only the example's table is left out", len(got), notices)
	}
}

func TestWhatIsNotReadIsReportedAndMarked(t *testing.T) {
	for _, c := range []struct{ why, old, now, partial, notice string }{
		{"a cell too few", "|A01|", "|", "E_9001", "it has 4 cells"},
		{"a cell too many", "|E15|X|", "|E15|X|neu|", "S_9001", "it has 4 cells"},
		{"two codes in a cell", "|A01|", "|A01, A04|", "E_9001", "its code"},
		{"two listed codes in a cell", "|E15|", "|E15¶E16|", "S_9001", "its code"},
		{"a result in other words", "ja à 20", "vielleicht", "E_9001", "its result"},
		{"a lost step", "|30|--|--|A03|Erfüllt\n", "", "E_9001", "step 30, which does not exist"},
		{"a step in one cell", "|Je Wunsch:", "|15 Blau? ja A09 Blau", "E_9001", "it has 1 cells"},
		{"a number twice", "|30|--", "|10|--", "E_9001", "same number"},
		{"a list without its head", "|Code|Nutzung|Name\n", "", "S_9001", "no head"},
		{"a list with other heads", "|Code|Nutzung|Name\n|E15|X|", "|Kürzel|Art|Text\n|E15|immer|", "S_9001", "No step and no code"},
		{"a heading without its name", "####S_9001_Bestätigung", "####Bestätigung", "E_9002", "gives no name"},
		{"two trees of one name", "#Änderungshistorie", "###E_9001_Anders\n|1|Blau?|ja|A09|Blau\n#Ende", "E_9001", "two different trees"},
	} {
		trees, notices := read(strings.Replace(sampleDocument, c.old, c.now, 1))
		for name, tree := range trees {
			if (tree.Partial != "") != (name == c.partial) {
				t.Errorf("%s: %s has the mark %q", c.why, name, tree.Partial)
			}
		}
		if !slices.ContainsFunc(notices, func(n source.Notice) bool { return n.Kind == source.Unreadable && strings.Contains(n.Text, c.notice) }) {
			t.Errorf("%s: no notice says %q in %+v", c.why, c.notice, notices)
		}
	}
}

func TestOtherLayoutsGiveTheSame(t *testing.T) {
	want, _ := read(sampleDocument)
	for why, change := range map[string]*strings.Replacer{
		"heads again after a page break": strings.NewReplacer("|20*|", "|Prüfende Rolle: NB\n|Nr.|Prüf-schritt|Prüfergebnis|Code|Hinweis\n|20*|"),
		"cells that are not merged":      strings.NewReplacer("|||ja à 20", "|10|Kam er pünktlich?|Ja -> 20"),
		"a heading without its style":    strings.NewReplacer("###E_9001", "E_9001"),
		"typed chapter numbers":          strings.NewReplacer("###E_9001", "###6.1.1 E_9001"),
		"columns in another order":       strings.NewReplacer("|Code|Nutzung|Name\n|E15|X|", "|Nutzung|Code|Name\n|X|E15|"),
		"an empty row and an empty cell": strings.NewReplacer("Zu spät\n|||ja", "Zu spät|\n|||||\n|||ja"),
		"a hint that goes on in a row":   strings.NewReplacer("Ablehnung¶Zu spät", "Ablehnung\n|||||Zu spät"),
	} {
		if got, notices := read(change.Replace(sampleDocument)); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: other trees, with the notices %+v", why, notices)
		}
	}
}

func TestAListPrintedTwiceHasTheCodesOfBoth(t *testing.T) {
	trees, notices := read(sampleDocument + "###S_9001_Bestätigung\n|Code|Nutzung|Name\n|Z44|X|Mit Korrektur\n")
	if codes := trees["S_9001"].Codes(); !slices.Equal(codes, []string{"E15", "Z44"}) || !strings.Contains(fmt.Sprint(notices), "once with E15") {
		t.Errorf("codes %q, notices %+v", codes, notices)
	}
}

func TestADocumentThatOnlyNamesTreesHasNone(t *testing.T) {
	if trees, notices := read("###E_9001_Wunsch prüfen\n|EDIFACT Struktur|Beschreibung\n"); len(trees) > 0 || notices != nil {
		t.Errorf("read %v, %v", trees, notices)
	}
}

func FuzzReadDocument(f *testing.F) {
	f.Add(sampleDocument)
	f.Fuzz(func(t *testing.T, document string) {
		trees, _ := read(strings.ToValidUTF8(document, "?"))
		for _, tree := range trees {
			tree.Edition = "FV2610"
			if back, err := ebd.Read(tree.File(), tree.Markdown()); err != nil || !reflect.DeepEqual(back, tree) {
				t.Errorf("wrote %+v\nand read %+v, error %v", tree, back, err)
			}
			for _, code := range tree.Codes() {
				tree.Path(tree.Ends(code)[0])
			}
		}
	})
}
