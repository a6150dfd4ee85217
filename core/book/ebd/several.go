package ebd

import (
	"strings"

	"ahbcheck/core/lang"
)

// SeveralSteps says that an answer is Ambiguous. It takes the number of its ends.
var SeveralSteps = lang.T{
	DE: "%d Prüfschritte vergeben diesen Code; welcher es war, sagt der Code nicht.",
	EN: "%d steps give this code, and the code does not tell which it was.",
}

// Ambiguous reports whether several steps of a tree give the code, so that no one way to it is a fact.
func (a Answer) Ambiguous() bool { return len(a.Ends) > 1 && !a.Tree.IsList() }

// Steps words each step that gives the code, with what the code means there.
func (a Answer) Steps(language lang.Lang) (lines []string) {
	for _, end := range a.Ends {
		lines = append(lines, strings.TrimSuffix(strings.TrimSpace(end.Line(language)+": "+end.Meaning+" "+end.Hint), ":"))
	}
	return lines
}

// Line words a turn: the step's number, its question, and the answer.
func (t Turn) Line(language lang.Lang) string {
	return strings.TrimSuffix(t.Number+" "+t.Question+" → "+AnswerWord(t.Answer).In(language), " → ")
}
