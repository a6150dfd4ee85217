// Package word reads BDEW's Word files, AHB and MIG. docs/import-word.md describes their layout.
//
// It works in two steps: archive.go, scan.go and body.go reduce a file to headings, paragraphs and
// tables whose text knows its horizontal place; the rest reads the rules from them, going by each
// table's own header. An AHB table is either nested, and read by counting its cells (nested.go), or set with
// tabs, and read by place (grid.go, stops.go).
// It reports what the file says and leaves mending to the importer.
package word
