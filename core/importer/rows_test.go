package importer_test

import (
	"strings"
	"testing"

	"ahbcheck/core/importer"
)

const (
	current  = "FV2610/UTILMD-S2.2/55001.md"
	previous = "FV2604/UTILMD-S2.1/55001.md"
	sts      = "SG4|STS|||Muss\nSG4|STS|9015|7|X\n"
)

// reasons are rows of STS 9013; a / stands for the empty line that starts a position.
func reasons(codes string) (rows string) {
	for code := range strings.FieldsSeq(codes) {
		if code == "/" {
			rows += "SG4|STS|9013||\n"
		} else {
			rows += "SG4|STS|9013|" + code + "|X\n"
		}
	}
	return vorgang + sts + rows
}

func TestRowsOfOneTable(t *testing.T) {
	for name, c := range map[string]struct {
		rows, want string
		kind       importer.Kind
		notice     string
	}{
		"split row": {
			"|DTM|||Muss [1] ⊻||[1] Eins;[2] Zwei\n|DTM|||[2]\n|DTM|2380||X", "|DTM|||Muss [1] ⊻ [2]\n|DTM|2380||X", importer.Mended, "split row",
		},
		"cut-off status":     {"|DTM|||Muss\n|DTM|2380||X [931] ∧", "|DTM|2380||X [931] ∧!", importer.Unreadable, "DTM 2380"},
		"lost status":        {"|FTX|||Kann\n|DTM|||Muss\n|DTM|2380||", "|DTM|2380||!", importer.Unreadable, "no status"},
		"mandatory segment":  {"|BGM|||\n|BGM|1004||X", "|BGM|||Muss", importer.Mended, "only Muss"},
		"undefined package":  {"|BGM|||Muss\n|BGM|1001|E01|X [7P0..1]\n|BGM|1001|E02|X [1P0..1]", "|BGM|1001|E01|X [7P0..1]!\n|BGM|1001|E02|X [1P0..1]", importer.Unreadable, "[7P]"},
		"broken code":        {vorgang + sts + "SG4|STS|9013||X\nSG4|STS|1131|E_0 020|X", "SG4|STS|9013#1||X\nSG4|STS|1131#3|E_0020|X", importer.Mended, "E_0 020"},
		"swapped columns":    {"|BGM|||Muss\n|BGM|1001|Anmeldung|X|E01", "|BGM|1001|E01|X", importer.Mended, "Anmeldung"},
		"name in the code":   {"|BGM|||Muss\n|BGM|1001|E01 Anmeldung|X", "|BGM|1001|E01|X", importer.Mended, "Anmeldung"},
		"impossible code":    {"|BGM|||Muss\n|BGM|1001|E01E02|X|Zwei", "|BGM|1001||X!", importer.Unreadable, "E01E02"},
		"unknown element":    {"|BGM|||Muss\n|BGM|9999||X\n|BGM|1004||X", "|BGM|||Muss!\n|BGM|1004||X", importer.Unreadable, "BGM 9999"},
		"unknown segment":    {"|BGM|||Muss\n|BGM|1004||X\n|XYZ|||Muss", "|BGM|||Muss!", importer.Unreadable, "XYZ"},
		"lost segment row":   {vorgang + "SG4|DTM|2380||X", "SG4|DTM|||!\nSG4|DTM|2380||X", importer.Unreadable, "no status"},
		"lost group row":     {vorgang + "SG5|LOC|||Muss\nSG5|LOC|3225||X", "SG5||||!\nSG5|LOC|||Muss", importer.Unreadable, "SG5"},
		"lost outer group":   {"SG5||||Kann\nSG5|LOC|||Muss\nSG5|LOC|3225||X", "SG4||||!\nSG4|IDE|||Muss!\nSG5||||Kann", importer.Unreadable, "first segment"},
		"wrong group":        {vorgang + "SG5|STS|||Kann\nSG5|STS|9015|7|X", "SG4|STS|||Kann!\nSG4|STS|9015|7|X", importer.Mended, "SG5"},
		"segment of nothing": {vorgang + "SG10|CAV|||Muss\n|UNT|||Muss\n|UNT|0074||X", "SG4|IDE|||Muss!\nSG4|IDE|7495|24|X\n|UNT|||Muss", importer.Unreadable, "SG10 CAV"},
		"codes beside a tree's": {
			vorgang + sts + "SG4|STS|9013|Z74|X [1]||[1] Eins\nSG4|STS|1131|E_0001|S", "SG4|STS|9013#1||K!", importer.Unreadable, "decision tree",
		},
		"a tree's row is lost": {
			vorgang + sts + "SG4|STS|9013||X [1]|Code des Prüfschritts|[1] Eins;[2] Zwei\nSG4|STS|9013|Z74|X [2]", "SG4|STS|9013#1||K!\nSG4|STS|1131#3||K!", importer.Unreadable, "names the decision tree",
		},
		"pooled": {
			reasons("E01 ZW4") + "SG4|STS|9013|E01|S [1P0..1]", "SG4|STS|9013||!\nSG4|STS|9013|E01|X!\nSG4|STS|9013|ZW4|X", importer.Remark, "positions",
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := files{"FV2610/a.json": flatTable("S2.2", "55001", c.rows)}.imported(t)
			r.wantRows(t, current, c.want)
			r.wantNotice(t, c.kind, c.notice)
		})
	}
}

