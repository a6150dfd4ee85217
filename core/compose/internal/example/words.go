package example

import "ahbcheck/core/lang"

var (
	wishUnreadable = lang.T{DE: "Der Pfad %q ist nicht lesbar: %s", EN: "cannot read the path %q: %s"}
	wishFiltered   = lang.T{DE: "Der Pfad %q hat eine Bedingung in Klammern; das geht hier nicht.", EN: "the path %q has a condition in brackets, which cannot be used here"}
	wishCharacter  = lang.T{DE: "%s: Das Zeichen %q gibt es in einer Nachricht nicht (ISO 8859-1).", EN: "%s: a message cannot hold the character %q (ISO 8859-1)"}
	wishNoRow      = lang.T{DE: "%s: Die Tabelle %s hat keine solche Zeile.", EN: "%s: the table %s has no such row"}
	wishNoElement  = lang.T{DE: "%s: Die Zeile %s hat nur %s (%s).", EN: "%s: the row %s has only %s (%s)"}
	wishForbidden  = lang.T{DE: "%s=%s geht nicht: %s", EN: "%s=%s is not allowed: %s"}
	wishesConflict = lang.T{DE: "Mit diesen Werten ließ sich keine richtige Nachricht finden: %s", EN: "found no right message with these values: %s"}
	faultAtRow     = lang.T{DE: "%s (Zeile %s, %s)", EN: "%s (row %s, %s)"}
	manyRefused    = lang.T{DE: "%d Vorgänge oder Nachrichten in einer Datei gehen hier nicht: %s", EN: "one file cannot hold %d of these: %s"}
)
