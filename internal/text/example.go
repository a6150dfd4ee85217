package text

// The words of the command "example".
var (
	CmdExample = T{
		DE: "schreibt eine gültige Beispielnachricht zu einem Prüfidentifikator",
		EN: "write a valid example message for a Prüfidentifikator",
	}
	FlagExampleEdition = T{
		DE: "diese Ausgabe statt der neuesten, die den Prüfidentifikator hat",
		EN: "this edition instead of the newest that has the Prüfidentifikator",
	}
	ExampleNeedsPID = T{
		DE: "erwartet wird genau ein Prüfidentifikator (55001) oder Nachrichtentyp (MSCONS)",
		EN: "expected exactly one Prüfidentifikator (55001) or message type (MSCONS)",
	}
	ExampleNoBook = T{
		DE: "zu %q gibt es kein Regelwerk; „ahbcheck books“ nennt die vorhandenen, --books fügt importierte hinzu",
		EN: "there is no book for %q; “ahbcheck books” lists those at hand, and --books adds imported ones",
	}
	ExampleElsewhere = T{
		DE: "%q steht nicht in %s, aber in %s",
		EN: "%q is not in %s, but in %s",
	}
	ExampleFaulty = T{
		DE: "das Beispiel ist nicht fehlerfrei (Fehler und Warnungen: %d); „ahbcheck validate“ zeigt sie",
		EN: "the example is not free of faults (errors and warnings: %d); “ahbcheck validate” shows them",
	}
)
