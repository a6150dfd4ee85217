package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/table"
)

const (
	opening = "|UNH|||Muss\n|UNH|0062||X\n|BGM|||Muss\n|BGM|1001|E01|X\n"
	date    = "|DTM|||Muss [1]\n|DTM|2005|735|X\n|DTM|2380||X\n"
	closing = "|UNT|||Muss\n|UNT|0074||X\n|UNT|0062||X\n"
)

// reading makes a draft of rows that are written as group|segment|element|code|status.
func reading(origin, stand, rows string) *draft {
	var all []book.Row
	for line := range strings.Lines(rows) {
		c := strings.Split(strings.TrimSpace(line), "|")
		all = append(all, book.Row{Group: c[0], Segment: c[1], Element: c[2], Code: c[3], Status: c[4]})
	}
	meta := book.Meta{Key: book.Key{Edition: "FV2610", Type: "UTILMD", Version: "S2.2", PID: "55001"}, Directory: "D11A", Origin: origin}
	return &draft{Table: table.New(meta, all), input: input{path: origin}, stand: stand}
}

func manyCodes(status string) (rows string) {
	for i := range 12 {
		rows += fmt.Sprintf("|BGM|1001|Z%02d|%s\n", i, status)
	}
	return rows
}

func TestWordAgainstMirror(t *testing.T) {
	const early, late = "2026-04-02", "2026-06-29"
	whole := opening + date + closing
	changed := strings.Replace(whole, "Muss [1]", "Soll [1]", 1)
	cutCell := strings.Replace(whole, "Muss [1]", "Muss [1] ∧", 1)
	noStatus := strings.Replace(whole, "2380||X", "2380||", 1)
	long := opening + manyCodes("X") + closing
	for name, c := range map[string]struct{ wordStand, word, flatStand, flat, wins, why string }{
		"equal":                           {early, whole, early, whole, source.Word, "every row"},
		"the export omits UNT":            {early, whole, early, opening + date, source.Word, "every row"},
		"Word is corrected":               {late, changed, early, whole, source.Word, "later"},
		"the mirror is corrected":         {early, whole, late, changed, source.Flat, "later"},
		"a correction drops a segment":    {late, opening + closing, early, whole, source.Word, "later"},
		"the edition's start is no Stand": {late, changed, "2026-10-01", whole, source.Word, "later"},
		"an export without a date":        {early, changed, "", whole, source.Word, "later"},
		"they disagree at one Stand":      {late, changed, late, whole, source.Flat, "disagree"},
		"Word lacks a row at one Stand":   {late, opening + closing, late, whole, source.Flat, "disagree"},
		"a cut cell in the mirror":        {early, whole, late, cutCell, source.Word, "not whole"},
		"a lost status in the mirror":     {early, whole, late, noStatus, source.Word, "not whole"},
		"a lost status in Word":           {late, noStatus, early, whole, source.Flat, "not whole"},
		"a slip in the document":          {late, cutCell, early, cutCell, source.Word, "later"},
		"Word breaks off":                 {late, opening + date, early, whole, source.Flat, "lacks rows"},
		"Word lacks BGM":                  {late, "|UNH|||Muss\n|UNH|0062||X\n" + date + closing, early, whole, source.Flat, "lacks rows"},
		"Word lacks many rows":            {late, opening + closing, early, long, source.Flat, "lacks rows"},
		"the mirror lacks many rows":      {early, long, late, opening + closing, source.Word, "lacks rows"},
		"Word read another column":        {late, opening + manyCodes("X [2]") + closing, early, long, source.Flat, "more than a correction"},
	} {
		r := &run{Options: Options{Lang: "en"}}
		winner := r.choose([]*draft{reading(source.Flat, c.flatStand, c.flat), reading(source.Word, c.wordStand, c.word)})[0].tables[0]
		reason := r.report.Notices[len(r.report.Notices)-1]
		if winner.Origin != c.wins || reason.File == c.wins || !strings.Contains(reason.Text, c.why) {
			t.Errorf("%s: %s won; %v", name, winner.Origin, reason)
		}
	}
}

func TestAnUncorrectedWordFileIsAsNewAsAnExportOfItsDay(t *testing.T) {
	word := reading(source.Word, "2026-04-01", opening)
	word.uncorrected = true
	for stand, want := range map[string]int{"2026-04-01": 0, "2026-10-01": 0, "2026-06-29": -1, "2025-10-01": 1} {
		if got := compareStands(word, reading(source.Flat, stand, opening)); got != want {
			t.Errorf("against %s: got %d, want %d", stand, got, want)
		}
	}
}

func TestEveryDifferenceIsReported(t *testing.T) {
	word := reading(source.Word, "2026-06-29", opening+"|BGM|1001|E02|X\n"+strings.Replace(date, "Muss [1]", "Soll [1]", 1))
	flat := reading(source.Flat, "2026-04-02", opening+"|BGM|1004||X\n"+date)
	word.conditions, flat.conditions = map[string]string{"1": "Wenn neu"}, map[string]string{"1": "Wenn alt"}
	r := &run{Options: Options{Lang: "en"}}
	r.choose([]*draft{word, flat})
	var got []string
	for _, n := range r.report.Notices[:len(r.report.Notices)-1] {
		got = append(got, n.Place+strings.TrimPrefix(n.Text, "Difference in FV2610"))
	}
	want := []string{
		`BGM+E01 1001 E02: this source has no row; "X" applies (word).`,
		`BGM+E01 1004: this source has "X"; no row applies (word).`,
		`DTM+735: this source has "Muss [1]"; "Soll [1]" applies (word).`,
		`[1]: this source has "Wenn alt"; "Wenn neu" applies (word).`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestALostWordingComesFromTheOtherReading(t *testing.T) {
	word, flat := reading(source.Word, "2026-06-29", opening+date), reading(source.Flat, "2026-04-02", opening+date)
	flat.conditions = map[string]string{"1": "Wenn alt"}
	r := &run{}
	f := r.choose([]*draft{word, flat})[0]
	if r.define(f); f.tables[0] != word || f.wordings["1"] != "Wenn alt" {
		t.Errorf("%s won, with %q", f.tables[0].Origin, f.wordings)
	}
}

func TestXMLComesFirstAndAPartialTableLast(t *testing.T) {
	partial := reading(source.Word, "2026-08-06", opening)
	partial.partial = true
	best := []*draft{reading(source.XML, "", opening), reading(source.Word, "", opening), reading(source.Flat, "", opening), partial}
	for i := range best {
		drafts := slices.Clone(best[i:])
		slices.Reverse(drafts)
		r := &run{}
		if got := r.choose(drafts)[0].tables; len(got) != 1 || got[0] != best[i] || r.report.Count(Superseded) != len(drafts)-1 {
			t.Errorf("%s must win, and each loser be reported: %v", best[i].Origin, r.report.Notices)
		}
	}
}

func TestEditionAt(t *testing.T) {
	for day, want := range map[string]string{"2023-03-31": "FV2210", "2023-04-01": "FV2304", "2023-09-30": "FV2304", "2023-10-01": "FV2310", "": ""} {
		if got := editionAt(day, 0); got != want {
			t.Errorf("%s: got %s, want %s", day, got, want)
		}
	}
}
