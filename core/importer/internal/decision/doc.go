// Package decision reads a decision tree in the JSON of the public collection that docs/import.md names.
package decision
