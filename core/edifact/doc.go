// Package edifact turns bytes into segments and back. It has the one reader, splitter and writer.
//
// A Reader finds messages and their segments, as offsets into the input. It owns the service characters,
// the encodings, the forms in which people bring a file (wrapped, indented, inside a log) and the envelope.
// It names each fault once and finds its place again.
//
// A Syntax holds the service characters of an interchange. Syntax.Pieces takes a segment apart, and
// Syntax.AppendSegment puts one together.
//
// The package knows no rule book, and does not check the content of the segments from UNH to UNT. For a
// message as a tree that can be changed, see core/message.
package edifact
