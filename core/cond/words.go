package cond

import "ahbcheck/core/lang"

// predicateForm is what a clause says of its subject. The verb stands apart, since German moves it.
type predicateForm struct{ Verb, Rest lang.T }

func sayIs(de, en string) predicateForm {
	return predicateForm{lang.T{DE: "ist", EN: "is"}, lang.T{DE: de, EN: en}}
}

// The predicates of the sentences that are generated from formulas.
var (
	sayPresent     = sayIs("vorhanden", "present")
	sayAbsent      = sayIs("nicht vorhanden", "not present")
	sayFilled      = sayIs("angegeben", "given")
	sayEmpty       = sayIs("nicht angegeben", "not given")
	sayIsValue     = sayIs("%s", "%s")
	sayIsNot       = sayIs("nicht %s", "not %s")
	sayTrue        = sayIs("immer erfüllt", "always met")
	sayFalse       = sayIs("nie erfüllt", "never met")
	sayYes         = sayIs("Ja", "yes")
	sayNo          = sayIs("Nein", "no")
	sayOBIS        = sayIs("eine OBIS-Kennzahl der Form %s", "an OBIS code of the form %s")
	sayUnique      = predicateForm{lang.T{DE: "hat", EN: "has"}, lang.T{DE: "keinen Wert doppelt", EN: "no value twice"}}
	sayShape       = predicateForm{lang.T{DE: "hat", EN: "has"}, lang.T{DE: "die Form %s", EN: "the form %s"}}
	sayContains    = predicateForm{lang.T{DE: "enthält", EN: "contains"}, lang.T{DE: "%s", EN: "%s"}}
	sayStarts      = predicateForm{lang.T{DE: "beginnt", EN: "starts"}, lang.T{DE: "mit %s", EN: "with %s"}}
	sayEnds        = predicateForm{lang.T{DE: "endet", EN: "ends"}, lang.T{DE: "auf %s", EN: "with %s"}}
	sayInList      = predicateForm{lang.T{DE: "steht", EN: "is"}, lang.T{DE: "in der Codeliste %s", EN: "in the code list %s"}}
	sayOccurs      = predicateForm{lang.T{DE: "steht", EN: "occurs"}, lang.T{DE: "%s", EN: "%s"}}
	sayCountOccurs = sayIs("%s vorhanden", "present %s")
)

// sayCompare words the comparisons of values, and SayCompareTimes those of instants, by their signs.
var (
	sayCompare = map[string]predicateForm{
		"=": sayIs("gleich %s", "equal to %s"), "!=": sayIs("ungleich %s", "different from %s"),
		"<": sayIs("kleiner als %s", "less than %s"), "<=": sayIs("höchstens %s", "at most %s"),
		">": sayIs("größer als %s", "greater than %s"), ">=": sayIs("mindestens %s", "at least %s"),
	}
	sayCompareTimes = map[string]predicateForm{
		"=": sayIs("derselbe wie %s", "the same as %s"), "!=": sayIs("ein anderer als %s", "different from %s"),
		"<": sayIs("früher als %s", "earlier than %s"), "<=": sayIs("nicht später als %s", "not later than %s"),
		">": sayIs("später als %s", "later than %s"), ">=": sayIs("nicht früher als %s", "not earlier than %s"),
	}
)

// sayCount words how often something occurs, by the sign of the comparison.
var sayCount = map[string]lang.T{
	"=": {DE: "genau %s", EN: "exactly %s"}, "!=": {DE: "nicht genau %s", EN: "other than %s"},
	"<": {DE: "weniger als %s", EN: "less than %s"}, "<=": {DE: "höchstens %s", EN: "at most %s"},
	">": {DE: "mehr als %s", EN: "more than %s"}, ">=": {DE: "mindestens %s", EN: "at least %s"},
}

