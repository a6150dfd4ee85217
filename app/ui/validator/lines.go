package validator

import "bytes"

// mostSplit bounds the segments that are shown in several rows, as each costs rows of text.
const mostSplit = 1000

// ownLength returns how much of a segment its row shows; the rest gets rows of text.
//
// While the user types, the reader may take two lines for one segment: the first has lost its terminator,
// or the second has only half a tag so far. If the rows followed that, the caret would jump into the
// segment above, and the next key would change that one.
func (d *document) ownLength(offset, length int, oneALine bool) int {
	raw := d.input[offset : offset+length]
	if len(d.split) >= mostSplit {
		return length
	}
	if oneALine && (bytes.IndexByte(raw, '\n') >= 0 || bytes.IndexByte(raw, '\r') >= 0) {
		return d.firstLine(offset, length)
	}
	if oneALine || length < 8 {
		return length
	}
	return length - d.halfTag(offset, raw)
}

// firstLine returns the length of a range up to its first line break. It is apart from ownLength, which runs for each
// segment, because its loop allocates.
func (d *document) firstLine(offset, length int) int {
	for c := range d.text.Each(offset, length) {
		if c.Rune == '\n' || c.Rune == '\r' {
			return c.Offset - offset
		}
	}
	return length
}

// halfTag returns the length of what a segment ends in, if that is a terminator's worth of a new one: up to
// three capital letters and a terminator, after a terminator. Else it returns 0.
func (d *document) halfTag(offset int, raw []byte) int {
	terminator := raw[len(raw)-1]
	i := len(raw) - 2
	for i > len(raw)-5 && raw[i] >= 'A' && raw[i] <= 'Z' {
		i--
	}
	if raw[i] != terminator {
		return 0
	}
	if syntax := d.text.SyntaxAt(offset); terminator != syntax.Terminator || raw[i-1] == syntax.Release {
		return 0
	}
	return len(raw) - 1 - i
}
