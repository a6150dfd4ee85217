package mend

import (
	"regexp"
	"strings"
	"unicode"
)

// Vocabulary holds the words that the sources write in one piece somewhere.
type Vocabulary map[string]bool

// Learn adds the words of s that are long enough to have been broken by a narrow column.
func (v Vocabulary) Learn(s string) {
	for word := range strings.FieldsFuncSeq(s, notLetter) {
		if len(word) > shortestHead {
			v[word] = true
		}
	}
}

const shortestHead = 7

var (
	looseHyphen = regexp.MustCompile(`(\pL)- (\p{Lu})`)
	softHyphen  = regexp.MustCompile(`(\pL+)- ?(\p{Ll}+)`)
)

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

// Name joins the words of a name that a line break has split: "Nachrichtenbeschreib ung".
func (v Vocabulary) Name(name string) string {
	if strings.Contains(name, "-") {
		name = softHyphen.ReplaceAllStringFunc(looseHyphen.ReplaceAllString(name, "$1-$2"), func(split string) string {
			if whole := softHyphen.ReplaceAllString(split, "$1$2"); v[whole] {
				return whole
			}
			return split
		})
	}
	words := strings.Split(name, " ")
	joined := words[:1]
	for _, word := range words[1:] {
		last := joined[len(joined)-1]
		head := last[len(strings.TrimRightFunc(last, unicode.IsLetter)):]
		tail := word[:len(word)-len(strings.TrimLeftFunc(word, unicode.IsLower))]
		if len(head) >= shortestHead && tail != "" && v[head+tail] {
			joined[len(joined)-1] += word
		} else {
			joined = append(joined, word)
		}
	}
	return strings.Join(joined, " ")
}