// The words that join clauses and terms.
var (
	sayAnd       = lang.T{DE: "und", EN: "and"}
	sayOr        = lang.T{DE: "oder", EN: "or"}
	sayEither    = lang.T{DE: "entweder", EN: "either"}
	sayNeither   = lang.T{DE: "weder", EN: "neither"}
	sayNor       = lang.T{DE: "noch", EN: "nor"}
	sayOneOf     = lang.T{DE: "genau eines", EN: "exactly one of these"}
	sayHolds     = lang.T{DE: "gilt", EN: "holds"}
	sayWithin    = lang.T{DE: "%s gilt: %s", EN: "%s, %s"}
	sayNotTrue   = predicateForm{lang.T{DE: "stimmt", EN: "is"}, lang.T{DE: "nicht", EN: "not true"}}
	sayThat      = lang.T{DE: ", dass %s", EN: " that %s"}
	sayIt        = lang.T{DE: "es", EN: "it"}
	sayIf        = lang.T{DE: "%s, falls %s", EN: "%s, if %s"}
	sayElse      = lang.T{DE: "%s; andernfalls gilt: %s", EN: "%s; otherwise %s"}
	sayForAll    = lang.T{DE: "für jedes %s", EN: "for every %s"}
	sayThis      = lang.T{DE: "die Bedingung", EN: "the condition"}
	sayItem      = lang.T{DE: "die Angabe", EN: "the item"}
	sayAnswer    = lang.T{DE: "die Antwort auf %s", EN: "the answer to %s"}
	sayQuoted    = lang.T{DE: "„%s“", EN: "“%s”"}
	sayWith      = lang.T{DE: "%s mit %s", EN: "%s with %s"}
	sayUnder     = lang.T{DE: "%s unter %s", EN: "%s under %s"}
	sayWhere     = lang.T{DE: "%s (bei dem %s)", EN: "%s (where %s)"}
	sayTopLevel  = lang.T{DE: "%s außerhalb der Gruppen", EN: "%s outside any group"}
	sayElementIn = lang.T{DE: "%s in %s", EN: "%s in %s"}
	sayNth       = lang.T{DE: "DE%s (%d. Vorkommen)", EN: "DE%s (occurrence %d)"}
	sayOf        = lang.T{DE: "von %s", EN: "of %s"}
	sayHere      = lang.T{DE: "an dieser Stelle", EN: "at this place"}
	sayOuter     = lang.T{DE: "des zuvor genannten Segments", EN: "of the segment named before"}
	sayPrevious  = lang.T{DE: "in der vorigen Wiederholung", EN: "in the previous repetition"}
	sayInGroup   = lang.T{DE: "in dieser %s", EN: "in this %s"}
	sayInSegment = lang.T{DE: "in diesem Segment", EN: "in this segment"}
	sayInUnit    = lang.T{DE: "in diesem Geschäftsvorfall", EN: "in this transaction"}
	sayInMessage = lang.T{DE: "in der Nachricht", EN: "in the message"}
	sayOnce      = lang.T{DE: "einmal", EN: "once"}
	sayTwice     = lang.T{DE: "zweimal", EN: "twice"}
	sayNTimes    = lang.T{DE: "%s-mal", EN: "%s times"}
	sayRange     = lang.T{DE: "%d- bis %d-mal", EN: "%d to %d times"}
	sayAnyTimes  = lang.T{DE: "beliebig oft", EN: "any number of times"}
	sayPer       = lang.T{DE: "%s je %s", EN: "%s per %s"}
	sayPerValue  = lang.T{DE: "%s je Wert %s", EN: "%s per value %s"}
	sayMessage   = lang.T{DE: "Nachricht", EN: "message"}
	sayOrElse    = lang.T{DE: " bzw. ", EN: " or else "}
	sayMatched   = lang.T{DE: "%s (zugeordnet über %s)", EN: "%s (matched by %s)"}
	sayAndBy     = lang.T{DE: " und ", EN: " and "}
	sayIts       = lang.T{DE: "%s = dessen %s", EN: "%s = its %s"}
	sayBy        = lang.T{DE: "%s (erkennbar am Wert %s)", EN: "%s (told by the value %s)"}
	sayRounded   = lang.T{DE: "(gerundet auf %s Nachkommastellen)", EN: "(rounded to %s decimal places)"}
	sayPartPlace = lang.T{DE: "(Zeichen %d bis %d)", EN: "(characters %d to %d)"}
	sayMidnight  = lang.T{DE: "%s, 0 Uhr deutscher Zeit", EN: "%s, 00:00 German time"}
)

