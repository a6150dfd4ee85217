// Package catalogue embeds the catalogue of conditions, one Markdown file per message type.
// docs/conditions.md describes the format, and internal/catalogue applies it.
package catalogue

import "embed"

// FS holds the files <TYPE>.md.
//
//go:embed *.md
var FS embed.FS
