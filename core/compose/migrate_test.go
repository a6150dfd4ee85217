package compose_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// twoEditions has the tables 17001 and 17002 in FV3001, and in FV3101 those that are given.
func twoEditions(next map[string][]string) *compose.Composer {
	files := fstest.MapFS{}
	add := func(edition, version, pid string, rows []string) {
		text := fmt.Sprintf("---\nformat: 1\nedition: %s\ntype: ORDERS\nversion: %s\ndirectory: D09B\npid: %s\nname: Test\n---\n\n"+
			"|Gruppe|Segment|DE|Code|Name|Status|\n|-|-|-|-|-|-|\n||UNH||||Muss|\n|%s|\n||UNS||||Muss|\n||UNT||||Muss|\n",
			edition, version, pid, strings.Join(rows, "|\n|"))
		files[edition+"/ORDERS-"+version+"/"+pid+".md"] = &fstest.MapFile{Data: []byte(text)}
	}
	add("FV3001", "9.0", "17001", oldRows)
	add("FV3001", "9.0", "17002", oldRows)
	for pid, rows := range next {
		add("FV3101", "9.1a", pid, rows)
	}
	return compose.New(library.New(files))
}

var oldRows = []string{
	"|BGM||||Muss", "|BGM|1001|Z01||X", "|BGM|1004|||X",
	"|DTM||||Muss", "|DTM|2005|137||X", "|DTM|2380|||X", "|DTM|2379|102||X",
	"|IMD||||Muss", "|IMD|7081|Z11||X", "|IMD|7081|Z12||X",
	"|FTX||||Kann", "|FTX|4451|ACB||X", "|FTX|4440|||X",
	"SG1|||||Muss", "SG1|RFF||||Muss", "SG1|RFF|1153|Z13||X", "SG1|RFF|1154|||X",
}

// edited returns the old rows with pairs of texts replaced; a row that becomes empty is gone.
func edited(pairs ...string) (rows []string) {
	for _, row := range oldRows {
		if row = strings.NewReplacer(pairs...).Replace(row); row != "" {
			rows = append(rows, row)
		}
	}
	return rows
}

const order = "UNB+UNOC:3+9900204000002:500+9900259000002:500+300201:1200+R'\r\nUNH+1+ORDERS:D:09B:UN:9.0'\r\nBGM+Z01+B\xfcro'\r\nDTM+137:20300201:102'\r\n" +
	"IMD++Z11'\r\nRFF+Z13:17001'\r\nUNS+S'\r\nUNT+7+1'\r\nUNZ+1+R'\r\n"

func gravest(report *check.Report) (all []string) {
	for _, f := range report.Findings {
		if f.Severity == check.Error || f.Severity == check.Warning || f.Verdict() == check.Unchecked {
			all = append(all, fmt.Sprint(f.Severity, " ", f.Code, " ", f.Tag))
		}
	}
	return all
}

func TestMigrate(t *testing.T) {
	for name, c := range map[string]struct {
		next    map[string][]string
		input   []string // pairs to replace in the order
		changed []string // pairs that the migration replaces, beside the version
		verdict check.Verdict
		added   string
		says    string
	}{
		"nothing has changed": {next: map[string][]string{"17001": oldRows}, verdict: check.Valid},
		"the only code has a successor": {
			next: map[string][]string{"17001": edited("Z01", "Z99")}, changed: []string{"Z01", "Z99"}, verdict: check.Valid,
		},
		"a code that was wrong before is not mended": {
			next: map[string][]string{"17001": edited("Z01", "Z99")}, input: []string{"Z01", "Z05"}, verdict: check.Open,
		},
		"the sender had a choice": {
			next: map[string][]string{"17001": edited("|IMD|7081|Z11||X", "")}, verdict: check.Invalid, added: "error code-not-allowed IMD",
		},
		"a date would need another form": {
			next: map[string][]string{"17001": edited("102", "203")}, verdict: check.Invalid, added: "error code-not-allowed DTM",
		},
		"a row becomes a must": {
			next: map[string][]string{"17001": edited("|FTX||||Kann", "|FTX||||Muss")}, verdict: check.Invalid,
			added: "error segment-missing FTX", says: "In FV3001 the row said: Kann.",
		},
		"an old error beside a new one": {
			next: map[string][]string{"17001": edited("|FTX||||Kann", "|FTX||||Muss")}, input: []string{"UNT+7", "UNT+8"},
			verdict: check.Invalid, added: "error segment-missing FTX",
		},
		"a row is gone": {
			next:    map[string][]string{"17001": slices.DeleteFunc(slices.Clone(oldRows), func(r string) bool { return strings.Contains(r, "IMD") })},
			verdict: check.Valid, added: "warning segment-surplus IMD", says: "FV3001 still had the row.",
		},
		"the PID is gone": {
			next: map[string][]string{"17002": oldRows}, verdict: check.Invalid, added: "error code-not-allowed RFF", says: "17001 no longer exists in FV3101",
		},
		"the books are not all at hand": {
			next: map[string][]string{"17003": oldRows}, verdict: check.Unchecked, added: "note table-absent RFF",
		},
	} {
		t.Run(name, func(t *testing.T) {
			input := strings.NewReplacer(c.input...).Replace(order)
			m, err := twoEditions(c.next).Migrate([]byte(input), "FV3101", check.Options{Lang: "en", Now: time.Date(2030, 3, 1, 0, 0, 0, 0, time.UTC)})
			if err != nil {
				t.Fatal(err)
			}
			if want := strings.NewReplacer(append(c.changed, "UN:9.0", "UN:9.1a")...).Replace(input); string(m.Text) != want || len(m.Changes) != 1+len(c.changed)/2 {
				t.Errorf("want %q\ngot  %q, %v", want, m.Text, m.Changes)
			}
			if got := strings.Join(gravest(m.Report), "; "); m.Report.Verdict != c.verdict || got != c.added || !strings.Contains(fmt.Sprint(m.Report.Findings), c.says) {
				t.Errorf("want %s with %q, got %s with %+v", c.verdict, c.added, m.Report.Verdict, m.Report.Findings)
			}
			// The version has grown by a byte, and the places must still be the input's.
			for _, f := range m.Report.Findings {
				if f.Tag == "IMD" && !strings.HasSuffix(strings.TrimSuffix(input[f.Offset:f.Offset+f.Length], "'"), "Z11") || f.Absent && input[f.Offset-1] != '\'' {
					t.Errorf("%s is placed at %q", f.Text, input[f.Offset:])
				}
			}
		})
	}
}

