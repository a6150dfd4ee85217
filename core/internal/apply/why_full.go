//go:build !lean

package apply

// hasWhy is false only in the validator page's first engine.
const hasWhy = true
