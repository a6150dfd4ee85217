package reader

import (
	"slices"
	"strings"
	"unicode"

	"ahbcheck/core/book"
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
		selben gleichen gleicher identischer ab bis seit vor nach bei`)
)

// names are the words that label some rows.
type names struct {
	words  map[string]bool
	joined string // all of them without blanks, since either side may have split a word
}

func namesOf(segments []*book.Node) names {
	all := map[string]bool{}
	for _, segment := range segments {
		if segment.Parent.Kind == book.GroupNode {
			all[segment.Parent.Row.Name], all[segment.Parent.Segment().Row.Name] = true, true
		}
		segment.Walk(func(n *book.Node) { all[n.Row.Name], all[n.Row.Code] = true, true })
	}
	n := names{words: map[string]bool{}}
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

func areLabels(labels []string, segments []*book.Node) bool {
	return labels == nil || every(labels, namesOf(segments).labelledBy)
}

func (n names) labelledBy(label string) bool {
	if whole := squash(label); len(whole) > 3 && strings.Contains(n.joined, whole) {
		return true
	}
	// After "Status der Antwort:" comes a code's name, which a table need not list.
	head, tail, _ := strings.Cut(label, ":")
	known, unknown := 0, 0
	for _, word := range wordsOf(head) {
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
	return known > 0 && known >= unknown && !slices.ContainsFunc(wordsOf(tail), n.narrowedBy)
}

var prepositions = strings.Fields("in im mit aus an am")

func (n names) narrowedBy(word string) bool {
	lower := strings.ToLower(word)
	return !n.words[lower] && (slices.Contains(logic, lower) || strings.ContainsAny(word, "<>=≤≥≠+") ||
		strings.ContainsFunc(word, unicode.IsDigit) && !n.has(word))
}

func isNoun(word string) bool {
	runes := []rune(word)
	return len(runes) > 3 && unicode.IsUpper(runes[0]) && unicode.IsLower(runes[1]) && word != "Strom"
}
