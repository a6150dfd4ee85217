// Package proof shows that the conditions of a table can hold and can fire.
//
// For a condition on a row, scenes.go reasons from the formula and the row's status what a message must be like to take
// the condition's branch and obey it, and what to break it. Package steer writes these messages, and prove.go lets the check
// judge them. survey.go does so for an edition. docs/conditions.md has the method and the figures.
package proof
