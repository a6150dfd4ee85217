package edifact

import (
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/limits"
)

// Value is the text of one component at its place. Both count from 0; element 0 is the first after the tag.
type Value struct {
	Element, Component int
	Text               string
}

// AppendSegment appends a segment without its terminator. It is the one writer: it releases the service
// characters, leaves out the separators that no value follows, and writes ISO 8859-1 unless s.UTF8 is set.
// The values must be in the order of their places. The error names what no reader could read back.
func (s *Syntax) AppendSegment(out []byte, tag string, values []Value) ([]byte, error) {
	start := len(out)
	out, err := s.appendText(out, tag)
	element, component := -1, 0
	for _, v := range values {
		if v.Text == "" || err != nil {
			continue
		}
		if len(out)-start+v.Element-element+v.Component+len(v.Text)/utf8.UTFMax >= 2*limits.SegmentBytes {
			return out, writeTooLong.Err(limits.SegmentBytes >> 10) // before a far place fills the memory
		}
		for ; element < v.Element; element++ {
			out, component = append(out, s.Element), 0
		}
		for ; component < v.Component; component++ {
			out = append(out, s.Component)
		}
		out, err = s.appendText(out, v.Text)
	}
	if err == nil && len(out)-start >= limits.SegmentBytes {
		err = writeTooLong.Err(limits.SegmentBytes >> 10)
	}
	return out, err
}

func (s *Syntax) appendText(out []byte, text string) ([]byte, error) {
	for _, c := range text {
		service := c <= unicode.MaxLatin1 && s.isService(byte(c))
		switch {
		case c == '\n' || c == '\r':
			return out, writeLineBreak.Err()
		case c > unicode.MaxLatin1 && !s.UTF8:
			return out, writeForeign.Err(string(c), c)
		case service && s.Release == 0:
			return out, writeUnreleasable.Err(string(c))
		case service:
			out = append(out, s.Release, byte(c))
		case s.UTF8:
			out = utf8.AppendRune(out, c)
		default:
			out = append(out, byte(c))
		}
	}
	return out, nil
}
