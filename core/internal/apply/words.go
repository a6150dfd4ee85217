package apply

import "ahbcheck/core/lang"

// What is said about a split list.
var (
	textContinued = lang.T{
		DE: "Die Nachricht setzt eine aufgeteilte Liste fort und nennt keinen Prüfidentifikator. Ohne ihn wird keine AHB-Tabelle angewandt.",
		EN: "The message continues a split list and names no Prüfidentifikator. Without one, no AHB table is applied.",
	}
)

// What the check says about structure and presence. %s stands for labels such as "SG8 SEQ+Z01".
var (
	textTheMessage = lang.T{DE: "der Nachricht", EN: "the message"}
	textLate       = lang.T{DE: "%s steht zu spät: Es gehört vor %s (Segment %d).", EN: "%s comes too late: it belongs before %s (segment %d)."}
	textForeign    = lang.T{DE: "%s hat an dieser Stelle einer %s-Nachricht keinen Platz.", EN: "%s has no place here in a %s message."}
	textNoSuchTag  = lang.T{DE: "Das Segment %s gibt es in %s nicht.", EN: "%s is not a segment of %s."}
	textHeadless   = lang.T{DE: "%s fehlt: Es eröffnet die Gruppe, in die das folgende %s gehört.", EN: "%s is missing: it opens the group to which the following %s belongs."}
	textMissing    = lang.T{DE: "%s fehlt in %s.", EN: "%s is missing in %s."}
	textElsewhere  = lang.T{DE: " Segment %d passt dazu, steht aber in einer anderen Gruppe.", EN: " Segment %d would fit, but stands in another group."}
	textStandIn    = lang.T{DE: " An seiner Stelle steht %s (Segment %d): Stimmt dessen Qualifier?", EN: " In its place stands %s (segment %d): is that qualifier right?"}
	textFollower   = lang.T{DE: " Es gehört vor %s (Segment %d).", EN: " It belongs before %s (segment %d)."}
	textDemanded   = lang.T{DE: " Die Angabe ist Pflicht, denn es gilt %s.", EN: " It is required because of %s."}
	textNoPID      = lang.T{DE: "RFF+Z13 fehlt: Ohne den Prüfidentifikator steht nicht fest, welche Tabelle gilt.", EN: "RFF+Z13 is missing: without the Prüfidentifikator, no table applies."}
	textSurplus    = lang.T{DE: "%s ist in %s nicht vorgesehen; der Empfänger überliest es.", EN: "%s is not asked for in %s; the receiver ignores it."}
	textUnlisted   = lang.T{
		DE: "%s ist in %s an dieser Stelle nicht vorgesehen. Der Empfänger überliest es, oder er lehnt die Datei ab, falls auch die MIG es nicht kennt.",
		EN: "%s is not asked for here in %s. The receiver ignores it, or rejects the file if the MIG lacks it too.",
	}
	textUnwanted       = lang.T{DE: "%s ist hier nicht vorgesehen; der Empfänger überliest es.", EN: "%s is not asked for here; the receiver ignores it."}
	textUnmet          = lang.T{DE: " Nicht erfüllt ist %s.", EN: " Not met: %s."}
	textNotInMIG       = lang.T{DE: "%s kennt die MIG %s an dieser Stelle nicht.", EN: "The MIG %[2]s has no %[1]s here."}
	textMeant          = lang.T{DE: " Ist %s gemeint? Das fehlt.", EN: " Is %s meant? That is missing."}
	textAllowed        = lang.T{DE: " Erlaubt: %s.", EN: " Allowed: %s."}
	textDuplicate      = lang.T{DE: "%s wiederholt Segment %d wörtlich; der Empfänger kann das ablehnen.", EN: "%s repeats segment %d exactly; the receiver may reject that."}
	textDuplicateGroup = lang.T{DE: "%s wiederholt die Gruppe ab Segment %d wörtlich; der Empfänger kann das ablehnen.", EN: "%s repeats the group from segment %d exactly; the receiver may reject that."}
	textDoubledOpener  = lang.T{DE: "%s steht zweimal hintereinander. Der ersten dieser Gruppen fehlt damit ihr Inhalt.", EN: "%s stands twice in a row, which leaves the first of these groups without its content."}
	textPerPeriod      = lang.T{DE: " Die Angaben gelten für verschiedene Zeiträume. Ein Empfänger, der die Tabelle wörtlich nimmt, lehnt das ab.", EN: " They are for different periods. A receiver that takes the table literally rejects that."}
	textTooOften       = lang.T{DE: "%s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", EN: "%s occurs %d times in %s; the limit is %d."}
	textTooRarely      = lang.T{DE: "%s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", EN: "%s occurs only %d× in %s; the minimum is %d."}
	textForValue       = lang.T{DE: "%s für %s", EN: "%s for %s"}
	textAndValue       = lang.T{DE: "%s und %s", EN: "%s and %s"}
	textDangling       = lang.T{DE: "%s: „%s“ verweist auf %s, die der Vorgang in %s nicht nennt.", EN: "%s: \"%s\" refers to %s that the Vorgang does not name in %s."}
	textRule           = lang.T{DE: " Es gilt %s.", EN: " The rule is %s."}
	textOtherMIG       = lang.T{DE: " So steht es in der MIG der Version %s; die passende liegt nicht vor.", EN: " So says the MIG of version %s; the right one is not at hand."}
	textByStandard     = lang.T{DE: " So steht es im UN-Standard.", EN: " So says the UN standard."}
)

