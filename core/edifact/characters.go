package edifact

import (
	"bytes"
	"unicode/utf8"

	"ahbcheck/core/codes"
)

// checkCharacters notices UTF-8 in the last segment, and reports its first character outside UNOC.
func (r *Reader) checkCharacters() {
	start, s := int(r.seg.Start), &r.syntax
	raw := r.data[start:r.seg.End]
	// In ISO 8859-1, ß before a sign such as ° is valid UTF-8 by chance.
	isUTF8 := r.wide != nil || utf8.Valid(raw) && bytes.IndexByte(raw, 0xDF) < 0
	reported := false
	for i := skipPlain(raw, 0, 0, 0); i < len(raw); i = skipPlain(raw, i, 0, 0) {
		c, size := rune(raw[i]), 1
		if isUTF8 {
			c, size = utf8.DecodeRune(raw[i:])
		}
		at := span(start+i, start+i+size)
		i += size
		if size > 1 {
			s.UTF8 = true
			if r.interchange.unicode {
				continue
			}
			if r.wide == nil {
				r.remark(codes.InputEncoding, severityWarning, at, inputUTF8)
			}
		}
		if reported || c >= 0xA0 && c <= 0xFF || size == 1 && s.isService(byte(c)) {
			continue
		}
		reported = true
		switch {
		case c == utf8.RuneError:
			r.report(codes.CharacterInvalid, severityWarning, at, characterLost)
		case c > 0xFF:
			r.offerPlain(r.fail(codes.CharacterInvalid, at, characterForeign, string(c), c), c)
		case c >= 0x80 && size == 1:
			r.offerPlain(r.fail(codes.CharacterInvalid, at, characterWindows, c), windowsCharacter(c))
		default:
			r.offerPlain(r.fail(codes.CharacterInvalid, at, characterControl, c), c)
		}
	}
}

// checkUnreleased finds the three separators that senders forget to release most often: the sign of a
// time zone, the sign of a phone number, and the colon in an OBIS code. Each shifts the rest of its
// segment, which would give several findings that miss the cause.
func (r *Reader) checkUnreleased() {
	s := &r.syntax
	raw := r.data[r.seg.Start:r.seg.End]
	if len(raw) < 8 {
		return
	}
	at := -1
	switch r.seg.Tag {
	case tagDTM: // DTM+137:202305020800+00:303
		if i := len(raw) - 7; i > 8 && raw[i] == s.Element && s.Element == '+' && isDigit(raw[i-1]) &&
			isDigit(raw[i+1]) && isDigit(raw[i+2]) && raw[i+3] == s.Component {
			at = i
		}
	case tagCOM: // COM++4930123:TE
		if s.Element == '+' && raw[4] == '+' && isDigit(raw[5]) {
			at = 4
		}
	case tagPIA: // PIA+5+1-1:1.8.0:SRW
		code := s.find(r.data, r.seg.Span, 1, 0)
		if s.Component == ':' && digitsAround(r.data[code.Start:code.End], '-') == 1 {
			if rest := s.find(r.data, r.seg.Span, 1, 1); digitsAround(r.data[rest.Start:rest.End], '.') == 2 {
				at = int(code.End - r.seg.Start)
			}
		}
	}
	if at >= 0 {
		i := int(r.seg.Start) + at
		r.unreleased(span(i, i+1), raw[at]).repair(string([]byte{s.Release, raw[at]}))
	}
}

// digitsAround counts sep in a value that holds only digits besides, and returns -1 for any other.
func digitsAround(value []byte, sep byte) int {
	n := 0
	for _, c := range value {
		if c == sep {
			n++
		} else if !isDigit(c) {
			return -1
		}
	}
	return n
}

// unreleased reports a service character c that is meant as text.
func (r *Reader) unreleased(at Span, c byte) *Fault {
	r.damaged = true
	return r.fail(codes.CharacterUnreleased, at, characterUnreleased, string(rune(c)), string(rune(r.syntax.Release)))
}
