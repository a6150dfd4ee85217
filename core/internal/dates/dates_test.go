package dates

import (
	"strings"
	"testing"
	"time"
)

func FuzzReadAgreesWithTimeParse(f *testing.F) {
	for _, text := range []string{
		"2026-10-01", "2024-02-29", "2026-02-29", "0000-02-29", "2026-13-01", "2026-00-10", "2026-04-31", "2026-04-00", "2026/10/01", "2026-1-01",
		"20261001", "2026100x", "0000", "2359", "2400", "1260", "930", "FV2610", "FV2613", "fv2610", "",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for form, layout := range map[string]string{ISO: time.DateOnly, "YYYYMMDD": "20060102", "hhmm": "1504", "FVYYMM": "FV0601"} {
			want, err := time.Parse(layout, text)
			if form == "FVYYMM" && err == nil && (want.Year() < 2000 || strings.ContainsAny(text, "+-")) {
				continue // time.Parse turns to the last century at 69, and lets such a year have a sign
			}
			if got, ok := Read(form, text); ok != (err == nil) || !got.Equal(want) {
				t.Errorf("%q as %s: %v, %t; want %v, %v", text, form, got, ok, want, err)
			}
		}
	})
}
