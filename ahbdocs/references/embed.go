// Package references embeds the table of references inside a Vorgang, so that the browser need not fetch it.
package references

import _ "embed"

// Table says which data element refers to which.
//
//go:embed references.md
var Table []byte
