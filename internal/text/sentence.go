package text

// Predicate is what a clause says of its subject. The verb stands apart, since German moves it.
type Predicate struct{ Verb, Rest T }

func sayIs(de, en string) Predicate { return Predicate{T{"ist", "is"}, T{de, en}} }

// The predicates of the sentences that are generated from formulas.
var (
	SayPresent     = sayIs("vorhanden", "present")
	SayAbsent      = sayIs("nicht vorhanden", "not present")
	SayFilled      = sayIs("angegeben", "given")
	SayEmpty       = sayIs("nicht angegeben", "not given")
	SayIs          = sayIs("%s", "%s")
	SayIsNot       = sayIs("nicht %s", "not %s")
	SayTrue        = sayIs("immer erfüllt", "always met")
	SayFalse       = sayIs("nie erfüllt", "never met")
	SayYes         = sayIs("Ja", "yes")
	SayNo          = sayIs("Nein", "no")
	SayOBIS        = sayIs("eine OBIS-Kennzahl der Form %s", "an OBIS code of the form %s")
	SayUnique      = Predicate{T{"hat", "has"}, T{"keinen Wert doppelt", "no value twice"}}
	SayShape       = Predicate{T{"hat", "has"}, T{"die Form %s", "the form %s"}}
	SayContains    = Predicate{T{"enthält", "contains"}, T{"%s", "%s"}}
	SayStarts      = Predicate{T{"beginnt", "starts"}, T{"mit %s", "with %s"}}
	SayEnds        = Predicate{T{"endet", "ends"}, T{"auf %s", "with %s"}}
	SayInList      = Predicate{T{"steht", "is"}, T{"in der Codeliste %s", "in the code list %s"}}
	SayOccurs      = Predicate{T{"steht", "occurs"}, T{"%s", "%s"}}
	SayCountOccurs = sayIs("%s vorhanden", "present %s")
)

// SayCompare words the comparisons of values, and SayCompareTimes those of instants, by their signs.
var (
	SayCompare = map[string]Predicate{
		"=": sayIs("gleich %s", "equal to %s"), "!=": sayIs("ungleich %s", "different from %s"),
		"<": sayIs("kleiner als %s", "less than %s"), "<=": sayIs("höchstens %s", "at most %s"),
		">": sayIs("größer als %s", "greater than %s"), ">=": sayIs("mindestens %s", "at least %s"),
	}
	SayCompareTimes = map[string]Predicate{
		"=": sayIs("derselbe wie %s", "the same as %s"), "!=": sayIs("ein anderer als %s", "different from %s"),
		"<": sayIs("früher als %s", "earlier than %s"), "<=": sayIs("nicht später als %s", "not later than %s"),
		">": sayIs("später als %s", "later than %s"), ">=": sayIs("nicht früher als %s", "not earlier than %s"),
	}
)

// SayCount words how often something occurs, by the sign of the comparison.
var SayCount = map[string]T{
	"=": {"genau %s", "exactly %s"}, "!=": {"nicht genau %s", "other than %s"},
	"<": {"weniger als %s", "less than %s"}, "<=": {"höchstens %s", "at most %s"},
	">": {"mehr als %s", "more than %s"}, ">=": {"mindestens %s", "at least %s"},
}

