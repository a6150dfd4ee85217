package docs

import "ahbcheck/core/lang"

// The words of comparisons.
var (
	docsCompareLead = lang.T{
		DE: "Zwei Bücher nebeneinander: derselbe Anwendungsfall in zwei Ausgaben oder zwei Anwendungsfälle. Verglichen wird, was die Bedingungen sagen; eine neue Nummer allein ist keine Änderung.",
		EN: "Two books side by side: one use case in two editions, or two use cases. What counts is what the conditions say; a new number alone is no change.",
	}
	docsCompareNeedsJS = lang.T{DE: "Der freie Vergleich braucht JavaScript. Die Änderungen je Ausgabe sind auch ohne lesbar.", EN: "Comparing any two books needs JavaScript. The changes per edition can be read without it."}
	docsCompareError   = lang.T{DE: "Eines der Bücher ließ sich nicht laden.", EN: "One of the books could not be loaded."}
	docsCompareUnknown = lang.T{DE: "Eines der Bücher in der Adresse gibt es auf dieser Website nicht.", EN: "One of the books in the address is not on this site."}
	docsCompareEqual   = lang.T{DE: "Beide Bücher stellen dieselben Regeln auf.", EN: "Both books lay down the same rules."}
	docsFirstBook      = lang.T{DE: "Vorher", EN: "Before"}
	docsSecondBook     = lang.T{DE: "Nachher", EN: "After"}
	docsBook           = lang.T{DE: "Buch", EN: "Book"}
	docsChoose         = lang.T{DE: "Buch wählen …", EN: "Choose a book …"}
	docsSwap           = lang.T{DE: "Tauschen", EN: "Swap"}
	docsChangesOnly    = lang.T{DE: "Nur Unterschiede", EN: "Differences only"}
	docsChange         = lang.T{DE: "Änderung", EN: "Change"}
	docsAdded          = lang.T{DE: "neu", EN: "added"}
	docsRemoved        = lang.T{DE: "entfallen", EN: "removed"}
	docsChanged        = lang.T{DE: "geändert", EN: "changed"}
	docsRenamed        = lang.T{DE: "umbenannt", EN: "renamed"}
	docsRedefined      = lang.T{DE: "Gleiche Nummer, andere Bedeutung", EN: "Same number, different meaning"}
	docsNumber         = lang.T{DE: "Nr.", EN: "No."}
	docsChanges        = lang.T{DE: "Änderungen", EN: "Changes"}
	docsChangesPer     = lang.T{DE: "Änderungen je Ausgabe", EN: "Changes per edition"}
	docsChangesIn      = lang.T{DE: "Änderungen in %s", EN: "Changes in %s"}
	docsChangesLead    = lang.T{
		DE: "Verglichen mit der jeweils letzten älteren Fassung auf dieser Website. Neue Nummern von Bedingungen, neue Namen und die Versionsangabe im UNH zählen nicht.",
		EN: "Compared with the latest older version on this site. New numbers of conditions, new names and the version in UNH do not count.",
	}
	docsAgainst      = lang.T{DE: "Verglichen mit", EN: "Compared with"}
	docsNewBooks     = lang.T{DE: "Ohne ältere Fassung", EN: "Without an older version"}
	docsGoneBooks    = lang.T{DE: "Nicht mehr enthalten", EN: "No longer included"}
	docsChangedBooks = lang.T{DE: "Geänderte Bücher", EN: "Changed books"}
	docsSameBooks    = lang.T{DE: "Unveränderte Bücher", EN: "Unchanged books"}
	docsSideBySide   = lang.T{DE: "Nebeneinander zeigen", EN: "Show side by side"}
	docsAndMore      = lang.T{DE: "… und %d weitere", EN: "… and %d more"}
)
