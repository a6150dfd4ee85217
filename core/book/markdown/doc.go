// Package markdown reads and writes books in the format of docs/books.md.
// It needs no Markdown library, so that it stays small enough for the browser.
package markdown
