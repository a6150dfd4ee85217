package main

import (
	"path/filepath"
	"strings"
	"testing"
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
