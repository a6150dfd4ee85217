package word

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/flat"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/testdata/testenv"
)

// TestRebuiltFiles reads AHBs that were set in the nested layout from flat tables. They must give those
// tables' rows back, whatever their measures are.
func TestRebuiltFiles(t *testing.T) {
	names, err := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/word-rebuilt"), "*.docx"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no Word files (%v)", err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	changes := map[string]func(int) int{
		"halved": func(n int) int { return n / 2 }, "equal": func(int) int { return 1000 },
		"zero": func(int) int { return 0 }, "random": func(int) int { return 1 + random.IntN(5000) },
	}
	tables, rows := 0, 0
	for _, name := range names {
		content := textOf(t, name)
		file := mustReadText(t, content)
		for _, table := range file.Tables {
			tables, rows = tables+1, rows+compareWithFlat(t, table)
		}
		for change, measure := range changes {
			if changed := mustReadText(t, remeasure(content, measure, ` w:w="`, ` w:pos="`, ` w:left="`)); !reflect.DeepEqual(changed, file) {
				t.Errorf("%s reads differently with measures that are %s: %v", filepath.Base(name), change, changed.Notices)
			}
		}
	}
	if t.Logf("%d tables, %d rows", tables, rows); tables < 100 {
		t.Errorf("only %d tables", tables)
	}
}

// TestOfficialFileWithItsHeadersOff moves the tab stops in the headers of a file with narrow columns.
func TestOfficialFileWithItsHeadersOff(t *testing.T) {
	content := textOf(t, testenv.Shared(t, "sources/word/AHB_ORDRSP_2.2c_20231001_20250605_20231001_oxox_9761.docx"))
	for _, offset := range []int{-420, 420} {
		rows := bytes.SplitAfter(content, []byte("</w:tr>"))
		for i, r := range rows {
			if bytes.Contains(r, []byte("EDIFACT Struktur")) {
				rows[i] = remeasure(r, func(x int) int { return x + offset }, ` w:pos="`)
			}
		}
		moved := bytes.Join(rows, nil)
		if bytes.Equal(moved, content) || !reflect.DeepEqual(mustReadText(t, moved), mustReadText(t, content)) {
			t.Errorf("the file has no headers, or reads differently with them %d twips off", offset)
		}
	}
}

func textOf(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(name)
	if err == nil {
		data, err = mainPart(data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func mustReadText(t *testing.T, content []byte) *source.File {
	t.Helper()
	file, err := readText("book.docx", content)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// remeasure changes the number that follows each of the attributes.
func remeasure(content []byte, measure func(int) int, attributes ...string) []byte {
	for _, attribute := range attributes {
		parts := bytes.Split(content, []byte(attribute))
		content = append(make([]byte, 0, len(content)), parts[0]...)
		for _, part := range parts[1:] {
			end := bytes.IndexByte(part, '"')
			n, _ := strconv.Atoi(string(part[:end]))
			content = append(append(content, attribute+strconv.Itoa(measure(n))...), part[end:]...)
		}
	}
	return content
}

// compareWithFlat returns the number of rows.
func compareWithFlat(t *testing.T, table *source.Table) int {
	t.Helper()
	data, err := os.ReadFile(testenv.Shared(t, "sources/flat/FV2604/AHB_FV2604_"+table.PID+".json"))
	if err != nil {
		t.Fatal(err)
	}
	file, err := flat.Read("", data)
	if err != nil {
		t.Fatal(err)
	}
	got, want := rules(table.Rows), rules(file.Tables[0].Rows)
	if !slices.Equal(got, want) || table.Partial != "" {
		i := 0
		for i < min(len(got), len(want))-1 && got[i] == want[i] {
			i++
		}
		t.Errorf("%s (%s): row %d is %+v, want %+v", table.PID, table.Partial, i, got[i], want[i])
	}
	for number, wording := range file.Tables[0].Conditions {
		// No AHB words the general conditions, and a flat table may cut a wording that its neighbours have whole.
		if !strings.HasPrefix(number, "UB") && !strings.HasPrefix(bare(table.Conditions[number]), bare(wording)) {
			t.Errorf("%s: [%s] is %q, want %q", table.PID, number, table.Conditions[number], wording)
		}
	}
	return len(got)
}

// rules leaves out what a flat table cannot say: where a data element starts, and its position. A Word
// file in turn has no name for a group but that of its first segment.
func rules(rows []book.Row) (rules []book.Row) {
	for _, r := range rows {
		if r.Segment == "" {
			r.Name = ""
		}
		if r.Element == "" || r.Status != "" {
			r.Element, r.Name, r.Status = r.Element[:min(len(r.Element), 4)], source.OneLine(r.Name), source.OneLine(r.Status)
			rules = append(rules, r)
		}
	}
	return rules
}
