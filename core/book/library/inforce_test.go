package library_test

import (
	"testing"
	"time"

	"ahbcheck/core/book/library"
)

func TestEditionsChangeAtMidnightInGermany(t *testing.T) {
	calendar := []library.Edition{
		{Name: "undated"},
		{Name: "spring", Start: time.Date(2026, 4, 1, 0, 0, 0, 0, time.UTC)},
		{Name: "autumn", Start: time.Date(2026, 10, 1, 0, 0, 0, 0, time.UTC)},
	}
	for at, want := range map[string]string{
		"2026-03-31T12:00:00Z": "",
		"2026-09-30T21:59:59Z": "spring",
		"2026-09-30T22:00:00Z": "autumn",
		"2026-10-01T00:00:00Z": "autumn",
	} {
		instant, _ := time.Parse(time.RFC3339, at)
		if got := library.InForce(calendar, instant); got != want {
			t.Errorf("at %s: got %q, want %q", at, got, want)
		}
	}
}
