package codelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
)

// footnoteSigns may follow a code or a mark. Raised digits of the usual kind are gone before a text comes here.
const footnoteSigns = " *,⁰¹²³⁴⁵⁶⁷⁸⁹"

var (
	// longCode has 13 digits, which are printed in groups: 9991 00000 004 4.
	longCode = regexp.MustCompile(`\b999(?: ?\d){10}`)
	pidShape = regexp.MustCompile(`\b\d{5}\b`)
	dayShape = regexp.MustCompile(`\b\d\d\.\d\d\.\d{4}\b`)
	// A hyphen that was typed for the end of a line: "Wirk-arbeit", but not "Grund- und".
	typedHyphen    = regexp.MustCompile(`(\p{Ll})-(\p{Ll})`)
	footnoteNumber = regexp.MustCompile(`^[ ,]*\d{1,2}(?:[ ,]+\d{1,2})*$`)
)

func withoutBlanks(s string) string { return strings.ReplaceAll(s, " ", "") }

// isFootnoteAfter tells the number of a footnote that is not raised from a digit too many, by the code's check digit.
func isFootnoteAfter(code, rest string) bool {
	const length = 13
	return len(code) == length && ident.Digits([]byte(code)) && footnoteNumber.MatchString(rest) &&
		ident.CheckDigit([]byte(code[:length-1])) == code[length-1]
}

// isBlank is true for a cell that is empty or has only dashes.
func isBlank(cell string) bool { return strings.Trim(cell, "-–— ") == "" }

func joined(name string) string { return typedHyphen.ReplaceAllString(name, "$1$2") }

// letters reduces a text to its letters in lower case, since heads are broken and hyphenated at will.
func letters(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, text)
}

// term is a value of ours, and the letters by which a text names it.
type term struct{ value, letters string }

// termsIn lists the values that a text names.
func termsIn(text string, terms []term) (values []string) {
	text = letters(text)
	for _, t := range terms {
		if strings.Contains(text, t.letters) && !slices.Contains(values, t.value) {
			values = append(values, t.value)
		}
	}
	return values
}

// termIn is the first of the terms that a text names, or "".
func termIn(text string, terms []term) string {
	if values := termsIn(text, terms); values != nil {
		return values[0]
	}
	return ""
}

// excerpt shortens a text for a notice.
func excerpt(text string) string {
	const most = 80
	if all := []rune(text); len(all) > most {
		return string(all[:most]) + "…"
	}
	return text
}

func some(items []string) string {
	const most = 8
	return lang.Some(items, most)
}
