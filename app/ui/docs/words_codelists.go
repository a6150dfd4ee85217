package docs

import "ahbcheck/core/lang"

// The words of the pages for code lists.
var (
	listsTitle = lang.T{DE: "Codelisten", EN: "Code lists"}
	listsOne   = lang.T{DE: "Codeliste %s", EN: "Code list %s"}
	listsLabel = lang.T{DE: "Codeliste", EN: "Code list"}
	listsLead  = lang.T{
		DE: "OBIS-Kennzahlen, Artikel, Produkte und andere Codes, aus denen die Zeilen der AHB-Tabellen ihre Werte nehmen. Antwortcodes stehen bei den Entscheidungsbäumen.",
		EN: "OBIS codes, articles, products and other codes from which the rows of the AHB tables take their values. Answer codes are with the decision trees.",
	}
	listsSelections     = lang.T{DE: "Auswahlen", EN: "Selections"}
	listsSelectionsLead = lang.T{DE: "Unter diesen Namen sprechen Bedingungen einen Teil einer Liste an.", EN: "By these names, conditions refer to a part of a list."}

	listsVersion      = lang.T{DE: "Fassung", EN: "Version"}
	listsCodes        = lang.T{DE: "Codes", EN: "Codes"}
	listsInForce      = lang.T{DE: "Gilt in", EN: "In force in"}
	listsDraft        = lang.T{DE: "Entwurf", EN: "draft"}
	listsIncomplete   = lang.T{DE: "unvollständig", EN: "incomplete"}
	listsPlaceholders = lang.T{DE: "Platzhalter", EN: "Placeholders"}
	listsTakenFrom    = lang.T{DE: "Auswahl aus", EN: "Selected from"}
	listsOwn          = lang.T{DE: " (der Prüfidentifikator des Vorgangs; hier stehen die Codes für alle)", EN: " (the Prüfidentifikator of the Vorgang; here are the codes for all)"}
	listsCut          = lang.T{DE: ", die ersten %s Zeichen", EN: ", the first %s characters"}
	listsAnswerCodes  = lang.T{DE: "Liste von Antwortcodes in", EN: "List of answer codes in"}
	listsToUses       = lang.T{DE: "Zeilen, die diese Liste verwenden: %d", EN: "Rows that use this list: %d"}
	listsUsesIn       = lang.T{DE: "Zeilen in %s: %d", EN: "Rows in %s: %d"}

	listsNoCodes = lang.T{DE: "Von dieser Liste liegt kein Code vor.", EN: "No code of this list is at hand."}
	listsBinds   = lang.T{
		DE: "Verlangt eine Bedingung einen Code dieser Liste, ist ein anderer in diesen Ausgaben ein Fehler, und sonst eine Warnung.",
		EN: "Where a condition demands a code of this list, any other is an error in these editions, and else a warning.",
	}
	listsNeverBinds = lang.T{DE: "Ein Code, der hier fehlt, gibt höchstens eine Warnung.", EN: "A code that is not here gives at most a warning."}
	listsImported   = lang.T{DE: "Für die Prüfung gilt die importierte Datei %s.csv.", EN: "The check goes by the imported file %s.csv."}
	listsAbsent     = lang.T{
		DE: "Diese Liste liegt nicht vor; die Prüfung fragt deshalb nach. Sie lässt sich als %s.csv importieren.",
		EN: "This list is not at hand, so the check asks. It can be imported as %s.csv.",
	}
)
