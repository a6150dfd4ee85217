//go:build !lean

package codes

import "ahbcheck/core/lang"

// help marks a text that the validator page's first engine can do without; see help_lean.go.
func help(text lang.T) lang.T { return text }
