// Package codes is the one table of finding codes. It feeds the engine, the site's page for each code, and a
// test that runs each code's example from ahbdocs/findings/<name>.edi.
//
// [Named] gives the title and the help for the Code of a finding, and [All] lists all. Each code is also a
// variable, by which the engine names it; its Title says what it stands for. They are grouped by what finds
// them: syntax.go the reader, rules.go and riders.go the rows, books.go the choice of books, across.go the checks across
// rows, and answers.go the decision trees. The codes with which partners reject are in package reason.
package codes

import (
	"slices"

	"ahbcheck/core/lang"
)

// Code describes one kind of finding. All users share each Code, so it must not be changed.
type Code struct {
	Name   string // stable: users' scripts and links depend on it
	Kind   string // the report's "kind"
	Aperak string // what a receiver would answer, if anything
	Title  lang.T
	Help   lang.T // what it means, what usually causes it, and what to do
}

var all []*Code

// define is not inlined, since a hundred copies of it would add to what the validator page loads.
//
//go:noinline
func define(c Code) *Code {
	all = append(all, &c)
	return &c
}

// All lists every code.
func All() []*Code { return slices.Clone(all) }

// Named returns the code with this name, or nil.
func Named(name string) *Code {
	for _, c := range all {
		if c.Name == name {
			return c
		}
	}
	return nil
}
