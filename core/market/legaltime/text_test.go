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
	} {
		got := ""
		if at, _, ok := ReadText(text); ok {
			got = at.UTC().Format(time.RFC3339)
		}
		if got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
}

func FuzzReadText(f *testing.F) {
	f.Add("1.7.2027 06:00")
	f.Fuzz(func(t *testing.T, text string) {
		if at, isDay, ok := ReadText(text); ok && isDay && German(at).Hour() != 0 {
			t.Errorf("the day %q starts at %v", text, at)
		}
	})
}
