package word

import (
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/decision"
)

// readTrees reads the document of decision trees and answer code lists, and reports whether this is one. Its
// tables have a cell for each column, so their text is all that the reader needs.
func readTrees(d *document, blocks []block) bool {
	if !slices.ContainsFunc(blocks, func(b block) bool { return b.rows == nil && decision.IsHeading(b.text) }) {
		return false
	}
	parts := make([]decision.Block, len(blocks))
	for i, b := range blocks {
		parts[i] = decision.Block{Text: b.text, Level: b.heading, IsTable: b.rows != nil}
		for _, r := range b.rows {
			cells := make([]string, len(r))
			for j, c := range r {
				cells[j] = strings.TrimSpace(strings.Join(c.texts(), "\n"))
			}
			parts[i].Rows = append(parts[i].Rows, cells)
		}
	}
	trees, notices := decision.ReadDocument(parts, d.cover.version, d.cover.published)
	if trees == nil {
		return false
	}
	d.file.Trees, d.file.Notices = trees, notices
	return true
}
