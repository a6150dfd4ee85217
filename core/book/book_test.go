package book_test

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond"
)

// table makes a UTILMD book of lines "group,segment,element,code,status".
func table(pid, lines string) *book.Book {
	b := &book.Book{Meta: book.Meta{Key: book.Key{Edition: "FV2404", Type: "UTILMD", Version: "S1", PID: pid}, Directory: "D11A"}}
	for i, line := range strings.Split(strings.TrimSpace(lines), "\n") {
		c := append(strings.Split(line, ","), "", "", "", "", "")
		b.Rows = append(b.Rows, book.Row{Group: c[0], Segment: c[1], Element: c[2], Code: c[3], Status: c[4], Defect: c[5], Line: i + 1})
	}
	return b
}

const nested = `
SG4,,,,Muss
SG4,IDE,,,Muss
SG4,IDE,7495,24,X
SG4,STS,,,Muss
SG4,STS,9015,7,X
SG4,STS,9013#2,ZW4,X [1] ∧,cut off
SG8,SEQ,,,Soll [2]
SG8,SEQ,1229,Z01,X
SG10,CCI,,,Muss
SG10,CCI,7037,ZB4,X
SG10,CAV,,,Muss
SG10,CAV,7111,E02,X
SG10,CCI,,,Kann
SG10,CCI,7037,ZA6,X
SG10,CAV,,,Muss
SG10,CAV,7111,E02,X
SG10,CAV,7110,,X
SG8,SEQ,,,Muss
SG8,SEQ,1229,Z01,X`

func TestBuildNestsRowsAndDerivesAnchors(t *testing.T) {
	root, err := book.Build(table("55001", nested))
	if err != nil {
		t.Fatal(err)
	}
	nodes := map[string]*book.Node{}
	root.Walk(func(n *book.Node) {
		if nodes[n.Anchor] != nil {
			t.Errorf("two rows have the anchor %s", n.Anchor)
		}
		nodes[n.Anchor] = n
	})
	for anchor, want := range map[string]string{
		"sg4-sts-7-9013-2":              "STS+7 DE9013#2 in STS+7: , 1 fields",
		"sg8-z01":                       "SG8 SEQ+Z01 in SG4 IDE+24: Soll [2], 0 fields",
		"sg8-z01--2":                    "SG8 SEQ+Z01 in SG4 IDE+24: Muss, 0 fields",
		"sg8-z01-sg10-za6":              "SG10 CCI+++ZA6 in SG8 SEQ+Z01: Kann, 0 fields",
		"sg8-z01-sg10-za6-cav-e02-7110": "CAV+E02 DE7110 in CAV+E02: X, 2 fields",
	} {
		if n := nodes[anchor]; n == nil {
			t.Errorf("no row has the anchor %s", anchor)
		} else if got := fmt.Sprintf("%s in %s: %s, %d fields", n.Label(), n.Parent.Label(), n.Cell, len(n.Fields)); got != want {
			t.Errorf("%s: got %q, want %q", anchor, got, want)
		}
	}
	if !nodes["sg4-sts-7-9013-2-zw4"].Undecided {
		t.Error("a broken status with a Mangel must leave its row undecided")
	}
}

func TestSelectKeepsStepsTogether(t *testing.T) {
	root, _ := book.Build(table("55001", nested))
	for path, want := range map[string]string{
		"CAV+E02": "[11 15]", "CCI+++ZA6 / CAV+E02": "[15]", "SEQ+Z01 / CCI+++ZB4|Z99 / CAV": "[11]", "CAV+:::*": "[15]",
		"SG8 CAV": "[]", "SG0 STS": "[]", "SG4 STS+7+++ZW4": "[4]", "STS+7++ZW4": "[]", "STS / SEQ": "[7 18]",
	} {
		f, err := cond.Parse("present(" + path + ")")
		if err != nil {
			t.Fatal(err)
		}
		var lines []int
		for _, way := range rowpath.Select(root, f.Patterns()[0]) {
			lines = append(lines, way[len(way)-1].Row.Line)
		}
		if got := fmt.Sprint(lines); got != want {
			t.Errorf("%s selects the lines %s, want %s", path, got, want)
		}
	}
}

func TestBuildNamesFileAndLine(t *testing.T) {
	for lines, want := range map[string]string{
		",BGM,,,Muss\n,BGM,,E01,X":    `55001.md:2: a code needs its data element`,
		",BGM,,,Muss\n,BGM,9999,,X":   `:2: BGM has no data element "9999"`,
		",BGM,,,Muss\n,BGM,1004#2,,X": `:2: BGM has no data element "1004#2"`,
		",BGM,,,Muss\n,DTM,2005,,X":   `:2: the row of the segment DTM must come first`,
		",QTY,,,Muss":                 `:1: UTILMD has no segment "QTY"`,
		"SG99,,,,Muss":                `:1: UTILMD has no group "SG99"`,
		"SG8,SEQ,,,Muss":              `:1: the row lies in SG4`,
		"SG4,,,,Muss\nSG4,DTM,,,Muss": `:1: SG4 must start with a row for IDE`,
		",BGM,,,Muss\n,DTM,,,Muss [1": `:2: expected a condition`,
		",,,,Muss":                    `:1: the row names neither`,
	} {
		if _, err := book.Build(table("55001", lines)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", lines, err, want)
		}
	}
	if _, err := book.Build(table("", ",BGM,,,Muss")); err == nil || !strings.Contains(err.Error(), "mig.md:1: a status in a MIG") {
		t.Errorf("a MIG with Muss: %v", err)
	}
}
