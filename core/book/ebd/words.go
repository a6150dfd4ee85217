package ebd

import "ahbcheck/core/lang"

// The words for decision trees.
var (
	wordYes   = lang.T{DE: "ja", EN: "yes"}
	wordNo    = lang.T{DE: "nein", EN: "no"}
	OfEdition = lang.T{DE: "Bedeutung laut %s; aus der Ausgabe der Nachricht liegt der Baum oder die Codeliste nicht vor.", EN: "The meaning is that of %s; the tree or code list of the message's edition is not at hand."}
)

// AnswerWord words the answer to a tree's question.
func AnswerWord(answer string) lang.T {
	return map[string]lang.T{wordYes.DE: wordYes, wordNo.DE: wordNo}[answer]
}
