// Package german turns the German sentence of a condition into a formula.
//
// A grammar (rule.go, words.go and the files named after the kinds of sentences) finds every way to
// read the whole sentence. Each reading is then held against the tables of the condition's folder:
// what it names must be there, and what it says of "this" group or segment must fit the rows that use
// it. A sentence is accepted only if exactly one formula remains. The package does not know the
// catalogue, nor where the tables came from.
package german
