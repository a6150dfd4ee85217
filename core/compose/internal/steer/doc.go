// Package steer changes a draft of a message until chosen conditions are true or false at a chosen row.
//
// It has its own reading of formulas and statuses, written from docs/formulas.md and docs/checking.md, which works on
// the rows of a draft. It shares no evaluation with the check, so that the check can be tested against it. The check
// is only asked what else is wrong with a draft.
//
//   - Reading: place.go says where a row is applied, paths.go what a path selects there, terms.go what a term
//     gives, and truth.go and formats.go whether a statement holds.
//   - Aims: goal.go joins what is wanted of conditions with "all" and "any"; status.go derives goals from a row's status,
//     and counts.go those on how often it occurs.
//   - Changing: search.go is a backtracking search whose edits can be undone. force.go makes a statement true or
//     false, establish.go gives or takes the segments of a path, assign.go gives a term a value, and samples.go
//     has the values to try.
//   - mend.go then removes the faults that this has caused elsewhere, and keeps the goal; general.go has the
//     remedies for general rules.
package steer
