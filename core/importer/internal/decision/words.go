package decision

import "ahbcheck/core/lang"

// Faults of a JSON file.
var (
	treeBadJSON = lang.T{DE: "Der Entscheidungsbaum ist kein lesbares JSON: %s", EN: "The decision tree is not readable JSON: %s"}
	treeNoRows  = lang.T{DE: "Die Datei nennt einen Entscheidungsbaum, ist aber keiner: Das Feld rows fehlt.", EN: "The file names a decision tree, but is none: it lacks the field rows."}
	treeBadStep = lang.T{DE: "Der Prüfschritt „%s“ hat keine gültige Nummer oder kein Ergebnis.", EN: "The step \"%s\" has no valid number or no outcome."}
	treeBadCode = lang.T{DE: "Prüfschritt %s: „%s“ kann kein Antwortcode sein.", EN: "Step %s: \"%s\" cannot be an answer code."}
)

// Places in the document.
var (
	tablePlace = lang.T{DE: "Tabelle %d", EN: "table %d"}
	rowPlace   = lang.T{DE: "Tabelle %d, Zeile %d", EN: "table %d, row %d"}
	stepPlace  = lang.T{DE: "Schritt %s", EN: "step %s"}
)

// Why a row is lost.
var (
	lostRow     = lang.T{DE: "Eine Zeile wurde nicht gelesen, denn %s: „%s“", EN: "A row was not read, as %s: \"%s\""}
	otherCells  = lang.T{DE: "sie hat %d Zellen und der Tabellenkopf %d", EN: "it has %d cells and the table's head %d"}
	noHead      = lang.T{DE: "über ihr fehlt der Tabellenkopf mit „Code“ und „Name“", EN: "no head with \"Code\" and \"Name\" stands above it"}
	noStep      = lang.T{DE: "sie gehört zu keinem Prüfschritt", EN: "it belongs to no step"}
	badNumber   = lang.T{DE: "ihre Nummer kann keine sein", EN: "its number cannot be one"}
	numberTwice = lang.T{DE: "ein früherer Prüfschritt hat dieselbe Nummer", EN: "an earlier step has the same number"}
	badCode     = lang.T{DE: "ihr Code kann keiner sein", EN: "its code cannot be one"}
	badResult   = lang.T{DE: "ihr Prüfergebnis ist weder „ja“ noch „nein“ noch ein Prüfschritt", EN: "its result is neither \"ja\" nor \"nein\" nor a step"}
)

// Other flaws of the document.
var (
	namelessTable = lang.T{
		DE: "Eine Tabelle mit Prüfschritten oder Codes (%d Zeilen) wurde nicht gelesen: Ihre Überschrift nennt keinen Namen wie E_0020 oder S_0055.",
		EN: "A table of steps or codes (%d rows) was not read: its heading gives no name such as E_0020 or S_0055.",
	}
	mayGoOn      = lang.T{DE: "Eine Tabelle ohne Namen folgt und könnte dazugehören.", EN: "A table without a name follows, and may belong to it."}
	otherTable   = lang.T{DE: "Eine Tabelle (%d Zeilen) enthält weder Prüfschritte noch Codes und wurde ausgelassen.", EN: "A table (%d rows) holds neither steps nor codes, and was left out."}
	noRows       = lang.T{DE: "In den Tabellen unter der Überschrift wurde kein Prüfschritt und kein Code erkannt.", EN: "No step and no code was recognised in the tables below the heading."}
	leadsNowhere = lang.T{DE: "Prüfschritt %s führt zu Prüfschritt %s, den es nicht gibt.", EN: "Step %s leads to step %s, which does not exist."}
	treeTwice    = lang.T{DE: "Das Dokument enthält zwei verschiedene Bäume dieses Namens; der erste wurde gelesen.", EN: "The document has two different trees of this name; the first was read."}
	listTwice    = lang.T{DE: "Die Codeliste steht einmal mit %s und einmal mit %s im Dokument; alle diese Codes gelten.", EN: "The document has this list once with %s and once with %s; all these codes apply."}
)

// How two readings differ.
var (
	differs       = lang.T{DE: "%s: übernommen „%s“, in dieser Quelle „%s“.", EN: "%s: kept \"%s\", this source has \"%s\"."}
	codeOnlyKept  = lang.T{DE: "Der Code fehlt in dieser Quelle.", EN: "This source lacks the code."}
	codeOnlyOther = lang.T{DE: "Den Code hat nur diese Quelle.", EN: "Only this source has the code."}
	stepOnlyKept  = lang.T{DE: "Der Prüfschritt fehlt in dieser Quelle.", EN: "This source lacks the step."}
	stepOnlyOther = lang.T{DE: "Den Prüfschritt hat nur diese Quelle.", EN: "Only this source has the step."}
	ofCluster     = lang.T{DE: "Cluster", EN: "Cluster"}
	ofMeaning     = lang.T{DE: "Bedeutung", EN: "Meaning"}
	ofQuestion    = lang.T{DE: "Frage", EN: "Question"}
	ofResults     = lang.T{DE: "Ergebnisse", EN: "Results"}
	ofNotes       = lang.T{DE: "Hinweise", EN: "Notes"}
	ofRefers      = lang.T{DE: "Verweise", EN: "Hands over to"}
)
