// Package processes embeds the tables of the market's processes; docs/processes.md describes them.
package processes

import "embed"

// Links is links.md. It stands apart, so that a program that only pairs messages does not carry the steps.
//
//go:embed links.md
var Links []byte

// FS is this folder's tables.
//
//go:embed *.md
var FS embed.FS
