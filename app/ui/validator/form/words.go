package form

import "ahbcheck/core/lang"

var (
	wordEnvelope   = lang.T{DE: "Datei", EN: "File"}
	wordSender     = lang.T{DE: "Absender", EN: "Sender"}
	wordReceiver   = lang.T{DE: "Empfänger", EN: "Receiver"}
	wordUse        = lang.T{DE: "Testkennzeichen", EN: "Test flag"}
	wordProduction = lang.T{DE: "Echte Nachricht", EN: "Real message"}
	wordTest       = lang.T{DE: "Testnachricht", EN: "Test message"}
	wordStray      = lang.T{DE: "Wert an Stelle %d:%d", EN: "Value at place %d:%d"}

	wordStreet      = lang.T{DE: "Straße oder „Postfach“", EN: "Street, or “Postfach”"}
	wordStreetMore  = lang.T{DE: "Straße (Teil 2) oder Postfachnummer", EN: "Street (part 2), or box number"}
	wordHouseNumber = lang.T{DE: "Hausnummer", EN: "House number"}
	wordDistrict    = lang.T{DE: "Ortsteil", EN: "District"}
	wordSurname     = lang.T{DE: "Familienname", EN: "Surname"}
	wordForename    = lang.T{DE: "Vorname", EN: "Forename"}
	wordTitle       = lang.T{DE: "Akademischer Titel", EN: "Academic title"}
	wordCompany     = lang.T{DE: "Firma", EN: "Company"}
	wordCompanyMore = lang.T{DE: "Firma (Teil 2)", EN: "Company (part 2)"}
	wordNameMore    = lang.T{DE: "Namenszusatz %d", EN: "Addition to the name %d"}

	problemCharacter = lang.T{
		DE: "Das Zeichen %c (U+%04X) gibt es im Zeichensatz der Nachricht (ISO 8859-1) nicht. Bitte umschreiben Sie es.",
		EN: "The message's character set (ISO 8859-1) has no %c (U+%04X). Please spell it another way.",
	}
	problemControl    = lang.T{DE: "Das Steuerzeichen U+%04X darf in keinem Wert stehen.", EN: "No value may hold the control character U+%04X."}
	problemDate       = lang.T{DE: "Erwartet wird ein Datum in deutscher Zeit, etwa %s.", EN: "A date in German time is expected, such as %s."}
	problemNoSuchDate = lang.T{DE: "Diesen Tag oder diese Uhrzeit gibt es nicht.", EN: "There is no such day or time."}
	problemNoSuchHour = lang.T{DE: "Diese Uhrzeit zeigen deutsche Uhren an diesem Tag nicht.", EN: "German clocks do not show this time on that day."}
	problemTooExact   = lang.T{DE: "So genau lässt sich das hier nicht angeben; erwartet wird etwa %s.", EN: "That is more exact than this field can be; it expects something like %s."}
)
