package flat

import (
	"maps"
	"testing"
)

const sample = `{"meta": {"pruefidentifikator": "17999", "versionsnummer": "1.0", "veroeffentlichungsdatum": "2026-04-01"}, "lines": [
	{"line_type": "segment_group", "segment_group_key": "SG2", "segment_code": "NAD", "section_name": "Absender", "name": null},
	{"segment_code": "UNH", "data_element": "0065", "value_pool_entry": "ORDERS", "section_name": "Kopf", "name": "Bestellung",
	 "conditions": "[1] Eins, siehe [2]\nund weiter\r\n[4P] [1]\n[1P] "}]}`

func TestRead(t *testing.T) {
	f, err := Read("a.json", []byte("\ufeff"+sample))
	if err != nil {
		t.Fatal(err)
	}
	table := f.Tables[0]
	if table.Source != "ORDERS AHB 1.0" || table.Published != "2026-04-01" || table.Rows[0].Segment != "" || table.Rows[0].Name != "Absender" || table.Rows[1].Name != "Bestellung" {
		t.Errorf("got %+v", table.Book)
	}
	if !maps.Equal(table.Conditions, map[string]string{"1": "Eins, siehe [2] und weiter"}) || !maps.Equal(table.Packages, map[string]string{"4P": "[1]", "1P": ""}) {
		t.Errorf("got %q and %q", table.Conditions, table.Packages)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(sample))
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := Read("a.json", data); err == nil && (len(file.Tables) != 1 || file.Tables[0].PID == "") {
			t.Errorf("got %+v", file)
		}
	})
}
