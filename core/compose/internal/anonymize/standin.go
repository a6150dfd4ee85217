package anonymize

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
)

// standIns gives each value its replacement. A replacement derives from the value's shape and from the
// order in which values occur, never from their content, so it cannot be traced back.
type standIns struct {
	given     map[string]string
	taken     map[string]bool
	next      map[string]int // by shape: the first serial that is untried
	idLengths [longestQuoted + 1]bool
	renewal   func(value string, serial int) string // makes new references; nil if they stay
}

func newStandIns() *standIns {
	return &standIns{given: map[string]string{}, taken: map[string]bool{}, next: map[string]int{}}
}

// The lengths of the IDs that are looked for in the number of a document. A shorter one would be met by chance.
const shortestQuoted, longestQuoted = 6, 35

func (s *standIns) standIn(c class, value string) string {
	switch c {
	case identifier:
		if len(value) <= longestQuoted {
			s.idLengths[len(value)] = true
		}
		return s.fresh(value, maskID)
	case bankCode:
		return s.fresh(value, maskBIC)
	case birthday:
		if len(value) >= 8 && legaltime.Valid([]byte(value[:8]), "102") {
			return "19700101" + value[8:]
		}
		return strings.Map(zeroDigit, mask(value, 0))
	case reference:
		return s.quoting(value)
	case renewed:
		s.idLengths[min(len(value), longestQuoted)] = true
		return s.fresh(value, s.renewal)
	}
	// A text that is nothing but an ID gets the same care as where the ID belongs.
	if len(value) >= shortID && consistsOf(value, capitals+digits) && strings.ContainsAny(value, digits) {
		return s.standIn(identifier, value)
	}
	return s.fresh(value, maskText)
}

// learnLocations notes the IDs of locations that stand apart in the number of a document.
func (s *standIns) learnLocations(value string) {
	for word := range strings.FieldsFuncSeq(value, func(r rune) bool { return keepAlphanumeric(r) < 0 }) {
		if isLocation(word) {
			s.standIn(identifier, word)
		}
	}
}

// quoting replaces the known IDs that the number of a document is or holds.
func (s *standIns) quoting(value string) string {
	if isPartner(value) && ident.MPID([]byte(value)).Valid([]byte(value)) {
		return value
	}
	var out []byte // nil until an ID is met
	for i := 0; i < len(value); i++ {
		for n := min(longestQuoted, len(value)-i); n >= shortestQuoted; n-- {
			if !s.idLengths[n] {
				continue
			}
			if id, known := s.given[value[i:i+n]]; known {
				if out == nil {
					out = []byte(value)
				}
				i += copy(out[i:], id) - 1
				break
			}
		}
	}
	if out == nil {
		return value
	}
	return string(out)
}

// fresh returns the replacement that value has, or one that no other value has.
func (s *standIns) fresh(value string, variant func(value string, serial int) string) string {
	if standIn, ok := s.given[value]; ok {
		return standIn
	}
	if value == "" {
		return ""
	}
	standIn := variant(value, 0)
	shape := standIn[:len(standIn)-1] // without a check digit
	// A very short value has few variants; when they are used up, two values share one.
	for range 40 {
		standIn = variant(value, s.next[shape])
		s.next[shape]++
		if !s.taken[standIn] && standIn != value {
			break
		}
	}
	s.given[value], s.taken[standIn] = standIn, true
	return standIn
}

// maskText keeps the beginnings that conditions ask for.
func maskText(value string, serial int) string {
	for _, start := range []string{"https:", "http:", "+49"} {
		if rest, ok := strings.CutPrefix(value, start); ok {
			return start + mask(rest, serial)
		}
	}
	masked := []rune(mask(value, serial))
	// A certificate's name keeps the keys of its parts, such as CN, by which a condition knows it.
	at := 0
	for part := range strings.SplitSeq(value, ",") {
		if key, _, found := strings.Cut(part, "="); found && slices.Contains([]string{"CN", "O", "C"}, strings.TrimSpace(key)) {
			copy(masked[at:], []rune(key))
		}
		at += utf8.RuneCountInString(part) + 1
	}
	return string(masked)
}

// maskBIC gives a bank's code a country if it has one, and else none.
func maskBIC(value string, serial int) string {
	out := []byte(mask(value, serial))
	if ident.BIC([]byte(value)) {
		copy(out[4:], "DE")
	} else if ident.BIC(out) {
		copy(out[4:], "XX")
	}
	return string(out)
}

func maskID(value string, serial int) string {
	id := []byte(value)
	checked := ident.MaLo(id)
	kept := 0
	switch {
	case len(id) == shortID && strings.Contains("CDE", value[:1]):
		checked, kept = ident.Resource(id, id[0]), 1
	case value[0] == '0':
		kept = 1
	case len(id) > 14 && ident.Country(id[:2]):
		kept = 2
	}
	if checked.Shaped {
		body := []byte(value[:kept] + mask(value[kept:shortID-1], serial))
		digit := ident.CheckDigit(body)
		if !checked.Valid(id) {
			digit = '0' + (digit-'0'+1)%10
		}
		return string(append(body, digit))
	}
	out := []byte(value[:kept] + mask(value[kept:], serial))
	for n := 2; ident.IBAN(id) != ident.IBAN(out) && n < 99; n++ {
		out[2], out[3] = byte('0'+n/10), byte('0'+n%10)
	}
	return string(out)
}

// mask replaces each letter and digit by one of its kind. The last ones count up with serial.
func mask(value string, serial int) string {
	const letters = "muster"
	runes := []rune(value)
	place := make([]int, len(runes)) // of each character in its word
	for i := 1; i < len(runes); i++ {
		if keepAlphanumeric(runes[i-1]) >= 0 {
			place[i] = place[i-1] + 1
		}
	}
	for i := len(runes) - 1; i >= 0; i-- {
		switch r := runes[i]; {
		case r >= '0' && r <= '9':
			runes[i] = rune(digits[(place[i]+1+serial)%10])
			serial /= 10
		case r >= utf8.RuneSelf:
			runes[i] = foreignLetter(r)
		case unicode.IsLetter(r):
			runes[i] = 'a' + (rune(letters[place[i]%len(letters)]-'a')+rune(serial%26))%26
			serial /= 26
			if unicode.IsUpper(r) {
				runes[i] = unicode.ToUpper(runes[i])
			}
		}
	}
	return string(runes)
}

// foreignLetter returns a letter that takes as many bytes as r, and is as much at fault in UNOC.
func foreignLetter(r rune) rune {
	switch {
	case !unicode.IsLetter(r), r < 'À':
		return r
	case r <= 0xFF && unicode.IsUpper(r):
		return 'Ä'
	case r <= 0xFF:
		return 'ä'
	}
	return []rune("ŋẋ𝐱")[utf8.RuneLen(r)-2]
}

func keepAlphanumeric(r rune) rune {
	if unicode.IsLetter(r) || unicode.IsDigit(r) {
		return r
	}
	return -1
}

func zeroDigit(r rune) rune {
	if r >= '0' && r <= '9' {
		return '0'
	}
	return r
}
