package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"ahbcheck/core/check"
)

// withWarning is a faultless message whose UNB names another sender than its NAD.
func withWarning(t *testing.T) string {
	valid := readText(t, sample("17301-valid"))
	_, unb, _ := strings.Cut(valid, "UNB+")
	return strings.Replace(valid, strings.Split(unb, "+")[1], "9900204000002:500", 1)
}

func TestFailOnDrawsTheLine(t *testing.T) {
	files := map[string]string{
		"none":     sample("17301-valid"),
		"question": sample("55064-roles-unknown"),
		"warning":  filepath.Join(folderWith(t, "w.edi", withWarning(t)), "w.edi"),
		"error":    sample("17301-check-digit"),
	}
	fails := map[string][]string{"error": {"error"}, "warning": {"error", "warning"}, "question": {"error", "warning", "question"}}
	for line, failing := range fails {
		for gravest, file := range files {
			o := validate("--fail-on", line, "--format", "junit", file)
			if want := slices.Contains(failing, gravest); (o.status == exitInvalid) != want || strings.Contains(o.stdout, "<failure") != want {
				t.Errorf("--fail-on %s with a finding of severity %s: %+v", line, gravest, o)
			}
		}
	}
	if o := validate("--fail-on", "question", "--json", files["question"]); o.reports(t)[0].Verdict != check.Open {
		t.Errorf("the verdict must stay: %+v", o)
	}
	if o := validate("--fail-on", "warning", sample("17301-unknown-pid")); o.status != exitUnchecked {
		t.Errorf("got %+v", o)
	}
}

// baselineOf saves what validate says of files.
func baselineOf(t *testing.T, args ...string) string {
	return filepath.Join(folderWith(t, "b.jsonl", validate(append(args, "--json")...).stdout), "b.jsonl")
}

