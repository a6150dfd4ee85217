package docs

import "ahbcheck/core/lang"

// The words of the guides and the pages for finding codes.
var (
	docsGuides       = lang.T{DE: "Anleitungen", EN: "Guides"}
	docsFindings     = lang.T{DE: "Befunde", EN: "Findings"}
	docsFinding      = lang.T{DE: "Befund", EN: "Finding"}
	docsFindingsLead = lang.T{DE: "Jeder Befund hat einen festen Code. Seine Seite sagt, was er bedeutet, und zeigt ein Beispiel.", EN: "Each finding has a stable code. Its page says what it means and shows an example."}
	docsMadeUp       = lang.T{DE: "Kein mitgeliefertes Regelwerk löst diesen Befund aus; das Beispiel nutzt eine erfundene Tabelle.", EN: "No built-in book gives this finding; the example uses a made-up table."}
	docsAperak       = lang.T{DE: "APERAK-Code", EN: "APERAK code"}
	docsToRule       = lang.T{DE: "Zur Regel", EN: "See the rule"}
	docsElement      = lang.T{DE: "Datenelement", EN: "Data element"}
	docsCondition    = lang.T{DE: "Bedingung", EN: "Condition"}
)

// The words of the general rules.
var (
	docsGeneral      = lang.T{DE: "Allgemeine Regeln", EN: "General rules"}
	docsEnvelope     = lang.T{DE: "Umschlag: Zeilen, die außerdem gelten", EN: "Envelope: rows that hold as well"}
	docsEnvelopeLead = lang.T{DE: "Die Tabelle nennt diese Segmente nicht. Für sie gelten die allgemeinen Regeln:", EN: "The table does not name these segments. The general rules hold for them:"}
)

// The words of the page of the codes of CONTRL and APERAK.
var (
	rejectCodes     = lang.T{DE: "Fehlercodes in CONTRL und APERAK", EN: "Error codes in CONTRL and APERAK"}
	rejectCodesLead = lang.T{DE: "Eine CONTRL lehnt eine ganze Datei wegen ihrer Syntax ab, eine APERAK einzelne Geschäftsvorfälle. Öffnen Sie die Ablehnung zusammen mit Ihrer Nachricht in der Prüfung, dann wird die Stelle markiert.", EN: "A CONTRL rejects a whole file for its syntax, and an APERAK single transactions. Open the rejection together with your message in the validator, and the place is marked."}
)
