package cond

import "ahbcheck/core/cond/formula"

// Formula is a condition that has been read.
type Formula struct{ root *formula.Node }

// Parse reads a formula. The error says what was expected, and where.
func Parse(src string) (*Formula, error) {
	root, err := formula.Parse(src)
	if err != nil {
		return nil, err
	}
	return &Formula{root}, nil
}

// String returns the formula as Parse reads it.
func (f *Formula) String() string { return f.root.String() }

// Outside reports whether the formula may need a fact that no message holds, which makes it a question.
func (f *Formula) Outside() bool {
	return f.root.Has(formula.Ask, formula.Role, formula.Sparte, formula.InList, formula.Property)
}
