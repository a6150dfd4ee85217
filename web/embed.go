// Package web holds the site's styles, icons and scripts.
package web

import "embed"

// FS is what the site serves under assets/.
//
//go:embed *.css *.js *.svg
var FS embed.FS
