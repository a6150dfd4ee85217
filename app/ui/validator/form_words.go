//go:build !lean

package validator

import "ahbcheck/core/lang"

var (
	formHelp      = lang.T{DE: "Enter übernimmt den Wert und führt zum nächsten offenen Feld.", EN: "Enter accepts the value and leads to the next open field."}
	formNoMessage = lang.T{DE: "Die Datei enthält keine Nachricht.", EN: "The file holds no message."}
	formFieldGone = lang.T{DE: "„%s“ wurde nicht übernommen: Das Feld gibt es nicht mehr.", EN: "“%s” was not taken over: its field is gone."}

	formInvented     = lang.T{DE: "erfunden", EN: "invented"}
	formKeep         = lang.T{DE: "Diesen Wert beibehalten (Enter)", EN: "Keep this value (Enter)"}
	formInventedOne  = lang.T{DE: "1 erfundener Wert", EN: "1 invented value"}
	formInventedMany = lang.T{DE: "%s erfundene Werte", EN: "%s invented values"}
	formNextInvented = lang.T{DE: "Zum nächsten", EN: "To the next"}
	formUntakenOne   = lang.T{DE: "1 Eingabe nicht übernommen", EN: "1 entry not taken over"}
	formUntakenMany  = lang.T{DE: "%s Eingaben nicht übernommen", EN: "%s entries not taken over"}
	formNotTaken     = lang.T{DE: "Nicht übernommen. %s", EN: "Not taken over. %s"}

	formStillInvented = lang.T{DE: "Die Datei bleibt eine Testdatei, solange ein Wert erfunden ist.", EN: "The file remains a test file while a value is invented."}
	formStillFaulty   = lang.T{DE: "Die Datei bleibt eine Testdatei, solange sie einen Fehler hat.", EN: "The file remains a test file while it has an error."}

	formMore           = lang.T{DE: "Mehr", EN: "More"}
	formMoreOf         = lang.T{DE: "Mehr zu %s", EN: "More for %s"}
	formNothingMore    = lang.T{DE: "Hier ist nichts weiter vorgesehen.", EN: "Nothing more is provided for here."}
	formOneMore        = lang.T{DE: "(noch einmal)", EN: "(one more)"}
	formRefused        = lang.T{DE: "Derzeit nicht zulässig: %s", EN: "Not allowed now: %s"}
	formAdd            = lang.T{DE: "Hinzufügen", EN: "Add"}
	formAddThis        = lang.T{DE: "Hinzufügen: %s", EN: "Add: %s"}
	formRemove         = lang.T{DE: "Entfernen: %s", EN: "Remove: %s"}
	formAnotherVorgang = lang.T{DE: "+ Weiterer Vorgang", EN: "+ Another Vorgang"}
	formNumber         = lang.T{DE: "Nummer", EN: "Number"}
	formOf             = lang.T{DE: "von %s", EN: "of %s"}

	formNoValue    = lang.T{DE: "– keine Angabe –", EN: "– none –"}
	formNotNow     = lang.T{DE: "Derzeit nicht zulässig", EN: "Not allowed now"}
	formTypeCode   = lang.T{DE: "Code eingeben", EN: "Type a code"}
	formSample     = lang.T{DE: "wie %s", EN: "like %s"}
	formGermanTime = lang.T{DE: "deutsche Zeit", EN: "German time"}

	formPickLead = lang.T{
		DE: "Das Formular beginnt mit einem Beispiel, dessen erfundene Werte Sie ersetzen.",
		EN: "The form starts with an example, whose invented values you replace.",
	}
	formUseCase      = lang.T{DE: "Anwendungsfall", EN: "Use case"}
	formEdition      = lang.T{DE: "Ausgabe", EN: "Edition"}
	formQuerySample  = lang.T{DE: "Name oder Prüfidentifikator", EN: "Name or Prüfidentifikator"}
	formCasesFound   = lang.T{DE: "%s von %s Anwendungsfällen", EN: "%s of %s use cases"}
	formCasesNone    = lang.T{DE: "Kein Anwendungsfall passt dazu.", EN: "No use case matches."}
	formCasesMissing = lang.T{DE: "Die Liste der Anwendungsfälle ließ sich nicht laden.", EN: "The list of use cases could not be loaded."}
	formNotStarted   = lang.T{DE: "Das Formular lässt sich nicht öffnen: %s", EN: "The form cannot be opened: %s"}
	formNoSuchTable  = lang.T{DE: "Zu „%s“ liegt keine AHB-Tabelle vor.", EN: "No AHB table is at hand for “%s”."}
)
