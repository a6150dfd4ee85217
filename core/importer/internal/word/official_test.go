package word

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/oracle"
)

// TestOfficialFiles reads BDEW's files whole, and measures the AHBs of FV2210 against the tables that
// Hochfrequenz scraped. With -v it lists every row that differs.
func TestOfficialFiles(t *testing.T) {
	names, err := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/word"), "*.docx"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no Word files (%v)", err)
	}
	m := measure{folder: testenv.Shared(t, "oracles/ahb-csv/FV2210")}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		file, err := Read(name, data)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		for _, notice := range file.Notices {
			if notice.Kind == source.Unreadable {
				t.Errorf("%s: %+v", filepath.Base(name), notice)
			}
		}
		for _, table := range file.Tables {
			checkWhole(t, table)
			if "2022-10-01" <= file.ValidFrom && file.ValidFrom < "2023-04-01" {
				m.add(t, table)
			}
		}
	}
	agreement := 100 - 100*float64(m.differences)/float64(m.rows)
	t.Logf("%d tables, %d rows, %d differ: %.2f%% agree", m.tables, m.rows, m.differences, agreement)
	if m.tables < 250 || agreement < 99 {
		t.Errorf("%.2f%% of the rows of %d tables agree with the oracle; want 99%% of at least 250", agreement, m.tables)
	}
}

// checkWhole demands that the rows nest and that every condition they cite has a wording.
func checkWhole(t *testing.T, table *source.Table) {
	t.Helper()
	b := table.Book
	b.Rows = nil
	for _, row := range table.Rows {
		cell, err := expr.Parse(row.Status)
		if err != nil && row.Status != "" && table.PID != "" {
			row.Defect = "left to the importer"
		}
		for _, name := range cell.Names() {
			if _, ok := table.Packages[name]; !ok && table.Conditions[name] == "" && !strings.HasPrefix(name, "UB") {
				t.Errorf("%s: [%s] has no wording", table.PID, name)
			}
		}
		b.Rows = append(b.Rows, row)
	}
	if _, err := book.Build(&b); err != nil || table.Version == "" || table.Published == "" {
		t.Errorf("%+v: %v", table.Meta, err)
	}
}

type measure struct {
	folder                    string
	tables, rows, differences int
}

func (m *measure) add(t *testing.T, table *source.Table) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(m.folder, table.PID+".csv"))
	if os.IsNotExist(err) {
		return
	}
	theirs, err := oracle.Read(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	m.tables++
	for _, row := range table.Rows {
		if row.Status != "" {
			m.rows++
		}
	}
	for _, d := range oracle.Diff(table.Rows, theirs) {
		m.differences++
		if testing.Verbose() {
			t.Log(table.PID, d)
		}
	}
}
