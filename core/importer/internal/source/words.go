package source

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	NoPID    = lang.T{DE: "die Tabelle hat weder Prüfidentifikator noch Namen", EN: "the table has neither a Prüfidentifikator nor a name"}
	badJSON  = lang.T{DE: "Zeile %d: das JSON ist beschädigt oder abgeschnitten (%s)", EN: "line %d: the JSON is damaged or cut off (%s)"}
	badField = lang.T{DE: "Zeile %d: das Feld %s hat den falschen Typ", EN: "line %d: the field %s has the wrong type"}
	BadName  = lang.T{DE: "%q taugt nicht als Prüfidentifikator, Version oder Name einer Liste", EN: "%q will not do as a Prüfidentifikator, a version or the name of a list"}
)

// What an import mends or passes over.
var (
	passedOver = lang.T{
		DE: "Übergangen: Die Datei gehört zur Sammlung, ist aber weder ein Entscheidungsbaum noch ein MIG.",
		EN: "Skipped: the file belongs to the collection, but is neither a decision tree nor a MIG.",
	}
	WasMended = lang.T{DE: "„%s“ wurde als „%s“ gelesen.", EN: "\"%s\" was read as \"%s\"."}
)
