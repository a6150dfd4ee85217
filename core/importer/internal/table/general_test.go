package table

import (
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

func TestTheGeneralRulesPrevail(t *testing.T) {
	unb := []book.Row{
		{Segment: "UNB", Status: "M"}, {Segment: "UNB", Element: "0007#1", Code: "500"}, {Segment: "UNB", Element: "0026", Status: "R"},
	}
	pid := []book.Row{{Segment: "RFF", Status: "Muss"}, {Segment: "RFF", Element: "1153", Code: "Z13", Status: "X"}}
	for _, c := range []struct {
		key  book.Key
		rows []book.Row
		want string
	}{
		{book.Key{Type: "REMADV"}, unb, "M 500 14 502 D"},
		{book.Key{Type: "MSCONS"}, unb, "M 500 14 502 R"},
		{book.Key{Type: "REMADV", PID: "33001"}, pid, "Muss Z13X 33001X"},
	} {
		var got []string
		for _, row := range New(book.Meta{Key: c.key, Directory: "D05A", Origin: source.XML}, c.rows).Book().Rows {
			got = append(got, row.Code+row.Status)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%v: got %q, want %q", c.key, got, c.want)
		}
	}
}
