// Package cond owns conditions: formulas in the language of docs/formulas.md, their German and English
// sentences, and the segments that they look at. It knows neither books nor messages.
//
// [Parse] gives a [Formula]. [Formula.Sentence] words it: sentence.go builds the clauses, term.go the phrases in
// them, and words.go has the vocabulary. [Formula.Patterns] lists the paths that it looks at. Its tree is in
// package formula below this one, and its value in a message is worked out by the check.
package cond
