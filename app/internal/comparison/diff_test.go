package comparison

import (
	"cmp"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/book/library"
)

type edition struct{ rows, conditions string }

// loadGraph files one table under two editions. Rows are separated by semicolons.
func loadGraph(t *testing.T, before, after edition) *crossref.Graph {
	t.Helper()
	files := fstest.MapFS{}
	for name, e := range map[string]edition{"FV3001": before, "FV3002": after} {
		write := func(file, more, table string) {
			rows := strings.Split(strings.Trim(table, ";"), ";")
			for i, row := range rows { // the last column may be left out
				rows[i] += strings.Repeat("|", strings.Count(rows[0], "|")-strings.Count(row, "|"))
			}
			files[name+"/ORDERS-1/"+file] = &fstest.MapFile{Data: []byte("---\nformat: 1\nedition: " + name +
				"\ntype: ORDERS\nversion: 1\ndirectory: D09B\n" + more + "---\n|" + strings.Join(rows, "|\n|") + "|\n")}
		}
		write("1.md", "pid: 1\n", "Gruppe|Segment|DE|Code|Name|Status|Mangel;|"+strings.ReplaceAll(strings.Trim(e.rows, ";"), ";", ";|"))
		write("conditions.md", "", "Nr|Art|Formel|Text|Mangel;"+e.conditions)
	}
	s, err := crossref.Load(library.New(files))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestCompare(t *testing.T) {
	const dtm137, dtm203 = "DTM|||Datum|Muss;DTM|2005|137||X;", "DTM|||Termin|Muss;DTM|2005|203||X;"
	for name, c := range map[string]struct {
		before, after edition
		want          string
		redefined     int
	}{
		"renumbered and reordered": {
			edition{"BGM||||Muss [1] U [2] U [1P0..1]", "1|formula|present(IMD)|;2|unread||Wenn es reg net;1P|package|[1]|"},
			edition{"BGM||||Muss [4P0..1] ∧ [1] ∧ [7]", "7|formula|present( IMD )|;1|unread||Wenn es regnet.;4P|package|[7]|"},
			"", 1,
		},
		"redefined under its number": {
			edition{"BGM||||Muss [1]", "1|unread||Wert < 5"}, edition{"BGM||||Muss [1]", "1|unread||Wert > 5"}, "changed bgm", 1,
		},
		"the same words, read only once": {
			edition{"BGM||||Muss [1]", "1|formula|present(IMD)|Wenn IMD da"}, edition{"BGM||||Muss [1]", "1|unread||Wenn IMD da"}, "", 0,
		},
		"a sign or a decimal mark": {
			edition{"BGM||||Muss [1] [2]", "1|unread||Wert ab -1;2|unread||bis 1,5"}, edition{"BGM||||Muss [1] [2]", "1|unread||Wert ab 1;2|unread||bis 15"}, "changed bgm", 2,
		},
		"other bounds of a package": {
			edition{"BGM||||Muss [1P0..1]", "1P|package||"}, edition{"BGM||||Muss [1P1..1]", "1P|package||"}, "changed bgm", 0,
		},
		"variants in another order": {edition{rows: dtm137 + dtm203}, edition{rows: dtm203 + dtm137}, "", 0},
		"one variant for another": {
			edition{rows: dtm137}, edition{rows: dtm203},
			"removed dtm-137, removed dtm-137-2005, removed dtm-137-2005-137, added dtm-203, added dtm-203-2005, added dtm-203-2005-203", 0,
		},
		"a new first code": {
			edition{rows: "IMD|||Abo|Muss;IMD|7081|Z02||X;IMD|||Art|Muss;IMD|7081|Z11||X"},
			edition{rows: "IMD|||Abo|Muss;IMD|7081|Z01||X;IMD|7081|Z02||X;IMD|||Art|Muss;IMD|7081|Z11||X"},
			"added imd-z01-7081-z01", 0,
		},
		"pooled codes against positions": {
			edition{rows: "UNB||||Muss;UNB|0007|14||X;UNB|0007|500||X"}, edition{rows: "UNB||||Muss;UNB|0007#1|14||X;UNB|0007#2|500||X"}, "", 0,
		},
		"a code at another position": {
			edition{rows: "UNB||||Muss;UNB|0007#1|14||X"}, edition{rows: "UNB||||Muss;UNB|0007#2|14||X"}, "changed unb-0007-2-14", 0,
		},
		"a status that a source has lost": {edition{rows: "BGM||||?|kaputt"}, edition{rows: "BGM||||Muss"}, "unclear bgm", 0},
		"a stray segment":                 {edition{rows: dtm137 + "IMD|||||kaputt;IMD|7081|Z11||X"}, edition{rows: dtm137}, "unclear imd-z11, unclear imd-z11-7081, unclear imd-z11-7081-z11", 0},
		"a segment without its elements":  {edition{rows: "BGM||||Muss|leer"}, edition{rows: "BGM||||Muss;BGM|1004|||X"}, "unclear bgm-1004", 0},
		"a scrap in place of a hint": {
			edition{"BGM||||Muss [501]", "501|hint||Ein ganzer Satz"}, edition{"BGM||||Muss [501]", "501|hint||Ein|scrap"}, "unclear bgm", 0,
		},
		"one scrap for two formulas": {
			edition{"BGM||||Muss [1] ∧ [2]", "1|formula|present(IMD)|Wenn IMD;2|formula|present(DTM)|Wenn DTM"},
			edition{"BGM||||Muss [1] ∧ [2]", "1|formula|present(IMD)|Rest|scrap;2|formula|present(DTM)|Rest|scrap"}, "", 0,
		},
		"a new name":             {edition{rows: "BGM|||Kopf|Muss"}, edition{rows: "BGM|||Beginn|Muss"}, "renamed bgm", 0},
		"a source without a UNT": {edition{rows: dtm137 + "UNT||||Muss"}, edition{rows: dtm137}, "", 0},
	} {
		t.Run(name, func(t *testing.T) {
			s := loadGraph(t, c.before, c.after)
			var got []string
			for _, p := range Compare(Of(s.Books[1]), Of(s.Books[0])) {
				if p.State != Same {
					got = append(got, string(p.State)+" "+cmp.Or(p.New, p.Old).Anchor)
				}
			}
			if strings.Join(got, ", ") != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			if redefined := Since(s, s.Folders[0]).Redefined; len(redefined) != c.redefined {
				t.Errorf("%d conditions are redefined, want %d", len(redefined), c.redefined)
			}
		})
	}
}

func TestChangesLeaveOutTheVersionAndWhatLiesInANewRow(t *testing.T) {
	s := loadGraph(t, edition{rows: "UNH||||Muss;UNH|0057|1.1||X"}, edition{rows: "UNH||||Muss;UNH|0057|1.2||X;BGM||||Muss;BGM|1004|||X"})
	changed := Since(s, s.Folders[0]).Changed
	if len(changed) != 1 || len(changed[0].Pairs) != 1 || changed[0].Pairs[0].New.Anchor != "bgm" {
		t.Errorf("got %+v, want BGM alone", changed)
	}
}