// The words that join clauses and terms.
var (
	SayAnd       = T{"und", "and"}
	SayOr        = T{"oder", "or"}
	SayEither    = T{"entweder", "either"}
	SayNeither   = T{"weder", "neither"}
	SayNor       = T{"noch", "nor"}
	SayOneOf     = T{"genau eines", "exactly one of these"}
	SayHolds     = T{"gilt", "holds"}
	SayWithin    = T{"%s gilt: %s", "%s, %s"}
	SayNotTrue   = Predicate{T{"stimmt", "is"}, T{"nicht", "not true"}}
	SayThat      = T{", dass %s", " that %s"}
	SayIt        = T{"es", "it"}
	SayIf        = T{"%s, falls %s", "%s, if %s"}
	SayElse      = T{"%s; andernfalls gilt: %s", "%s; otherwise %s"}
	SayForAll    = T{"für jedes %s", "for every %s"}
	SayThis      = T{"die Bedingung", "the condition"}
	SayItem      = T{"die Angabe", "the item"}
	SayAnswer    = T{"die Antwort auf %s", "the answer to %s"}
	SayQuoted    = T{"„%s“", "“%s”"}
	SayWith      = T{"%s mit %s", "%s with %s"}
	SayUnder     = T{"%s unter %s", "%s under %s"}
	SayWhere     = T{"%s (bei dem %s)", "%s (where %s)"}
	SayTopLevel  = T{"%s außerhalb der Gruppen", "%s outside any group"}
	SayElementIn = T{"%s in %s", "%s in %s"}
	SayNth       = T{"DE%s (%d. Vorkommen)", "DE%s (occurrence %d)"}
	SayOf        = T{"von %s", "of %s"}
	SayHere      = T{"an dieser Stelle", "at this place"}
	SayOuter     = T{"des zuvor genannten Segments", "of the segment named before"}
	SayPrevious  = T{"in der vorigen Wiederholung", "in the previous repetition"}
	SayInGroup   = T{"in dieser %s", "in this %s"}
	SayInSegment = T{"in diesem Segment", "in this segment"}
	SayInUnit    = T{"in diesem Geschäftsvorfall", "in this transaction"}
	SayInMessage = T{"in der Nachricht", "in the message"}
	SayOnce      = T{"einmal", "once"}
	SayTwice     = T{"zweimal", "twice"}
	SayNTimes    = T{"%s-mal", "%s times"}
	SayRange     = T{"%d- bis %d-mal", "%d to %d times"}
	SayAnyTimes  = T{"beliebig oft", "any number of times"}
	SayPer       = T{"%s je %s", "%s per %s"}
	SayPerValue  = T{"%s je Wert %s", "%s per value %s"}
	SayMessage   = T{"Nachricht", "message"}
	SayBy        = T{"%s (erkennbar am Wert %s)", "%s (told by the value %s)"}
	SayRounded   = T{"(gerundet auf %s Nachkommastellen)", "(rounded to %s decimal places)"}
	SayPartPlace = T{"(Zeichen %d bis %d)", "(characters %d to %d)"}
	SayMidnight  = T{"%s, 0 Uhr deutscher Zeit", "%s, 00:00 German time"}
)

// SayArithmetic words the operators, by their signs.
var SayArithmetic = map[string]T{
	"+": {"plus", "plus"}, "-": {"minus", "minus"}, "*": {"mal", "times"}, "div": {"geteilt durch", "divided by"},
}

// SayUnits holds the singular and the plural of each unit of a duration.
var SayUnits = map[string][2]T{
	"minute": {{"Minute", "minute"}, {"Minuten", "minutes"}}, "hour": {{"Stunde", "hour"}, {"Stunden", "hours"}},
	"day": {{"Tag", "day"}, {"Tage", "days"}}, "workday": {{"Werktag", "working day"}, {"Werktage", "working days"}},
	"month": {{"Monat", "month"}, {"Monate", "months"}}, "year": {{"Jahr", "year"}, {"Jahre", "years"}},
}

// Noun is the head of a term, with the German genitive that it takes inside another term.
type Noun struct{ DE, Genitive, EN string }

