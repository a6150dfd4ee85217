package edifact

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"unicode/utf8"
)

// Piece is what stands between two separators.
type Piece struct {
	Field
	// Odd says that it holds a release character or a byte outside ASCII, so that its bytes are not its text.
	Odd bool
}

// Pieces yields all that follows the tag of a segment in data, empty components too. It is the one
// splitter: the check, the tree of core/message and the editor all see a segment through it. The limit on a
// segment's length keeps the numbers within 16 bits.
//
// The compiler inlines the loop into the check; its speed depends on that, so keep it small.
func (s *Syntax) Pieces(data []byte, seg Span) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		const ones, highs, eighth = 0x0101010101010101, 0x8080808080808080, 1 << 63
		elements, components, releases := ones*uint64(s.Element), ones*uint64(s.Component), ones*uint64(s.Release)
		i, end := int(seg.Start)+len("TAG"), int(seg.End)
		if i >= end || data[i] != s.Element || !isUpper(data[i-1]) || !isUpper(data[i-2]) || !isUpper(data[i-3]) {
			i = s.tagEnd(data, seg)
		}
		var element, component uint16
		for i < end {
			i++
			start, odd, c := i, false, byte(0)
			for ; i < end; i++ {
				if i+8 <= len(data) { // pass over up to seven plain bytes at once
					w := binary.LittleEndian.Uint64(data[i:])
					hits := (((w ^ elements) - ones) | ((w ^ components) - ones) | ((w ^ releases) - ones) | w) & highs
					if i += bits.TrailingZeros64(hits|eighth) / 8; i >= end {
						break
					}
				}
				if c = data[i]; c == s.Element || c == s.Component {
					break
				} else if c == s.Release {
					odd = true
					i++
				} else if c >= utf8.RuneSelf {
					odd = true
				}
			}
			if !yield(Piece{Field{span(start, min(i, end)), element, component}, odd}) {
				return
			}
			if component++; c == s.Element {
				element, component = element+1, 0
			}
		}
	}
}

// tagEnd returns the index of a segment's first element separator, or else of its end.
func (s *Syntax) tagEnd(data []byte, seg Span) int {
	i, end := int(seg.Start), int(seg.End)
	for ; i < end && data[i] != s.Element; i++ {
		if data[i] == s.Release {
			i++
		}
	}
	return min(i, end)
}

// split appends the fields of a segment that are not empty.
func (s *Syntax) split(data []byte, seg Span, fields []Field) []Field {
	for p := range s.Pieces(data, seg) {
		if p.End > p.Start {
			fields = append(fields, p.Field)
		}
	}
	return fields
}
