//go:build !lean

package library

// listsAreSound is true only in the validator page's first engine; see lists_lean.go.
const listsAreSound = false
