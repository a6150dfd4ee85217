package rejection

import (
	"strconv"
	"strings"
	"unicode"

	"ahbcheck/core/message"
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
type element = []string

// writer collects the messages of an answer. Counting and releasing is left to core/message.
type writer struct{ messages []*message.Node }

// segment adds a segment to the last message. Its values must be writable.
func (w *writer) segment(tag string, elements ...element) {
	w.messages[len(w.messages)-1].Append(message.NewSegment(tag, elements...))
}

// begin starts a message, and returns its reference.
func (w *writer) begin(identity element) (reference string) {
	reference = strconv.Itoa(len(w.messages) + 1)
	w.messages = append(w.messages, message.NewMessage(message.NewSegment("UNH", element{reference}, identity)))
	return reference
}

// interchange writes the messages under a UNB with these data elements.
func (w *writer) interchange(header ...element) ([]byte, error) {
	file := message.New()
	in := file.Root().Children()[0]
	in.Append(message.NewSegment("UNB", header...))
	in.Append(w.messages...)
	return file.Bytes()
}
