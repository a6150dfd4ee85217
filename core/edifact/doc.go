// Package edifact splits UN/EDIFACT input into messages and segments, as offsets into the input.
//
// It owns the service characters, the encodings, the forms in which people bring a file (wrapped,
// indented, inside a log) and the envelope. It names each fault once and finds its place again. It knows
// no rule book, and does not check the content of the segments from UNH to UNT.
package edifact
