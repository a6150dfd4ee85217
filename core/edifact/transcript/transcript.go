package transcript

import (
	"bytes"
	"sort"
	"unicode/utf16"
	"unicode/utf8"

	"ahbcheck/core/edifact"
)

// Encoding names how an input spells its characters.
type Encoding string

// The encodings, named as browsers name them.
const (
	Latin1  Encoding = "latin1"
	UTF8    Encoding = "utf-8"
	UTF16LE Encoding = "utf-16le"
	UTF16BE Encoding = "utf-16be"
)

// Text is one input.
type Text struct {
	Input    []byte
	Encoding Encoding
	parts    []Part
}

// Part is a stretch of the input that has one syntax and one directory.
type Part struct {
	Offset    int
	Syntax    edifact.Syntax
	Directory string // "D11A"
}

// Read finds the encoding and the separators of input. It calls onSegment, unless that is nil, with the
// place of each segment and its terminator.
func Read(input []byte, onSegment func(offset, length int)) *Text {
	r := edifact.NewReader(input)
	t := &Text{Input: input, Encoding: encodingOf(input, r)}
	if onSegment != nil {
		r.OnSegment = func(s edifact.Span, end uint32) { onSegment(r.Locate(edifact.Span{Start: s.Start, End: end})) }
	}
	for m := (edifact.Message{}); r.Next(&m); {
		part := Part{Syntax: m.Syntax, Directory: m.Text(m.Value(m.Head, 1, 1)) + m.Text(m.Value(m.Head, 1, 2))}
		part.Offset, _ = r.Locate(m.Segments[0].Span)
		if n := len(t.parts); n > 0 {
			last := t.parts[n-1]
			if last.Syntax == part.Syntax && last.Directory == part.Directory {
				continue
			}
			if part.Offset <= last.Offset { // its UNB belongs to an earlier part
				part.Offset, _ = r.Locate(m.Segments[m.Head].Span)
			}
		}
		t.parts = append(t.parts, part)
	}
	if t.parts == nil {
		t.parts = []Part{{Syntax: edifact.Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}}}
	}
	return t
}

func encodingOf(input []byte, r *edifact.Reader) Encoding {
	if r.Wide() {
		if input[0] == 0xFE || input[0] == 0 {
			return UTF16BE
		}
		return UTF16LE
	}
	if isUTF8(input) && utf8.RuneCount(input) < len(input) {
		return UTF8
	}
	return Latin1
}

// isUTF8 decides as the reader does: 0xDF is far more often ß than the start of a letter of N'Ko.
func isUTF8(raw []byte) bool { return utf8.Valid(raw) && bytes.IndexByte(raw, 0xDF) < 0 }

// PartAt returns the part in which an offset lies.
func (t *Text) PartAt(offset int) Part {
	return t.parts[max(sort.Search(len(t.parts), func(i int) bool { return t.parts[i].Offset > offset })-1, 0)]
}

// Each calls visit for the characters in a range, until it returns false.
func (t *Text) Each(offset, length int, visit func(Char) bool) {
	end := min(offset+length, len(t.Input))
	offset = min(offset, end)
	multibyte := t.Encoding == UTF8 || t.Encoding == Latin1 && isUTF8(t.Input[offset:end])
	for offset < end {
		c := Char{Rune: rune(t.Input[offset]), Offset: offset, Size: 1, Element: -1}
		switch {
		case multibyte:
			c.Rune, c.Size = utf8.DecodeRune(t.Input[offset:end])
		case t.Encoding != Latin1:
			c.Rune, c.Size = t.decodeWide(t.Input[offset:end])
		}
		if !visit(c) {
			return
		}
		offset += c.Size
	}
}

func (t *Text) decodeWide(raw []byte) (r rune, size int) {
	unit := func(i int) rune {
		if t.Encoding == UTF16BE {
			return rune(raw[i])<<8 | rune(raw[i+1])
		}
		return rune(raw[i+1])<<8 | rune(raw[i])
	}
	if len(raw) >= 4 {
		if pair := utf16.DecodeRune(unit(0), unit(2)); pair != utf8.RuneError {
			return pair, 4
		}
	}
	if len(raw) == 1 {
		return utf8.RuneError, 1
	}
	return unit(0), 2
}

// Chars returns the characters in a range, as plain data.
func (t *Text) Chars(offset, length int) []Char {
	var chars []Char
	t.Each(offset, length, func(c Char) bool {
		chars = append(chars, c)
		return true
	})
	return chars
}

// Spell writes r as the input would write it in place of c.
func (t *Text) Spell(r rune, c Char) []byte {
	if t.Encoding == Latin1 && c.Size == 1 {
		return []byte{byte(r)}
	}
	if t.Encoding == Latin1 || t.Encoding == UTF8 {
		return utf8.AppendRune(nil, r)
	}
	var out []byte
	for _, unit := range utf16.AppendRune(nil, r) {
		if t.Encoding == UTF16BE {
			out = append(out, byte(unit>>8), byte(unit))
		} else {
			out = append(out, byte(unit), byte(unit>>8))
		}
	}
	return out
}

// ByteOrderMark is the character that some editors put before a file.
const ByteOrderMark = '\uFEFF'

// Latin1 returns the input in ISO 8859-1, or else the first character that this encoding lacks.
func (t *Text) Latin1() (out []byte, lacking *Char) {
	if t.Encoding == Latin1 {
		return t.Input, nil
	}
	t.Each(0, len(t.Input), func(c Char) bool {
		if c.Rune <= 0xFF {
			out = append(out, byte(c.Rune))
		} else if c.Rune != ByteOrderMark || c.Offset > 0 {
			first := c
			out, lacking = nil, &first
		}
		return lacking == nil
	})
	return out, lacking
}
