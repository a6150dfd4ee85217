package rejection

import (
	"strconv"
	"strings"
	"unicode"
)

// The lengths of data elements that answers copy values into.
const (
	referenceChars = 14
	partnerChars   = 35
	numberChars    = 70
	textChars      = 512
)

var plainSigns = strings.NewReplacer("„", `"`, "“", `"`, "”", `"`, "’", "'", "‘", "'", "‚", "'", "–", "-", "…", "...", "€", "EUR", "≤", "<=", "≥", ">=")

// writable cuts a text to a length, and replaces what UNOC lacks, and what would make it read as UTF-8.
func writable(s string, most int) string {
	runes := []rune(strings.TrimSpace(plainSigns.Replace(s)))
	for i, r := range runes {
		continues := r >= 0x80 && r < 0xC0 && i > 0 && runes[i-1] >= 0xC2
		if r > unicode.MaxLatin1 || unicode.IsControl(r) || continues {
			runes[i] = '.'
		}
	}
	return strings.TrimSpace(string(runes[:min(len(runes), most)]))
}

// identifier is a reference as an answer can repeat it, which it must even if the reference is faulty.
func identifier(s string, most int) string {
	if s = writable(s, most); s == "" {
		return writable("UNBEKANNT", most)
	}
	return s
}

// quotable is a segment's text without what partners change when they quote it.
func quotable(s string) string {
	return strings.TrimRight(strings.ReplaceAll(writable(s, textChars), "?", ""), "' ")
}

// letters is a name without what differs between its prints: case, blanks and hyphens.
func letters(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, writable(s, textChars))
}

// element is the components of one data element.
type element []string

// writer writes an interchange in ISO 8859-1, with the default separators and one segment a line.
type writer struct {
	out                []byte
	segments, messages int
}

// segment writes values that are writable, and leaves out empty ones at the ends.
func (w *writer) segment(tag string, elements ...element) {
	w.out, w.segments = append(w.out, tag...), w.segments+1
	pending := ""
	for _, e := range elements {
		pending = strings.TrimRight(pending, ":") + "+"
		for _, value := range e {
			if value != "" {
				w.out, pending = append(w.out, pending...), ""
			}
			for _, r := range value {
				if strings.ContainsRune(":+?'", r) {
					w.out = append(w.out, '?')
				}
				w.out = append(w.out, byte(r))
			}
			pending += ":"
		}
	}
	w.out = append(w.out, "'\n"...)
}

// message puts UNH and UNT around what body writes.
func (w *writer) message(identity element, body func()) {
	w.segments, w.messages = 0, w.messages+1
	reference := element{strconv.Itoa(w.messages)}
	w.segment("UNH", reference, identity)
	body()
	w.segment("UNT", element{strconv.Itoa(w.segments + 1)}, reference)
}