func overwrite(t *testing.T, path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestBaselineAcceptsOnlyWhatItHolds(t *testing.T) {
	faulty := readText(t, sample("17301-check-digit"))
	dir := folderWith(t, "a.edi", faulty, "unchecked.edi", readText(t, sample("17301-unknown-pid")))
	baseline, a := baselineOf(t, dir, "--lang", "de"), filepath.Join(dir, "a.edi")

	o := validate("--baseline", baseline, "--fail-on", "question", dir)
	if o.status != exitOK || !strings.Contains(o.stdout, "a.edi: invalid (1 accepted by the baseline)") || strings.Contains(o.stdout, "check digit") {
		t.Errorf("unchanged files: %+v", o)
	}
	if o := validate("--baseline", baselineOf(t, dir, "--baseline", baseline), dir); o.status != exitOK {
		t.Errorf("the output of a run with a baseline is one too: %+v", o)
	}
	if o := validate("--baseline", baselineOf(t, a), dir); o.status != exitUnchecked {
		t.Errorf("an unchecked file that is not accepted: %+v", o)
	}

	overwrite(t, a, "\n\n"+strings.Replace(faulty, "51238696782", "51238696783", 1))
	if o := validate("--baseline", baseline, dir+"/./a.edi"); o.status != exitOK {
		t.Errorf("the same fault, moved and with another value: %+v", o)
	}
	overwrite(t, a, strings.Replace(faulty, "UNZ+1", "UNZ+2", 1))
	if o := validate("--baseline", baseline, "--json", a); o.status != exitInvalid || len(o.reports(t)[0].Findings) != 1 || o.reports(t)[0].Findings[0].Tag != "UNZ" {
		t.Errorf("a new fault beside the old: %+v", o)
	}
	overwrite(t, a, faulty)
	overwrite(t, filepath.Join(dir, "b.edi"), faulty)
	if o := validate("--baseline", baseline, dir); o.status != exitInvalid {
		t.Errorf("the old fault in a new file: %+v", o)
	}
	overwrite(t, baseline, strings.Replace(readText(t, baseline), "a.edi", "*.edi", 1))
	if o := validate("--baseline", baseline, dir); o.status != exitOK {
		t.Errorf("a pattern: %+v", o)
	}
}

// repeated is a file of so many interchanges, each with one wrong check digit.
func repeated(t *testing.T, times int) string {
	return strings.Repeat(readText(t, sample("17301-check-digit")), times)
}

func TestBaselineCountsPastTheCap(t *testing.T) {
	for _, times := range []int{2, 100, 150} {
		file := filepath.Join(folderWith(t, "a.edi", repeated(t, times)), "a.edi")
		baseline := baselineOf(t, file)
		for more, want := range map[int]int{-1: exitOK, 0: exitOK, 1: exitInvalid} {
			overwrite(t, file, repeated(t, times+more))
			for _, repeats := range []string{"1", "500"} {
				if o := validate("--baseline", baseline, "--quiet", "--repeats", repeats, file); o.status != want {
					t.Errorf("%d faults of %d accepted, --repeats %s: %+v", times+more, times, repeats, o)
				}
			}
		}
	}
}

func TestBaselineAsPeopleSaveIt(t *testing.T) {
	file := sample("17301-check-digit")
	line := validate("--json", file).stdout
	indented, _ := json.MarshalIndent([]json.RawMessage{json.RawMessage(line)}, "", "  ")
	wide := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(strings.ReplaceAll(line, "\n", "\r\n"))) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for text, complaint := range map[string]string{
		string(indented): "", string(wide): "", "\uFEFF" + line: "", strings.ReplaceAll(line, "../", `..\\`): "",
		line + line[:40]:                             "line 2: the file ends in the middle",
		line + "\n" + validate(file).stdout:          "line 3: this is no report",
		line + "}":                                   "this is no report",
		validate("--json", "--summary", file).stdout: "line 1: this is no report",
		`{"file": "a", "findings": 3}`:               `line 1: the field "findings"`,
		`{"format": 2}`:                              "needs a newer ahbcheck",
	} {
		o := validate("--baseline", filepath.Join(folderWith(t, "b", text), "b"), file)
		if complaint == "" && o.status != exitOK || complaint != "" && (o.status != exitTrouble || !strings.Contains(o.stderr, complaint)) {
			t.Errorf("%.60q: want %q, got %+v", text, complaint, o)
		}
	}
}

func TestSummaryGroupsByCause(t *testing.T) {
	faulty := readText(t, sample("17301-check-digit"))
	dir := folderWith(t, "a.edi", repeated(t, 120), "b\x1b.edi", strings.Replace(faulty, "51238696782", "51238696783", 1),
		"c.edi", readText(t, sample("17301-unz-count")), "d.edi", readText(t, sample("17301-valid")))
	type cause struct {
		Severity, Code, Type, Place string
		PIDs, Files                 []string
		Count                       int
	}
	o := validate("--summary", "--json", dir)
	got := slices.DeleteFunc(decodeLines[cause](t, o.stdout), func(c cause) bool { return c.Severity != "error" })
	if o.status != exitInvalid || len(got) != 2 || got[1].Count != 1 || len(got[0].Files) != 2 ||
		fmt.Sprint(got[0].Code, got[0].PIDs, got[0].Count) != "value-format[17301] 121" {
		t.Errorf("got %+v", got)
	}
	o = validate("--summary", dir)
	if !strings.HasPrefix(o.stdout, "error: 121 × in 2 files · ORDERS LOC+172 DE3225 · PID 17301 [") || strings.Contains(o.stdout, "\x1b") ||
		strings.Count(o.stdout, "check digit") != 1 || !strings.HasSuffix(o.stdout, "4 files: 1 valid, 3 invalid\n") {
		t.Errorf("got\n%s", o.stdout)
	}
	if o := validate("--summary", "--format", "junit", dir); !strings.HasSuffix(o.stdout, "</testsuites>\n") || !strings.Contains(o.stderr, "121 × in 2 files") {
		t.Errorf("got %+v", o)
	}
}
