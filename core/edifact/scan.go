package edifact

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"ahbcheck/core/codes"
	"ahbcheck/core/limits"
)

// skipPlain returns the index of the first byte from i on that is a, b, or not printable ASCII. Testing
// eight bytes at a time, it finds the terminator and checks the character set in one pass.
func skipPlain(data []byte, i int, a, b byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	as, bs := ones*uint64(a), ones*uint64(b)
	for ; i+8 <= len(data); i += 8 {
		w := binary.LittleEndian.Uint64(data[i:])
		// A carry can only flag bytes after the first true hit.
		if hits := (((w ^ as) - ones) | ((w ^ bs) - ones) | (w - ones*' ') | (w + ones) | w) & highs; hits != 0 {
			return i + bits.TrailingZeros64(hits)/8
		}
	}
	for i < len(data) && data[i] != a && data[i] != b && data[i]-' ' < 0x7F-' ' {
		i++
	}
	return i
}

// scan reads the segment at r.pos, which has this tag, into r.seg. It returns false past a limit.
func (r *Reader) scan(tag Tag) bool {
	start, s := r.pos, &r.syntax
	data := r.data[:min(len(r.data), start+limits.SegmentBytes)]
	i := skipPlain(data, start, s.Terminator, s.Release)
	for i+1 < len(data) && data[i] == s.Release && s.isService(data[i+1]) {
		i = skipPlain(data, i+2, s.Terminator, s.Release)
	}
	if tag != 0 && i < len(data) && data[i] == s.Terminator && r.plainlyEnds(tag, i+1) {
		r.accept(tag, start, i, i+1)
		r.pos = i + 1
	} else if !r.scanOdd(tag) {
		return false
	}
	if !r.damaged && (tag == tagDTM || tag == tagPIA || tag == tagCOM) {
		r.checkUnreleased()
	}
	if r.OnSegment != nil {
		r.OnSegment(r.seg.Span, uint32(r.segEnd))
	}
	return true
}

func (r *Reader) accept(tag Tag, start, end, terminatorEnd int) {
	r.number++
	r.seg, r.segEnd, r.damaged = Segment{span(start, end), tag}, terminatorEnd, false
}

func (s *Syntax) isService(c byte) bool {
	return c == s.Element || c == s.Component || c == s.Terminator || c == s.Release
}

// plainlyEnds says whether what follows a terminator, at i, leaves no doubt that it is one.
func (r *Reader) plainlyEnds(tag Tag, i int) bool {
	if i+6 > len(r.data) {
		return false
	}
	next := r.data[i : i+6]
	switch {
	case next[0] == '\n':
		next = next[1:]
	case next[0] == '\r' && next[1] == '\n':
		next = next[2:]
	case tag.holdsProse():
		// D'ARC+… is a name.
		return next[3] == r.syntax.Element && tagOf(next[0], next[1], next[2]).common()
	}
	return next[3] == r.syntax.Element && isUpper(next[0]) && isUpper(next[1]) && isUpper(next[2])
}

// peek returns the bytes from i on without line breaks, padded with 0, and the index after each.
func (r *Reader) peek(i int) (next [8]byte, after [8]int) {
	end := min(len(r.data), i+64)
	for n := range next {
		for i < end && isBreak(r.data[i]) {
			i++
		}
		if i < end {
			next[n] = r.data[i]
			i++
		}
		after[n] = i
	}
	return next, after
}

// tagAt returns the tag of the segment that starts at i, or 0 if none does.
func (r *Reader) tagAt(i int) Tag {
	if i+4 <= len(r.data) {
		if b := r.data[i : i+4]; b[3] == r.syntax.Element && isUpper(b[0]) && isUpper(b[1]) && isUpper(b[2]) {
			return tagOf(b[0], b[1], b[2])
		}
	}
	b, _ := r.peek(i)
	if !isUpper(b[0]) || !isUpper(b[1]) || !isUpper(b[2]) {
		return 0
	}
	tag := tagOf(b[0], b[1], b[2])
	// The next interchange may have other separators than the last.
	if b[3] == r.syntax.Element || b[3] == r.syntax.Terminator || tag == tagUNB && b[3] == '+' || tag == tagUNA && r.isUNA(i) {
		return tag
	}
	return 0
}

// skipBlank returns the index of the first byte in data[i:end] that is no white space or line break.
func (r *Reader) skipBlank(i, end int) int {
	data := r.data[:min(end, len(r.data))]
	for i < len(data) {
		switch c := data[i]; {
		case c == r.syntax.Terminator:
			return i
		case c == ' ' || c == '\t' || isBreak(c) || c == 0xA0:
			i++
		case c == 0xC2 && i+1 < len(data) && data[i+1] == 0xA0:
			i += 2
		case c == 0xE2 && bytes.HasPrefix(data[i:], []byte("\u200b")):
			i += 3 // a zero-width space, copied from a web page
		case c == '\\' && i+1 < len(data) && (data[i+1] == 'n' || data[i+1] == 'r') && !r.syntax.isService(c):
			i += 2 // a line break in a JSON log
		case c == '>' && (i == 0 || isBreak(data[i-1]) || data[i-1] == '>' || data[i-1] == ' '):
			i++ // a quoted mail
		default:
			return i
		}
	}
	return i
}

// skipGap passes over what lies between two segments.
func (r *Reader) skipGap() {
	for r.pos < len(r.data) && isBreak(r.data[r.pos]) {
		r.pos++
	}
	if r.prefixed {
		r.skipPrefix()
	}
	if r.pos < len(r.data) && !isUpper(r.data[r.pos]) {
		r.skipOddGap()
	}
}

func (r *Reader) skipOddGap() {
	inside := r.message >= 0 || r.interchange.open
	for {
		start := r.pos
		r.pos = r.skipBlank(start, len(r.data))
		if !inside || r.pos == len(r.data) {
			return
		}
		if r.pos > start {
			r.remark(codes.InputIndented, severityNote, span(start, r.pos), inputIndented)
		}
		start = r.pos
		for r.pos < len(r.data) && r.data[r.pos] == r.syntax.Terminator {
			r.pos++
		}
		if r.pos == start {
			return
		}
		f := r.fail(codes.SegmentEmpty, span(start, r.pos), segmentEmpty)
		f.Segment, f.Tag = r.number, r.seg.Tag.String()
		f.repair("")
		for r.pos < len(r.data) && isBreak(r.data[r.pos]) {
			r.pos++
		}
	}
}