// What the check says about data elements. The first %s is the segment's label.
var (
	textExtra          = lang.T{DE: "%s: Für den Wert „%s“ gibt es kein Datenelement (Element %d, Komponente %d). Steht davor ein Trennzeichen zu viel?", EN: "%s: there is no data element for the value \"%s\" (element %d, component %d). Is there a separator too many before it?"}
	textElementMissing = lang.T{DE: "%s: %s fehlt.", EN: "%s: %s is missing."}
	textEmpty          = lang.T{DE: "%s ist leer. Erwartet wird hier %s mit seinen Datenelementen.", EN: "%s is empty. Expected here is %s with its data elements."}
	textSpelling       = lang.T{DE: "%s: „%s“ in %s muss genau „%s“ lauten, in Großbuchstaben und ohne Leerzeichen.", EN: "%s: \"%s\" in %s must be exactly \"%s\", in capitals and without blanks."}
	textElementSurplus = lang.T{DE: "%s: %s ist hier nicht vorgesehen; der Empfänger überliest „%s“.", EN: "%s: %s is not asked for here; the receiver ignores \"%s\"."}
	textLength         = lang.T{DE: "%s: „%s“ in %s hat die Länge %d; das Format ist %s.", EN: "%s: \"%s\" in %s has a length of %d; the format is %s."}
	textNumber         = lang.T{DE: "%s: „%s“ in %s ist keine Zahl. Erlaubt sind Ziffern, ein Minus und das Dezimalzeichen „%c“.", EN: "%s: \"%s\" in %s is not a number. Digits, a minus and the decimal mark \"%c\" are allowed."}
	textLetters        = lang.T{DE: "%s: „%s“ in %s darf keine Ziffern enthalten.", EN: "%s: \"%s\" in %s must not hold digits."}
	textDate           = lang.T{DE: "%s: „%s“ ist keine gültige Zeitangabe im Format %s.", EN: "%s: \"%s\" is not a valid date or time in the format %s."}
	textOBIS           = lang.T{DE: "%s: „%s“ ist keine OBIS-Kennzahl wie 1-1:1.8.0.", EN: "%s: \"%s\" is not an OBIS code such as 1-1:1.8.0."}
	textCode           = lang.T{DE: "%s: Der Code %s ist in %s nicht erlaubt.", EN: "%s: the code %s is not allowed in %s."}
	textCodeHere       = lang.T{DE: "%s: Der Code %s ist in diesem Fall nicht erlaubt.", EN: "%s: the code %s is not allowed in this case."}
	textCodeTooOften   = lang.T{DE: "%s: Der Code %s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", EN: "%s: the code %s occurs %d times in %s; the limit is %d."}
	textCodeTooRarely  = lang.T{DE: "%s: Der Code %s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", EN: "%s: the code %s occurs only %d× in %s; the minimum is %d."}
	textCodeAbsent     = lang.T{DE: "%s: Der Code %s muss in %s vorkommen, fehlt aber.", EN: "%s: the code %s must occur in %s, but is missing."}
	textCodeAlone      = lang.T{DE: "%s: Der Code %s darf nur allein stehen, nicht neben %s.", EN: "%s: the code %s must stand alone, not beside %s."}
	textValue          = lang.T{DE: "%s: „%s“ in %s ist nicht zulässig. Verlangt ist %s.", EN: "%s: \"%s\" in %s is not allowed. Required: %s."}
	textUnformatted    = lang.T{
		DE: "%s: „%s“ in %s hat keines der Formate der Zeile: %s. Nur ein Zweig, der kein Format nennt, lässt den Wert zu.",
		EN: "%s: \"%s\" in %s has none of the row's formats: %s. Only a branch that names no format lets it pass.",
	}
	textAdvice        = lang.T{DE: "%s: %s.", EN: "%s: %s."}
	textAfterCreation = lang.T{DE: "%s: „%s“ liegt nach der Erstellung der Datei laut UNB (%s UTC).", EN: "%s: \"%s\" lies after the creation of the file as UNB gives it (%s UTC)."}
)

