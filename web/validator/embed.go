// Package validator holds the shell of the validator page, and the messages that it offers as examples.
package validator

import "embed"

// FS is this folder. The site serves it under a name that derives from its content.
//
//go:embed *.js *.css examples
var FS embed.FS
