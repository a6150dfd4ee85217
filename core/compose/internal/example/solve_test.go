package example

import (
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

const (
	frontMatter = "---\nformat: 1\nedition: FV2404\ntype: UTILMD\nversion: S9\ndirectory: D11A\npid: 55999\n---\n"
	header      = ",UNH,,,Muss;,UNH,0062,,X;,UNH,0065,UTILMD,X;,UNH,0052,D,X;,UNH,0054,11A,X;,UNH,0051,UN,X;,UNH,0057,S9,X;" +
		",BGM,,,Muss;,BGM,1001,E01,X;,DTM,,,Muss;,DTM,2005,137,X;,DTM,2380,,X;,DTM,2379,303,X;" +
		"SG4,IDE,,,Muss;SG4,IDE,7495,24,X;SG4,IDE,7402,,X;"
	pidRows = "SG6,RFF,,,Muss;SG6,RFF,1153,Z13,X;SG6,RFF,1154,55999,X;"
	seq     = "SG8,SEQ,,,Muss;SG8,SEQ,1229,Z01,X;"
	qty     = "SG9,QTY,,,Muss;SG9,QTY,6063,31,X;SG9,QTY,6060,,X [1]"
	date    = "SG4,DTM,,,Muss;SG4,DTM,2005,92,X;SG4,DTM,2380,,X [1];SG4,DTM,2379,303,X;"
	twoLOCs = "SG5,LOC,,,Muss [2001];SG5,LOC,3227,Z16,X;SG5,LOC,3225,,X;"
)

// invented makes a library of one table, with rows "group,segment,element,code,status" and formulas "number formula".
func invented(rows string, formulas ...string) *library.Library {
	table, list := frontMatter+"|Gruppe|Segment|DE|Code|Status|Name|\n", frontMatter+"|Nr|Art|Formel|\n|1P|package||\n"
	for row := range strings.SplitSeq(header+strings.TrimSuffix(rows, ";"), ";") {
		table += "|" + strings.ReplaceAll(row, ",", "|") + "||\n"
	}
	for _, f := range formulas {
		number, src, _ := strings.Cut(f, " ")
		list += "|" + number + "|formula|`" + strings.ReplaceAll(src, "|", `\|`) + "`|\n"
	}
	return library.New(fstest.MapFS{
		"FV2404/UTILMD-S9/55999.md": {Data: []byte(table)}, "FV2404/UTILMD-S9/conditions.md": {Data: []byte(list)},
		"lists/Mengen.csv": {Data: []byte("77,Name\n78,Name\n")},
	})
}

var inventedKey = book.Key{Edition: "FV2404", Type: "UTILMD", Version: "S9", PID: "55999"}

func TestFormulasAreSolved(t *testing.T) {
	for name, c := range map[string]struct {
		books *library.Library
		want  string
	}{
		"a range":      {invented(pidRows+seq+qty, "1 value > 7000 and value < 7002"), "QTY+31:7001'"},
		"a fraction":   {invented(pidRows+seq+qty, "1 value > 0 and value < 1"), "QTY+31:0.5'"},
		"a length":     {invented(pidRows+seq+qty, "1 length(value) = 6"), "QTY+31:350000'"},
		"a shape":      {invented(pidRows+seq+qty, `1 value matches "n1-n3"`), "QTY+31:1-001'"},
		"a code list":  {invented(pidRows+seq+qty, `1 value in list "Mengen" and value != 77`), "QTY+31:78'"},
		"arithmetic":   {invented(pidRows+seq+qty, "1 value = count(SEQ) * 12 + 1"), "QTY+31:13'"},
		"an OBIS code": {invented(pidRows+seq+qty, `1 value matches obis "1-b:2.29.e"`), "QTY+31:1-1?:2.29.0'"},
		"a time limit": {invented(date+pidRows, "1 value is daystart and time(value) >= time(DTM+137) + 40 workdays and time(value) < time(DTM+137) + 42 workdays"), "DTM+92:202406"},
		"a past time":  {invented(date+pidRows, "1 value is yearstart and time(value) < created"), "DTM+92:202312312300"},
		"a count":      {invented(strings.Replace(twoLOCs, "2001", "2002", 1)+pidRows, "2002 times 3..3 per SG4"), "LOC+Z16+51238697523'"},
		"one for each value": {invented(
			twoLOCs+pidRows+"SG8,SEQ,,,Muss [2002];SG8,SEQ,1229,Z01,X;SG8,RFF,,,Muss;SG8,RFF,1153,Z18,X;SG8,RFF,1154,,X",
			"2001 times 2..2 per SG4", "2002 times 1..1 per each(LOC+Z16 DE3225) by RFF+Z18 DE1154"), "RFF+Z18:51238697151'"},
		"codes that a package demands": {invented(
			pidRows + "SG8,SEQ,,,Muss;SG8,SEQ,1229,Z01,X [1P0..1];SG8,SEQ,1229,Z02,X [1P1..1];SG8,SEQ,1229,Z03,X [1P1..1]"), "SEQ+Z02'\nSEQ+Z03'"},
		"a code that another row allows": {invented(
			"SG4,STS,,,Muss;SG4,STS,9015,7,X;SG4,STS,9013#1,E01,X;SG4,STS,9013#1,E03,X;"+pidRows+"SG8,SEQ,,,Muss;SG8,SEQ,1229,Z01,X [1]",
			"1 present(STS+7++E03)"), "STS+7++E03'"},
		"a group that a value needs": {invented(
			"SG5,LOC,,,Kann;SG5,LOC,3227,Z16,X;SG5,LOC,3225,,X;"+pidRows+seq+qty, "1 value > 0 and (in unit: count(LOC+Z16) = 1)"), "LOC+Z16"},
	} {
		e, err := New(c.books).Example(inventedKey)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if e.Faults != nil || !strings.Contains(string(e.Text), c.want) {
			t.Errorf("%s: want %s, got %s\n%s", name, c.want, brief(e.Faults), e.Text)
		}
	}
}

func TestAnImpossibleTableEndsWithItsFault(t *testing.T) {
	e, err := New(invented(pidRows+seq+qty, "1 value > 1 and value < 1")).Example(inventedKey)
	if err != nil || len(e.Faults) != 1 || e.Faults[0].Tag != "QTY" {
		t.Errorf("%v, %+v", err, e)
	}
}
