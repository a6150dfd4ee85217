//go:build lean

package validator

// decode leaves all to the full engine; see decode_full.go.
func decode(input []byte) (plain []byte, encoding string) { return input, "" }
