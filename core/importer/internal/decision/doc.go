// Package decision reads decision trees and lists of answer codes (docs/trees.md) from their two sources.
//
// decision.go reads one tree in the JSON of the public collection. document.go walks BDEW's own document, once
// package word has reduced it to headings, paragraphs and cells, and hands the rows below each name to steps.go
// or list.go. Both sources have the column "Hinweis" as BDEW wrote it, which note.go takes apart. compare.go
// tells how two readings of one tree differ.
//
// A row that is not understood is reported, and its tree is marked as partial.
package decision
