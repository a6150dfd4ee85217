package main

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/core/check"
)

const now = "2026-12-25T12:00:00Z"

func validate(args ...string) outcome {
	return ahbcheck("", append([]string{"validate", "--now", now}, args...)...)
}

func TestExitStatusOfSeveralFiles(t *testing.T) {
	// Between other partners, since the first file would settle their roles.
	open := filepath.Join(t.TempDir(), "open.edi")
	others := strings.NewReplacer("9900357000003", "9901234560003", "9900259000002", "9902345670004")
	if err := os.WriteFile(open, []byte(others.Replace(readText(t, sample("55064-roles-unknown")))), 0o666); err != nil {
		t.Fatal(err)
	}
	files := []string{sample("17301-valid"), open, sample("17301-unknown-pid"), sample("17301-check-digit"), "nowhere.edi"}
	for i, want := range []int{exitOK, exitOK, exitUnchecked, exitInvalid, exitTrouble} {
		if o := validate(files[:i+1]...); o.status != want {
			t.Errorf("with %s added: want status %d, got %+v", files[i], want, o)
		}
	}
	o := validate(files...)
	if !strings.HasSuffix(o.stdout, "\n5 files: 1 valid, 1 open, 1 invalid, 1 unchecked, 1 unreadable\n") || o.stderr != "ahbcheck: nowhere.edi: no such file or folder\n" {
		t.Errorf("got %+v", o)
	}
}

// 17301 goes to an NB, and says so of its receiver for all files of a run.
func TestAnotherFileSettlesARole(t *testing.T) {
	request, answer := sample("17301-valid"), sample("55064-roles-unknown")
	for _, files := range [][]string{{request, answer}, {answer, request}} {
		o := validate(files...)
		if !strings.Contains(o.stdout, "was taken to be NB, since the message in "+request+" settles it") || !strings.HasSuffix(o.stdout, "2 files: 2 valid\n") {
			t.Errorf("%v: got %+v", files, o)
		}
	}
}

func TestTextMarksTheFaultAndQuietDoesNot(t *testing.T) {
	file := sample("17301-check-digit")
	if o := validate(file); !strings.Contains(o.stdout, "│ LOC+172+51238696782'\n") || !strings.Contains(o.stdout, "│         ^~~~~~~~~~~\n") ||
		!strings.Contains(o.stdout, "[950] false") || strings.Contains(o.stdout, "\x1b") {
		t.Errorf("got\n%s", o.stdout)
	}
	if o := validate(file, "--quiet"); strings.Count(o.stdout, "\n") != 1 || !strings.HasPrefix(o.stdout, file+": invalid (1 error)") {
		t.Errorf("got\n%s", o.stdout)
	}
	t.Setenv("AHBCHECK_SITE", "http://localhost:8080")
	if o := validate(file); !strings.Contains(o.stdout, " http://localhost:8080/ahb/FV2304/ORDERS-1.2b/17301/#") {
		t.Errorf("got\n%s", o.stdout)
	}
}

func TestPrintedAnswerSettlesAQuestion(t *testing.T) {
	file := sample("55064-roles-unknown")
	args := []string{file}
	for range 4 {
		_, answer, asks := strings.Cut(validate(args...).stdout, "answer:  ")
		if !asks {
			break
		}
		flag, value, _ := strings.Cut(answer, " ")
		args = append(args, flag, value[:strings.IndexAny(value, "|\n")])
	}
	if report := validate(append(args, "--json")...).reports(t)[0]; len(args) == 1 || report.Verdict == check.Open {
		t.Errorf("%q gives %+v", args, report)
	}
}

func TestFormats(t *testing.T) {
	for format, want := range map[string]string{
		"json":   `"verdict":"invalid"`,
		"junit":  "</failure></testcase></testsuite>\n</testsuites>\n",
		"github": "::error file=" + sample("17301-check-digit") + ",line=",
	} {
		if o := validate(sample("17301-check-digit"), "--format", format); o.status != exitInvalid || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: want %q, got %+v", format, want, o)
		}
	}
}

