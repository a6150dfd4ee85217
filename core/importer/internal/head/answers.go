package head

import (
	"regexp"
	"slices"
	"strconv"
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

// Link sets Answers in the books of one edition, which are sorted by folder and PID. An answer repeats the name
// of its request after a word such as "Bestätigung", and reverses its direction.
func Link(books []*book.Book) {
	subjects := make([][]string, len(books))
	for i, b := range books {
		subjects[i] = subject(b.Name)
	}
	for _, answer := range books {
		match := answerWord.FindStringSubmatch(answer.Name)
		if match == nil {
			continue
		}
		if request := requestOf(answer, subject(match[1]), books, subjects); request != nil && !slices.Contains(request.Answers, answer.PID) {
			request.Answers = append(request.Answers, answer.PID)
		}
	}
}

// requestOf prefers a request numbered just before the answer, whose name may say more. Any other must have
// the same name, and be the only one.
func requestOf(answer *book.Book, wanted []string, books []*book.Book, subjects [][]string) *book.Book {
	var near *book.Book
	var same []*book.Book
	number, _ := strconv.Atoi(answer.PID)
	for i, b := range books {
		sameFamily := b.Type == answer.Type && b.Version == answer.Version || answerTypes[b.Type] == answer.Type
		if !sameFamily || !reverses(answer, b) || answerWord.MatchString(b.Name) ||
			slices.ContainsFunc(wanted, func(word string) bool { return !slices.Contains(subjects[i], word) }) {
			continue
		}
		if n, _ := strconv.Atoi(b.PID); n == number-1 || n == number-2 {
			near = b
		}
		if more := len(subjects[i]) - len(wanted); more == 0 || more == 1 && strings.HasPrefix(b.Name, "Änderung ") && !slices.Contains(wanted, "änderung") {
			same = append(same, b)
		}
	}
	if near == nil && len(same) == 1 {
		return same[0]
	}
	return near
}

// subject is the words of a name that carry meaning, each once.
func subject(name string) []string {
	words := slices.DeleteFunc(letters.FindAllString(strings.ToLower(name), -1), func(word string) bool { return slices.Contains(fillers, word) })
	slices.Sort(words)
	return slices.Compact(words)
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
