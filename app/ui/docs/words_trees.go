package docs

import "ahbcheck/core/lang"

// The words of the pages for decision trees.
var (
	treeColumn     = lang.T{DE: "Entscheidungsbaum", EN: "Decision tree"}
	answerList     = lang.T{DE: "Liste von Antwortcodes", EN: "List of answer codes"}
	treeOrList     = lang.T{DE: "Baum oder Liste", EN: "Tree or list"}
	answerListLead = lang.T{DE: "Nutzung X: Der Code steht allein. Nutzung O: Mehrere solche Codes dürfen zusammen gesendet werden.", EN: "Usage X: the code stands alone. Usage O: several such codes may be sent together."}
	answerUsage    = lang.T{DE: "Nutzung", EN: "Usage"}
	treePublished  = lang.T{DE: "Stand", EN: "As of"}
	treePartial    = lang.T{DE: "Die Quelle wurde nicht vollständig gelesen. Es können Codes fehlen, daher gilt keiner als falsch.", EN: "The source was not read whole. Codes may be missing, so none is taken to be wrong."}
	treesTitle     = lang.T{DE: "Entscheidungsbäume und Antwortcodes", EN: "Decision trees and answer codes"}
	treesLead      = lang.T{DE: "Wer eine Anfrage beantwortet, geht die Fragen eines Baums durch und sendet den Code, bei dem er ankommt, mit dem Namen des Baums: A01:E_0020. Wo es noch keinen Baum gibt, steht eine Codeliste an seiner Stelle: E15:S_0055.", EN: "Whoever answers a request goes through the questions of a tree, and sends the code at which they arrive with the tree's name: A01:E_0020. Where there is no tree yet, a code list takes its place: E15:S_0055."}
	treeCodes      = lang.T{DE: "Antwortcodes", EN: "Answer codes"}
	treeSteps      = lang.T{DE: "Prüfschritte", EN: "Steps"}
	treeStep       = lang.T{DE: "Schritt %s", EN: "Step %s"}
	treeGoOn       = lang.T{DE: "weiter", EN: "go on"}
	treeWalk       = lang.T{DE: "Frage für Frage", EN: "Question by question"}
	treeWalked     = lang.T{DE: "Der Baum ist hier zu Ende.", EN: "The tree ends here."}
	treeBack       = lang.T{DE: "Zurück", EN: "Back"}
	treeAgain      = lang.T{DE: "Von vorn", EN: "Start again"}
	treeTrail      = lang.T{DE: "Ihre Antworten; ein Klick führt zur Frage zurück", EN: "Your answers; a click leads back to the question"}
	treeMeaning    = lang.T{DE: "Bedeutung", EN: "Meaning"}
	treeRole       = lang.T{DE: "Prüfende Rolle", EN: "Checked by"}
	treeProcess    = lang.T{DE: "Prozess", EN: "Process"}
	treeSource     = lang.T{DE: "Quelle", EN: "Source"}
	treeUsedIn     = lang.T{DE: "Verwendet in", EN: "Used in"}
	treeRefers     = lang.T{DE: "Verweist auf", EN: "Hands over to"}
	treeEnd        = lang.T{DE: "Ende", EN: "End"}
)