func TestPositions(t *testing.T) {
	const (
		numbered = "SG4|STS|9013#1|E01|X\nSG4|STS|9013#2|ZW4|X\nSG4|STS|9013#3|E01|X"
		pooled   = "SG4|STS|9013||!\nSG4|STS|9013|E01|X\nSG4|STS|9013|ZW4|X"
	)
	for name, c := range map[string]struct{ codes, other, want string }{
		"separators":                  {"/ E01 / ZW4 / E01", "", "SG4|STS|9013#2||\nSG4|STS|9013#2|ZW4|X"},
		"a lone code":                 {"E01", "", "SG4|STS|9013#1|E01|X"},
		"nothing tells":               {"E01 ZW4", "", pooled},
		"the MIG tells":               {"E01 ZW4 E01", xmlMIG("S2.1", "E01 E03", "ZW4", "E01 E03"), numbered},
		"the MIG skips the first":     {"ZW4", xmlMIG("S2.1", "E01", "ZW4"), "SG4|STS|9013#2|ZW4|X"},
		"the MIG allows two readings": {"E01 ZW4", xmlMIG("S2.1", "E01 ZW4", "E01 ZW4"), pooled},
		"a MIG of another version":    {"E01 ZW4", xmlMIG("S2.0", "E01", "ZW4"), pooled},
		"another edition tells":       {"E01 ZW4 E01", flatTable("S2.2", "55001", reasons("/ E01 / ZW4 / E01")), numbered},
		"another edition differs":     {"E01 ZW4", flatTable("S2.2", "55001", reasons("/ E01 E03 / ZW4")), pooled},
		"once for each place":         {strings.Repeat("A B ", 5), "", "SG4|STS|9013#4|B|X\nSG4|STS|9013#5|A|X"},
	} {
		t.Run(name, func(t *testing.T) {
			sources := files{"FV2604/a.json": flatTable("S2.1", "55001", reasons(c.codes))}
			if c.other != "" {
				sources["FV2610/b.xml"] = c.other // the content tells the format
			}
			sources.imported(t).wantRows(t, previous, c.want)
		})
	}
}

func TestComponentsAreNumberedOnlyWhenAllAreThere(t *testing.T) {
	cav := vorgang + "SG8||||Kann\nSG8|SEQ|||Muss\nSG8|SEQ|1229|Z01|X\nSG10||||Kann\nSG10|CCI|||Muss\nSG10|CCI|7037|Z33|X\nSG10|CAV|||Muss\nSG10|CAV|7110||X\n"
	files{"FV2610/a.json": flatTable("S2.2", "55001", cav)}.imported(t).wantRows(t, current, "SG10|CAV|7110||X")
	files{"FV2610/a.json": flatTable("S2.2", "55001", cav+"SG10|CAV|7110||X")}.imported(t).wantRows(t, current, "SG10|CAV|7110#1||X\nSG10|CAV|7110#2||X")
}

func TestBorrowingNeedsTheRestToMatch(t *testing.T) {
	const conditions = "||[1] Wenn BGM+E01 vorhanden;[2] Wenn BGM+E02 vorhanden;[4P] [2]"
	for name, c := range map[string]struct{ row, donor, want, entry string }{
		"end lost":          {"X [1] ∧", "X [1] ∧ [2]", "X [1] ∧ [2]!", "BGM+E02"},
		"start lost":        {"∧ [2]", "X [1] ∧ [2]", "X [1] ∧ [2]!", "BGM+E01"},
		"other rest":        {"X [2] ∧", "X [1] ∧ [2]", "X [2] ∧!", ""},
		"other meaning":     {"X [1] ∧||[1] Wenn BGM+E03 vorhanden", "X [1] ∧ [2]", "X [1] ∧!", "BGM+E03"},
		"package":           {"X [4P0..1]", "X [4P0..1]", "X [4P0..1]!", "`[2]`"},
		"package elsewhere": {"X [4P0..1]", "X", "X [4P0..1]!", ""},
	} {
		t.Run(name, func(t *testing.T) {
			r := files{
				"FV2610/a.json": flatTable("S2.2", "55001", "|BGM|||Muss\n|BGM|1001|E01|"+c.row),
				"FV2604/a.json": flatTable("S2.1", "55001", "|BGM|||Muss\n|BGM|1001|E01|"+c.donor+conditions),
			}.imported(t)
			r.wantRows(t, current, "|BGM|1001|E01|"+c.want)
			got := r.files["FV2610/UTILMD-S2.2/conditions.md"]
			if !strings.Contains(got, c.entry) || c.entry == "" && strings.Contains(got, "BGM") {
				t.Errorf("want %q in\n%s", c.entry, got)
			}
		})
	}
}

func TestOneNumberWithTwoMeanings(t *testing.T) {
	table := func(pid, wording string) string {
		return flatTable("S2.2", pid, "|DTM|||Muss [1]||[1] "+wording+"\n|DTM|2380||X")
	}
	r := files{
		"FV2610/1.json": table("55001", "Wenn BGM+E02 vorhanden"),
		"FV2610/2.json": table("55002", "Wenn BGM+E01 vorhanden"),
		"FV2610/3.json": table("55003", "Wenn BGM+E01 vorhanden"),
		"FV2610/4.json": table("55004", "Wenn BGM+E01 (Anmeldung) vorhan den"),
	}.imported(t)
	r.wantRows(t, current, "|DTM|||?!")
	r.wantRows(t, "FV2610/UTILMD-S2.2/55004.md", "|DTM|||Muss [1]")
	r.wantNotice(t, importer.Unreadable, "55001", "BGM+E02")
}

func TestComponentOfAnOptionalComposite(t *testing.T) {
	files{"FV2610/m.xml": xmlMIG("S2.2", "E01")}.imported(t).wantRows(t, "FV2610/UTILMD-S2.2/mig.md", "SG4|STS|9013#1||D\nSG4|STS|9013#1|E01|")
}
