package validator

import "ahbcheck/core/lang"

// The validator page: the panel that explains a reply.
var (
	rejectTitle   = lang.T{DE: "Rückmeldung", EN: "Reply"}
	rejectRule    = lang.T{DE: "Regel", EN: "Rule"}
	rejectLookUp  = lang.T{DE: "Nachschlagen", EN: "Look it up"}
	rejectDropIt  = lang.T{DE: "Ziehen Sie die ursprüngliche Nachricht dazu, oder fügen Sie sie ein: Dann wird die Stelle markiert und beurteilt.", EN: "Drop or paste the original message too, and the place is marked and judged."}
	rejectFrom    = lang.T{DE: "Rückmeldung aus %s", EN: "Reply from %s"}
	rejectExample = lang.T{DE: "Eine APERAK mit der Nachricht, die sie ablehnt", EN: "An APERAK with the message that it rejects"}
	rejectAbout   = lang.T{DE: "Original: %s", EN: "Original: %s"}

	// rejectStances name our verdict on a claim.
	rejectStances = map[string]lang.T{
		"agree": {DE: "berechtigt", EN: "justified"}, "disagree": {DE: "kein Fehler gefunden", EN: "no fault found"},
		"depends": {DE: "Daten des Empfängers", EN: "receiver's data"}, "open": {DE: "offen", EN: "open"}, "lost": {DE: "Stelle nicht gefunden", EN: "place not found"},
	}
)

// The validator page: writing an answer.
var (
	answerButton = lang.T{DE: "CONTRL/APERAK", EN: "CONTRL/APERAK"}
	answerTip    = lang.T{DE: "Die CONTRL oder APERAK, die ein strenger Empfänger senden würde, als Testdatei speichern", EN: "Save the CONTRL or APERAK that a strict receiver would send, as a test file"}
	answerApart  = lang.T{DE: "Sie besteht aus %s Übertragungsdateien, die einzeln gesendet werden. Einzeln speichern:", EN: "It consists of %s interchanges, each sent as a file of its own. Save one by itself:"}
	answerSaved  = lang.T{DE: "Die Antwort eines strengen Empfängers ist als Testdatei gespeichert: %s.", EN: "A strict receiver's answer was saved as a test file: %s."}
)
