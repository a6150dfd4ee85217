package unpack

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// XML, JSON and CSV carry characters. Their encoding is the carrier's, so the EDIFACT comes out in its own, ISO 8859-1.

// characters reads UTF-8, or else ISO 8859-1.
func characters(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for _, c := range data {
		text.WriteRune(rune(c))
	}
	return text.String()
}

// narrow writes ISO 8859-1. If that lacks a character, it writes UTF-8, and the check names the character.
func narrow(text string) []byte {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		if r > 0xFF {
			return []byte(text)
		}
		out = append(out, byte(r))
	}
	return out
}

// unescape replaces each escape in text. One begins with mark; read gets what follows that, and returns the
// character and how much it has used, or 0 if it does not know the escape.
func unescape(text, mark string, read func(after string) (r rune, used int)) ([]byte, bool) {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, mark)
		if out.WriteString(before); !found {
			return narrow(out.String()), true
		}
		r, used := read(after)
		if used == 0 || !utf8.ValidRune(r) {
			return nil, false
		}
		out.WriteRune(r)
		text = after[used:]
	}
}

func lengthInXML(before, from []byte) int {
	if bytes.HasSuffix(before, []byte(`="`)) {
		return upTo(from, `"`)
	}
	return upTo(from, "<")
}

// entities are those of XML, and those of HTML that German text needs.
var entities = map[string]rune{
	"amp": '&', "apos": '\'', "quot": '"', "lt": '<', "gt": '>',
	"auml": 'ä', "ouml": 'ö', "uuml": 'ü', "Auml": 'Ä', "Ouml": 'Ö', "Uuml": 'Ü', "szlig": 'ß',
}

func decodeXML(piece []byte) ([]byte, bool) {
	return unescape(characters(bytes.TrimRight(piece, " \t")), "&", func(after string) (rune, int) {
		name, _, closed := strings.Cut(after, ";")
		r, known := entities[name]
		if digits, numeric := strings.CutPrefix(strings.ToLower(name), "#"); numeric {
			base := 10
			if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
				digits, base = hex, 16
			}
			n, err := strconv.ParseUint(digits, base, 21)
			r, known = rune(n), err == nil
		}
		if !closed || !known {
			return 0, 0
		}
		return r, len(name) + 1
	})
}

// lengthInJSON ends with the string, or with the line of a log that writes it without quotes.
func lengthInJSON(_, from []byte) int {
	for i := 0; i < len(from); i++ {
		switch from[i] {
		case '\\':
			i++
		case '"', '\r', '\n':
			return i
		}
	}
	return len(from)
}

func decodeJSON(piece []byte) ([]byte, bool) {
	const short, meant, long = `"\/bfnrt`, "\"\\/\b\f\n\r\t", len("u0027")
	unit := func(s string) (rune, bool) {
		if len(s) < long || s[0] != 'u' {
			return 0, false
		}
		n, err := strconv.ParseUint(s[1:long], 16, 16)
		return rune(n), err == nil
	}
	return unescape(characters(piece), `\`, func(after string) (rune, int) {
		if r, ok := unit(after); ok {
			if next, escaped := strings.CutPrefix(after[long:], `\`); escaped && utf16.IsSurrogate(r) {
				low, _ := unit(next)
				if pair := utf16.DecodeRune(r, low); pair != utf8.RuneError {
					return pair, 2*long + 1
				}
			}
			return r, long
		}
		if after != "" && strings.IndexByte(short, after[0]) >= 0 {
			return rune(meant[strings.IndexByte(short, after[0])]), 1
		}
		return 0, 0
	})
}

// startOfCells finds the line of the first segment.
func startOfCells(data []byte) int {
	start := startOfText(data)
	if start < 0 {
		return -1
	}
	return bytes.LastIndexByte(data[:start], '\n') + 1
}

// decodeCells reads a table of one column.
func decodeCells(piece []byte) ([]byte, bool) {
	var out strings.Builder
	for line := range strings.Lines(strings.TrimPrefix(characters(piece), "\uFEFF")) {
		cell := strings.TrimRight(line, "\r\n")
		lineBreak := line[len(cell):]
		if len(cell) >= 2 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = cell[1 : len(cell)-1]
		}
		if strings.Contains(strings.ReplaceAll(cell, `""`, ""), `"`) { // there are further columns
			return nil, false
		}
		out.WriteString(strings.ReplaceAll(cell, `""`, `"`) + lineBreak)
	}
	return narrow(out.String()), true
}
