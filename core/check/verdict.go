package check

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/finding"
)

var verdicts = [...]Verdict{finding.Valid: Valid, finding.Open: Open, finding.Unchecked: Unchecked, finding.Invalid: Invalid}

// Verdict returns the best verdict that a file with this finding can have: Invalid for an error, Unchecked
// where a book is lacking, Open for what stays undecided, and else Valid.
func (f *Finding) Verdict() Verdict {
	return verdicts[finding.VerdictOf(codes.Named(f.Code), finding.Severity(f.Severity))]
}
