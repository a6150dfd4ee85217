package ebd

import (
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book/library"
)

func sample(edition, name string, refers ...string) *Tree {
	return &Tree{Edition: edition, Name: name, Title: "Wunsch: prüfen", PIDs: []string{"55001", "55002"}, Refers: refers, Steps: []Step{
		{"1", "Pünktlich?", "Je | Wunsch", []Outcome{{Answer: No, Next: "4", Code: "A01", Cluster: "Ablehnung", Meaning: "Zu spät"}, {Answer: Yes, Next: "2"}}},
		{"2", "Lesbar?", "", []Outcome{{Answer: No, Next: "1"}, {Answer: Yes, Next: "3"}}},
		{"3", "Weiter.", "", []Outcome{{Next: "4"}}},
		{"4", "Machbar?", "", []Outcome{{Answer: Yes, Code: "A02", Cluster: "Zustimmung", Hint: "*gern*"}, {Answer: No, Next: "5", Code: "A03"}}},
		{"5", "Sicher?", "", []Outcome{{Answer: Yes, Code: "A04"}}},
		{"9", "Verwaist?", "", []Outcome{{Answer: Yes, Code: "A09"}}},
	}}
}

func TestPath(t *testing.T) {
	tree := sample("FV2610", "E_0001")
	for code, want := range map[string]string{"A01": "1nein", "A02": "1ja 2ja 3 4ja", "A04": "1nein 4nein 5ja", "A09": "9ja"} {
		var turns []string
		for _, turn := range tree.Path(tree.Ends(code)[0]) {
			turns = append(turns, turn.Number+turn.Answer)
		}
		if got := strings.Join(turns, " "); got != want {
			t.Errorf("the path to %s is %q, want %q", code, got, want)
		}
	}
}

func TestInCluster(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"Ablehnung auf Kopfebene", "Ablehnung"}: true, {"Korrekturliste wegen Ablehnung", "Ablehnung"}: true,
		{"Keine Änderung der Daten", "keine Änderung der Daten"}: true, {"keine Änderung der Daten", "Änderung der Daten"}: false,
		{"Ablehnung auf Kopfebene", "Ablehnung auf Summenebene"}: false, {"Zustimmung", "Ablehnung"}: false,
	} {
		if InCluster(pair[0], pair[1]) != want {
			t.Errorf("InCluster(%q) is not %v", pair, want)
		}
	}
}

func TestForest(t *testing.T) {
	files := fstest.MapFS{"FV2610/ebd/E_0009.md": {Data: []byte("no head")}}
	for _, tree := range []*Tree{
		sample("FV2610", "E_0001"), sample("FV2604", "E_0001"), sample("FV2610", "E_0002", "E_0404"),
		{Edition: "FV2610", Name: "E_0003", Refers: []string{"E_0001", "E_0003"}}, {Edition: "FV2610", Name: "E_0004"},
		{Edition: "FV2610", Name: "E_0005", Steps: []Step{{Number: "1", Outcomes: []Outcome{{Code: AnyCode}}}}},
	} {
		files[tree.File()] = &fstest.MapFile{Data: tree.Markdown()}
	}
	forest := Of(library.New(files))
	for _, c := range []struct {
		why, name, code, cluster string
		lacking                  bool
	}{
		{"its own code", "E_0001", "A02", "Zustimmung", false}, {"a foreign code", "E_0001", "A77", "", true},
		{"it hands over to a tree that is not at hand", "E_0002", "A77", "", false},
		{"the code of the tree that it hands over to", "E_0003", "A01", "Ablehnung", false},
		{"no steps", "E_0004", "A77", "", false}, {"a placeholder", "E_0005", "A77", "", false},
		{"not at hand", "E_0404", "A77", "", false}, {"no name", "../x", "A77", "", false},
	} {
		if a, err := forest.Find("FV2610", c.name, c.code); err != nil || a.Cluster() != c.cluster || a.Lacking != c.lacking {
			t.Errorf("%s: cluster %q, lacking %v, error %v", c.why, a.Cluster(), a.Lacking, err)
		}
	}
	for edition, want := range map[string]string{"FV2404": "FV2604", "FV2604": "FV2604", "FV2704": "FV2610", "": "FV2610"} {
		if a, _ := forest.Nearest(edition, "E_0001", "A01"); a.Doc() != "ahb/"+want+"/ebd/E_0001/#a01" {
			t.Errorf("nearest to %q is %s", edition, a.Doc())
		}
	}
	if _, err := forest.Find("FV2610", "E_0009", "A01"); err == nil || !strings.Contains(err.Error(), "E_0009.md:1") {
		t.Errorf("a broken tree gave %v", err)
	}
}

func TestRoundTrip(t *testing.T) {
	want := sample("FV2610", "E_0001", "E_0002")
	if got, err := Read(want.File(), want.Markdown()); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("read %+v, error %v", got, err)
	}
}

func FuzzRead(f *testing.F) {
	seed := sample("FV2610", "E_0001", "E_0002")
	f.Add(seed.Markdown())
	f.Fuzz(func(t *testing.T, src []byte) {
		tree, err := Read(seed.File(), src)
		if err != nil {
			return
		}
		for _, code := range tree.Codes() {
			if path := tree.Path(tree.Ends(code)[0]); path[len(path)-1].Code != code || len(path) > len(tree.Steps) {
				t.Errorf("the path to %s has %d turns and ends elsewhere", code, len(path))
			}
		}
	})
}
