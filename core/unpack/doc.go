// Package unpack opens .gz and .zip input by its content, within the bounds of package limits.
// It writes nothing to disk, so the names in an archive are only labels.
//
// [ReadAll] reads an input within its bound, and [Files] yields what is in it, ready for the check. A file that is
// not packed is yielded as it is, so a program can pass every input through both. [Decode] likewise takes a
// message out of the mail, XML, JSON or URL that has carried it.
package unpack
