package rejection

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ahbcheck/core/edifact"
)

// The lengths of data elements that answers copy values into.
const (
	typeChars      = 6
	referenceChars = 14
	partnerChars   = 35
	numberChars    = 70
	textChars      = 512
)

var plainSigns = strings.NewReplacer("„", `"`, "“", `"`, "”", `"`, "’", "'", "‘", "'", "‚", "'", "–", "-", "…", "...", "€", "EUR", "≤", "<=", "≥", ">=")

// writable cuts a text to a length, and replaces what UNOC lacks, and what would make it read as UTF-8.
func writable(s string, most int) string {
	if len(s) <= most && isPlain(s) {
		return strings.TrimSpace(s)
	}
	runes := []rune(strings.TrimSpace(plainSigns.Replace(s)))
	for i, r := range runes {
		continues := r >= 0x80 && r < 0xC0 && i > 0 && runes[i-1] >= 0xC2
		if r > unicode.MaxLatin1 || unicode.IsControl(r) || continues {
			runes[i] = '.'
		}
	}
	return strings.TrimSpace(string(runes[:min(len(runes), most)]))
}

func isPlain(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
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
type element = []string

// writer appends interchanges to a text, one segment a line. It builds no tree, since an answer can be many
// times as long as its original.
type writer struct {
	text     []byte
	starts   []int // of the interchanges in it
	err      error
	messages int // in the open interchange
	segments int // in the open message
	values   []edifact.Value
}

var standard = edifact.StandardSyntax()

// segment adds a segment. Its values must be writable.
func (w *writer) segment(tag string, elements ...element) {
	w.values = w.values[:0]
	for e, components := range elements {
		for c, text := range components {
			w.values = append(w.values, edifact.Value{Element: e, Component: c, Text: text})
		}
	}
	const longest = 4 * textChars
	if cap(w.text)-len(w.text) < longest { // doubling copies less than append would
		w.text = slices.Grow(w.text, max(len(w.text), longest))
	}
	text, err := standard.AppendSegment(w.text, tag, w.values)
	text = append(text, "'\n"...)
	w.text, w.err = text, cmp.Or(w.err, err)
	w.segments++
}

// open starts an interchange, whose UNB has these data elements.
func (w *writer) open(header ...element) {
	w.starts = append(w.starts, len(w.text))
	w.text, w.messages = append(w.text, "UNA:+.? '\n"...), 0
	w.segment("UNB", header...)
}

// begin starts a message, and returns its reference.
func (w *writer) begin(identity element) (reference string) {
	w.messages, w.segments = w.messages+1, 0
	reference = strconv.Itoa(w.messages)
	w.segment("UNH", element{reference}, identity)
	return reference
}

// end ends a message.
func (w *writer) end() {
	w.segment("UNT", element{strconv.Itoa(w.segments + 1)}, element{strconv.Itoa(w.messages)})
}

// interchanges cuts the text into those that it holds.
func (w *writer) interchanges() (all [][]byte) {
	bounds := slices.Concat(w.starts, []int{len(w.text)})
	for i, start := range w.starts {
		all = append(all, slices.Clip(w.text[start:bounds[i+1]]))
	}
	return all
}

// close ends an interchange.
func (w *writer) close(reference string) {
	w.segment("UNZ", element{strconv.Itoa(w.messages)}, element{reference})
}
