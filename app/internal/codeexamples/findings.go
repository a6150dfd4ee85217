// Package codeexamples knows what the examples of the finding codes, ahbdocs/findings/<code>.edi, are checked against.
package codeexamples

import (
	"io/fs"

	"ahbcheck/ahbdocs"
)

// MadeUp is the version of the books in ahbdocs/findings/books. They serve the codes that no built-in book gives.
const MadeUp = "0.1"

// Books returns the folders of books for the examples: the built-in ones, and the made-up ones.
func Books() []fs.FS {
	madeUp, _ := fs.Sub(ahbdocs.FS, "findings/books") // the path is valid
	return []fs.FS{ahbdocs.FS, madeUp}
}
