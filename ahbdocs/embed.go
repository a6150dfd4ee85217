// Package ahbdocs holds the books that ship with ahbcheck; docs/books.md describes their format.
package ahbdocs

import "embed"

// FS is this folder.
//
//go:embed *
var FS embed.FS
