package table

import (
	"math/rand/v2"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

var (
	places = [][]string{
		{"", "UNB", "0007", "0004", "0010"}, {"", "DTM", "2005", "2380"}, {"SG2", "NAD", "3035", "3036", "3042", "3055"},
		{"SG4", "IDE", "7495", "4405"}, {"SG4", "STS", "9015", "9013", "9013", "9013#2", "1131", "9012"}, {"SG5", "STS", "9013"},
		{"SG8", "SEQ", "1229"}, {"SG8", "PIA", "7140", "7143", "1131"}, {"SG10", "CCI", "7037", "7036"},
		{"SG10", "CAV", "7111", "7110", "7110#2", "7110#9"}, {"SG99", "FTX", "4440", "9999"}, {"SG4", "UNZ", "0036"}, {"", "XYZ", "1"},
	}
	codes    = []string{"", "", "E01", "E01", "Z2", "E_0001", "zwei Wörter"}
	statuses = []string{"", "Muss", "X", "X", "M", "N", "S [1]", "X [1] ∧", "[2]", "X [1P0..1]"}
)

// rowsOf makes a row of each four bytes.
func rowsOf(data []byte) (rows []book.Row) {
	for ; len(data) >= 4; data = data[4:] {
		place := places[int(data[0])%len(places)]
		row := book.Row{Group: place[0], Segment: place[1], Status: statuses[int(data[1])%len(statuses)]}
		switch level := int(data[2]) % (len(place) + 2); level {
		case 0:
			row.Segment = ""
		case 1:
		default:
			row.Element, row.Code = place[2+level%(len(place)-2)], codes[int(data[3])%len(codes)]
		}
		rows = append(rows, row)
	}
	return rows
}

// Whatever rows a source has, in whatever order, they become a book that the engine loads.
func checkLoads(t *testing.T, data []byte) {
	t.Helper()
	var mig *Table
	for _, kind := range [][2]string{{"", source.XML}, {"55001", source.Word}, {"55001", source.Flat}} {
		meta := book.Meta{Key: book.Key{Type: "UTILMD", PID: kind[0]}, Directory: "D11A", Origin: kind[1]}
		table := New(meta, rowsOf(data))
		table.Borrow(New(meta, rowsOf(data[len(data)/8*4:])), func([]string) bool { return true })
		table.Number(&Guide{MIG: mig})
		table.Complete(mig)
		table.Settle()
		if _, err := book.Build(table.Book()); err != nil {
			t.Fatalf("%v: %v\nfrom %v\nto %v", kind, err, rowsOf(data), table.Book().Rows)
		}
		if table.IsMIG() {
			mig = table
		}
	}
}

func TestAnyRowsLoad(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 1500 {
		data := make([]byte, 4*(1+round/75))
		for i := range data {
			if data[i] = byte(random.UintN(256)); i >= 4 && i%4 == 0 && random.UintN(3) > 0 {
				data[i] = data[i-4]
			}
		}
		checkLoads(t, data)
	}
}

func FuzzRows(f *testing.F) {
	f.Add([]byte{3, 1, 1, 0, 4, 1, 1, 0, 4, 2, 7, 2, 4, 2, 7, 4, 9, 0, 3, 2})
	f.Fuzz(checkLoads)
}

func TestMIGCodesBesideDecisionTree(t *testing.T) {
	for note, want := range map[string]int{"Code des Prüfschritts": 0, "": 1} {
		table := New(book.Meta{Key: book.Key{Type: "UTILMD"}, Directory: "D11A", Origin: source.Word}, []book.Row{
			{Group: "SG4", Segment: "IDE", Status: "M"},
			{Group: "SG4", Segment: "STS", Status: "D"},
			{Group: "SG4", Segment: "STS", Element: "9013#1", Status: "D", Note: note},
			{Group: "SG4", Segment: "STS", Element: "9013#1", Code: "E17"},
		})
		table.Number(&Guide{})
		table.Complete(nil)
		table.Settle()
		got := 0
		for _, row := range table.Book().Rows {
			if row.Code != "" {
				got++
			}
		}
		if got != want {
			t.Errorf("with the remark %q, %d codes are binding; want %d", note, got, want)
		}
	}
}
