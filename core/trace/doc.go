// Package trace joins the Geschäftsvorfälle of many files into cases: a request with its CONTRL, APERAK,
// answers and cancellations, or an invoice with its payment or refusal. docs/trace.md states the rules.
//
// It works in two steps. [Reader.Read] turns one input into a [File], a short list of [Transaction]s that holds
// no reference to the input. [Join] makes [Case]s of any set of files, and changes none. So after an edit, only
// one file is read again.
//
// Which message answers which, and by when, comes from package process; names and roles come from the books.
// Whether a file is right by itself is for package check.
package trace
