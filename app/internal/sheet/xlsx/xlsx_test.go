package xlsx

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestEveryCellIsText(t *testing.T) {
	rows := [][]string{{"DE", "Name"}, {"0062", "=1+1"}, {"", "<b>Zähler</b> & \"Wert\"\nzwei Zeilen"}}
	data, err := Write(Sheet{"17301", []int{8, 40}, Wrapped(rows)}, Sheet{"B & C/D", []int{8}, Wrapped([][]string{{"Nr"}})})
	if err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if got := file.GetSheetList(); !reflect.DeepEqual(got, []string{"17301", "B & C_D"}) {
		t.Errorf("sheets: %q", got)
	}
	if got, err := file.GetRows("17301"); err != nil || !reflect.DeepEqual(got, rows) {
		t.Errorf("rows: %q, %v", got, err)
	}
	if formula, err := file.GetCellFormula("17301", "B2"); formula != "" || err != nil {
		t.Errorf("B2 has the formula %q, %v", formula, err)
	}
}

func TestSameSheetsGiveTheSameBytes(t *testing.T) {
	sheets := []Sheet{{"A", []int{8, 40}, Wrapped([][]string{{"DE", "Name"}, {"0062", "Referenz"}})}, {"B", []int{8}, Wrapped([][]string{{"Nr"}})}}
	first, err := Write(sheets...)
	if err != nil {
		t.Fatal(err)
	}
	for range 20 { // the order of a map would show
		if again, err := Write(sheets...); err != nil || !bytes.Equal(again, first) {
			t.Fatalf("the bytes differ (%v)", err)
		}
	}
	archive, err := zip.NewReader(bytes.NewReader(first), int64(len(first)))
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range archive.File {
		if part.Modified.Year() > 1980 {
			t.Errorf("%s has the time %v", part.Name, part.Modified)
		}
	}
	sheet, err := fs.ReadFile(archive, "xl/worksheets/sheet1.xml")
	for _, want := range []string{`state="frozen"`, `<autoFilter ref="A1:B2"`, `width="40"`} {
		if !strings.Contains(string(sheet), want) {
			t.Errorf("the sheet lacks %s (%v): %s", want, err, sheet)
		}
	}
}
