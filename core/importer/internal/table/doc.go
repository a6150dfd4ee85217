// Package table turns the rows of a source into rows that nest and parse: it joins what was split, mends
// statuses, numbers repeated data elements and marks what stays in doubt. Each change leaves a notice.
// It knows nothing of files, editions or precedence.
package table
