package text

// What the check says about structure and presence. %s stands for labels such as "SG8 SEQ+Z01".
var (
	CheckTheMessage = T{"der Nachricht", "the message"}
	CheckLate       = T{"%s steht zu spät: Es gehört vor %s (Segment %d).", "%s comes too late: it belongs before %s (segment %d)."}
	CheckForeign    = T{"%s hat an dieser Stelle einer %s-Nachricht keinen Platz.", "%s has no place here in a %s message."}
	CheckNoSuchTag  = T{"Das Segment %s gibt es in %s nicht.", "%s is not a segment of %s."}
	CheckHeadless   = T{"%s fehlt: Es eröffnet die Gruppe, in die das folgende %s gehört.", "%s is missing: it opens the group to which the following %s belongs."}
	CheckMissing    = T{"%s fehlt in %s.", "%s is missing in %s."}
	CheckElsewhere  = T{" Segment %d passt dazu, steht aber in einer anderen Gruppe.", " Segment %d would fit, but stands in another group."}
	CheckStandIn    = T{" An seiner Stelle steht %s (Segment %d): Stimmt dessen Qualifier?", " In its place stands %s (segment %d): is that qualifier right?"}
	CheckFollower   = T{" Es gehört vor %s (Segment %d).", " It belongs before %s (segment %d)."}
	CheckDemanded   = T{" Die Angabe ist Pflicht, denn es gilt %s.", " It is required because of %s."}
	CheckNoPID      = T{"RFF+Z13 fehlt: Ohne den Prüfidentifikator steht nicht fest, welche Tabelle gilt.", "RFF+Z13 is missing: without the Prüfidentifikator, no table applies."}
	CheckSurplus    = T{"%s ist in %s nicht vorgesehen; der Empfänger überliest es.", "%s is not asked for in %s; the receiver ignores it."}
	CheckUnlisted   = T{
		"%s ist in %s an dieser Stelle nicht vorgesehen. Der Empfänger überliest es, oder er lehnt die Datei ab, falls auch die MIG es nicht kennt.",
		"%s is not asked for here in %s. The receiver ignores it, or rejects the file if the MIG lacks it too.",
	}
	CheckUnwanted       = T{"%s ist hier nicht vorgesehen; der Empfänger überliest es.", "%s is not asked for here; the receiver ignores it."}
	CheckUnmet          = T{" Nicht erfüllt ist %s.", " Not met: %s."}
	CheckNotInMIG       = T{"%s kennt die MIG %s an dieser Stelle nicht.", "The MIG %[2]s has no %[1]s here."}
	CheckAllowed        = T{" Erlaubt: %s.", " Allowed: %s."}
	CheckDuplicate      = T{"%s wiederholt Segment %d wörtlich; der Empfänger kann das ablehnen.", "%s repeats segment %d exactly; the receiver may reject that."}
	CheckDuplicateGroup = T{"%s wiederholt die Gruppe ab Segment %d wörtlich; der Empfänger kann das ablehnen.", "%s repeats the group from segment %d exactly; the receiver may reject that."}
	CheckStutter        = T{"%s steht zweimal hintereinander. Der ersten dieser Gruppen fehlt damit ihr Inhalt.", "%s stands twice in a row, which leaves the first of these groups without its content."}
	CheckPerPeriod      = T{" Die Angaben gelten für verschiedene Zeiträume. Ein Empfänger, der die Tabelle wörtlich nimmt, lehnt das ab.", " They are for different periods. A receiver that takes the table literally rejects that."}
	CheckTooOften       = T{"%s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", "%s occurs %d times in %s; the limit is %d."}
	CheckTooRarely      = T{"%s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", "%s occurs only %d× in %s; the minimum is %d."}
	CheckForValue       = T{"%s für %s", "%s for %s"}
	CheckRule           = T{" Es gilt %s.", " The rule is %s."}
	CheckOtherMIG       = T{" So steht es in der MIG der Version %s; die passende liegt nicht vor.", " So says the MIG of version %s; the right one is not at hand."}
	CheckByStandard     = T{" So steht es im UN-Standard.", " So says the UN standard."}
)

