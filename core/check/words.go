package check

import "ahbcheck/core/lang"

// What the checks across rows say.
var (
	acrossContinued = lang.T{
		DE: "Die Nachricht setzt eine aufgeteilte Liste fort und nennt keinen Prüfidentifikator. Ohne ihn wird keine AHB-Tabelle angewandt.",
		EN: "The message continues a split list and names no Prüfidentifikator. Without one, no AHB table is applied.",
	}
)

// What the check says about structure and presence. %s stands for labels such as "SG8 SEQ+Z01".
var (
	checkTheMessage = lang.T{DE: "der Nachricht", EN: "the message"}
	checkLate       = lang.T{DE: "%s steht zu spät: Es gehört vor %s (Segment %d).", EN: "%s comes too late: it belongs before %s (segment %d)."}
	checkForeign    = lang.T{DE: "%s hat an dieser Stelle einer %s-Nachricht keinen Platz.", EN: "%s has no place here in a %s message."}
	checkNoSuchTag  = lang.T{DE: "Das Segment %s gibt es in %s nicht.", EN: "%s is not a segment of %s."}
	checkHeadless   = lang.T{DE: "%s fehlt: Es eröffnet die Gruppe, in die das folgende %s gehört.", EN: "%s is missing: it opens the group to which the following %s belongs."}
	checkMissing    = lang.T{DE: "%s fehlt in %s.", EN: "%s is missing in %s."}
	checkElsewhere  = lang.T{DE: " Segment %d passt dazu, steht aber in einer anderen Gruppe.", EN: " Segment %d would fit, but stands in another group."}
	checkStandIn    = lang.T{DE: " An seiner Stelle steht %s (Segment %d): Stimmt dessen Qualifier?", EN: " In its place stands %s (segment %d): is that qualifier right?"}
	checkFollower   = lang.T{DE: " Es gehört vor %s (Segment %d).", EN: " It belongs before %s (segment %d)."}
	checkDemanded   = lang.T{DE: " Die Angabe ist Pflicht, denn es gilt %s.", EN: " It is required because of %s."}
	checkNoPID      = lang.T{DE: "RFF+Z13 fehlt: Ohne den Prüfidentifikator steht nicht fest, welche Tabelle gilt.", EN: "RFF+Z13 is missing: without the Prüfidentifikator, no table applies."}
	checkSurplus    = lang.T{DE: "%s ist in %s nicht vorgesehen; der Empfänger überliest es.", EN: "%s is not asked for in %s; the receiver ignores it."}
	checkUnlisted   = lang.T{
		DE: "%s ist in %s an dieser Stelle nicht vorgesehen. Der Empfänger überliest es, oder er lehnt die Datei ab, falls auch die MIG es nicht kennt.",
		EN: "%s is not asked for here in %s. The receiver ignores it, or rejects the file if the MIG lacks it too.",
	}
	checkUnwanted       = lang.T{DE: "%s ist hier nicht vorgesehen; der Empfänger überliest es.", EN: "%s is not asked for here; the receiver ignores it."}
	checkUnmet          = lang.T{DE: " Nicht erfüllt ist %s.", EN: " Not met: %s."}
	checkNotInMIG       = lang.T{DE: "%s kennt die MIG %s an dieser Stelle nicht.", EN: "The MIG %[2]s has no %[1]s here."}
	checkAllowed        = lang.T{DE: " Erlaubt: %s.", EN: " Allowed: %s."}
	checkDuplicate      = lang.T{DE: "%s wiederholt Segment %d wörtlich; der Empfänger kann das ablehnen.", EN: "%s repeats segment %d exactly; the receiver may reject that."}
	checkDuplicateGroup = lang.T{DE: "%s wiederholt die Gruppe ab Segment %d wörtlich; der Empfänger kann das ablehnen.", EN: "%s repeats the group from segment %d exactly; the receiver may reject that."}
	checkStutter        = lang.T{DE: "%s steht zweimal hintereinander. Der ersten dieser Gruppen fehlt damit ihr Inhalt.", EN: "%s stands twice in a row, which leaves the first of these groups without its content."}
	checkPerPeriod      = lang.T{DE: " Die Angaben gelten für verschiedene Zeiträume. Ein Empfänger, der die Tabelle wörtlich nimmt, lehnt das ab.", EN: " They are for different periods. A receiver that takes the table literally rejects that."}
	checkTooOften       = lang.T{DE: "%s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", EN: "%s occurs %d times in %s; the limit is %d."}
	checkTooRarely      = lang.T{DE: "%s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", EN: "%s occurs only %d× in %s; the minimum is %d."}
	checkForValue       = lang.T{DE: "%s für %s", EN: "%s for %s"}
	checkRule           = lang.T{DE: " Es gilt %s.", EN: " The rule is %s."}
	checkOtherMIG       = lang.T{DE: " So steht es in der MIG der Version %s; die passende liegt nicht vor.", EN: " So says the MIG of version %s; the right one is not at hand."}
	checkByStandard     = lang.T{DE: " So steht es im UN-Standard.", EN: " So says the UN standard."}
)

