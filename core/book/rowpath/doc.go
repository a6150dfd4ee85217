// Package rowpath finds rows in the tree of a book: those around a row, and those that a
// formula's path selects. It knows no message.
package rowpath
