package importer_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/importer"
	"ahbcheck/core/importer/internal/decision"
	"ahbcheck/testdata/testenv"
)

func importTrees(t *testing.T, sources ...string) *ebd.Forest {
	t.Helper()
	out := t.TempDir()
	report, err := importer.Import(t.Context(), sources, out, importer.Options{Lang: "en"})
	if err != nil || report.Count(importer.Failed)+report.Count(importer.Unreadable) > 0 {
		t.Fatalf("error %v, report %.500v", err, report)
	}
	return ebd.Of(library.New(os.DirFS(out)))
}

// settled gives the places at which BDEW's Word file of 11.12.2025 and the collection's JSON differ, by the
// reason. Each was looked up in the Word file's XML, and we read what stands there. A tree alone stands for all
// its steps; its codes must still agree.
var settled = map[string][]string{
	"one starred step asks several questions, for which the JSON invents numbers and results": {
		"E_0004", "E_0014", "E_0017", "E_0047", "E_0049", "E_0052", "E_0070", "E_0096", "E_0097",
	},
	"the JSON lacks a sentence that stands across the table": {
		"E_0266 step 510", "E_0517 step 510", "E_0521 step 510", "E_0566 step 301", "E_0566 step 510", "E_0568 step 510",
	},
	"the JSON misses a list whose heading has the level of its tree's": {"E_0452 "},
	"the JSON is of the correction of 23.06.2026, and has other words": {
		"E_0407 step 76", "E_0407 step 77", "E_0443 step 40", "E_0443 step 50", "E_0443 A03", "E_0523 A12", "E_0608 step 545", "E_0608 A19",
		"E_0622 step 19", "E_0622 step 20", "E_0622 step 27", "E_0622 step 630", "E_3007 ",
	},
}

func TestTreesFromWordAgreeWithTheCollection(t *testing.T) {
	word := importTrees(t, testenv.Shared(t, "sources/word-ebd"))
	collection := importTrees(t, testenv.Shared(t, "sources/ebd/FV2604"))
	trees, err := word.All("FV2604")
	// The file has 346 headings of trees, and 127 of lists with 106 names.
	if err != nil || len(trees) != 346+106 {
		t.Fatalf("%d trees and lists, error %v", len(trees), err)
	}
	met := map[string]bool{}
	for _, places := range settled {
		for _, place := range places {
			met[place] = false
		}
	}
	for _, ours := range trees {
		theirs, _ := collection.Tree("FV2604", ours.Name)
		if theirs == nil {
			if !ours.IsList() && ours.Name != "E_0060" { // its one step has "--" for a question
				t.Errorf("the collection lacks %s", ours.Name)
			}
			continue
		}
		for _, d := range decision.Differences(ours, theirs) {
			place := ours.Name + " " + d.Place
			if _, all := met[ours.Name]; all && strings.HasPrefix(d.Place, "step") {
				place = ours.Name
			}
			if _, known := met[place]; !known {
				t.Errorf("%s: %s", place, d.Words.EN)
			}
			met[place] = true
		}
	}
	for place, differs := range met {
		if !differs {
			t.Errorf("%s no longer differs", place)
		}
	}
	wantListedCodes(t, word)
}

// wantListedCodes holds codes from each layout that the lists have.
func wantListedCodes(t *testing.T, word *ebd.Forest) {
	t.Helper()
	for _, c := range []struct{ why, name, code, list, meaning string }{
		{"three columns", "S_0055", "E15", "S_0055", "Zustimmung ohne Korrekturen"},
		{"a further table without a head", "G_0005", "Z34", "G_0005", "Ablehnung (Mehrfachkündigung)"},
		{"two columns of conditions", "S_0109", "Z58", "S_0109", "Anmeldung wurde bestätigt"},
		{"a code of digits", "GS_002", "53", "GS_002", "doppelte Rechnung"},
		{"a tree that stands for lists", "E_3001", "E15", "G_0006", "Zustimmung ohne Korrekturen"},
		{"a list that stands for another", "G_0088", "28", "G_0079", "Sonstiges (erfordert Erläuterung im Segment FTX)"},
	} {
		if a, _ := word.Find("FV2604", c.name, c.code); a.Ends == nil || a.Tree.Name != c.list || a.Meaning() != c.meaning || a.Cluster() != "" {
			t.Errorf("%s: %s:%s means %q", c.why, c.code, c.name, a.Meaning())
		}
	}
}

func TestTheBetterReadingOfATreeWins(t *testing.T) {
	type version struct{ day, code, next string } // a next step makes it partial, as the tree has only one
	write := func(v version) string {
		file := filepath.Join(t.TempDir(), "E_9001.json")
		json := `{"metadata": {"ebd_code": "E_9001", "release_information": {"original_release_date": "2026-04-01", "release_date": "` + v.day + `"}},
			"rows": [{"step_number": "1", "sub_rows": [{"check_result": {"subsequent_step_number": "` + v.next + `"}, "result_code": "` + v.code + `"}]}]}`
		if err := os.WriteFile(file, []byte(json), 0o600); err != nil {
			t.Fatal(err)
		}
		return file
	}
	early, late, lateButPartial := version{"2026-04-01", "A01", ""}, version{"2026-06-01", "A02", ""}, version{"2026-06-01", "A02", "2"}
	for _, c := range []struct {
		imports    [][]version
		code, said string
	}{
		{[][]version{{early, late}}, "A02", "later correction (2026-06-01)"},
		{[][]version{{late, early}}, "A02", "Only this source has the code"},
		{[][]version{{lateButPartial, early}}, "A01", "was read whole"},
		{[][]version{{early}, {lateButPartial}}, "A01", "was read whole"},
		{[][]version{{early}, {late}}, "A02", "later correction"},
		{[][]version{{late}, {early}}, "A02", "later correction"},
	} {
		out, said := t.TempDir(), ""
		for _, versions := range c.imports {
			var sources []string
			for _, v := range versions {
				sources = append(sources, write(v))
			}
			report, err := importer.Import(t.Context(), sources, out, importer.Options{Lang: "en"})
			if err != nil {
				t.Fatal(err)
			}
			for _, n := range report.Notices {
				said += n.Text
			}
		}
		tree, err := ebd.Of(library.New(os.DirFS(out))).Tree("FV2610", "E_9001")
		if err != nil || !slices.Equal(tree.Codes(), []string{c.code}) || !strings.Contains(said, c.said) {
			t.Errorf("%v gave %+v, error %v, and said %q", c.imports, tree, err, said)
		}
	}
}
