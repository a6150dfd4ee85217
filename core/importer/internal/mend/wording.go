package mend

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	label     = regexp.MustCompile(`\([^()]*\p{Ll}[^()]*\)`)
	hardToken = regexp.MustCompile(`[A-Z]{2,}|[A-Z]?\d+|nicht|kein|[<>≤≥=≠]`)
)

// SameMeaning reports whether two wordings of a condition differ only as copies of one sentence do: in
// spacing, in labels in brackets, by a cut-off end, or in a few letters but no code, number or negation.
func SameMeaning(a, b string) bool {
	if a == b {
		return true
	}
	a, b = bare(a), bare(b)
	if strings.HasPrefix(a, b) || strings.HasPrefix(b, a) {
		return true
	}
	return slices.Equal(hardToken.FindAllString(a, -1), hardToken.FindAllString(b, -1)) && similar(strings.ToLower(a), strings.ToLower(b))
}

func bare(wording string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsPunct(r) {
			return -1
		}
		return r
	}, label.ReplaceAllString(wording, ""))
}

// similar reports whether two texts share three quarters of their pairs of bytes.
func similar(a, b string) bool {
	pairs := map[string]int{}
	for i := 2; i <= len(a); i++ {
		pairs[a[i-2:i]]++
	}
	shared := 0
	for i := 2; i <= len(b); i++ {
		if pairs[b[i-2:i]]--; pairs[b[i-2:i]] >= 0 {
			shared++
		}
	}
	return 8*shared >= 3*(len(a)+len(b)-2)
}
