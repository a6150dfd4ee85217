// Package lists holds BDEW's code lists, and looks codes up in them; docs/lists.md describes the files.
//
// A [Table] is one version of one list, as a file below lists/ has it; [Read] and [Write] turn one into the other.
// A [Shelf] finds the tables of a library. What a formula names is a [List]: a table, a selection from tables by
// their properties, or the CSV file that a user has imported under that name. A List is made for one edition, and
// knows whether it is binding there.
//
// To show a code, [Shelf.Entry] finds its name by the [Place] at which it stands.
//
// The package knows no list by name, and nothing of findings.
package lists
