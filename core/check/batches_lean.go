//go:build lean

package check

// hasBatches drops them from what the validator page loads before its first verdict. That engine has one core and no
// memory, so they would gain it nothing.
const hasBatches = false
