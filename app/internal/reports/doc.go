// Package reports words reports for a terminal, for scripts and for CI systems. It knows nothing of
// files and flags. Whatever comes from a message, a file name or a book is written as text.
//
// A [Printer] turns a [Result], what became of one file, into bytes. The form for people is like a compiler's:
// text.go prints each finding, place.go quotes its segment and marks the place, detail.go adds the rule, fold.go
// shortens the repeats of one fault, and verdict.go sums up. explanation.go prints a rejection's claims in the same
// way, ci.go has the forms of JUnit and GitHub, causes.go the summary by cause, and migration.go what a
// migration adds to all these.
package reports