// What the check says about data elements. The first %s is the segment's label.
var (
	CheckExtra          = T{"%s: Für den Wert „%s“ gibt es kein Datenelement (Element %d, Komponente %d). Steht davor ein Trennzeichen zu viel?", "%s: there is no data element for the value \"%s\" (element %d, component %d). Is there a separator too many before it?"}
	CheckElementMissing = T{"%s: %s fehlt.", "%s: %s is missing."}
	CheckEmpty          = T{"%s ist leer. Erwartet wird hier %s mit seinen Datenelementen.", "%s is empty. Expected here is %s with its data elements."}
	CheckSpelling       = T{"%s: „%s“ in %s muss genau „%s“ lauten, in Großbuchstaben und ohne Leerzeichen.", "%s: \"%s\" in %s must be exactly \"%s\", in capitals and without blanks."}
	CheckElementSurplus = T{"%s: %s ist hier nicht vorgesehen; der Empfänger überliest „%s“.", "%s: %s is not asked for here; the receiver ignores \"%s\"."}
	CheckLength         = T{"%s: „%s“ in %s hat die Länge %d; das Format ist %s.", "%s: \"%s\" in %s has a length of %d; the format is %s."}
	CheckNumber         = T{"%s: „%s“ in %s ist keine Zahl. Erlaubt sind Ziffern, ein Minus und das Dezimalzeichen „%c“.", "%s: \"%s\" in %s is not a number. Digits, a minus and the decimal mark \"%c\" are allowed."}
	CheckLetters        = T{"%s: „%s“ in %s darf keine Ziffern enthalten.", "%s: \"%s\" in %s must not hold digits."}
	CheckDate           = T{"%s: „%s“ ist keine gültige Zeitangabe im Format %s.", "%s: \"%s\" is not a valid date or time in the format %s."}
	CheckOBIS           = T{"%s: „%s“ ist keine OBIS-Kennzahl wie 1-1:1.8.0.", "%s: \"%s\" is not an OBIS code such as 1-1:1.8.0."}
	CheckCode           = T{"%s: Der Code %s ist in %s nicht erlaubt.", "%s: the code %s is not allowed in %s."}
	CheckCodeHere       = T{"%s: Der Code %s ist in diesem Fall nicht erlaubt.", "%s: the code %s is not allowed in this case."}
	CheckCodeTooOften   = T{"%s: Der Code %s steht %d-mal in %s; erlaubt ist höchstens %d-mal.", "%s: the code %s occurs %d times in %s; the limit is %d."}
	CheckCodeTooRarely  = T{"%s: Der Code %s steht nur %d-mal in %s; verlangt ist mindestens %d-mal.", "%s: the code %s occurs only %d× in %s; the minimum is %d."}
	CheckCodeAbsent     = T{"%s: Der Code %s muss in %s vorkommen, fehlt aber.", "%s: the code %s must occur in %s, but is missing."}
	CheckCodeAlone      = T{"%s: Der Code %s darf nur allein stehen, nicht neben %s.", "%s: the code %s must stand alone, not beside %s."}
	CheckValue          = T{"%s: „%s“ in %s ist nicht zulässig. Verlangt ist %s.", "%s: \"%s\" in %s is not allowed. Required: %s."}
	CheckAdvice         = T{"%s: %s.", "%s: %s."}
	CheckDigit          = T{"Die Prüfziffer von %s müsste %s sein", "the check digit of %s should be %s"}
	CheckOffset         = T{"%s ist nicht in UTC geschrieben; derselbe Zeitpunkt ist %s", "%s is not written in UTC; the same instant is %s"}
	CheckDayStart       = T{"%s ist in deutscher Zeit %s, nicht %02d:00 Uhr; am nächsten liegt %s", "%s is %s in German time, not %02d:00; the nearest right value is %s"}
	CheckAfterCreation  = T{"%s: „%s“ liegt nach der Erstellung der Datei laut UNB (%s UTC).", "%s: \"%s\" lies after the creation of the file as UNB gives it (%s UTC)."}
)

// What the check says about books, and what it asks.
var (
	CheckTypeUnknown     = T{"Der Nachrichtentyp „%s“ ist keiner des deutschen Energiemarkts. Geprüft wurde nur die Syntax.", "\"%s\" is not a message type of the German energy market. Only the syntax was checked."}
	CheckNoTable         = T{"Für %s liegt keine Tabelle vor; die Regeln des AHB wurden nicht geprüft.", "There is no table for %s at hand; the rules of the AHB were not checked."}
	CheckOtherVersion    = T{"Für %s liegt kein Regelwerk vor. Geprüft wurde ersatzweise gegen %s aus %s; was dort ein Fehler wäre, ist hier eine Warnung.", "There is no book for %s at hand. It was checked against %s of %s instead; what would be an error there is a warning here."}
	CheckOnlyMIG         = T{"Für %s liegt nur die MIG vor; die Regeln des AHB wurden nicht geprüft.", "Only the MIG of %s is at hand; the rules of the AHB were not checked."}
	CheckOutdated        = T{"Am %s gilt die Ausgabe %s, und mit ihr für %s die Version %s statt %s.", "On %s the edition %s is in force, and with it for %s the version %s instead of %s."}
	CheckNearestEdition  = T{"Keine Ausgabe mit %s gilt am %s; geprüft wurde gegen die nächstliegende, %s.", "No edition with %s is in force on %s; the nearest, %s, was used."}
	CheckNoSuchEdition   = T{"die Ausgabe %q liegt nicht vor; vorhanden sind %s", "the edition %q is not at hand; there are %s"}
	CheckUnread          = T{"Ob %s stimmt, hängt von [%s] ab. Diese Bedingung können wir noch nicht auswerten.", "Whether %s is right depends on [%s], which we cannot evaluate yet."}
	CheckUndecided       = T{"%s wurde nicht vollständig geprüft, denn die Zeile ist in der Quelle beschädigt: %s", "%s was not checked in full, since its row is broken in the source: %s"}
	CheckRoleByDirection = T{"%s wurde als %s genommen, weil %s in dieser Richtung läuft.", "%s was taken to be %s, since %s runs in that direction."}
	CheckCapped          = T{"Nicht alle Befunde sind aufgeführt. Das Ergebnis berücksichtigt alle.", "Not all findings are listed. The verdict takes all into account."}
	CheckAskRole         = T{"Welche Marktrolle hat %s?", "Which market role does %s have?"}
	CheckAskSparte       = T{"Gehört %s zur Sparte Strom oder Gas?", "Is %s of the Sparte Strom or Gas?"}
	CheckAskList         = T{"Die Liste „%s“ liegt nicht vor.", "The list \"%s\" is not at hand."}
	CheckAskFact         = T{"Trifft das zu? %s.", "Is this so? %s."}
	CheckDependsAbsent   = T{" Davon hängt ab, ob %s fehlt.", " That decides whether %s is missing."}
	CheckDependsPresent  = T{" Davon hängt ab, ob %s stimmt.", " That decides whether %s is right."}
	CheckOr              = T{" oder ", " or "}
	CheckSender          = T{"der Absender %s", "the sender %s"}
	CheckReceiver        = T{"der Empfänger %s", "the receiver %s"}
)
