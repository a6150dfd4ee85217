// Package general holds the checks that no single row of a table states: they compare segments of one
// message, or the messages of one interchange. docs/across.md lists them with their sources.
//
// The checks run after the rows have been applied, and leave alone what those have found fault with.
// They know no book. What depends on a type, a Prüfidentifikator or a document code stands in
// ahbdocs/guides/across.de.md.
package general
