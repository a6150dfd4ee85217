// Package guides embeds the one guide that the check reads too, so that the browser need not fetch it.
package guides

import _ "embed"

// Across is the guide to the checks across rows. Its table holds the facts on which they depend.
//
//go:embed across.de.md
var Across []byte
