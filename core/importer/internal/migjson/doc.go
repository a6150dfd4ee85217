// Package migjson reads a MIG in the JSON of the public collection that docs/import.md names, which takes
// them from BDEW's PDF files.
package migjson
