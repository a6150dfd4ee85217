package library

import (
	"slices"
	"time"

	"ahbcheck/core/market/legaltime"
)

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
