package catalogue

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
)

const (
	testHead  = "---\nformat: 1\nedition: FV9901\ntype: UTILMD\nversion: S9.9\n"
	testTable = testHead + `directory: D11A
pid: 99001
---
| Gruppe | Segment | DE   | Code | Name | Status |
|        | BGM     |      |      |      | Muss   |
|        | BGM     | 1001 | E01  |      | X      |
`
	testConditions = testHead + `---
| Nr  | Art     | Formel | Text |
| 1   | unread  |        | Falls BGM+E01 vorhanden |
| 2   | unread  |        | Falls der Kunde umzieht |
| 3   | unread  |        | Falls BGM+E02 vorhanden |
| 4   | unread  |        | Falls bekannt |
| 501 | unread  |        | Ein Hinweis |
| 1P  | package | [1]    | |
`
)

func testFolders(t *testing.T) []*Folder {
	t.Helper()
	folders, err := LoadFolders(fstest.MapFS{
		"FV9901/UTILMD-S9.9/99001.md":      {Data: []byte(testTable)},
		"FV9901/UTILMD-S9.9/conditions.md": {Data: []byte(testConditions)},
	}, "")
	if err != nil {
		t.Fatal(err)
	}
	return folders
}

func entry(number, wording, formula string) Entry {
	return Entry{Type: "UTILMD", Numbers: []string{number}, Fingerprints: []string{Fingerprint(wording)}, Formula: formula}
}

func TestTranslate(t *testing.T) {
	forGas := entry("1", "Falls BGM+E01 vorhanden", "true")
	forGas.Versions = []string{"G"}
	for _, test := range []struct {
		name, number string
		entries      []Entry
		want         string
	}{
		{"the reader", "1", nil, "formula present(BGM+E01)"},
		{"an outside fact", "4", nil, "question ask"},
		{"a hint", "501", nil, "hint"},
		{"a package", "1P", nil, "package [1]"},
		{"not understood", "2", nil, "unread  unread"},
		{"in no table", "3", nil, "unread  mismatch"},
		{"an entry beats the reader", "1", []Entry{entry("1", "falls BGM+E01 vor- handen.", "false")}, "formula false"},
		{"an entry makes a hint", "2", []Entry{entry("2", "Falls der Kunde umzieht", "hint")}, "hint"},
		{"changed, and read", "1", []Entry{entry("1", "Falls BGM+E01 nicht vorhanden", "false")}, "formula present(BGM+E01) changed"},
		{"changed, and not read", "2", []Entry{entry("2", "Falls der Kunde auszieht", "false")}, "unread  changed"},
		{"another Sparte's number", "1", []Entry{forGas}, "formula present(BGM+E01)"},
		{"a broken entry", "1", []Entry{entry("1", "Falls BGM+E01 vorhanden", "present(")}, "unread  broken"},
	} {
		f := testFolders(t)[0]
		notices := f.Translate(test.entries)
		c := f.Conditions.Find(test.number)
		formula, _, _ := strings.Cut(c.Formula, " de:")
		got := fmt.Sprint(c.Kind, " ", formula)
		for _, n := range notices {
			if n.Number == test.number {
				got += " " + string(n.Reason)
			}
		}
		if got = strings.TrimSpace(got); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestTranslateWithoutBooks(t *testing.T) {
	conds := &book.Conditions{List: []book.Condition{{Number: "950", Text: "Format: MaLo-ID"}, {Number: "UB1"}}}
	if notices := Translate(conds, nil, Options{ReaderOnly: true}); notices != nil ||
		conds.List[0].Formula != "value is malo" || conds.List[1].Formula != "value is daystart" {
		t.Errorf("got %v and %v", conds.List, notices)
	}
}

func TestFingerprintKeepsWhatCounts(t *testing.T) {
	for a, b := range map[string]string{
		"CCI++Z01": "CCI+++Z01", "Wert < 0": "Wert ≤ 0", "Wert = 1": "Wert ≠ 1", "Wert -1": "Wert 1", "Wert −2": "Wert 2",
		"Wert 1,5": "Wert 15", "Stelle 1/2": "Stelle 12", "CAV+Z74:::Z08": "CAV+Z74::Z08", "ALC+A+:Z01": "ALC+A+Z01",
		"STS+E01++A01/A02": "STS+E01++A01:A02", "[1] ∧ [2]": "[1] ∨ [2]", "ist bekannt": "ist nicht bekannt", "Kapitel 4.1": "Kapitel 41",
	} {
		if Fingerprint(a) == Fingerprint(b) {
			t.Errorf("%q and %q have one fingerprint", a, b)
		}
	}
}

func TestLoadJoinsTheFilesOfAType(t *testing.T) {
	file := func(messageType, row string) *fstest.MapFile {
		return &fstest.MapFile{Data: []byte("---\nformat: 1\ntype: " + messageType + "\n---\n| Nr | Fingerprint | Formula |\n" + row)}
	}
	folder := fstest.MapFS{
		"UTILMD.md":     file("UTILMD", "| 1, 2 | aa bb | `value is A\\|B` |"),
		"UTILMD-gas.md": file("UTILMD", "| 3 | cc | hint |"),
		"ORDERS.md":     file("ORDERS", "| 4 | dd | |"),
	}
	entries, err := Load(folder, "UTILMD")
	if err != nil || len(entries) != 2 || entries[1].Formula != "value is A|B" || len(entries[1].Numbers) != 2 {
		t.Errorf("got %v, %v", entries, err)
	}
	if _, err := Load(folder, "ORDERS"); err == nil || !strings.HasPrefix(err.Error(), "ORDERS.md:6:") {
		t.Errorf("a row without a formula gave %v", err)
	}
}

func TestCheckFindsFaults(t *testing.T) {
	const wording = "Falls der Kunde umzieht"
	for want, entries := range map[string][]Entry{
		"":                {entry("2", wording, "present(BGM+E01)")},
		"expected":        {entry("2", wording, "present(")},
		"another formula": {entry("2", wording, "true"), entry("2", wording, "false")},
		"stale":           {entry("7", wording, "true")},
		"no table has":    {entry("2", wording, "present(BGM+E02)")},
	} {
		faults := append(Check(entries), CheckAgainst(entries, testFolders(t))...)
		if len(faults) != min(len(want), 1) || !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("got %v, want %q", faults, want)
		}
	}
}

func TestCatalogueParses(t *testing.T) {
	entries, err := Load(files.FS, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, fault := range Check(entries) {
		t.Error(fault)
	}
}

func TestOneWordingMayDifferBetweenVersions(t *testing.T) {
	for versions, faults := range map[string]int{"G": 0, "S2.2": 0, "S": 1, "G S2.1": 1, "": 1} {
		a, b := entry("1", "Falls es regnet", "true"), entry("1", "Falls es regnet", "false")
		a.Versions, b.Versions = []string{"S2.1"}, strings.Fields(versions)
		if got := Check([]Entry{a, b}); len(got) != faults {
			t.Errorf("S2.1 beside %q: %v", versions, got)
		}
	}
}
