// Package module holds the ES module that gives other programs the site's engine.
package module

import "embed"

// FS has its scripts, and the types of what it promises.
//
//go:embed *.js ahbcheck.d.ts
var FS embed.FS
