package word

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/importer/internal/source"
)

// Four use cases as narrow as they come, so that a stop 420 twips off is nearer to the next column.
func narrowStops(offset int) []int {
	return []int{-3300 - offset, -4100 - offset, -4900 - offset, -5700 - offset}
}

func narrowHead(namesOffset, pidsOffset int) string {
	names := narrowStops(namesOffset)
	return tr([]int{2100, 7600}, plain("EDIFACT Struktur"), para(60, "Beschreibung\tEins\tZwei\tDrei\tVier", names...)+
		para(0, "\tneu", names[1])+para(60, "Prüfidentifikator\t55901\t55902\t55903\t55904", narrowStops(pidsOffset)...))
}

// narrowRow has a status in the columns that are named, from 0.
func narrowRow(keyWidth int, key, text, status string, columns ...int) string {
	var stops []int
	if text != "" {
		stops = append(stops, codeName)
	}
	for _, column := range columns {
		text, stops = text+"\t"+status, append(stops, narrowStops(0)[column])
	}
	return tr([]int{keyWidth, 6050, 1550}, para(60, key, 500, 1100), para(60, text, stops...), plain(""))
}

func narrowTable(head, nextHead string, keyWidth int) []string {
	return []string{
		tbl(head, narrowRow(2100, "Kopf", "", ""), narrowRow(2100, "*UNH", "", "Muss", 0, 1, 2, 3),
			narrowRow(2100, "UNH\t0065", "*UTILMD\tTyp", "X", 0, 1, 2, 3),
			nextHead, narrowRow(2100, "Beginn", "", ""), narrowRow(2100, "*BGM", "", "Muss", 1)),
		tbl(narrowRow(keyWidth, "Datum", "", "")),
		tbl(narrowRow(keyWidth, "*DTM", "", "Kann", 2), narrowRow(keyWidth, "DTM\t2005", "*137\tHeute", "X", 2)),
		tbl(narrowRow(keyWidth, "", "*92\tMorgen", "X", 2)),
		tbl(narrowRow(keyWidth, "Ende", "", ""), narrowRow(keyWidth, "*UNT", "", "Muss", 0, 1, 2, 3)),
	}
}

func TestRowsShowWhereTheColumnsAre(t *testing.T) {
	for name, body := range map[string][]string{
		"headers to the right":         narrowTable(narrowHead(420, 420), narrowHead(420, 420), 2100),
		"headers to the left":          narrowTable(narrowHead(-420, -420), narrowHead(-420, -420), 2100),
		"only the first header":        narrowTable(narrowHead(420, 420), narrowHead(0, 0), 2100),
		"only the repeated header":     narrowTable(narrowHead(0, 0), narrowHead(420, 420), 2100),
		"only the line of PIDs":        narrowTable(narrowHead(0, 420), narrowHead(0, 420), 2100),
		"small tables of other widths": narrowTable(narrowHead(0, 0), narrowHead(0, 0), 2700),
	} {
		t.Run(name, func(t *testing.T) {
			file := mustRead(t, body...)
			if got := heads(file); got != "55901 Eins (), 55902 Zwei neu (), 55903 Drei (), 55904 Vier ()" || file.Notices != nil {
				t.Fatalf("got %s with the notices %v", got, file.Notices)
			}
			wantBetween(t, file.Tables[0])
			wantBetween(t, file.Tables[1], "BGM||Beginn|Muss")
			wantBetween(t, file.Tables[2], "DTM||Datum|Kann", "DTM 2005|137|Heute|X", "DTM 2005|92|Morgen|X")
			wantBetween(t, file.Tables[3])
		})
	}
}

func TestTableTwice(t *testing.T) {
	head, start := ahbHead("17901", "17902"), ahbStart("ORDERS")
	bgm := ahbRow("*BGM", both("\tMuss\tMuss"))
	short, long, cut := tbl(head, start, ahbEnd), tbl(head, start, bgm, ahbEnd), tbl(head, start, bgm, bgm, bgm)
	for name, c := range map[string]struct {
		body         []string
		rows         int
		whole        bool
		firstMessage string
	}{
		"at once":            {[]string{long, long}, 7, true, "in the file twice"},
		"in another chapter": {[]string{long, heading("Mehr"), long}, 7, true, "in the file twice"},
		"first cut off":      {[]string{cut, short}, 6, true, "ends before UNT"},
		"with other rows":    {[]string{short, long}, 7, false, "with other rows"},
		"without a header":   {[]string{short, tbl(start, bgm, ahbEnd)}, 6, true, "no header says"},
	} {
		file := mustRead(t, c.body...)
		if len(file.Tables) != 2 || len(file.Tables[0].Rows) != c.rows || (file.Tables[0].Partial == "") != c.whole || file.Tables[0].Rows[0].Name != "Kopf" {
			t.Errorf("%s: got %s with the rows %v", name, heads(file), file.Tables[0].Rows)
		}
		if len(file.Notices) == 0 || !strings.Contains(file.Notices[0].Text, c.firstMessage) {
			t.Errorf("%s: notices %v", name, file.Notices)
		}
	}
}

func TestForeignTableInsideAUseCase(t *testing.T) {
	file := mustRead(t, tbl(ahbHead("17901", "17902"), ahbStart("ORDERS")), tbl(wide("Eine Fußnote")), tbl(ahbEnd))
	if len(file.Notices) != 1 || file.Notices[0].Kind != source.Remark || file.Tables[0].Partial != "" {
		t.Errorf("got %s with the notices %v", heads(file), file.Notices)
	}
}

func TestPackagesInTwoTables(t *testing.T) {
	packages := func(a, b string) string { return tr([]int{900, 2200}, plain(a), plain(b)) }
	file := mustRead(t, tbl(packages("Paket", "Paketvoraussetzung(en)"), packages("[1P]", "--")), tbl(packages("[2P]", "[7]")), singleUseCase())
	if got := fmt.Sprint(file.Tables[0].Packages); got != "map[1P: 2P:[7]]" {
		t.Error(got)
	}
}
