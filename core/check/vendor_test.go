package check_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

var update = flag.Bool("update", false, "rewrite "+vendorGroups+", keeping the verdicts")

const (
	vendorGroups = "testdata/vendor.tsv"
	vendorHead   = "book\tseverity\tcode\tplace\tconditions\tcount\tverdict (model-labelled, from the source table)\n"
)

// checkFiles checks the shared messages that match a pattern.
func checkFiles(t *testing.T, books, pattern string, o check.Options, visit func(path string, r *check.Report)) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "messages"), pattern))
	if len(paths) == 0 {
		t.Fatalf("no message matches %s", pattern)
	}
	checker := check.New(library.New(ahbdocs.FS, os.DirFS(books)))
	o.Now, o.Lang, o.Repeats = now, "en", 1000
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		report, err := checker.Check(data, o)
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		visit(path, report)
	}
}

// TestVendorFindings holds the errors and warnings in a vendor's test messages to those that have been
// looked up in the tables. A new group is a false alarm until its row says otherwise.
func TestVendorFindings(t *testing.T) {
	books, counts, covered := imported.Current(t), map[string]int{}, 0
	checkFiles(t, books, "vendor/*/*", check.Options{Edition: "FV2604"}, func(path string, r *check.Report) {
		folder := filepath.Base(filepath.Dir(path))
		if _, err := os.Stat(filepath.Join(books, "FV2604", folder)); err != nil {
			return
		}
		covered++
		for _, f := range r.Findings {
			if f.Severity == check.Error || f.Severity == check.Warning {
				counts[strings.Join([]string{folder, string(f.Severity), f.Code, placeOf(f), strings.Join(f.Conditions, ",")}, "\t")]++
			}
		}
	})
	if covered < 400 {
		t.Errorf("only %d messages have a version of FV2604", covered)
	}
	compareGroups(t, counts)
}

func placeOf(f check.Finding) string {
	switch {
	case f.Code == "input-encoding":
		return "" // wherever the first umlaut is
	case f.Node != nil && (f.Kind == "missing" || f.Kind == "package"):
		return f.Node.Label()
	}
	return strings.TrimSpace(f.Tag + " " + f.Element)
}

func compareGroups(t *testing.T, counts map[string]int) {
	t.Helper()
	recorded, err := os.ReadFile(vendorGroups)
	if err != nil {
		t.Fatal(err)
	}
	verdicts := map[string]string{}
	for line := range strings.Lines(strings.TrimPrefix(string(recorded), vendorHead)) {
		cells := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		group := strings.Join(cells[:5], "\t")
		if verdicts[group] = cells[6]; fmt.Sprint(counts[group]) != cells[5] && !*update {
			t.Errorf("%s: %d findings, recorded are %s", group, counts[group], cells[5])
		}
	}
	table := vendorHead
	for _, group := range slices.Sorted(maps.Keys(counts)) {
		if table += fmt.Sprintf("%s\t%d\t%s\n", group, counts[group], verdicts[group]); verdicts[group] == "" {
			t.Errorf("%s: %d findings without a verdict; look the rule up, run with -update and write it down", group, counts[group])
		}
	}
	if *update {
		if err := os.WriteFile(vendorGroups, []byte(table), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestEveryVendorMessageGetsAReport(t *testing.T) {
	for _, books := range []string{imported.FV2604(t), imported.FV2610(t)} {
		checkFiles(t, books, "vendor/*/*", check.Options{Outline: true}, func(path string, r *check.Report) {
			if len(r.Messages) == 0 {
				t.Errorf("%s: no message was found", path)
			}
			for _, f := range r.Findings {
				if f.Text == "" || strings.Contains(f.Text, "%!") {
					t.Errorf("%s: %s is worded %q", path, f.Code, f.Text)
				}
			}
		})
	}
}

func TestMarketFilesGetNoError(t *testing.T) {
	checked := 0
	checkFiles(t, imported.Current(t), "market/*", check.Options{}, func(path string, r *check.Report) {
		if len(r.Messages) == 0 || r.Messages[0].Version != "2.4c" {
			return
		}
		if checked++; !slices.Equal(r.Messages[0].Checked, []string{"syntax", "mig", "ahb"}) {
			t.Errorf("%s was checked by %v", path, r.Messages[0].Checked)
		}
		for _, f := range r.Findings {
			if f.Severity == check.Error {
				t.Errorf("%s: %s", path, f.Text)
			}
		}
	})
	if checked != 3 {
		t.Errorf("%d files of MSCONS 2.4c, want 3", checked)
	}
}