func TestStandardInput(t *testing.T) {
	for _, file := range []string{"17301-valid.edi", "form-gzip.txt.gz"} {
		reports := ahbcheck(readText(t, filepath.Join(casesDir, file)), "validate", "-", "--json", "--now", now).reports(t)
		if len(reports) != 1 || reports[0].File != "-" || reports[0].Verdict != check.Valid {
			t.Errorf("%s: got %+v", file, reports)
		}
	}
}

func TestUnreadableInputGivesALineToo(t *testing.T) {
	o := validate("--json", t.TempDir(), "--", "--odd name")
	lines := decodeLines[struct{ File, Verdict, Error string }](t, o.stdout)
	if o.status != exitTrouble || len(lines) != 2 || lines[0].Error != "the folder holds no files" ||
		lines[1].File != "--odd name" || lines[1].Verdict != "unchecked" || lines[1].Error == "" {
		t.Errorf("got %+v", o)
	}
}

func TestManyFilesKeepTheirOrder(t *testing.T) {
	valid, invalid := readText(t, sample("17301-valid")), readText(t, sample("17301-check-digit"))
	var archive strings.Builder
	w := zip.NewWriter(&archive)
	entry, _ := w.Create("inner.edi")
	_, _ = io.WriteString(entry, invalid)
	_ = w.Close()
	files := []string{".hidden", "x", "z.zip", archive.String()}
	var want []string
	for i := range 300 {
		name, content, verdict := fmt.Sprintf("d%d/%03d.edi", i/100, i), valid, "valid"
		if i%7 == 0 { // takes longer than those after it
			content, verdict = strings.Repeat(invalid, 40), "invalid"
		}
		files, want = append(files, name, content), append(want, name+" "+verdict)
	}
	want = append(want, "z.zip/inner.edi invalid")
	dir := folderWith(t, files...)
	if err := os.Symlink(dir, filepath.Join(dir, "loop")); err != nil {
		t.Log("without a loop of links:", err)
	}
	reports := validate("--json", dir).reports(t)
	if len(reports) != len(want) {
		t.Fatalf("got %d reports, want %d", len(reports), len(want))
	}
	for i, report := range reports {
		if got := filepath.ToSlash(report.File[len(dir)+1:]) + " " + string(report.Verdict); got != want[i] {
			t.Fatalf("report %d is %s, want %s", i, got, want[i])
		}
	}
}

func TestBrokenBookGivesNoVerdict(t *testing.T) {
	o := validate(sample("17301-valid"), "--books", folderWith(t, ownBookFile, "no book"))
	if o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, ownBookFile+":1") {
		t.Errorf("got %+v", o)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestLostOutputIsNoSuccess(t *testing.T) {
	var stderr strings.Builder
	status := newCall(nil, fullDisk{}, &stderr).run([]string{"validate", "--now", now, sample("17301-valid")})
	if status != exitTrouble || !strings.Contains(stderr.String(), "no space left") {
		t.Errorf("got status %d, %q", status, &stderr)
	}
}

func TestReadOneUnpacksAndNamesItsFile(t *testing.T) {
	c := newCall(nil, nil, nil)
	if data, err := c.readOne(filepath.Join(casesDir, "form-gzip.txt.gz")); err != nil || !strings.HasPrefix(string(data), "UNA") {
		t.Errorf("got %.20q, error %v", data, err)
	}
	if _, err := c.readOne("nowhere.edi"); err == nil || err.Error() != "nowhere.edi: no such file or folder" {
		t.Errorf("got error %v", err)
	}
}

func TestAMessageEncodedForTransportIsDecodedWithANote(t *testing.T) {
	const file = "../../ahbdocs/findings/input-decoded.edi"
	report := decodeLines[check.Report](t, ahbcheck("", "validate", "--json", file).stdout)[0]
	if report.Verdict != check.Valid || report.Findings[0].Code != "input-decoded" || report.Findings[0].Severity != check.Note {
		t.Errorf("the report is %+v", report)
	}
	if got := ahbcheck("", "convert", file); got.status != 0 || !strings.Contains(got.stdout, "ORDERS") || !strings.Contains(got.stderr, "encoded as Base64") {
		t.Errorf("convert: %+v", got)
	}
}