// What the check says about data elements. The first %s is the segment's label.
var (
	checkExtra          = lang.T{DE: "%s: Für den Wert „%s“ gibt es kein Datenelement (Element %d, Komponente %d). Steht davor ein Trennzeichen zu viel?", EN: "%s: there is no data element for the value \"%s\" (element %d, component %d). Is there a separator too many before it?"}
	checkElementMissing = lang.T{DE: "%s: %s fehlt.", EN: "%s: %s is missing."}
	checkEmpty          = lang.T{DE: "%s ist leer. Erwartet wird hier %s mit seinen Datenelementen.", EN: "%s is empty. Expected here is %s with its data elements."}
	checkSpelling       = lang.T{DE: "%s: „%s“ in %s muss genau „%s“ lauten, in Großbuchstaben und ohne Leerzeichen.", EN: "%s: \"%s\" in %s must be exactly \"%s\", in capitals and without blanks."}
	checkElementSurplus = lang.T{DE: "%s: %s ist hier nicht vorgesehen; der Empfänger überliest „%s“.", EN: "%s: %s is not asked for here; the receiver ignores \"%s\"."}
	checkLength         = lang.T{DE: "%s: „%s“ in %s hat die Länge %d; das Format ist %s.", EN: "%s: \"%s\" in %s has a length of %d; the format is %s."}
	checkNumber         = lang.T{DE: "%s: „%s“ in %s ist keine Zahl. Erlaubt sind Ziffern, ein Minus und das Dezimalzeichen „%c“.", EN: "%s: \"%s\" in %s is not a number. Digits, a minus and the decimal mark \"%c\" are allowed."}
	checkLetters        = lang.T{DE: "%s: „%s“ in %s darf keine Ziffern enthalten.", EN: "%s: \"%s\" in %s must not hold digits."}
	checkDate           = lang.T{DE: "%s: „%s“ ist keine gültige Zeitangabe im Format %s.", EN: "%s: \"%s\" is not a valid date or time in the format %s."}
	checkOBIS           = lang.T{DE: "%s: „%s“ ist keine OBIS-Kennzahl wie 1-1:1.8.0.", EN: "%s: \"%s\" is not an OBIS code such as 1-1:1.8.0."}
	checkCode           = lang.T{DE: "%s: Der Code %s ist in %s nicht erlaubt.", EN: "%s: the code %s is not allowed in %s."}
	checkCodeHere       = lang.T{DE: "%s: Der Code %s ist in diesem Fall nicht erlaubt.", EN: "%s: the code %s is not allowed in this case."}
	checkCodeTooOften   = lang.T{DE: "%s: Der Code %s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", EN: "%s: the code %s occurs %d times in %s; the limit is %d."}
	checkCodeTooRarely  = lang.T{DE: "%s: Der Code %s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", EN: "%s: the code %s occurs only %d× in %s; the minimum is %d."}
	checkCodeAbsent     = lang.T{DE: "%s: Der Code %s muss in %s vorkommen, fehlt aber.", EN: "%s: the code %s must occur in %s, but is missing."}
	checkCodeAlone      = lang.T{DE: "%s: Der Code %s darf nur allein stehen, nicht neben %s.", EN: "%s: the code %s must stand alone, not beside %s."}
	checkValue          = lang.T{DE: "%s: „%s“ in %s ist nicht zulässig. Verlangt ist %s.", EN: "%s: \"%s\" in %s is not allowed. Required: %s."}
	checkAdvice         = lang.T{DE: "%s: %s.", EN: "%s: %s."}
	checkAfterCreation  = lang.T{DE: "%s: „%s“ liegt nach der Erstellung der Datei laut UNB (%s UTC).", EN: "%s: \"%s\" lies after the creation of the file as UNB gives it (%s UTC)."}
)

