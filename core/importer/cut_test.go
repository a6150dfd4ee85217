package importer_test

import (
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
)

const (
	dates = "|DTM|||Muss [1]||[1] Blau ist grün;[2] Rot ist gelb\n|DTM|2005|137|X\n|DTM|2380||X [2] ∧ [1]\n" +
		"|DTM|||Kann\n|DTM|2005|735|X\n|DTM|2380||X [2] ∧ [1]\n"
	trailer = "|UNT|||Muss\n|UNT|0074||X\n|UNT|0062||X"
	tree    = `{"metadata": {"ebd_code": "E_9001"}, "rows": [
		{"step_number": "1", "sub_rows": [{"check_result": {"result": false}, "result_code": "A01"}, {"check_result": {"result": true, "subsequent_step_number": "2"}}]},
		{"step_number": "2", "sub_rows": [{"check_result": {"result": false}, "result_code": "A02"}, {"check_result": {"result": true}}]}]}`
)

// faultIn is the first fault of the books if one of their files has this content.
func (f files) faultIn(path, content string) error {
	if strings.Contains(path, "/ebd/") {
		_, err := ebd.Read(path, []byte(content))
		return err
	}
	layer := fstest.MapFS{}
	for name, data := range f {
		layer[name] = &fstest.MapFile{Data: []byte(data)}
	}
	layer[path] = &fstest.MapFile{Data: []byte(content)}
	if faults := library.New(layer).Verify(); faults != nil {
		return faults[0]
	}
	return nil
}

func TestEveryCutIsAFault(t *testing.T) {
	// The table has no UNT, and its last row has a twin.
	books := files{"FV2610/a.json": flatTable("S2.2", "55001", dates), "FV2610/m.xml": xmlMIG("S2.2", "E01 E03"), "FV2610/e.json": tree}.imported(t).files
	if len(books) != 4 {
		t.Fatalf("%d files, want a table, its conditions, a MIG and a tree", len(books))
	}
	for path, whole := range books {
		for cut := range len(whole) + 1 {
			if err, lost := books.faultIn(path, whole[:cut]), cut < len(whole)-len("\n"); (err != nil) != lost {
				t.Fatalf("%s cut after %q: %v", path, whole[:cut], err)
			}
		}
	}
}

func TestEditsByHandAreNoCut(t *testing.T) {
	books := files{"FV2610/a.json": flatTable("S2.2", "55001", dates+trailer)}.imported(t).files
	whole := books[current]
	without := func(text, line string) string {
		return regexp.MustCompile(`(?m)^`+line+`.*\n`).ReplaceAllString(text, "")
	}
	for edit, text := range map[string]string{
		"rows removed":           without(whole, `\| +\| DTM`),
		"a row appended":         whole + "| | UNZ | | | | Muss |\n",
		"the end and key gone":   without(without(without(whole, `\| +\| UNT`), "ends:"), "origin:"),
		"saved on Windows":       strings.ReplaceAll(whole, "\n", "\r\n") + "\r\n",
		"the last status edited": strings.TrimRight(whole, " |\nX") + " | | | K |\n",
	} {
		if err := books.faultIn(current, text); err != nil || text == whole {
			t.Errorf("%s: %v", edit, err)
		}
	}
}

func TestBooksThatDoNotNameTheirEnd(t *testing.T) {
	mig := strings.Replace(xmlMIG("S2.2", "E01"), "</M_UTILMD>", `<S_UNT Status_Specification="M"><D_0074 Status_Specification="M"/><D_0062 Status_Specification="M"/></S_UNT></M_UTILMD>`, 1)
	books := files{
		"FV2610/a.json": flatTable("S2.2", "55001", dates+trailer), "FV2610/b.json": flatTable("S2.2", "55002", dates+trailer),
		"FV2604/a.json": flatTable("S2.1", "55001", dates), "FV2604/b.json": flatTable("S2.1", "55002", dates),
		"FV2610/m.xml": mig, "FV2610/e.json": tree,
	}.imported(t).files
	for path, content := range books {
		books[path] = regexp.MustCompile(`(?m)^ends:.*\n`).ReplaceAllString(content, "")
	}
	for path, whole := range books {
		if err := books.faultIn(path, whole); err != nil {
			t.Errorf("%s is whole: %v", path, err)
		}
		if !strings.HasPrefix(path, "FV2610") {
			continue // nothing shows where a table without UNT should end
		}
		for cut := strings.Index(whole, "\n|-"); cut < len(whole)-len("\n"); cut++ {
			if books.faultIn(path, whole[:cut]) == nil {
				t.Fatalf("%s cut after %q has no fault", path, whole[:cut])
			}
		}
	}
}

func TestAFormulaSurvivesTheCutOfItsFile(t *testing.T) {
	const path = "FV2610/UTILMD-S2.2/conditions.md"
	source := files{"FV2610/a.json": flatTable("S2.2", "55001", dates)}.write(t)
	edited := importInto(t, t.TempDir(), source).files
	before, _, _ := strings.Cut(edited[path], "| 1 ")
	edited[path] = before + "| 1 | formula | `present(BGM+E01)` | Blau ist grün |\n| 2 | unr"
	if got := importInto(t, edited.write(t), source).files[path]; !strings.Contains(got, "present(BGM+E01)") || !strings.Contains(got, "Rot ist gelb") {
		t.Errorf("got\n%s", got)
	}
}
