package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// inbox saves the interchanges of a finding's example as a.edi, b.edi and so on.
func inbox(t *testing.T, code string) string {
	t.Helper()
	dir, example := t.TempDir(), string(testenv.ReadFile(t, "../../ahbdocs/findings/cases", code+".edi"))
	for i, text := range strings.Split(example, "UNB+")[1:] {
		if err := os.WriteFile(filepath.Join(dir, string(rune('a'+i))+".edi"), []byte("UNB+"+text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

const traceNow = "2026-12-01T13:00:00Z"

func TestTracePrintsALinePerCase(t *testing.T) {
	type line struct {
		Process, Location, State string
		Steps                    []struct{ File, Type, PID, ID, From, To, Time string }
		Findings                 []struct{ Severity, Code, File, Text string }
	}
	dir := inbox(t, "case-location-differs")
	o := ahbcheck("", "trace", "--json", "--now", traceNow, dir)
	lines := decodeLines[line](t, o.stdout)
	if o.status != exitInvalid || len(lines) != 1 || len(lines[0].Steps) != 2 || len(lines[0].Findings) != 1 {
		t.Fatalf("%+v", o)
	}
	c, step, finding := lines[0], lines[0].Steps[0], lines[0].Findings[0]
	got := strings.Join([]string{c.Process, c.Location, c.State, filepath.Base(step.File), step.Type, step.PID, step.ID, step.From, step.To, step.Time, finding.Severity, finding.Code, filepath.Base(finding.File)}, " ")
	if want := "Lieferbeginn 51238696781 accepted a.edi UTILMD 55001 V1 9900357000004 9900259000002 2026-12-01T08:00:00Z error case-location-differs b.edi"; got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
	if o := ahbcheck("", "trace", "--json", "--now", traceNow, filepath.Join(dir, "a.edi")); o.status != exitOK || !strings.Contains(o.stdout, `"due":"2026-12-02T10:00:00Z"`) || !strings.Contains(o.stdout, `"findings":[]`) {
		t.Errorf("a request alone: %+v", o)
	}
}

func TestTraceForPeople(t *testing.T) {
	dir := inbox(t, "case-amount-differs")
	for language, wanted := range map[string][]string{
		"de": {"Netznutzungsabrechnung, 51238696781: angenommen", "01.12.2026 09:00  INVOIC 31002", "Betrag 119,00; überwiesen 19,00", "Fehler:", "1 Fall in 2 Dateien: 1 angenommen; 1 Fehler"},
		"en": {": accepted", "2026-12-01 09:00", "NB 9900259000002 → LF 9900357000004", "segment 10: Transfers 19.00, but invoice R1 is for 119.00", "[case-amount-differs]"},
	} {
		o := ahbcheck("", "trace", "--lang", language, "--now", traceNow, dir)
		for _, want := range wanted {
			if !strings.Contains(o.stdout, want) {
				t.Errorf("%q is not in\n%s", want, o.stdout)
			}
		}
	}
}

func TestTraceGoesOnAfterABadFile(t *testing.T) {
	dir := inbox(t, "case-overdue")
	o := ahbcheck("Dear Sir", "trace", "--now", traceNow, "-", filepath.Join(dir, "absent.edi"), dir)
	if o.status != exitTrouble || !strings.Contains(o.stderr, "-: holds no EDIFACT message") || !strings.Contains(o.stderr, "absent.edi: ") || !strings.Contains(o.stdout, "waiting, answer due by 2026-12-02 11:00") {
		t.Errorf("%+v", o)
	}
}

func TestTheStatusOfTrace(t *testing.T) {
	request := string(testenv.ReadFile(t, inbox(t, "case-overdue"), "a.edi"))
	unknown, faulty := strings.ReplaceAll(request, "55001", "55999"), inbox(t, "case-amount-differs")
	for _, c := range []struct {
		name, input string
		more        []string
		want        int
	}{
		{"a warning", request, nil, exitOK},
		{"no process knows it", unknown, nil, exitUnchecked},
		{"and a file is absent", unknown, []string{"absent.edi"}, exitTrouble},
		{"and a case has an error", unknown, []string{"absent.edi", faulty}, exitInvalid},
	} {
		if o := ahbcheck(c.input, append([]string{"trace", "--now", "2026-12-24T00:00:00Z", "-"}, c.more...)...); o.status != c.want {
			t.Errorf("%s: %+v", c.name, o)
		}
	}
}

func TestTraceKeepsATerminalSafe(t *testing.T) {
	text := strings.ReplaceAll(string(testenv.ReadFile(t, "../../ahbdocs/findings/cases/case-location-differs.edi")), "+4137", "+\x1b[2J\x9b")
	text = strings.ReplaceAll(text, "V1", "V\x1b[31m")
	for _, format := range []string{"--json", "--lang=de"} {
		if o := ahbcheck(text, "trace", format, "-"); strings.ContainsAny(o.stdout, "\x1b\u009b") || !strings.Contains(o.stdout, "31m") {
			t.Errorf("%+v", o)
		}
	}
}
