package german

import (
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
)

// A bracket after a segment mostly repeats its name from the table, loosely. But it may also narrow
// the sentence ("nur bei Gas"), and then must not be skipped. So a label has to be made of the names
// of the rows that it follows.
var (
	// fillers cannot narrow anything.
	fillers = strings.Fields("der die das des dem den ein eine einer eines auf von zum zur für id")
	// logic are the words that do narrow, unless the table's own name has them.
	logic = strings.Fields(`nicht kein keine keinem keinen keiner keines nur ohne außer ausgenommen ausschließlich
		wenn falls sofern soweit oder und bzw sowie aber jedoch auch muss müssen darf dürfen kann soll ist sind war wurde
		vorhanden mindestens maximal höchstens genau mehr weniger alle jede jeder jedes je dieser diesem derselben demselben
		selben gleichen gleicher identischer ab bis seit vor nach bei
		anfrage bestellung angebot ursprünglichen vorherigen sparte strom gas kunde kunden`)
)

// names are the words that label some rows.
type names struct {
	words  map[string]bool
	joined string // all of them without blanks, since either side may have split a word
	open   bool   // a row takes answer codes, whose names no table has
}

// namesOf leaves out the name of a code that the sentence does not give, where the element has others:
// in "STS+7 (Umzug)" the bracket is all that picks the code.
func (c *context) namesOf(segments []*book.Node) names {
	all, n := map[string]bool{}, names{words: map[string]bool{}}
	for _, segment := range segments {
		if segment.Parent.Kind == book.GroupNode {
			all[segment.Parent.Row.Name], all[segment.Parent.Segment().Row.Name] = true, true
		}
		segment.Walk(func(row *book.Node) {
			if row.Kind != book.CodeNode || len(row.Parent.Children) == 1 || strings.Contains(c.bare, row.Row.Code) {
				all[row.Row.Name], all[row.Row.Code] = true, true
			}
			if row.Kind == book.ElementNode && len(row.Children) == 0 {
				n.open = n.open || rowpath.ElementID(row) == "9013" || rowpath.ElementID(row) == "4465"
			}
		})
	}
	var joined strings.Builder
	for name := range all {
		for _, word := range wordsOf(strings.ToLower(name)) {
			n.words[word] = true
			joined.WriteString(word)
		}
		joined.WriteByte(' ')
	}
	n.joined = joined.String()
	return n
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !isWordRune(r) && !strings.ContainsRune("<>=≤≥≠+", r) })
}

func squash(text string) string { return strings.Join(wordsOf(strings.ToLower(text)), "") }

// has allows for another ending: "Marktlokations-ID" names a "Marktlokation".
func (n names) has(word string) bool {
	stem := []rune(strings.ToLower(word))
	if len(stem) > 5 {
		stem = stem[:len(stem)-2]
	}
	// A compound may be spread over a name: "Nachrichtenaussteller bzw. -absender".
	for cut := 5; cut <= len(stem)-4; cut++ {
		if strings.Contains(n.joined, string(stem[:cut])) && strings.Contains(n.joined, string(stem[cut:])) {
			return true
		}
	}
	return strings.Contains(n.joined, string(stem))
}

func (c *context) areLabels(labels []string, segments []*book.Node) bool {
	return labels == nil || every(labels, c.namesOf(segments).labelledBy)
}

func withoutBrackets(text string) string {
	var kept strings.Builder
	for text != "" {
		if n := bracketLength(text); n > 0 {
			text = text[n:]
			continue
		}
		kept.WriteByte(text[0])
		text = text[1:]
	}
	return kept.String()
}

func (n names) labelledBy(label string) bool {
	if whole := squash(label); len(whole) > 3 && strings.Contains(n.joined, whole) {
		return true
	}
	// After "Status der Antwort:" comes the name of an answer code, which no table lists.
	head, tail, _ := strings.Cut(label, ":")
	if !n.madeOf(head) || slices.ContainsFunc(wordsOf(tail), n.narrowedBy) {
		return false
	}
	return n.open || tail == "" || slices.ContainsFunc(wordsOf(tail), func(word string) bool { return len(word) > 2 && n.has(word) })
}

// madeOf reports whether at least half of a text's nouns are names, and its other words cannot narrow.
func (n names) madeOf(text string) bool {
	known, unknown := 0, 0
	for _, word := range wordsOf(text) {
		switch lower := strings.ToLower(word); {
		case slices.Contains(fillers, lower):
		case n.narrowedBy(word):
			return false
		case n.has(word) && (len(word) > 3 || n.words[lower]):
			known++
		case n.has(word) && unicode.IsLower([]rune(word)[0]) && !slices.Contains(prepositions, word):
		case isNoun(word):
			unknown++
		default:
			return false
		}
	}
	return known > 0 && known >= unknown
}

var prepositions = strings.Fields("in im mit aus an am")

func (n names) narrowedBy(word string) bool {
	lower := strings.ToLower(word)
	return !n.words[lower] && (slices.Contains(logic, lower) || strings.ContainsAny(word, "<>=≤≥≠+") ||
		strings.ContainsFunc(word, unicode.IsDigit) && !n.has(word))
}

func isNoun(word string) bool {
	runes := []rune(word)
	return len(runes) > 3 && unicode.IsUpper(runes[0]) && unicode.IsLower(runes[1])
}