// sayArithmetic words the operators, by their signs.
var sayArithmetic = map[string]lang.T{
	"+": {DE: "plus", EN: "plus"}, "-": {DE: "minus", EN: "minus"}, "*": {DE: "mal", EN: "times"}, "div": {DE: "geteilt durch", EN: "divided by"},
}

// sayUnits holds the singular and the plural of each unit of a duration.
var sayUnits = map[string][2]lang.T{
	"minute": {{DE: "Minute", EN: "minute"}, {DE: "Minuten", EN: "minutes"}}, "hour": {{DE: "Stunde", EN: "hour"}, {DE: "Stunden", EN: "hours"}},
	"day": {{DE: "Tag", EN: "day"}, {DE: "Tage", EN: "days"}}, "workday": {{DE: "Werktag", EN: "working day"}, {DE: "Werktage", EN: "working days"}},
	"month": {{DE: "Monat", EN: "month"}, {DE: "Monate", EN: "months"}}, "year": {{DE: "Jahr", EN: "year"}, {DE: "Jahre", EN: "years"}},
}

// nounForms is the head of a term, with the German genitive that it takes inside another term.
type nounForms struct{ DE, Genitive, EN string }

// The nouns of terms.
var (
	sayValue      = nounForms{"der Wert", "des Werts", "the value"}
	sayCreated    = nounForms{"der Erstellungszeitpunkt des Dokuments", "des Erstellungszeitpunkts des Dokuments", "the document's time of creation"}
	sayIndex      = nounForms{"die laufende Nummer dieser", "der laufenden Nummer dieser", "the running number of this"}
	sayNumberOf   = nounForms{"die Anzahl", "der Anzahl", "the number"}
	sayDistinct   = nounForms{"die Anzahl verschiedener Werte", "der Anzahl verschiedener Werte", "the number of different values"}
	saySum        = nounForms{"die Summe", "der Summe", "the sum"}
	sayLeast      = nounForms{"der kleinste Wert", "des kleinsten Werts", "the least value"}
	sayGreatest   = nounForms{"der größte Wert", "des größten Werts", "the greatest value"}
	sayEarliest   = nounForms{"der früheste Wert", "des frühesten Werts", "the earliest value"}
	sayLatest     = nounForms{"der späteste Wert", "des spätesten Werts", "the latest value"}
	sayAbs        = nounForms{"der Betrag", "des Betrags", "the absolute value"}
	sayLength     = nounForms{"die Länge", "der Länge", "the length"}
	sayDecimals   = nounForms{"die Zahl der Nachkommastellen", "der Zahl der Nachkommastellen", "the number of decimal places"}
	sayTime       = nounForms{"der Zeitpunkt", "des Zeitpunkts", "the time"}
	sayDayStart   = nounForms{"der Tagesbeginn", "des Tagesbeginns", "the start of the day"}
	sayMonthStart = nounForms{"der Monatsbeginn", "des Monatsbeginns", "the start of the month"}
	sayYearStart  = nounForms{"der Jahresbeginn", "des Jahresbeginns", "the start of the year"}
	sayRole       = nounForms{"die Marktrolle", "der Marktrolle", "the market role"}
	saySparte     = nounForms{"die Sparte", "der Sparte", "the Sparte"}
	sayCluster    = nounForms{"das Cluster", "des Clusters", "the cluster"}
	sayGroup      = lang.T{DE: "Gruppe", EN: "group"}
)

