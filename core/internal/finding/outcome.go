package finding

import "ahbcheck/core/codes"

// Verdict is the result for a message. The greatest of its faults' verdicts holds.
type Verdict uint8

// The verdicts.
const (
	Valid Verdict = iota
	Open
	Unchecked
	Invalid
)

// VerdictOf returns the best verdict that a message with this fault can have.
func VerdictOf(code *codes.Code, severity Severity) Verdict {
	noTableApplied := code == codes.TypeUnknown || code == codes.TableAbsent || code == codes.VersionAbsent || code == codes.ListContinued
	ruleLeftOut := code == codes.OnlyMIG || code == codes.ConditionUnread || code == codes.ConditionPartial || code == codes.RowUndecided
	switch {
	case severity == Error:
		return Invalid
	case noTableApplied:
		return Unchecked
	case severity == Question || ruleLeftOut:
		return Open
	}
	return Valid
}

// Outcome sums up all faults of a message, listed or not.
type Outcome struct {
	Verdict Verdict
	Units   []Counts
}

// Count adds a fault in a unit, or with a unit of -1 one in the header.
func (o *Outcome) Count(code *codes.Code, severity Severity, unit int) {
	if unit >= 0 {
		o.Units[unit].Add(severity)
	}
	o.Verdict = max(o.Verdict, VerdictOf(code, severity))
}

// Counts are the faults of one unit.
type Counts struct{ Errors, Warnings, Questions int }

// Add counts one fault.
func (c *Counts) Add(s Severity) {
	switch s {
	case Error:
		c.Errors++
	case Warning:
		c.Warnings++
	case Question:
		c.Questions++
	case Note:
	}
}
