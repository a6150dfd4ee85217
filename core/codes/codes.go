// Package codes is the one table of finding codes. It feeds the engine, the documentation and a test
// that runs each code's example from ahbdocs/findings/<name>.edi.
package codes

import (
	"ahbcheck/core/lang"
)

// Code describes one kind of finding.
type Code struct {
	Name   string // stable: users' scripts and links depend on it
	Kind   string // the report's "kind"
	Aperak string // what a receiver would answer, if anything
	Title  lang.T
	Help   lang.T // what it means, what usually causes it, and what to do
}

var all []*Code

func define(c Code) *Code {
	all = append(all, &c)
	return &c
}

// All lists every code.
func All() []*Code { return all }

// Named returns the code with this name, or nil.
func Named(name string) *Code {
	for _, c := range all {
		if c.Name == name {
			return c
		}
	}
	return nil
}
