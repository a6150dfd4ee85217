package source

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	NoPID   = lang.T{DE: "die Tabelle hat weder Prüfidentifikator noch Namen", EN: "the table has neither a Prüfidentifikator nor a name"}
	BadName = lang.T{DE: "%q taugt nicht als Prüfidentifikator, Version oder Name einer Liste", EN: "%q will not do as a Prüfidentifikator, a version or the name of a list"}
)

// What an import mends or passes over.
var (
	WasMended = lang.T{DE: "„%s“ wurde als „%s“ gelesen.", EN: "\"%s\" was read as \"%s\"."}
)
