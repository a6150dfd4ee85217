// Package catalogue embeds the catalogue of conditions, in Markdown files by message type.
// docs/conditions.md describes the format, and core/importer/internal/catalogue applies it.
package catalogue

import "embed"

// FS holds the catalogue's files.
//
//go:embed *.md
var FS embed.FS