// The nouns of terms.
var (
	SayValue      = Noun{"der Wert", "des Werts", "the value"}
	SayCreated    = Noun{"der Erstellungszeitpunkt des Dokuments", "des Erstellungszeitpunkts des Dokuments", "the document's time of creation"}
	SayIndex      = Noun{"die laufende Nummer dieser", "der laufenden Nummer dieser", "the running number of this"}
	SayNumberOf   = Noun{"die Anzahl", "der Anzahl", "the number"}
	SayDistinct   = Noun{"die Anzahl verschiedener Werte", "der Anzahl verschiedener Werte", "the number of different values"}
	SaySum        = Noun{"die Summe", "der Summe", "the sum"}
	SayLeast      = Noun{"der kleinste Wert", "des kleinsten Werts", "the least value"}
	SayGreatest   = Noun{"der größte Wert", "des größten Werts", "the greatest value"}
	SayEarliest   = Noun{"der früheste Wert", "des frühesten Werts", "the earliest value"}
	SayLatest     = Noun{"der späteste Wert", "des spätesten Werts", "the latest value"}
	SayAbs        = Noun{"der Betrag", "des Betrags", "the absolute value"}
	SayLength     = Noun{"die Länge", "der Länge", "the length"}
	SayDecimals   = Noun{"die Zahl der Nachkommastellen", "der Zahl der Nachkommastellen", "the number of decimal places"}
	SayTime       = Noun{"der Zeitpunkt", "des Zeitpunkts", "the time"}
	SayDayStart   = Noun{"der Tagesbeginn", "des Tagesbeginns", "the start of the day"}
	SayMonthStart = Noun{"der Monatsbeginn", "des Monatsbeginns", "the start of the month"}
	SayYearStart  = Noun{"der Jahresbeginn", "des Jahresbeginns", "the start of the year"}
	SayRole       = Noun{"die Marktrolle", "der Marktrolle", "the market role"}
	SaySparte     = Noun{"die Sparte", "der Sparte", "the Sparte"}
	SayCluster    = Noun{"das Cluster", "des Clusters", "the cluster"}
	SayGroup      = T{"Gruppe", "group"}
)

// SayFormats says what a value of each named format is.
var SayFormats = map[string]T{
	"malo":          {"eine Marktlokations-ID", "a Marktlokation ID"},
	"zaehlpunkt":    {"eine Zählpunktbezeichnung", "a Zählpunktbezeichnung"},
	"nelo":          {"eine Netzlokations-ID", "a Netzlokation ID"},
	"sr":            {"eine ID einer Steuerbaren Ressource", "an ID of a Steuerbare Ressource"},
	"tr":            {"eine ID einer Technischen Ressource", "an ID of a Technische Ressource"},
	"mpid":          {"eine Marktpartner-ID", "a market partner ID"},
	"obis":          {"eine OBIS-Kennzahl", "an OBIS code"},
	"medium":        {"ein Kürzel eines Mediums", "a code of a medium"},
	"email":         {"eine E-Mail-Adresse", "an e-mail address"},
	"phone":         {"eine Rufnummer aus + und Ziffern", "a phone number of + and digits"},
	"digits":        {"eine Ziffernfolge", "a string of digits"},
	"integer":       {"eine ganze Zahl", "a whole number"},
	"number":        {"eine Zahl", "a number"},
	"utc":           {"eine Zeitangabe in UTC (+00)", "a time in UTC (+00)"},
	"daystart":      {"ein Tagesbeginn (0 Uhr deutscher Zeit)", "the start of a day (00:00 German time)"},
	"gasdaystart":   {"ein Beginn eines Gastags (6 Uhr deutscher Zeit)", "the start of a gas day (06:00 German time)"},
	"monthstart":    {"ein Monatsbeginn (am Ersten, 0 Uhr deutscher Zeit)", "the start of a month (the first, 00:00 German time)"},
	"gasmonthstart": {"ein Beginn eines Gasmonats (am Ersten, 6 Uhr deutscher Zeit)", "the start of a gas month (the first, 06:00 German time)"},
	"yearstart":     {"ein Jahresbeginn (1. Januar, 0 Uhr deutscher Zeit)", "the start of a year (1 January, 00:00 German time)"},
	"workday":       {"ein Werktag", "a working day"},
	"summertime":    {"ein Zeitpunkt in der Sommerzeit", "a time in German summer time"},
	"wintertime":    {"ein Zeitpunkt in der Winterzeit", "a time in German winter time"},
	"upper":         {"ein Text ohne Kleinbuchstaben", "a text without lower-case letters"},
	"country":       {"ein Ländercode nach ISO 3166", "a country code of ISO 3166"},
	"gtin":          {"eine 13-stellige Nummer mit GS1-Prüfziffer", "a number of 13 digits with a GS1 check digit"},
	"iban":          {"eine IBAN", "an IBAN"},
	"unoc":          {"ein Text im Zeichensatz UNOC", "a text in the character set UNOC"},
}
