package codelist

import (
	"bytes"
	"encoding/csv"
	"testing"
	"unicode/utf8"
)

// An empty value means an error.
var csvFiles = map[string]string{
	"A01\nA02":                              "A01\nA02\n",
	"\ufeffCode,Name\nA01,\"eins, zwei\"\n": "A01,\"eins, zwei\"\n",
	"sep=;\r\nUnsere Liste;;\r\n;;\r\nNr.;Name;\r\nA01;gr\xfcn, blau;\r\n":           "A01,\"grün, blau\"\n",
	"Kürzel\tName\nAT\tÖsterreich\nStand vom Mai\n":                                  "AT,Österreich\n",
	";Produkte;\n;Produkt-Code;Name\n;9991 00000 208 2;eins\n;9991 00000 209 0;zwei": "9991000002082,eins\n9991000002090,zwei\n",
	"1-b:1.8.e;Zählerstand":        "1-b:1.8.e,Zählerstand\n",
	"\xff\xfeA\x00\t\x00\xe4\x00":  "A,ä\n",
	"A01;\"open\nA02;swallowed":    "",
	"Code;Name\n":                  "",
	"PK\x03\x04\x00":               "",
	"Code;Name\n9,991E+12;rounded": "",
}

func TestRead(t *testing.T) {
	for content, want := range csvFiles {
		f, err := Read("list.csv", []byte(content))
		if (err != nil) != (want == "") || err == nil && string(f.List) != want {
			t.Errorf("%q: got %v, %v; want %q", content, f, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for content := range csvFiles {
		f.Add([]byte(content))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		file, err := Read("list.csv", content)
		if err != nil {
			return
		}
		reader := csv.NewReader(bytes.NewReader(file.List))
		reader.FieldsPerRecord = -1
		if records, err := reader.ReadAll(); err != nil || len(records) == 0 || !utf8.Valid(file.List) {
			t.Errorf("%q gives %q: %v", content, file.List, err)
		}
	})
}