// What the check asks, and what it cannot decide.
var (
	textUnread         = lang.T{DE: "Ob %s stimmt, hängt von [%s] ab. Diese Bedingung können wir noch nicht auswerten.", EN: "Whether %s is right depends on [%s], which we cannot evaluate yet."}
	textUndecided      = lang.T{DE: "%s wurde nicht vollständig geprüft, denn die Zeile ist in der Quelle beschädigt: %s", EN: "%s was not checked in full, since its row is broken in the source: %s"}
	textAskRole        = lang.T{DE: "Welche Marktrolle hat %s?", EN: "Which market role does %s have?"}
	textAskSparte      = lang.T{DE: "Gehört %s zur Sparte Strom oder Gas?", EN: "Is %s of the Sparte Strom or Gas?"}
	textAskList        = lang.T{DE: "Die Liste „%s“ liegt nicht vor.", EN: "The list \"%s\" is not at hand."}
	textAskFact        = lang.T{DE: "Trifft das zu? %s.", EN: "Is this so? %s."}
	textDependsAbsent  = lang.T{DE: " Davon hängt ab, ob %s fehlt.", EN: " That decides whether %s is missing."}
	textDependsPresent = lang.T{DE: " Davon hängt ab, ob %s stimmt.", EN: " That decides whether %s is right."}
	textOr             = lang.T{DE: " oder ", EN: " or "}
	textSender         = lang.T{DE: "der Absender %s", EN: "the sender %s"}
	textReceiver       = lang.T{DE: "der Empfänger %s", EN: "the receiver %s"}
)

// The words for decision trees.
var (
	textListLacks = lang.T{DE: "%s: Die Codeliste %s (%s) kennt den Antwortcode %s nicht.", EN: "%s: the code list %s (%s) has no answer code %s."}
	textTreeLacks = lang.T{DE: "%s: Der Entscheidungsbaum %s (%s) kennt den Antwortcode %s nicht.", EN: "%s: the decision tree %s (%s) has no answer code %s."}
)

// What the layers below a table say about data elements.
var (
	textComponentMissing = lang.T{DE: "%s: %s fehlt. Es ist Pflicht, sobald seine Datenelementgruppe einen Wert hat.", EN: "%s: %s is missing. It is required as soon as its composite has any value."}
	textByMIG            = lang.T{DE: " So steht es in der MIG.", EN: " So says the MIG."}
	textNotUsed          = lang.T{DE: "%s: %s wird laut MIG nicht benutzt und muss leer bleiben, enthält aber „%s“.", EN: "%s: the MIG does not use %s, so it must stay empty, but it holds \"%s\"."}
	textCodeNotInMIG     = lang.T{DE: "%s: Den Code %s kennt die MIG in %s nicht; die Tabelle nennt dort keine Codes.", EN: "%s: the MIG has no code %s in %s; the table lists no codes there."}
)

// Why a partner was taken to have a role.
var (
	textRoleTaken   = lang.T{DE: "%s wurde als %s genommen, weil %s.", EN: "%s was taken to be %s, since %s."}
	textByDirection = lang.T{DE: "%s in dieser Richtung läuft", EN: "%s runs in that direction"}
	textByTree      = lang.T{DE: "die Antwort %s nennt", EN: "the answer names %s"}
	textByMessage   = lang.T{DE: "die Anwendungsfälle in dieser Datei es festlegen", EN: "the use cases in this file settle it"}
	textByFile      = lang.T{DE: "die Nachricht in %s es festlegt", EN: "the message in %s settles it"}
)
