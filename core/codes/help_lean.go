//go:build lean

package codes

import "ahbcheck/core/lang"

// help drops its text from what the validator page loads before its first verdict. That takes inlining, so this
// package must stay out of app/wasm/flags.txt.
func help(lang.T) lang.T { return lang.T{} }
