package legaltime

import (
	"testing"
	"time"
)

func TestReadText(t *testing.T) {
	for text, want := range map[string]string{
		"2027-01-01": "2026-12-31T23:00:00Z", "1.7.2027": "2027-06-30T22:00:00Z", " 01.07.2027,  6:00 ": "2027-07-01T04:00:00Z",
		"2027-01-01T06:00:30": "2027-01-01T05:00:30Z", "2027-01-01T06:00Z": "2027-01-01T06:00:00Z", "31.10.2027 02:30+01:00": "2027-10-31T01:30:00Z",
		"28.3.2027 02:30": "", "31.2.2027": "", "1.2.27": "", "202701010000": "", "": "",
		"1 Feb 2027": "2027-01-31T23:00:00Z", "02/2027": "2027-01-31T23:00:00Z", "2027-02": "2027-01-31T23:00:00Z", "24.12.1950": "1950-12-23T23:00:00Z",
		"31.10.2027 02:30 MESZ": "2027-10-31T00:30:00Z", "31.10.2027 2A:30": "2027-10-31T00:30:00Z", "1.2.2027 06:00+02:00": "2027-02-01T04:00:00Z",
		"1.2.2027 06:00 MESZ": "", "1/2/2027": "", "1.2": "", "13.2027": "", "06:00": "", "1.2.2027 06:00-07:00": "", "1.2.2027 24:00": "",
	} {
		got := ""
		if at, _, err := ReadText(text); err == nil {
			got = at.UTC().Format(time.RFC3339)
		}
		if got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
}

func TestFormat(t *testing.T) {
	at := time.Date(2027, time.June, 30, 22, 0, 7, 0, time.UTC)
	for code, want := range map[string]string{
		"303": "202706302200+00", "304": "20270630220007+00", "203": "202707010000", "102": "20270701", "610": "202707", "602": "2027", "802": "",
	} {
		if got := Format(at, code); got != want {
			t.Errorf("%s gives %q, want %q", code, got, want)
		}
	}
}

func FuzzReadText(f *testing.F) {
	f.Add("1.7.2027 06:00")
	f.Fuzz(func(t *testing.T, text string) {
		if at, p, err := ReadText(text); err == nil && p >= Day && German(at).Hour() != 0 {
			t.Errorf("the day %q starts at %v", text, at)
		}
	})
}
