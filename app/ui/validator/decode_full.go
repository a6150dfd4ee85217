//go:build !lean

package validator

import "ahbcheck/core/unpack"

// decode has a file for each engine, because the mere import of archive/zip would stay in the lean one.
func decode(input []byte) (plain []byte, encoding string) { return unpack.Decode(input) }
