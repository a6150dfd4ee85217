package check

import (
	"bytes"
	"encoding/binary"
	"unicode/utf8"

	"ahbcheck/core/edifact"
)

// Locate sets Line and Column from Offset. The findings of a report have them already; this is for those that
// a program makes or moves itself. It passes over the input once if they come in its order.
func Locate(input []byte, findings ...*Finding) {
	wide := isUTF16(input)
	var at position
	for _, f := range findings {
		aboutWholeInput := f.Segment == 0 && f.Length == 0 && f.Offset == 0
		if f.Line, f.Column = 0, 0; aboutWholeInput || f.Offset < 0 || f.Offset > len(input) {
			continue
		}
		if f.Offset < at.offset {
			at = position{}
		}
		if wide {
			at.passUTF16(input, f.Offset)
		} else {
			at.pass(input[at.offset:f.Offset])
		}
		at.offset, f.Line, f.Column = f.Offset, at.lines+1, at.characters+1
	}
}

// isUTF16 asks the reader, which tells by the first four bytes.
func isUTF16(input []byte) bool { return edifact.NewReader(input[:min(len(input), 4)]).Wide() }

// position is an offset, with the line breaks before it and the characters since the last of them.
type position struct{ offset, lines, characters int }

var byteOrderMark = []byte("\ufeff")

// pass counts a text in UTF-8, ISO 8859-1 or a mix of both: a byte that is no UTF-8 is one character.
func (p *position) pass(text []byte) {
	if breaks := bytes.Count(text, []byte{'\n'}); breaks > 0 {
		p.lines, p.characters, text = p.lines+breaks, 0, text[bytes.LastIndexByte(text, '\n')+1:]
	}
	p.characters -= bytes.Count(text, []byte{'\r'})
	for len(text) > 0 {
		const word, highBits = 8, 0x8080808080808080
		size, characters := word, word // a file may be one line of any length, and is mostly ASCII
		if len(text) < word || binary.LittleEndian.Uint64(text)&highBits != 0 {
			if _, size = utf8.DecodeRune(text); bytes.Equal(text[:size], byteOrderMark) {
				characters = 0
			} else {
				characters = 1
			}
		}
		p.characters, text = p.characters+characters, text[size:]
	}
}

// passUTF16 converts the input in pieces, so as not to copy all of it.
func (p *position) passUTF16(input []byte, to int) {
	const piece = 1 << 16
	for from := p.offset; from < to; from += piece {
		p.pass([]byte(edifact.Excerpt(input, from, min(from+piece, to))))
	}
}
