// Package codelist reads code lists: a user's from a CSV file as a spreadsheet saves it (csv.go), and BDEW's from the
// headings and tables of their Word files (document.go). docs/lists.md describes both.
//
// grid.go finds a table's columns by their heads. Each of BDEW's documents has a reader, which writes the tables and
// columns that are built in. A reader never guesses: what it does not understand is reported, and makes the list
// incomplete, so that it rejects no value. settle.go chooses among the readings of one version.
package codelist
