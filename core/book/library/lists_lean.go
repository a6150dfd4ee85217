//go:build lean

package library

// listsAreSound keeps encoding/csv out of what the validator page loads before its first verdict. The site's build
// has read each list with it.
const listsAreSound = true
