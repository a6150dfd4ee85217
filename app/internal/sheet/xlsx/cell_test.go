package xlsx

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"ahbcheck/core/market/decimal"
)

// reopened writes one row, and has another program read it.
func reopened(t *testing.T, cells ...Cell) *excelize.File {
	t.Helper()
	data, err := Write(Sheet{"Eingang", slices.Repeat([]int{12}, len(cells)), [][]Cell{{Text("Spalte")}, cells}})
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
	texts := []string{"9900000000003", "007", "=1+1", "@SUM(A1)", `<b>&"ä"</b>`, " two\nlines ", "bell\a\r", "_x0041_", "_x0041\a", "a_xml", "😀"}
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
	file := reopened(t, Money(decimal.Number{Units: -11950, Exp: -2}), Time(time.Time{}), Count(3), Time(noon), Time(noon.AddDate(-1000, 0, 0)))
	rows, err := file.GetRows("Eingang", excelize.Options{RawCellValue: true})
	if want := []string{"-119.50", "", "3", "46357.5", "1026-12-01 12:00"}; err != nil || len(rows) != 2 || !slices.Equal(rows[1], want) {
		t.Errorf("got %q (%v), want %q below the headings", rows, err, want)
	}
}

func TestWhatExcelCannotHold(t *testing.T) {
	value, _ := reopened(t, Text(strings.Repeat("😀", 20000))).GetCellValue("Eingang", "A2")
	if units := len(utf16.Encode([]rune(value))); units > 32767 || !strings.HasSuffix(value, "😀…") {
		t.Errorf("a long text has %d units, and must end in …", units)
	}
	if _, err := Write(Sheet{"Eingang", []int{12}, make([][]Cell, 1<<20+1)}); err == nil {
		t.Error("more rows were written than Excel opens")
	}
}
