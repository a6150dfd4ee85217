//go:build !lean

package check

// hasBatches is false only in the validator page's first engine; see batches_lean.go.
const hasBatches = true
