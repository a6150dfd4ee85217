package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv/imported"
)

func TestAnswerThenExplain(t *testing.T) {
	original := filepath.Join(casesDir, "17301-check-digit.edi")
	answer := ahbcheck("", "answer", original)
	if answer.status != exitInvalid || !strings.Contains(answer.stdout, "ERC+Z35'") {
		t.Fatalf("answered with status %d:\n%s%s", answer.status, answer.stdout, answer.stderr)
	}
	want := validate(original, "--json").reports(t)[0].Findings[0]
	for _, files := range [][]string{{"-", original}, {original, "-"}} {
		o := ahbcheck(answer.stdout, append([]string{"explain", "--json"}, files...)...)
		report := o.reports(t)[0]
		if got := report.Findings; o.status != exitInvalid || report.File != original || len(got) != 1 ||
			got[0].Offset != want.Offset || got[0].Length != want.Length || got[0].Aperak != "Z35" {
			t.Errorf("explained %v with status %d:\n%s", files, o.status, o.stdout)
		}
	}
	hostile := strings.Replace(answer.stdout, "FTX+AAO+++", "FTX+AAO+++\x1b[2J", 1)
	if o := ahbcheck(hostile, "explain", "--lang", "en", "-", original); !strings.Contains(o.stdout, "We agree") ||
		!strings.Contains(o.stdout, "^~~~~~~~~~~") || strings.Contains(o.stdout, "\x1b") {
		t.Errorf("explained as\n%q", o.stdout)
	}
}

func TestStatusesOfAnswerAndExplain(t *testing.T) {
	valid := filepath.Join(casesDir, "17301-valid.edi")
	receipt := ahbcheck("", "answer", valid).stdout
	for _, c := range []struct {
		args   []string
		status int
		says   string
	}{
		{[]string{"answer", valid}, exitOK, "500+7'"},
		{[]string{"answer", filepath.Join(casesDir, "17301-unknown-pid.edi")}, exitUnchecked, "may find more"},
		{[]string{"answer", "-"}, exitTrouble, "never answered"},
		{[]string{"answer", "-", "-"}, exitTrouble, "--help"},
		{[]string{"explain", "-", valid}, exitOK, "confirms"},
		{[]string{"explain", valid}, exitTrouble, "no CONTRL"},
		{[]string{"explain", "-", "absent.edi"}, exitTrouble, "absent.edi"},
	} {
		if o := ahbcheck(receipt, append(c.args, "--lang", "en")...); o.status != c.status || !strings.Contains(o.stdout+o.stderr, c.says) {
			t.Errorf("%v: status %d\n%s%s", c.args, o.status, o.stdout, o.stderr)
		}
	}
}

// sampleOf names a file below testdata.
func sampleOf(folder, name string) string { return filepath.Join(casesDir, "..", folder, name) }

func TestSeveralRepliesToOneOriginal(t *testing.T) {
	original, one, other := sampleOf("replies", "orig.edi"), sampleOf("replies", "ap-vg2.edi"), sampleOf("replies", "ap-vg4.edi")
	for _, files := range [][]string{{one, other, original}, {original, one, other}} {
		o := ahbcheck("", append([]string{"explain", "--lang", "en", "--books", imported.Current(t)}, files...)...)
		if o.status != exitInvalid || strings.Count(o.stdout, "We agree") != 2 || strings.Count(o.stdout, "Not yet reported: 1.") != 2 || strings.Contains(o.stdout, "ap-vg") {
			t.Errorf("%v: status %d\n%s%s", files, o.status, o.stdout, o.stderr)
		}
	}
}

// The expected answers are those of APERAK AHB 1.1, chapters 1, 2 and 4.3.
func TestAnswerAsAReceiverOfThatSparte(t *testing.T) {
	const receipt = "UCI+BSP0000001+9801234560005:502+9802345670006:502+7'"
	for file, c := range map[string]struct {
		status     int
		has, lacks string
	}{
		"44001-valid.edi":       {exitOK, receipt, "APERAK"},
		"44001-check-digit.edi": {exitInvalid, receipt + " BGM+313 ERC+Z35'", "BGM+312"},
		"55001-valid.edi":       {exitOK, "BGM+312 RFF+TN:VG26100000001'", "CONTRL ERC"},
		"55001-reversed.edi":    {exitInvalid, "BGM+313 ERC+Z34' FTX+ABO+++DTM?+92?:202610312300???+00?:303:DTM?+93?:202510312300???+00?:303'", "CONTRL BGM+312"},
		"31002-no-number.edi":   {exitInvalid, "UCM+1+INVOIC:D:06A:UN:2.8e+4' UCS+2' UCD+13+3:1'", "APERAK"},
		"55999.edi":             {exitUnchecked, "", "UNB"},
	} {
		o := ahbcheck("", "answer", "--books", imported.Current(t), sampleOf("answers", file))
		has := func(text string) bool { return strings.Contains(o.stdout, text) }
		if o.status != c.status || slices.ContainsFunc(strings.Fields(c.lacks), has) || slices.ContainsFunc(strings.Fields(c.has), func(text string) bool { return !has(text) }) {
			t.Errorf("%s: status %d\n%s%s", file, o.status, o.stdout, o.stderr)
		}
	}
}

// Each of the 300 interchanges has a wrong count in UNT. A report lists only 200 of them.
func TestACapOnlyShortensTheList(t *testing.T) {
	file, books := sampleOf("answers", "31002-wrong-counts-300.edi.gz"), imported.Current(t)
	if o := ahbcheck("", "validate", "--lang", "en", "--books", books, file); !strings.Contains(o.stdout, "invalid (300 errors") {
		t.Errorf("the verdict: %s", o.stdout[max(len(o.stdout)-300, 0):])
	}
	answer := ahbcheck("", "answer", "--books", books, file).stdout
	if strings.Count(answer, "+4+29+UNT+2'") != 300 || strings.Contains(answer, "+7'") || strings.Contains(answer, "APERAK") {
		t.Errorf("%d of 300 are rejected", strings.Count(answer, "+4+29+UNT+2'"))
	}
	last := answer[strings.LastIndex(answer, "UNA"):]
	o := ahbcheck(last, "explain", "--lang", "en", "--books", books, "-", file)
	if !strings.Contains(o.stdout, "file R299") || !strings.Contains(o.stdout, "We agree") {
		t.Errorf("the rejection of the last:\n%s%s", o.stdout, o.stderr)
	}
}
