package importer_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

// withoutSeparators is a flat table as the public exports have it: no empty line starts a position.
func withoutSeparators(t *testing.T, table string) string {
	t.Helper()
	var export struct {
		Meta  map[string]string   `json:"meta"`
		Lines []map[string]string `json:"lines"`
	}
	if err := json.Unmarshal([]byte(table), &export); err != nil {
		t.Fatal(err)
	}
	export.Lines = slices.DeleteFunc(export.Lines, func(l map[string]string) bool {
		return l["line_type"] == "dataelement" && l["name"] == "" && l["ahb_expression"] == ""
	})
	data, _ := json.Marshal(export)
	return string(data)
}

func TestValidStaysCleanWithoutSeparators(t *testing.T) {
	sources := files{}
	for name, table := range readFiles(t, testenv.Shared(t, "sources/flat/FV2610")) {
		if matched, _ := filepath.Match("*_55*", name); matched {
			sources[name] = withoutSeparators(t, table)
		}
	}
	out := t.TempDir()
	importInto(t, out, sources.write(t)).wantRows(t, current, "SG4|STS|9013#1|E03|X\nSG4|STS|9013#2|ZW4|X")
	message, err := os.ReadFile(testenv.Shared(t, "cases/55001-valid.edi"))
	if err != nil {
		t.Fatal(err)
	}
	report, err := check.New(library.New(os.DirFS(out))).Check(message, check.Options{Now: time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC), Lang: "en"})
	if err != nil {
		t.Fatal(err)
	}
	if len(report.Messages) != 1 || !slices.Contains(report.Messages[0].Checked, "ahb") {
		t.Errorf("the table was not applied: %+v", report.Messages)
	}
	for _, f := range report.Findings {
		if f.Severity == check.Error || f.Severity == check.Warning {
			t.Errorf("%s: %s", f.Severity, f.Text)
		}
	}
}
