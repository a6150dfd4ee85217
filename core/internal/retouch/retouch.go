// Package retouch recognises the commonest edit: one inside the values of a single segment, which leaves that
// segment plain. The reader would then find all that it found before, a few bytes earlier or later, so that a
// large input need not be read again.
package retouch

import (
	"encoding/binary"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/limits"
)

// Edit says that the bytes of an input from Start up to End have been replaced by Growth more.
type Edit struct{ Start, End, Growth int }

// Between returns the one edit that turns old into edited.
func Between(old, edited []byte) Edit {
	n, same := min(len(old), len(edited)), 0
	for same+blockBytes <= n && sameBlock((*block)(old[same:]), (*block)(edited[same:])) {
		same += blockBytes
	}
	for same < n && old[same] == edited[same] {
		same++
	}
	a, b := old[len(old)-(n-same):], edited[len(edited)-(n-same):]
	rest := len(a)
	for rest >= blockBytes && sameBlock((*block)(a[rest-blockBytes:]), (*block)(b[rest-blockBytes:])) {
		rest -= blockBytes
	}
	for rest > 0 && a[rest-1] == b[rest-1] {
		rest--
	}
	return Edit{same, len(old) - len(a) + rest, len(edited) - len(old)}
}

const blockBytes = 256

type block [blockBytes]byte

// sameBlock compares by words, since in WebAssembly == on arrays goes byte by byte.
func sameBlock(a, b *block) bool {
	word, differences := binary.LittleEndian, uint64(0)
	for i := 0; i <= blockBytes-16; i += 16 {
		differences |= (word.Uint64(a[i:]) ^ word.Uint64(b[i:])) | (word.Uint64(a[i+8:]) ^ word.Uint64(b[i+8:]))
	}
	return differences == 0
}

// Moved returns where an offset that lies outside the edited segment, or at either end of it, is afterwards.
func (e Edit) Moved(offset uint32) uint32 {
	if int(offset) >= e.End {
		return offset + uint32(e.Growth)
	}
	return offset
}

// MovedSpan is Moved for both ends of a span.
func (e Edit) MovedSpan(s edifact.Span) edifact.Span {
	return edifact.Span{Start: e.Moved(s.Start), End: e.Moved(s.End)}
}

// MoveAll moves the spans of segments.
func (e Edit) MoveAll(segments []edifact.Segment) {
	for i := range segments {
		segments[i].Span = e.MovedSpan(segments[i].Span)
	}
}

// Within reports whether the edit is such a one in a segment of old, which comes after another segment. The reader
// must have had no need to copy old.
func (e Edit) Within(old, edited []byte, syntax edifact.Syntax, before, segment edifact.Span) bool {
	start, end := int(segment.Start), int(segment.End)
	if e.Start < start+len("TAG+") || e.End > end || end == len(old) || len(edited) > limits.InputBytes {
		return false
	}
	// Where a terminator is missing, the reader goes by the lengths of the lines.
	terminated := old[before.End] == syntax.Terminator && old[end] == syntax.Terminator
	service := old[start] == 'U' && old[start+1] == 'N'
	return terminated && !service && plain(syntax, old[start:end]) && plain(syntax, edited[start:end+e.Growth])
}

// plain asks the reader whether it takes some bytes for one segment, and has nothing to say of it.
func plain(s edifact.Syntax, segment []byte) bool {
	una := []byte{'U', 'N', 'A', s.Component, s.Element, s.Decimal, s.Release, ' ', s.Terminator}
	unh := []byte{'U', 'N', 'H', s.Element, '1', s.Terminator}
	unt := []byte{s.Terminator, 'U', 'N', 'T', s.Element, '3', s.Element, '1', s.Terminator}
	r, m := edifact.NewReader(slices.Concat(una, unh, segment, unt)), new(edifact.Message)
	if !r.Next(m) || m.Cut || len(m.Segments) != 3 || m.UTF8 {
		return false
	}
	return !slices.ContainsFunc(r.Faults(), func(f edifact.Fault) bool { return f.Code != codes.EnvelopeAbsent })
}
