// Package crossref loads all books of a library and finds the links between them: which rows use a
// condition, which segments it reads, which MIG segment an AHB row narrows, which book answers which.
// It knows nothing of HTML.
//
// [Load] gives a [Graph]. It holds each [Edition] with a [Folder] for each message type and version, and a folder
// holds each [Book] and the conditions that they share. The links are fields of these: conditions.go finds the rows
// that use a condition, reads.go the rows that it looks at, mig.go the MIG's row for an AHB's, and related.go the
// answers to a use case and the same use case in other editions.
package crossref
