//go:build lean

package main

import "ahbcheck/core/book/library"

// serveModule leaves that to the full engine; see module_js.go.
func (*host) serveModule(*library.Library) {}
