// Package compile is the compiled form of a book. The UN directory, a MIG and an AHB table all compile to
// the same tree of variants, in which each field is a bit and each code a word, so that one walk checks
// a message against whichever layer reaches furthest. A plan never changes and knows no message.
package compile
