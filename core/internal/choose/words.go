package choose

import "ahbcheck/core/lang"

// What is said about the choice of a book.
var (
	textNoTable        = lang.T{DE: "Für %s liegt keine Tabelle vor; die Regeln des AHB wurden nicht geprüft.", EN: "There is no table for %s at hand; the rules of the AHB were not checked."}
	textOtherVersion   = lang.T{DE: "Für %s liegt kein Regelwerk vor. Geprüft wurde ersatzweise gegen %s aus %s; was dort ein Fehler wäre, ist hier eine Warnung.", EN: "There is no book for %s at hand. It was checked against %s of %s instead; what would be an error there is a warning here."}
	textOtherEdition   = lang.T{DE: "%s gehört nicht zur gewählten Ausgabe %s; sie hat %s. Was dort ein Fehler wäre, ist hier eine Warnung. Was beim Wechsel bricht, zeigt die Umstellung (migrate).", EN: "%s is not of the chosen edition %s, which has %s. What would be an error there is a warning here. To see what breaks in the change, use migrate."}
	textOnlyMIG        = lang.T{DE: "Für %s liegt nur die MIG vor; die Regeln des AHB wurden nicht geprüft.", EN: "Only the MIG of %s is at hand; the rules of the AHB were not checked."}
	textOutdated       = lang.T{DE: "Am %s gilt die Ausgabe %s, und mit ihr für %s die Version %s statt %s.", EN: "On %s the edition %s is in force, and with it for %s the version %s instead of %s."}
	textBooksOld       = lang.T{DE: "Die neueste vorliegende Ausgabe, %s, begann am %s, über ein Jahr vor dieser Nachricht. Wahrscheinlich gelten inzwischen andere Regeln.", EN: "The newest edition at hand, %s, began on %s, more than a year before this message. Other rules probably apply by now."}
	textNearestEdition = lang.T{DE: "Keine Ausgabe mit %s gilt am %s; geprüft wurde gegen die nächstliegende, %s.", EN: "No edition with %s is in force on %s; the nearest, %s, was used."}
)

// What is said about a version or a Prüfidentifikator that cannot be right.
var (
	textNoVersion   = lang.T{DE: "UNH: Die Version (DE0057) fehlt. Ohne sie steht nicht fest, welche Regeln gelten.", EN: "UNH: the version (DE0057) is missing. Without it, it is not known which rules apply."}
	textExpired     = lang.T{DE: "%s ist abgelöst: Seit dem %s gilt die Version %s (%s), und das Dokument ist vom %s.", EN: "%s has been replaced: since %s the version is %s (%s), and the document is of %s."}
	textPIDForm     = lang.T{DE: "RFF+Z13: „%s“ ist kein Prüfidentifikator; der hat fünf Ziffern.", EN: "RFF+Z13: \"%s\" is no Prüfidentifikator, which has five digits."}
	textPIDOfOther  = lang.T{DE: "RFF+Z13: Der Prüfidentifikator %s gehört zu %s, nicht zu %s.", EN: "RFF+Z13: the Prüfidentifikator %s belongs to %s, not to %s."}
	textPIDNotInMIG = lang.T{DE: "RFF+Z13: Den Prüfidentifikator %s kennt die MIG %s nicht.", EN: "RFF+Z13: the MIG %[2]s has no Prüfidentifikator %[1]s."}
)
