package lists_test

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/lists"
	"ahbcheck/testdata/testenv"
)

var configurations = []string{"Messprodukte", "Konfigurationen", "Messprodukt-Positionen", "Produkte", "Produkteigenschaften", "Technik"}

// oracles names the tables that each of the peer's files stands against.
var oracles = map[string][]string{
	"artikelnummern-5.6":             {"Artikelnummern"},
	"artikel-id-5.6":                 {"Artikel-ID"},
	"obis-2.5c":                      {"OBIS"},
	"konfigurationen-1.3c":           configurations,
	"konfigurationen-1.4":            configurations,
	"lokationsbuendelstrukturen-1.0": {"Lokationsbuendel"},
	"verwendungszwecke-1.0":          {"Verwendungszwecke"},
	"temperaturanbieter-1.0i":        {"Temperaturanbieter"},
	"zeitreihentypen-1.1d":           {"Zeitreihentypen"},
	"laendercodes-1.0":               {"Laender"},
}

func readOracle(t *testing.T, name string) [][]string {
	t.Helper()
	records, err := csv.NewReader(bytes.NewReader(testenv.ReadFile(t, testenv.Shared(t, "oracles/code-lists"), name+".csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return records[1:]
}

func rowsOf(t *testing.T, names ...string) (rows []lists.Row) {
	t.Helper()
	tables, err := builtIn().Tables()
	if err != nil {
		t.Fatal(err)
	}
	for _, table := range tables {
		if slices.Contains(names, table.Name) {
			rows = append(rows, table.Rows...)
		}
	}
	return rows
}

// settled reads testdata/differences.txt into the codes of each "oracle side".
func settled(t *testing.T) map[string][]string {
	t.Helper()
	all := map[string][]string{}
	for line := range strings.Lines(string(testenv.ReadFile(t, "testdata/differences.txt"))) {
		if words := strings.Fields(line); len(words) > 2 && words[0] != "#" {
			all[words[0]+" "+words[1]] = append(all[words[0]+" "+words[1]], words[2:]...)
		}
	}
	return all
}

func TestCodesAgreeWithTheOracles(t *testing.T) {
	known := settled(t)
	for oracle, names := range oracles {
		var ours, theirs []string
		for _, row := range rowsOf(t, names...) {
			ours = append(ours, strings.Replace(row.Code, "7-g:", "7-b:", 1)) // we tell the channel of Gas from that of Strom
		}
		for _, record := range readOracle(t, oracle) {
			theirs = append(theirs, record[0])
		}
		expectSettled(t, oracle+" ours", ours, theirs, known)
		expectSettled(t, oracle+" theirs", theirs, ours, known)
	}
}

// expectSettled holds the codes that only one side has against the patterns which settle them. A * ends a prefix.
func expectSettled(t *testing.T, side string, codes, others []string, known map[string][]string) {
	t.Helper()
	only := slices.DeleteFunc(slices.Clone(codes), func(code string) bool { return slices.Contains(others, code) })
	for _, pattern := range known[side] {
		prefix, open := strings.CutSuffix(pattern, "*")
		before := len(only)
		if only = slices.DeleteFunc(only, func(code string) bool { return code == pattern || open && strings.HasPrefix(code, prefix) }); len(only) == before {
			t.Errorf("%s: %s is no difference", side, pattern)
		}
	}
	if len(only) > 0 {
		t.Errorf("not settled: %s %s", side, strings.Join(only, " "))
	}
}

// The peer has each article ID's unit, and the marks of its row from the left. It drops the mark SOR, and an empty
// cell moves the later marks, so only rows with all six marks are compared by column.
func TestArticleMarksAgreeWithTheOracle(t *testing.T) {
	rows, compared := rowsOf(t, "Artikel-ID"), 0
	for _, record := range readOracle(t, "artikel-id-5.6") {
		i := slices.IndexFunc(rows, func(row lists.Row) bool { return row.Code == record[0] })
		if i < 0 {
			continue
		}
		cells := rows[i].Properties
		if unit := strings.Join(cells["Einheit"], ""); record[2] != "" && unit != record[2] {
			t.Errorf("%s: the unit is %q, theirs %q", record[0], unit, record[2])
		}
		var marks []string
		for _, messageType := range []string{"UTILMD", "PRICAT", "INVOIC"} {
			for _, marked := range []bool{cells[messageType] != nil, slices.Contains(cells["Preis"], messageType)} {
				marks = append(marks, map[bool]string{true: "X", false: "--"}[marked])
			}
		}
		if len(strings.Fields(record[3])) == len(marks) {
			if compared++; strings.Join(marks, " ") != record[3] {
				t.Errorf("%s: the marks are %v, theirs %s", record[0], marks, record[3])
			}
		}
	}
	if compared < 200 {
		t.Errorf("only %d rows were compared", compared)
	}
}
