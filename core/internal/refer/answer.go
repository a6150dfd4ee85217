package refer

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
)

// AnswerElement is the data element that holds a segment's answer code, or -1.
func AnswerElement(tag string, value func(element, component int) string) int {
	switch {
	case tag == "AJT" && value(0, 0) != "":
		return 0
	case tag == "STS" && value(2, 0) != "" && (value(0, 0) == "E01" || strings.Contains(value(2, 1), "_")):
		return 2
	}
	return -1
}

// AnswerIn returns a segment's answer code and the tree or list that it is from. The code is empty if it has none.
func AnswerIn(tag string, value func(element, component int) string) (code, list string) {
	switch AnswerElement(tag, value) {
	case -1:
		return "", ""
	case 0:
		return value(0, 0), value(1, 0)
	}
	return value(2, 0), value(2, 1)
}

// Refuses tells a refusal by the code's cluster, or without one by the names of the use case and the code.
func Refuses(cluster, names string) bool {
	words := strings.ToLower(cmp.Or(cluster, names))
	return slices.ContainsFunc([]string{"ablehnung", "abl.", "abweisung", "gescheitert"}, func(word string) bool { return strings.Contains(words, word) })
}

// Grants tells a consent by the names of a listed code.
func Grants(names string) bool {
	words := strings.ToLower(names)
	return strings.Contains(words, "zustimmung") || strings.Contains(words, "bestätigung")
}

// ListedAs gives the names of a code and of its list. Lists have no clusters, so only these tell what it does.
func ListedAs(answer ebd.Answer) string {
	if answer.Ends == nil || !answer.Tree.IsList() {
		return ""
	}
	return " " + answer.Tree.Title + " " + answer.Ends[0].Meaning
}
