package ebd

import (
	"bytes"
	"reflect"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book/library"
)

func sampleList(name, partial string) *Tree {
	return &Tree{Edition: "FV2610", Name: name, Title: "Ablehnung", Published: "2026-06-23", Partial: partial, Listed: []Outcome{
		{Code: "5", Usage: "O [4]", Condition: "[4] a | b", Meaning: "Preis falsch", Hint: "Nachrechnen"}, {Code: "Z01", Usage: "X", Meaning: "Zu spät"},
	}}
}

func TestIsName(t *testing.T) {
	for name, want := range map[string]bool{
		"E_0020": true, "S_0055": true, "G_0011": true, "GS_002": true,
		"X_0020": false, "E_002": false, "E__020": false, "SG_002": false, "E_../x": false, "": false,
	} {
		if IsName(name) != want || IsName([]byte(name)) != want {
			t.Errorf("IsName(%q) is not %v", name, want)
		}
	}
}

func TestAListIsStoredWholeOrDoesNotOpen(t *testing.T) {
	list := sampleList("GS_001", "Eine Zeile fehlt.")
	src := list.Markdown()
	if back, err := Read(list.File(), src); err != nil || !reflect.DeepEqual(back, list) {
		t.Errorf("read %+v, error %v", back, err)
	}
	cut, _, _ := bytes.Cut(src, []byte("| Z01"))
	if _, err := Read(list.File(), cut); err == nil {
		t.Error("a list without its last row opened")
	}
}

func TestFindInListsAndPartialTrees(t *testing.T) {
	partial := sample("FV2610", "E_0003")
	partial.Partial = "Eine Zeile fehlt."
	files := fstest.MapFS{}
	for _, tree := range []*Tree{
		sampleList("S_0001", ""), sampleList("G_0002", "Eine Zeile fehlt."), partial,
		{Edition: "FV2610", Name: "E_0001", Refers: []string{"S_0001"}},
		{Edition: "FV2610", Name: "E_0002", Refers: []string{"G_0002", "S_0001"}},
		{Edition: "FV2610", Name: "E_0004", Refers: []string{"S_0001", "S_0404"}},
	} {
		files[tree.File()] = &fstest.MapFile{Data: tree.Markdown()}
	}
	forest := Of(library.New(files))
	for _, c := range []struct {
		name, code, meaning string
		lacking, certain    bool
	}{
		{"S_0001", "5", "Preis falsch", false, true},
		{"S_0001", "A77", "", true, true},
		{"E_0001", "Z01", "Zu spät", false, true},
		{"E_0001", "A77", "", true, true},
		{"G_0002", "5", "Preis falsch", false, false},
		{"G_0002", "A77", "", false, false},
		{"E_0002", "A77", "", false, false},
		{"E_0003", "A01", "Ablehnung: Zu spät", false, false},
		{"E_0004", "A77", "", false, false},
	} {
		a, err := forest.Find("FV2610", c.name, c.code)
		if err != nil || a.Meaning() != c.meaning || a.Lacking != c.lacking || a.Certain() != c.certain || a.Cluster() != "" {
			t.Errorf("%s:%s gave %+v, error %v", c.code, c.name, a, err)
		}
	}
}
