// Package compile turns a book into the form that a check runs on, a [Plan]. A plan never changes and knows no
// message, so all checks and all cores share it.
//
// The UN directory ([OfDirectory]), a MIG and an AHB table ([Compile]) are three [Layer]s, each narrowing the
// last. All compile to the same tree of [Variant]s, so that one walk checks a message against whichever layer
// reaches furthest. A variant is one row for a segment or a group: DTM+92 and DTM+93 are two variants of one
// place in the directory. It has [Element]s, in which each field is a bit, and those have [Code]s, each a word.
// link.go ties a variant to the layers below, from which it takes its limits and formats.
//
// A status cell with conditions becomes a [Rule]. Its [Leaf]s are the conditions, each with its formula bound
// to the row by package evaluate. Given the leaves' values, [Truths] says what the rule makes of a [Case], such
// as an absent segment, and which leaves are to blame.
package compile
