// Package formula is the syntax of the formula language of docs/formulas.md: its tree, its parser
// and its printer. It knows neither messages nor books; core/cond words the tree, and the check evaluates it.
//
// [Parse] gives a tree of [Node], each with an [Op]. One grammar reads statements and terms alike (scan.go,
// parse*.go), and check.go then gives each node its [Type] and refuses what does not fit. print.go writes a tree as
// it is read. shape.go has the patterns that a value can be matched against.
//
// A path is a list of [Step]. What it selects is settled here for all who search by one: [ParsePath] reads a path
// by itself, and a [Tree] follows it in the rows of a book or the segments of a message.
package formula
