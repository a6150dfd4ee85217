//go:build lean

package main

// offerUnpacking leaves that to the full engine; see unpack_js.go.
func (*host) offerUnpacking() {}
