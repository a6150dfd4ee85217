// Package mend repairs the expressions of real sources where only one reading is possible, so that the
// engine's grammar can stay strict.
package mend
