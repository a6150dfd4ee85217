package library

import (
	"slices"
	"time"

	"ahbcheck/core/market/legaltime"
)

// Stale reports whether the edition began more than a year before t. Editions follow each other about twice a year,
// so its rules have very likely changed since.
func (e Edition) Stale(t time.Time) bool {
	return !e.Start.IsZero() && t.After(e.Start.AddDate(1, 0, 0))
}

// InForce names the edition of a [Library.Calendar] that is in force at a time; "" before the first. Editions
// change at midnight in Germany. One whose start is not known is never in force.
func InForce(calendar []Edition, at time.Time) string {
	year, month, day := legaltime.German(at).Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC) // as Edition.Start gives a day
	for _, e := range slices.Backward(calendar) {
		if !e.Start.IsZero() && !e.Start.After(today) {
			return e.Name
		}
	}
	return ""
}
