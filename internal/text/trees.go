package text

// The words for decision trees.
var (
	TreeBadJSON = T{"Der Entscheidungsbaum ist kein lesbares JSON: %s", "The decision tree is not readable JSON: %s"}
	TreeBadStep = T{"Der Prüfschritt „%s“ hat keine gültige Nummer oder kein Ergebnis.", "The step \"%s\" has no valid number or no outcome."}
	TreeBadCode = T{"Prüfschritt %s: „%s“ kann kein Antwortcode sein.", "Step %s: \"%s\" cannot be an answer code."}
	TreeTwice   = T{"Eine andere Quelle enthält denselben Entscheidungsbaum.", "Another source holds the same decision tree."}
	TreeWritten = T{"Entscheidungsbäume: %d.", "Decision trees: %d."}
	TreeLacks   = T{"%s: Der Entscheidungsbaum %s (%s) kennt den Antwortcode %s nicht.", "%s: the decision tree %s (%s) has no answer code %s."}

	Tree          = T{"Entscheidungsbaum", "Decision tree"}
	Trees         = T{"Entscheidungsbäume", "Decision trees"}
	TreesLead     = T{"Wer eine Anfrage beantwortet, geht die Fragen eines Baums durch und sendet den Code, bei dem er ankommt, mit dem Namen des Baums: A01:E_0020.", "Whoever answers a request goes through the questions of a tree, and sends the code at which they arrive with the tree's name: A01:E_0020."}
	TreeCodes     = T{"Antwortcodes", "Answer codes"}
	TreeSteps     = T{"Prüfschritte", "Steps"}
	TreeStep      = T{"Schritt %s", "Step %s"}
	TreeQuestion  = T{"Frage", "Question"}
	TreeOutcome   = T{"Ergebnis", "Outcome"}
	TreeMeaning   = T{"Bedeutung", "Meaning"}
	TreePath      = T{"Fragen auf dem kürzesten Weg dorthin", "The questions on the shortest way there"}
	TreeRole      = T{"Prüfende Rolle", "Checked by"}
	TreeProcess   = T{"Prozess", "Process"}
	TreeSource    = T{"Quelle", "Source"}
	TreeUsedIn    = T{"Verwendet in", "Used in"}
	TreeRefers    = T{"Verweist auf", "Hands over to"}
	TreeYes       = T{"ja", "yes"}
	TreeNo        = T{"nein", "no"}
	TreeEnd       = T{"Ende", "End"}
	TreeOfEdition = T{"Bedeutung laut %s; der Baum aus der Ausgabe der Nachricht liegt nicht vor.", "The meaning is that of %s; the tree of the message's edition is not at hand."}
)

// TreeAnswer words the answer to a tree's question.
func TreeAnswer(answer string) T { return map[string]T{TreeYes.DE: TreeYes, TreeNo.DE: TreeNo}[answer] }
