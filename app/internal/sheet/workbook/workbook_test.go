package workbook

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"ahbcheck/core/market/decimal"
)

// reopened writes one row, and has another program read it.
func reopened(t *testing.T, cells ...Cell) *excelize.File {
	t.Helper()
	data, err := Write("Eingang", slices.Repeat([]Column{{"Spalte", 12}}, len(cells)), [][]Cell{cells})
	if err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestTextStaysText(t *testing.T) {
	texts := []string{"9900000000003", "007", "=1+1", "@SUM(A1)", `<b>&"ä"</b>`, " two\nlines ", "bell\a\r", "_x0041_", "😀"}
	var cells []Cell
	for range 3 { // to pass column Z
		for _, text := range texts {
			cells = append(cells, Text(text))
		}
	}
	file := reopened(t, cells...)
	for i, cell := range cells {
		name, _ := excelize.CoordinatesToCellName(i+1, 2)
		value, err := file.GetCellValue("Eingang", name)
		kind, _ := file.GetCellType("Eingang", name)
		if err != nil || value != cell.value || kind != excelize.CellTypeInlineString {
			t.Errorf("%s: %q came back as %q, of type %d (%v)", name, cell.value, value, kind, err)
		}
	}
}

func TestNumbersAndTimesCanBeComputedWith(t *testing.T) {
	noon := time.Date(2026, 12, 1, 12, 0, 0, 0, time.FixedZone("", 3600))
	file := reopened(t, Money(decimal.Number{Units: -11950, Exp: -2}), Time(time.Time{}), Count(3), Time(noon))
	rows, err := file.GetRows("Eingang", excelize.Options{RawCellValue: true})
	if want := []string{"-119.50", "", "3", "46357.5"}; err != nil || len(rows) != 2 || !slices.Equal(rows[1], want) {
		t.Errorf("got %q (%v), want %q below the headings", rows, err, want)
	}
}

func TestWhatExcelCannotHold(t *testing.T) {
	value, _ := reopened(t, Text(strings.Repeat("x", 40000))).GetCellValue("Eingang", "A2")
	if len(value) > 32767 || !strings.HasSuffix(value, "x…") {
		t.Errorf("a long text has %d bytes, and must end in …", len(value))
	}
	if _, err := Write("Eingang", []Column{{"Spalte", 12}}, make([][]Cell, 1<<20)); err == nil {
		t.Error("more rows were written than Excel opens")
	}
}
