package anonymize

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

// Result is an input without personal data. Every byte has the offset that it had.
type Result struct {
	Output   []byte
	Replaced []Range // in the order of the input
}

// Range is a stretch of bytes.
type Range = struct{ Offset, Length int }

type anonymizer struct {
	Result
	file    *message.File
	text    string // the input, so that a plain value is cut from it and costs no copy
	outline []check.Line
	places  map[placeKey]*place
	chars   []message.Char // room for the field at hand
	*standIns
}

// Apply replaces the personal data in input, which it does not change. The outline is that of the input's
// report, and gives each segment its row. Without one, fewer values are known to be harmless.
func Apply(input []byte, outline []check.Line) Result { return ApplyTo(message.Read(input), outline) }

// ApplyTo is Apply for an input that has been read already.
func ApplyTo(file *message.File, outline []check.Line) Result {
	return newStandIns().apply(file, outline)
}

// Renewer replaces the numbers of files, documents and Vorgänge too. Over all the files that it is given, equal
// values stay equal and different ones different. It is not safe for concurrent use.
type Renewer struct{ standIns *standIns }

// NewRenewer returns one that has seen no file.
func NewRenewer() Renewer { return Renewer{newStandIns()} }

// ApplyTo replaces personal data and references. Another seed gives other references.
func (r Renewer) ApplyTo(file *message.File, outline []check.Line, seed uint32) Result {
	r.standIns.renewal = func(value string, serial int) string { return mask(value, int(seed>>2)+serial) }
	return r.standIns.apply(file, outline)
}

func (s *standIns) apply(file *message.File, outline []check.Line) Result {
	input := file.Input
	a := anonymizer{
		Result: Result{Output: bytes.Clone(input)}, file: file, text: string(input), outline: outline,
		places: map[placeKey]*place{}, standIns: s,
	}
	// An earlier field may quote an ID, so those that can wait until all IDs are known.
	var waiting []field
	for s := range a.segments() {
		for _, f := range s.fields {
			switch f.class = a.classify(s, f); f.class {
			case harmless:
			case reference:
				if a.renewal != nil && a.isRenewed(s, f) {
					f.class = renewed
				}
				if len(f.value) >= shortestQuoted || f.class == renewed {
					a.learnLocations(f.value)
					waiting = append(waiting, f)
				}
			default:
				a.replace(f)
			}
		}
	}
	for _, turn := range []class{renewed, reference} { // the second may quote the first
		for _, f := range waiting {
			if f.class == turn {
				a.replace(f)
			}
		}
	}
	end := 0
	for offset, length := range a.file.Places() {
		a.prose(end, offset-end)
		end = offset + length
	}
	a.prose(end, len(input)-end)
	slices.SortFunc(a.Replaced, func(x, y Range) int { return x.Offset - y.Offset })
	return a.Result
}

// replace overwrites a field character by character, so that no offset moves.
func (a *anonymizer) replace(f field) {
	standIn := a.standIn(f.class, f.value)
	if standIn == f.value {
		return
	}
	if a.text[f.Offset:f.Offset+f.Length] == f.value && isASCII(f.value) { // as nearly all are
		copy(a.Output[f.Offset:f.Offset+f.Length], standIn)
		a.Replaced = append(a.Replaced, f.Range)
		return
	}
	chars := a.dataIn(f.Range)
	if written := textOf(chars); written != f.value { // a line break has torn a character of UTF-8
		standIn = a.standIn(f.class, written)
	}
	a.put(f.Range, chars, standIn)
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

// dataIn lists the characters of a field without line breaks and release characters. The next call reuses the list.
func (a *anonymizer) dataIn(at Range) []message.Char {
	release, released := rune(a.file.SyntaxAt(at.Offset).Release), false
	a.chars = a.chars[:0]
	for c := range a.file.Each(at.Offset, at.Length) {
		if c.Rune == '\n' || c.Rune == '\r' {
			continue
		}
		if released = c.Rune == release && !released; !released {
			a.chars = append(a.chars, c)
		}
	}
	return a.chars
}

func textOf(chars []message.Char) string {
	var b strings.Builder
	b.Grow(len(chars))
	for _, c := range chars {
		b.WriteRune(c.Rune)
	}
	return b.String()
}

// prose replaces the text around the segments, which may be a mail or a log. A UNA at its end stays.
func (a *anonymizer) prose(offset, length int) {
	if length <= 0 || len(bytes.TrimSpace(a.file.Input[offset:offset+length])) == 0 {
		return
	}
	chars := a.file.Chars(offset, length)
	old := textOf(chars)
	advice := strings.LastIndexByte(old, 'U')
	if advice < 0 || strings.Map(keepAlphanumeric, old[advice:]) != "UNA" {
		advice = len(old)
	}
	a.put(Range{offset, length}, chars, mask(old[:advice], 0)+old[advice:])
}

// put writes value over as many characters, which lie in a range.
func (a *anonymizer) put(at Range, chars []message.Char, value string) {
	changed := false
	for _, r := range value {
		if c := chars[0]; r != c.Rune {
			if changed = true; c.Size == 1 && r <= 0xFF {
				a.Output[c.Offset] = byte(r)
			} else {
				copy(a.Output[c.Offset:c.Offset+c.Size], a.file.Spell(r, c))
			}
		}
		chars = chars[1:]
	}
	if changed {
		a.Replaced = append(a.Replaced, at)
	}
}