// What the check says about books, and what it asks.
var (
	checkTypeUnknown     = lang.T{DE: "Der Nachrichtentyp „%s“ ist keiner des deutschen Energiemarkts. Geprüft wurde nur die Syntax.", EN: "\"%s\" is not a message type of the German energy market. Only the syntax was checked."}
	checkNoTable         = lang.T{DE: "Für %s liegt keine Tabelle vor; die Regeln des AHB wurden nicht geprüft.", EN: "There is no table for %s at hand; the rules of the AHB were not checked."}
	checkOtherVersion    = lang.T{DE: "Für %s liegt kein Regelwerk vor. Geprüft wurde ersatzweise gegen %s aus %s; was dort ein Fehler wäre, ist hier eine Warnung.", EN: "There is no book for %s at hand. It was checked against %s of %s instead; what would be an error there is a warning here."}
	checkOnlyMIG         = lang.T{DE: "Für %s liegt nur die MIG vor; die Regeln des AHB wurden nicht geprüft.", EN: "Only the MIG of %s is at hand; the rules of the AHB were not checked."}
	checkOutdated        = lang.T{DE: "Am %s gilt die Ausgabe %s, und mit ihr für %s die Version %s statt %s.", EN: "On %s the edition %s is in force, and with it for %s the version %s instead of %s."}
	checkNearestEdition  = lang.T{DE: "Keine Ausgabe mit %s gilt am %s; geprüft wurde gegen die nächstliegende, %s.", EN: "No edition with %s is in force on %s; the nearest, %s, was used."}
	checkNoSuchEdition   = lang.T{DE: "die Ausgabe %q liegt nicht vor; vorhanden sind %s", EN: "the edition %q is not at hand; there are %s"}
	checkUnread          = lang.T{DE: "Ob %s stimmt, hängt von [%s] ab. Diese Bedingung können wir noch nicht auswerten.", EN: "Whether %s is right depends on [%s], which we cannot evaluate yet."}
	checkUndecided       = lang.T{DE: "%s wurde nicht vollständig geprüft, denn die Zeile ist in der Quelle beschädigt: %s", EN: "%s was not checked in full, since its row is broken in the source: %s"}
	checkRoleByDirection = lang.T{DE: "%s wurde als %s genommen, weil %s in dieser Richtung läuft.", EN: "%s was taken to be %s, since %s runs in that direction."}
	checkCapped          = lang.T{DE: "Nicht alle Befunde sind aufgeführt. Das Ergebnis berücksichtigt alle.", EN: "Not all findings are listed. The verdict takes all into account."}
	checkAskRole         = lang.T{DE: "Welche Marktrolle hat %s?", EN: "Which market role does %s have?"}
	checkAskSparte       = lang.T{DE: "Gehört %s zur Sparte Strom oder Gas?", EN: "Is %s of the Sparte Strom or Gas?"}
	checkAskList         = lang.T{DE: "Die Liste „%s“ liegt nicht vor.", EN: "The list \"%s\" is not at hand."}
	checkAskFact         = lang.T{DE: "Trifft das zu? %s.", EN: "Is this so? %s."}
	checkDependsAbsent   = lang.T{DE: " Davon hängt ab, ob %s fehlt.", EN: " That decides whether %s is missing."}
	checkDependsPresent  = lang.T{DE: " Davon hängt ab, ob %s stimmt.", EN: " That decides whether %s is right."}
	checkOr              = lang.T{DE: " oder ", EN: " or "}
	checkSender          = lang.T{DE: "der Absender %s", EN: "the sender %s"}
	checkReceiver        = lang.T{DE: "der Empfänger %s", EN: "the receiver %s"}
)

// The words for decision trees.
var (
	answerListLacks = lang.T{DE: "%s: Die Codeliste %s (%s) kennt den Antwortcode %s nicht.", EN: "%s: the code list %s (%s) has no answer code %s."}
	treeLacks       = lang.T{DE: "%s: Der Entscheidungsbaum %s (%s) kennt den Antwortcode %s nicht.", EN: "%s: the decision tree %s (%s) has no answer code %s."}
)
