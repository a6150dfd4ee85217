package xlsx

import (
	"bytes"
	"reflect"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAnotherLibraryReadsEveryCellAsText(t *testing.T) {
	rows := [][]string{{"DE", "Name"}, {"0062", "=1+1"}, {"", "<b>Zähler</b> & \"Wert\"\nzwei Zeilen"}}
	data, err := Write(Sheet{"17301", []int{8, 40}, rows}, Sheet{"B & C", []int{8}, [][]string{{"Nr"}}})
	if err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if got := file.GetSheetList(); !reflect.DeepEqual(got, []string{"17301", "B & C"}) {
		t.Errorf("sheets: %q", got)
	}
	if got, err := file.GetRows("17301"); err != nil || !reflect.DeepEqual(got, rows) {
		t.Errorf("rows: %q, %v", got, err)
	}
	if formula, err := file.GetCellFormula("17301", "B2"); formula != "" || err != nil {
		t.Errorf("B2 has the formula %q, %v", formula, err)
	}
}
