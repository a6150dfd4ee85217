// Package markdown reads and writes books in the format of docs/books.md.
// It needs no Markdown library, so that it stays small enough for the browser.
//
// There are two kinds of file: a book ([ReadBook], [WriteBook]), and the conditions of a folder ([ReadConditions],
// [WriteConditions]). Package mdtable splits a file into head, prose and table; this package knows what their keys
// and columns mean. An error names the file and the line.
package markdown