func TestMigrateComparesPastTheCap(t *testing.T) {
	composer := twoEditions(map[string][]string{"17001": edited("|IMD|7081|Z11||X", "")})
	input := strings.Repeat(strings.Replace(order, "Z11", "Z77", 1), 150) + strings.Repeat(order, 120)
	m, err := composer.Migrate([]byte(input), "FV3101", check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	added := slices.DeleteFunc(m.Report.Findings, func(f check.Finding) bool { return f.Severity != check.Error })
	if len(added) != 100 || added[0].Count != 120 || added[0].Message != 150 || m.Report.Unlisted[check.Error] != 20 {
		t.Errorf("want 100 of 120 errors from message 150 on, got %d: %+v", len(added), added[0])
	}
}

// TestMigrateAgreesWithRaisingTheVersionByHand takes the vendor's messages of UTILMD S2.1 to FV2610.
func TestMigrateAgreesWithRaisingTheVersionByHand(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "messages/vendor/UTILMD-S2.1"), "*.edi"))
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	composer, checker := compose.New(books), check.New(books)
	options := check.Options{Now: time.Date(2026, 12, 25, 0, 0, 0, 0, time.UTC)}
	errorsOf := func(report *check.Report, err error) (all []string) {
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range report.Findings {
			if f.Severity == check.Error {
				all = append(all, fmt.Sprint(f.Line, f.Code, f.Tag, f.Element))
			}
		}
		return all
	}
	var breaking []string
	for _, file := range files {
		input := testenv.ReadFile(t, file)
		byHand, inFV2610 := bytes.ReplaceAll(input, []byte(":UN:S2.1"), []byte(":UN:S2.2")), options
		inFV2610.Edition = "FV2610"
		want := errorsOf(checker.Check(byHand, inFV2610))
		for _, old := range errorsOf(checker.Check(input, options)) {
			if i := slices.Index(want, old); i >= 0 {
				want = slices.Delete(want, i, i+1)
			}
		}
		m, err := composer.Migrate(input, "FV2610", options)
		if err != nil {
			t.Fatal(err)
		}
		if got := errorsOf(m.Report, nil); !bytes.Equal(m.Text, byHand) || !slices.Equal(got, want) {
			t.Errorf("%s: want the new errors %q, got %q after the changes %v", file, want, got, m.Changes)
		}
		if m.Report.Verdict == check.Invalid {
			breaking = append(breaking, strings.TrimSuffix(filepath.Base(file), ".edi"))
		}
	}
	// FV2610 demands DTM+206 in 55007 and 55008, CCI+++Z83 in 55013, SEQ+ZH6 in 55616, and CCI+Z68 in 55617 and 55623.
	want := "55007-1 55007-2 55007-3 55008-1 55013-1 55013-2 55013-3 55013-4 55616-1 55616-3 55617-4 55623-4"
	if got := strings.Join(breaking, " "); got != want {
		t.Errorf("want %s\ngot  %s", want, got)
	}
}
