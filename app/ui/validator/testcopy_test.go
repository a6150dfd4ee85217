package validator

import (
	"bytes"
	"encoding/base64"
	"testing"
	"time"

	"ahbcheck/core/compose"
	"ahbcheck/core/message/series"
)

func TestTestCopyWithAFault(t *testing.T) {
	b := newBench(exampleNamed(t, "anforderung"))
	b.do("anonymize")
	b.do("anonymize kind test")
	b.want(t, "anonymous-body", "dieselben Befunde")
	b.want(t, "anonymous-body", "++++++1'")
	b.do("anonymize fault unt-count")
	b.want(t, "anonymous-body", "CONTRL 29")
	if saved := b.do("anonymize save").Save; saved.Name != "testkopie.edi" || !bytes.Contains(saved.Data, []byte("UNT+1+")) {
		t.Errorf("%s: %s", saved.Name, saved.Data)
	}
	b.do("anonymize kind plain")
	if saved := b.do("anonymize save").Save; saved.Name != "anonym.edi" || len(saved.Data) != len(b.contents[0]) {
		t.Errorf("%s: %s", saved.Name, saved.Data)
	}
}

func TestExportedValuesCanBeReadAgain(t *testing.T) {
	key, _ := books.Find("MSCONS", "")
	// On this day the clocks go back.
	day := compose.Wishes{Now: time.Unix(1667300000, 0), Values: []compose.Value{{Path: "DTM+163", Text: "2022-10-30"}, {Path: "LOC+172", Text: "41373559241"}}}
	original, err := compose.New(books).Write(key, day)
	if err != nil || len(series.Extract(original.Text)[0].Values) != 100 {
		t.Fatal(err)
	}
	for _, language := range []string{"de", "en"} {
		sheet := newBench(original.Text).do("lang "+language, "values").Save.Data
		again, err := compose.New(books).Write(key, compose.Wishes{Now: day.Now, Sheet: sheet})
		if err != nil || !bytes.Equal(again.Text, original.Text) {
			t.Errorf("%s: %v\n%s", language, err, sheet)
		}
	}
}

func TestNewMessageFromASheet(t *testing.T) {
	key, _ := books.Find("MSCONS", "")
	open, err := compose.New(books).Write(key, compose.Wishes{From: "9900357000003", Values: []compose.Value{
		{Path: "LOC+172", Text: "41373559241"}, {Path: "PIA+5", Text: "1-1:2.29.0"},
	}})
	if err != nil {
		t.Fatal(err)
	}
	b := newBench(open.Text)
	sheet := func(text string) string {
		return action("sheet", "märz.csv", base64.StdEncoding.EncodeToString([]byte(text)))
	}
	made := b.do(sheet("Produkt;Beginn;Wert\n1-1:1.29.0;01.03.2022 00:00;1,5\n")).Save
	for _, want := range []string{"NAD+MS+9900357000003", "LOC+172+41373559241", "PIA+5+1-1?:1.29.0", "QTY+220:1.5'"} {
		if made == nil || made.Name != "märz.edi" || !bytes.Contains(made.Data, []byte(want)) {
			t.Fatalf("no %s: %+v %s", want, made, b.last.Panels["notice"])
		}
	}
	b.do(sheet("Beginn;Wert\n01.03.2022 00:00;<b>\n"))
	b.want(t, "notice", `märz.csv: CSV: Zeile 2: "<b>" ist keine`)
}
