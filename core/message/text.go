package message

import (
	"bytes"
	"encoding/binary"
	"iter"
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// Encoding names how an input spells its characters.
type Encoding string

// The encodings, named as browsers name them.
const (
	Latin1  Encoding = "latin1" // ISO 8859-1, and so ASCII
	UTF8    Encoding = "utf-8"
	UTF16LE Encoding = "utf-16le"
	UTF16BE Encoding = "utf-16be"
)

// Text is an input as characters, each with its place in the bytes, for those who show or patch it.
type Text struct {
	Input    []byte
	Encoding Encoding
}

// Char is one character in its place.
type Char struct {
	Rune         rune
	Offset, Size int // in the input
	Role         Role
	// Element is -1 in the tag and outside segments, and then counts from 0 as Component does. A separator
	// belongs to the field that it ends.
	Element, Component int
}

// Role is what a character does in its segment.
type Role uint8

// The roles.
const (
	Data      Role = iota // of the tag or a value
	Separator             // the terminator too
	Release
	Break // a line break inside the segment, which the reader passes over
)

// ByteOrderMark is the character that some editors put before a file.
const ByteOrderMark = '\uFEFF'

func encodingOf(input []byte, wide bool) Encoding {
	switch {
	case wide && (input[0] == 0xFE || input[0] == 0):
		return UTF16BE
	case wide:
		return UTF16LE
	case isUTF8(input) && beyondASCII(input):
		return UTF8
	}
	return Latin1
}

// isUTF8 decides as the reader does: 0xDF is far more often ß than the start of a letter of N'Ko.
func isUTF8(raw []byte) bool { return utf8.Valid(raw) && bytes.IndexByte(raw, 0xDF) < 0 }

func isBreak(c rune) bool { return c == '\n' || c == '\r' }

// Each yields the characters in a range, as plain data. In a file that is patched together, a range that is
// UTF-8 is read as that.
func (t Text) Each(offset, length int) iter.Seq[Char] {
	return func(yield func(Char) bool) {
		end := min(offset+length, len(t.Input))
		at, encoding := min(offset, end), t.Encoding
		if encoding == Latin1 && isUTF8(t.Input[at:end]) {
			encoding = UTF8
		}
		for at < end {
			c := Char{Offset: at, Element: -1}
			c.Rune, c.Size = encoding.next(t.Input[at:end])
			if at += c.Size; !yield(c) {
				return
			}
		}
	}
}

// Chars collects what Each yields.
func (t Text) Chars(offset, length int) []Char {
	const usual = 256
	return slices.AppendSeq(slices.Grow([]Char(nil), max(min(length, usual), 0)), t.Each(offset, length))
}

// Spell writes r as the input would write it in place of c.
func (t Text) Spell(r rune, c Char) []byte {
	if t.Encoding == Latin1 && c.Size != 1 {
		return UTF8.appendRune(nil, r)
	}
	return t.Encoding.appendRune(nil, r)
}

// Latin1 returns the input in ISO 8859-1, or else the first character that this encoding lacks.
func (t Text) Latin1() (out []byte, lacking *Char) {
	if t.Encoding == Latin1 {
		return t.Input, nil
	}
	for c := range t.Each(0, len(t.Input)) {
		if c.Rune <= unicode.MaxLatin1 {
			out = append(out, byte(c.Rune))
		} else if c.Rune != ByteOrderMark || c.Offset > 0 {
			first := c
			return nil, &first
		}
	}
	return out, nil
}

func (e Encoding) wide() bool { return e == UTF16LE || e == UTF16BE }

// next decodes the first character of raw, which is not empty.
func (e Encoding) next(raw []byte) (r rune, size int) {
	switch {
	case e == Latin1:
		return rune(raw[0]), 1
	case e == UTF8:
		return utf8.DecodeRune(raw)
	case len(raw) == 1:
		return utf8.RuneError, 1
	}
	unit := binary.LittleEndian.Uint16
	if e == UTF16BE {
		unit = binary.BigEndian.Uint16
	}
	if len(raw) >= 4 {
		if pair := utf16.DecodeRune(rune(unit(raw)), rune(unit(raw[2:]))); pair != utf8.RuneError {
			return pair, 4
		}
	}
	return rune(unit(raw)), 2
}

func (e Encoding) appendRune(out []byte, r rune) []byte {
	if e == Latin1 {
		return append(out, byte(r))
	} else if e == UTF8 {
		return utf8.AppendRune(out, r)
	}
	var room [2]uint16
	for _, unit := range utf16.AppendRune(room[:0], r) {
		if e == UTF16BE {
			out = binary.BigEndian.AppendUint16(out, unit)
		} else {
			out = binary.LittleEndian.AppendUint16(out, unit)
		}
	}
	return out
}

// decode returns bytes as text. Unlike Each it never guesses, so encode gives the same bytes back.
func (e Encoding) decode(raw []byte) string {
	text := make([]byte, 0, len(raw))
	for len(raw) > 0 {
		r, size := e.next(raw)
		text, raw = utf8.AppendRune(text, r), raw[size:]
	}
	return string(text)
}

// encode appends text, which in ISO 8859-1 must hold only characters that this has.
func (e Encoding) encode(out []byte, text string) []byte {
	for _, r := range text {
		out = e.appendRune(out, r)
	}
	return out
}