// sayFormats says what a value of each named format is.
var sayFormats = map[string]lang.T{
	"malo":          {DE: "eine Marktlokations-ID", EN: "a Marktlokation ID"},
	"zaehlpunkt":    {DE: "eine Zählpunktbezeichnung", EN: "a Zählpunktbezeichnung"},
	"nelo":          {DE: "eine Netzlokations-ID", EN: "a Netzlokation ID"},
	"sr":            {DE: "eine ID einer Steuerbaren Ressource", EN: "an ID of a Steuerbare Ressource"},
	"tr":            {DE: "eine ID einer Technischen Ressource", EN: "an ID of a Technische Ressource"},
	"mpid":          {DE: "eine Marktpartner-ID", EN: "a market partner ID"},
	"obis":          {DE: "eine OBIS-Kennzahl", EN: "an OBIS code"},
	"medium":        {DE: "ein Kürzel eines Mediums", EN: "a code of a medium"},
	"email":         {DE: "eine E-Mail-Adresse", EN: "an e-mail address"},
	"phone":         {DE: "eine Rufnummer aus + und Ziffern", EN: "a phone number of + and digits"},
	"digits":        {DE: "eine Ziffernfolge", EN: "a string of digits"},
	"integer":       {DE: "eine ganze Zahl", EN: "a whole number"},
	"number":        {DE: "eine Zahl", EN: "a number"},
	"utc":           {DE: "eine Zeitangabe in UTC (+00)", EN: "a time in UTC (+00)"},
	"daystart":      {DE: "ein Tagesbeginn (0 Uhr deutscher Zeit)", EN: "the start of a day (00:00 German time)"},
	"gasdaystart":   {DE: "ein Beginn eines Gastags (6 Uhr deutscher Zeit)", EN: "the start of a gas day (06:00 German time)"},
	"monthstart":    {DE: "ein Monatsbeginn (am Ersten, 0 Uhr deutscher Zeit)", EN: "the start of a month (the first, 00:00 German time)"},
	"gasmonthstart": {DE: "ein Beginn eines Gasmonats (am Ersten, 6 Uhr deutscher Zeit)", EN: "the start of a gas month (the first, 06:00 German time)"},
	"yearstart":     {DE: "ein Jahresbeginn (1. Januar, 0 Uhr deutscher Zeit)", EN: "the start of a year (1 January, 00:00 German time)"},
	"workday":       {DE: "ein Werktag", EN: "a working day"},
	"summertime":    {DE: "ein Zeitpunkt in der Sommerzeit", EN: "a time in German summer time"},
	"wintertime":    {DE: "ein Zeitpunkt in der Winterzeit", EN: "a time in German winter time"},
	"upper":         {DE: "ein Text ohne Kleinbuchstaben", EN: "a text without lower-case letters"},
	"country":       {DE: "ein Ländercode nach ISO 3166", EN: "a country code of ISO 3166"},
	"gtin":          {DE: "eine 13-stellige Nummer mit GS1-Prüfziffer", EN: "a number of 13 digits with a GS1 check digit"},
	"mailbox":       {DE: "eine einzelne E-Mail-Adresse", EN: "a single e-mail address"},
	"uri4":          {DE: "eine URI mit einem Namen oder einer IPv4-Adresse", EN: "a URI with a name or an IPv4 address"},
	"uri6":          {DE: "eine URI mit einem Namen oder einer IPv6-Adresse", EN: "a URI with a name or an IPv6 address"},
	"iban":          {DE: "eine IBAN", EN: "an IBAN"},
	"unoc":          {DE: "ein Text im Zeichensatz UNOC", EN: "a text in the character set UNOC"},
}

// The words for a property in a code list.
var (
	sayProperty   = nounForms{DE: "der Eintrag", Genitive: "des Eintrags", EN: "the entry"}
	sayPropertyOf = lang.T{DE: "%[1]s %[3]s in der Codeliste %[2]s", EN: "%[1]s %[3]s in the code list %[2]s"}
)
