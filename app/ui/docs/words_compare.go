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
	docsUnclear        = lang.T{DE: "unklar", EN: "unclear"}
	docsRedefined      = lang.T{DE: "Gleiche Nummer, andere Bedeutung", EN: "Same number, different meaning"}
	docsNumber         = lang.T{DE: "Nr.", EN: "No."}
	docsChanges        = lang.T{DE: "Änderungen", EN: "Changes"}
	docsChangesPer     = lang.T{DE: "Änderungen je Ausgabe", EN: "Changes per edition"}
	docsChangesIn      = lang.T{DE: "Änderungen in %s", EN: "Changes in %s"}
	docsChangesLead    = lang.T{
		DE: "Verglichen mit der jeweils letzten älteren Fassung auf dieser Website. Neue Nummern von Bedingungen, neue Namen und die Versionsangabe im UNH zählen nicht.",
		EN: "Compared with the latest older version on this site. New numbers of conditions, new names and the version in UNH do not count.",
	}
	docsAgainst       = lang.T{DE: "Verglichen mit", EN: "Compared with"}
	docsNewBooks      = lang.T{DE: "Ohne ältere Fassung", EN: "Without an older version"}
	docsGoneBooks     = lang.T{DE: "Nicht mehr enthalten", EN: "No longer included"}
	docsChangedBooks  = lang.T{DE: "Geänderte Bücher", EN: "Changed books"}
	docsUnclearBooks  = lang.T{DE: "Unklar wegen Mängeln der Quelle", EN: "Unclear for defects in a source"}
	docsNewConditions = lang.T{DE: "Neue Bedingungen", EN: "New conditions"}
	docsSameBooks     = lang.T{DE: "Unveränderte Bücher", EN: "Unchanged books"}
	docsSideBySide    = lang.T{DE: "Nebeneinander zeigen", EN: "Show side by side"}
	docsAndMore       = lang.T{DE: "… und %d weitere", EN: "… and %d more"}
	docsCounting      = lang.T{
		DE: "Was mit seiner Gruppe oder seinem Segment kommt oder geht, zählt einmal. „Unklar“ ist ein Unterschied an einer Stelle, an der eine der beiden Quellen beschädigt ist: Ob sich die Regel geändert hat, zeigt nur das Dokument des BDEW.",
		EN: "What comes or goes with its group or segment counts once. “Unclear” is a difference at a place where one of the two sources is damaged: only BDEW's document can tell whether the rule has changed.",
	}

	docsTreeChangesLead = lang.T{
		DE: "Neue Nummern von Schritten und neue Namen zählen nicht. Was eine nicht vollständig gelesene Quelle betrifft, ist „unklar“.",
		EN: "New numbers of steps and new names do not count. What concerns a source that was not read whole is “unclear”.",
	}
	docsTreeFigures      = lang.T{DE: "Gegenüber %s: %d geändert, %d neu, %d entfallen, %d unverändert.", EN: "Against %s: %d changed, %d added, %d removed, %d unchanged."}
	docsTreesUncompared  = lang.T{DE: "Nicht verglichen, weil eine der beiden Ausgaben ohne ihre Codelisten oder Bäume importiert ist: %d.", EN: "Not compared, since one of the two editions was imported without its code lists or trees: %d."}
	docsNoTreesToCompare = lang.T{DE: "Nicht verglichen: Dazu müssen die Bäume dieser und einer älteren Ausgabe importiert sein.", EN: "Not compared: that needs the trees of this edition and of an older one to be imported."}
	docsChangedTrees     = lang.T{DE: "Geänderte Bäume und Listen", EN: "Changed trees and lists"}
	docsAllTreeChanges   = lang.T{DE: "Alle Änderungen, Schritt für Schritt", EN: "All changes, step by step"}
)
