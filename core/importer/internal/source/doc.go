// Package source is what every reader returns for one file. A reader reports what its file says and
// leaves the rest to the importer: mending expressions, numbering repeated data elements, nesting,
// directions, editions and precedence.
package source
