// Package gate decides whether a report fails a user's CI: by the severity at which the user draws the line,
// and by a baseline of findings that the user has accepted. It never changes a verdict.
package gate

import (
	"slices"

	"ahbcheck/core/check"
)

// severities are those at which a gate can fail, from the gravest down.
var severities = []check.Severity{check.Error, check.Warning, check.Question}

// Gate holds the user's choices. The zero value fails on any error.
type Gate struct {
	FailOn   check.Severity // this severity and the graver ones fail
	Baseline *Baseline
}

// Judge takes the accepted findings out of a report, and says what the file then counts as: Invalid if it
// fails, Unchecked if a book is lacking and that is not accepted, and else Valid.
func (g Gate) Judge(file string, report *check.Report) (countsAs check.Verdict, accepted []check.Finding) {
	countsAs = check.Valid
	if g.Baseline != nil {
		accepted = g.Baseline.takeOut(file, report)
	}
	// What a cap keeps out of the list fails as well.
	for severity, n := range report.Unlisted {
		if n > 0 && g.failsOn(severity) {
			return check.Invalid, accepted
		}
	}
	for i := range report.Findings {
		switch f := &report.Findings[i]; {
		case g.failsOn(f.Severity):
			return check.Invalid, accepted
		case f.Verdict() == check.Unchecked:
			countsAs = check.Unchecked
		}
	}
	if report.Verdict == check.Unchecked && len(accepted) == 0 {
		countsAs = check.Unchecked
	}
	return countsAs, accepted
}

func (g Gate) failsOn(severity check.Severity) bool {
	line := max(slices.Index(severities, g.FailOn), 0)
	return slices.Contains(severities[:line+1], severity)
}
