package general

import (
	"slices"

	"ahbcheck/core/internal/nest"
)

// Bound reports whether two qualifiers of DTM are the start and the end of one interval.
func Bound(start, end string) bool {
	return slices.Contains(pairs(), pair{nest.KeyOf(start), nest.KeyOf(end)})
}
