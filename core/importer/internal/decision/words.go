package decision

import "ahbcheck/core/lang"

// The words for decision trees.
var (
	treeBadJSON = lang.T{DE: "Der Entscheidungsbaum ist kein lesbares JSON: %s", EN: "The decision tree is not readable JSON: %s"}
	treeNoRows  = lang.T{DE: "Die Datei nennt einen Entscheidungsbaum, ist aber keiner: Das Feld rows fehlt.", EN: "The file names a decision tree, but is none: it lacks the field rows."}
	treeBadStep = lang.T{DE: "Der Prüfschritt „%s“ hat keine gültige Nummer oder kein Ergebnis.", EN: "The step \"%s\" has no valid number or no outcome."}
	treeBadCode = lang.T{DE: "Prüfschritt %s: „%s“ kann kein Antwortcode sein.", EN: "Step %s: \"%s\" cannot be an answer code."}
)
