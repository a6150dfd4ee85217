package rejection

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/refer"
)

// The lengths of data elements that answers copy values into.
const (
	typeChars      = 6
	referenceChars = refer.ReferenceChars
	partnerChars   = refer.PartnerChars
	numberChars    = refer.NumberChars
	textChars      = 512
)

func writable(s string, most int) string { return refer.Writable(s, most) }

func identifier(s string, most int) string { return refer.Identifier(s, most) }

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
	if cap(w.text)-len(w.text) < longest {
		// Doubling copies less than append would. Unlike append, make leaves fresh memory untouched until it is used.
		w.text = append(make([]byte, 0, 2*len(w.text)+longest), w.text...)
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
