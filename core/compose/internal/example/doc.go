// Package example writes a valid, realistic message for a book, the same on every run.
//
// It drafts what the table demands, with values that follow from formulas, formats, data elements and
// the rows' names. The engine then judges the draft, and a bounded search changes it where the findings
// point. So this package only guesses: it decides no condition, and it knows no Prüfidentifikator.
package example
