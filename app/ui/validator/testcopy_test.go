package validator

import (
	"bytes"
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
