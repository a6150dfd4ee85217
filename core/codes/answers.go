package codes

import (
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// AnswerUnknown is the code of the decision trees.
var AnswerUnknown = define(Code{
	Name: "answer-code-unknown", Kind: "code", Aperak: reason.CodeNotAllowed,
	Title: lang.T{DE: "Antwortcode nicht im Entscheidungsbaum oder in der Codeliste", EN: "Answer code not in its decision tree or code list"},
	Help: help(lang.T{
		DE: "Das Segment nennt einen Entscheidungsbaum oder eine Codeliste, und dort kommt dieser Antwortcode nicht vor. Meist stammt der Code aus einem anderen Baum oder einer früheren Ausgabe. Ein Fehler ist das, wo die Tabelle ein Cluster verlangt und der Baum am Datum des Dokuments gilt; sonst eine Warnung.",
		EN: "The decision tree or code list that the segment names does not have this answer code. Usually the code is from another tree or an earlier edition. It is an error where the table demands a cluster and the tree is in force on the document's date, and otherwise a warning.",
	}),
})
