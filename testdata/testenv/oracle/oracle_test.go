package oracle

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/book"
)

const table = `,Segmentname,Segmentgruppe,Segment,Datenelement,Code,Qualifier,Beschreibung,Bedingungsausdruck,Bedingung
0,Ort,SG5,,,,,,Muss,
1,Ort,SG5,LOC,,,,,Muss [1] U [2],"[1] eins
[2] zwei"
2,Ort,SG5,LOC,3227,Z16,,Marktlokation,X,
3,Ort,SG5,LOC,3227,Z21,,Tranche,X,
4,Ort,SG5,LOC,3225,,,ID,X [950],
5,Ort,SG5,LOC,1131,Liste Nummer 1,,L_1,X,
6,Ort,SG5,LOC,3055,,,Stelle,9 293,
`

func TestDiff(t *testing.T) {
	theirs, err := Read(strings.NewReader(table))
	if err != nil {
		t.Fatal(err)
	}
	loc := func(element, code, status string) book.Row {
		return book.Row{Group: "SG5", Segment: "LOC", Element: element, Code: code, Status: status}
	}
	ours := []book.Row{
		{Group: "SG5", Status: "Muss"}, loc("", "", "Muss [1] ∧ [2]"), loc("3227", "", ""),
		loc("3227", "Z16", "X"), loc("3225#1", "", "X [951] ∧ [R1]"), loc("1131", "L_1", "X"),
		loc("3055", "9", "X"), loc("3055", "293", "X"), loc("5479", "", "X"),
	}
	got := fmt.Sprintf("%q", Diff(ours, theirs))
	want := `["book:  | oracle: SG5 LOC 3227 Z21 X" "book: SG5 LOC 3225 X [951] | oracle: SG5 LOC 3225 X [950]" ` +
		`"book: SG5 LOC 5479 X | oracle:"]`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(table)
	f.Add("Segment\n\"")
	f.Fuzz(func(t *testing.T, src string) {
		if rows, err := Read(strings.NewReader(src)); err == nil && len(rows) < 500 && Diff(rows, rows) != nil {
			t.Errorf("a table differs from itself: %v", Diff(rows, rows))
		}
	})
}
