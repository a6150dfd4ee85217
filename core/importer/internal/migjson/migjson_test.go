package migjson

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

const sample = `{"schema_version": 2, "message_type": "ORDERS", "release": "9.9", "valid_from": "2026-10-01", "publikationsdatum": "2026-04-01",
 "source": {"file": "ORDERS_MIG_9.9_-_Stand_6.08.2026.pdf"},
 "envelope": [{"tag": "UNB", "status": "M", "max": 1}, {"tag": "UNZ", "status": "M", "max": 1}],
 "structure": [{"group": "SG1", "status": "D", "max": 9, "children": [{"tag": "RFF", "status": "M", "max": 1, "elements": [
  {"id": "C506", "status": "D", "components": [
   {"id": "1153", "status": "M", "format": "an..3", "note": "Eins", "codes": [{"code": "ON", "name": "Auftrag"}]},
   {"id": "1154", "status": "N", "note": "Nicht benutzt"}]}]}]}]}`

func TestRead(t *testing.T) {
	f, err := Read("mig.json", []byte(sample))
	if err != nil {
		t.Fatal(err)
	}
	want := []book.Row{
		{Segment: "UNB", Status: "M", Max: 1},
		{Group: "SG1", Status: "D", Max: 9},
		{Group: "SG1", Segment: "RFF", Status: "M", Max: 1},
		{Group: "SG1", Segment: "RFF", Element: "1153", Status: "D", Format: "an..3", Note: "Eins"},
		{Group: "SG1", Segment: "RFF", Element: "1153", Code: "ON", Name: "Auftrag"},
		{Group: "SG1", Segment: "RFF", Element: "1154", Status: "N"},
		{Segment: "UNZ", Status: "M", Max: 1},
	}
	if mig := f.Tables[0]; !slices.Equal(mig.Rows, want) || mig.Published != "2026-08-06" || f.Uncorrected || f.ValidUntil != source.OpenEnd {
		t.Errorf("got %+v in %+v", mig, f)
	}
}

func TestBadInput(t *testing.T) {
	for input, want := range map[string]string{
		sample[:400]: "line 4: the JSON is damaged",
		strings.Replace(sample, `_version": 2`, `_version": 3`, 1): "schema_version 3",
		strings.Replace(sample, `"max": 9`, `"max": "9"`, 1):       "line 4: the field",
		strings.Replace(sample, `"tag": "RFF"`, `"name": "X"`, 1):  `"SG1 X" is neither`,
	} {
		if _, err := Read("mig.json", []byte(input)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
	if _, err := Read("a.json", []byte(`{"lines": []}`)); !errors.Is(err, source.ErrForeign) {
		t.Errorf("another JSON file gave %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(sample))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read("mig.json", data)
		if err != nil {
			return
		}
		for _, row := range file.Tables[0].Rows {
			if row.Group+row.Segment == "" || row.Code != "" && row.Element == "" {
				t.Errorf("the row %+v has no place", row)
			}
		}
	})
}
