package refer

import (
	"strings"
	"unicode"
)

// The lengths of the data elements in which a reply repeats a value.
const (
	ReferenceChars = 14 // of an interchange or a message
	PartnerChars   = 35
	NumberChars    = 70 // of a document or a Vorgang
)

var plainSigns = strings.NewReplacer("„", `"`, "“", `"`, "”", `"`, "’", "'", "‘", "'", "‚", "'", "–", "-", "…", "...", "€", "EUR", "≤", "<=", "≥", ">=")

// Writable cuts a text to a length, and replaces what UNOC lacks, and what would make it read as UTF-8.
func Writable(s string, most int) string {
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

// Identifier is a reference as an answer can repeat it, which it must even if the reference is faulty.
func Identifier(s string, most int) string {
	if s = Writable(s, most); s == "" {
		return Writable("UNBEKANNT", most)
	}
	return s
}
