package word

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const digits = "0123456789"

const (
	shortestCut = 8 // the fewest letters that fill the narrowest column
	longestWord = 64
)

// lexicon holds the words that a document shows whole. The program that sets BDEW's
// tables makes a paragraph of each printed line. It breaks at a blank, after "-", "/", ":" or ".", and
// anywhere in a word that is wider than its column, and leaves no trace of which it did.
type lexicon map[string]bool

var (
	// commonWords keep a short document, which has few words of its own, from gluing them on.
	commonWords = strings.Fields(`ab als am an auf aus bei beim bis bzw das dem den der des die durch ein eine einem
		einen einer eines für gemäß im in ist je mit muss nach nicht noch oder ohne pro sind über um und vom von
		vor vorhanden wenn werden wird zu zum zur`)
	endings      = strings.Fields("e n s r t en er es em ung ungen gen ion on ten nen")
	conjunctions = strings.Fields("und oder bzw sowie u bis als noch")
)

func newLexicon(blocks []block) lexicon {
	words := lexicon{}
	words.learn(commonWords)
	for _, b := range blocks {
		words.learn(strings.FieldsFunc(b.text, notLetter))
		for _, r := range b.rows {
			for _, c := range r {
				for _, l := range c.lines {
					for _, p := range l {
						// Only the first word of a line can be the head or tail of a cut one.
						if all := strings.FieldsFunc(p.text, notLetter); len(all) > 1 {
							words.learn(all[1:])
						}
					}
				}
			}
		}
	}
	return words
}

func (words lexicon) learn(list []string) {
	for _, word := range list {
		words[word] = true
	}
}

// has also finds a word that is known with a capital.
func (words lexicon) has(word string) bool {
	_, size := utf8.DecodeRuneInString(word)
	return words[word] || words[strings.ToUpper(word[:size])+word[size:]]
}

// spans reports whether a known word starts in head and ends with tail: "…dat", "um".
func (words lexicon) spans(head, tail string) bool {
	for i := range head {
		if rest := head[i:]; len(rest) <= longestWord && len(rest)+len(tail) >= 5 && words.has(rest+tail) {
			return true
		}
	}
	return false
}

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

func firstWord(s string) string {
	if i := strings.IndexFunc(s, notLetter); i >= 0 {
		return s[:i]
	}
	return s
}

func lastWord(s string) string { return s[len(strings.TrimRightFunc(s, unicode.IsLetter)):] }

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// join makes one text of printed lines.
func (words lexicon) join(lines []string) string {
	lines = slices.DeleteFunc(slices.Clone(lines), func(l string) bool { return l == "" })
	var text strings.Builder
	for i, l := range lines {
		if i+1 < len(lines) {
			l = words.ending(text.String()[max(text.Len()-longestWord, 0):], l, lines[i+1], lines[min(i+2, len(lines)-1)])
		}
		text.WriteString(l)
	}
	return text.String()
}

// ending returns a line as it reads before the next one: with a blank, as it is, or without its hyphen.
func (words lexicon) ending(before, l, next, afterNext string) string {
	last, size := utf8.DecodeLastRuneInString(l)
	stem := l[:len(l)-size]
	token := before + stem
	token = token[strings.LastIndexByte(token, ' ')+1:]
	attached := stem != "" && lastRune(stem) != ' '
	switch {
	case strings.ContainsRune(",;)]", firstRune(next)) || last == '(' || last == '[':
		return l
	case last == '-':
		return words.afterHyphen(stem, next)
	case last == '/' && attached, last == '+' && attached:
		return l
	case last == '.' && insideNumber(token, next), last == ':' && insideSegment(token, next):
		return l
	case unicode.IsLetter(last) && words.cut(l, next, afterNext):
		return l
	case attached && strings.ContainsRune("-/+", firstRune(next)) && !strings.Contains(l, " ") && len(next) > 1 && next[1] != ' ':
		return l
	}
	return l + " "
}

func (words lexicon) afterHyphen(stem, next string) string {
	head, tail := lastWord(stem), firstWord(next)
	lower := unicode.IsLower(firstRune(next))
	switch {
	case stem == "" || lastRune(stem) == ' ':
		if lower && slices.Contains(conjunctions, lastWord(strings.TrimSpace(stem))) {
			return stem + "-" // "Version oder -ebene"
		}
		return stem + "- "
	case slices.Contains(conjunctions, tail):
		return stem + "- "
	case lower && len(head) > 1 && unicode.IsLower(lastRune(head)):
		return stem
	}
	return stem + "-"
}

// insideNumber tells a dot in a date or an OBIS code ("1-b:1.9.e") from the end of a sentence.
func insideNumber(token, next string) bool {
	wildcard := func(word string) bool { return len(word) == 1 && unicode.IsLower(rune(word[0])) }
	obis := strings.Contains(token, ":") && strings.ContainsAny(token, digits)
	if !unicode.IsDigit(lastRune(token)) && (!obis || !wildcard(lastWord(token))) {
		return false
	}
	if number := strings.TrimLeft(next, digits); number != next {
		return obis || !strings.HasPrefix(number, ". ") // not the next item of a list
	}
	return obis && wildcard(firstWord(next))
}

// insideSegment tells the colon in "PIA+5+1-b:1.9.e" from that in "Format: 1".
func insideSegment(token, next string) bool {
	word := firstWord(next)
	obis := unicode.IsDigit(firstRune(token)) && unicode.IsDigit(firstRune(next))
	return obis || strings.Contains(token, "+") && word == strings.ToUpper(word) && !strings.ContainsRune("(„\"", firstRune(next))
}

// cut reports whether a line is the start of a word that did not fit into its column.
func (words lexicon) cut(l, next, afterNext string) bool {
	head, tail := lastWord(l), firstWord(next)
	if strings.Contains(l, " ") || tail == "" || utf8.RuneCountInString(head) < shortestCut {
		return false
	}
	switch {
	case !unicode.IsLower(firstRune(tail)):
		// A date format such as CCYYMMDDHHMMSSZZZ.
		return head == strings.ToUpper(head) && strings.Trim(head+next, "CYMDHSZW") == ""
	case tail != strings.ToLower(tail): // "iMS"
		return false
	case words.has(head + tail), tail == next && words.has(head+tail+firstWord(afterNext)):
		return true
	case slices.Contains(endings, tail) || len(tail) == 1:
		return len(next) == len(tail) || next[len(tail)] != '.' // not "z. B."
	case !words.has(head) && words.spans(head, tail):
		return true
	case words[tail]:
		return false
	case words.has(tail): // a noun in lower case is the end of a compound
		return true
	}
	return len(tail) < 5 || !words.has(head) && !looksWhole(head)
}

func looksWhole(word string) bool {
	return slices.ContainsFunc([]string{"ung", "en", "eit", "ion", "aft", "aum", "ene", "gabe", "age"}, func(ending string) bool {
		return strings.HasSuffix(word, ending)
	})
}
