package head

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
)

var (
	answerWord = regexp.MustCompile(`^(?:Bestätigung|Ablehnung|Ablehung|Abl\.|Best\.|Antwort auf|Mitteilung zur|Rückmeldung(?: ?/ ?Anfrage| auf)) (.+)`)
	letters    = regexp.MustCompile(`\pL+`)
	fillers    = []string{"der", "die", "des", "einer", "eine", "von", "zur", "nach"}
	// answerTypes are the types that are answered in another one.
	answerTypes = map[string]string{"ORDERS": "ORDRSP"}
)

// Link sets Answers in the books of one edition. A book answers the one request whose name it repeats after a
// word such as "Bestätigung", and whose direction it reverses.
func Link(books []*book.Book) {
	subjects := make([][]string, len(books))
	for i, b := range books {
		subjects[i] = []string{subject(b.Name), subject(strings.TrimPrefix(b.Name, "Änderung "))}
		for part := range strings.SplitSeq(b.Name, " / ") {
			subjects[i] = append(subjects[i], subject(part))
		}
	}
	for _, answer := range books {
		match := answerWord.FindStringSubmatch(answer.Name)
		if match == nil {
			continue
		}
		var requests []*book.Book
		wanted := subject(match[1])
		for i, b := range books {
			sameFamily := b.Folder() == answer.Folder() || answerTypes[b.Type] == answer.Type
			if b != answer && sameFamily && slices.Contains(subjects[i], wanted) && reverses(answer, b) {
				requests = append(requests, b)
			}
		}
		if len(requests) == 1 && !slices.Contains(requests[0].Answers, answer.PID) {
			requests[0].Answers = append(requests[0].Answers, answer.PID)
		}
	}
}

// subject is the words of a name that carry meaning, in any order.
func subject(name string) string {
	words := slices.DeleteFunc(letters.FindAllString(strings.ToLower(name), -1), func(word string) bool { return slices.Contains(fillers, word) })
	slices.Sort(words)
	return strings.Join(words, " ")
}

func reverses(answer, request *book.Book) bool {
	for i := range min(len(answer.From), len(answer.To)) {
		for j := range min(len(request.From), len(request.To)) {
			if answer.From[i] == request.To[j] && answer.To[i] == request.From[j] {
				return true
			}
		}
	}
	return false
}
