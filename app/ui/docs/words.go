package docs

import "ahbcheck/core/lang"

// The words of the pages for books and conditions.
var (
	docsPath          = lang.T{DE: "Pfad", EN: "Breadcrumb"}
	docsMIG           = lang.T{DE: "Nachrichtenbeschreibung (MIG)", EN: "Message guide (MIG)"}
	docsDirection     = lang.T{DE: "Richtung", EN: "Direction"}
	docsSparte        = lang.T{DE: "Sparte", EN: "Sector"}
	docsProcess       = lang.T{DE: "Prozess", EN: "Process"}
	docsSource        = lang.T{DE: "Quelle", EN: "Source"}
	docsImported      = lang.T{DE: "importiert (%s)", EN: "imported (%s)"}
	docsReplies       = lang.T{DE: "Antworten", EN: "Answered by"}
	docsByName        = lang.T{DE: "(dem Namen nach)", EN: "(judging by the names)"}
	docsRequests      = lang.T{DE: "Antwort auf", EN: "Answers"}
	docsEditions      = lang.T{DE: "Ausgaben", EN: "Editions"}
	docsGuide         = lang.T{DE: "Ablauf", EN: "Process guide"}
	docsOnThisPage    = lang.T{DE: "Auf dieser Seite", EN: "On this page"}
	docsDownload      = lang.T{DE: "Herunterladen", EN: "Download"}
	docsCompareTo     = lang.T{DE: "Mit %s vergleichen", EN: "Compare with %s"}
	docsExample       = lang.T{DE: "Beispiel", EN: "Example"}
	docsExampleOf     = lang.T{DE: "Aus dieser Tabelle erzeugt; alle Werte sind erfunden. Jedes Segment führt zu seiner Zeile.", EN: "Generated from this table; all values are made up. Each segment leads to its row."}
	docsExampleFaulty = lang.T{DE: "Dieses Beispiel erfüllt nicht alle Regeln der Tabelle. Die Prüfung zeigt, welche.", EN: "This example does not meet all rules of the table. The validator shows which."}
	docsOpen          = lang.T{DE: "In der Prüfung öffnen", EN: "Open in the validator"}
	docsStructure     = lang.T{DE: "Aufbau", EN: "Structure"}
	docsSegments      = lang.T{DE: "Segmente", EN: "Segments"}
	docsTable         = lang.T{DE: "Tabelle", EN: "Table"}
	docsHowToRead     = lang.T{DE: "Ein AHB lesen", EN: "Reading an AHB"}

	docsSegment    = lang.T{DE: "Segment", EN: "Segment"}
	docsCode       = lang.T{DE: "Code", EN: "Code"}
	docsName       = lang.T{DE: "Name", EN: "Name"}
	docsStatus     = lang.T{DE: "Status", EN: "Status"}
	docsLayout     = lang.T{DE: "Stelle, Format, Gruppe", EN: "Position, format, composite"}
	docsConditions = lang.T{DE: "Bedingungen", EN: "Conditions"}
	docsUpTo       = lang.T{DE: "bis %d-mal", EN: "up to %d times"}
	docsDefect     = lang.T{DE: "Mangel der Quelle", EN: "Defect in the source"}
	docsDefects    = lang.T{DE: "Zeilen, die in der Quelle mehrdeutig oder beschädigt sind: %d.", EN: "Rows that are ambiguous or broken in the source: %d."}
	docsToFirst    = lang.T{DE: "Zur ersten", EN: "Go to the first"}
	docsUndecided  = lang.T{DE: "offen", EN: "undecided"}
	docsReadBy     = lang.T{DE: "gelesen von", EN: "read by"}
	docsMIGLegend  = lang.T{
		DE: "M Pflicht nach UN · R Pflicht nach BDEW · D abhängig vom Anwendungsfall · O, C freiwillig · N nicht benutzt. Die Stelle 2:1 ist die erste Komponente des zweiten Datenelements. Ein Datenelement ohne Zeile wird nicht benutzt. Die Beispiele sind erzeugt.",
		EN: "M mandatory by the UN · R required by BDEW · D depends on the use case · O, C optional · N not used. Position 2:1 is the first component of the second data element. A data element without a row is not used. The examples are generated.",
	}

	docsFilter       = lang.T{DE: "Filtern", EN: "Filter"}
	docsRequiredOnly = lang.T{DE: "Nur Pflicht", EN: "Required only"}
	docsSentences    = lang.T{DE: "Bedingungstexte", EN: "Condition texts"}
	docsFoldAll      = lang.T{DE: "Zuklappen", EN: "Fold"}
	docsUnfoldAll    = lang.T{DE: "Aufklappen", EN: "Unfold"}
	docsNoRows       = lang.T{DE: "Keine Zeile passt zum Filter.", EN: "No row matches the filter."}

	docsConditionsOf   = lang.T{DE: "Bedingungen %s %s", EN: "Conditions of %s %s"}
	docsNoConditions   = lang.T{DE: "Diese Bücher haben keine Bedingungen.", EN: "These books have no conditions."}
	docsKind           = lang.T{DE: "Art", EN: "Kind"}
	docsKindFormula    = lang.T{DE: "Formel", EN: "formula"}
	docsKindQuestion   = lang.T{DE: "Frage", EN: "question"}
	docsKindHint       = lang.T{DE: "Hinweis", EN: "hint"}
	docsKindUnread     = lang.T{DE: "ungelesen", EN: "unread"}
	docsKindPackage    = lang.T{DE: "Paket", EN: "package"}
	docsCheckedAs      = lang.T{DE: "Geprüft als", EN: "Checked as"}
	docsPackageIf      = lang.T{DE: "Das Paket gilt, wenn", EN: "The package applies if"}
	docsFormula        = lang.T{DE: "Formel", EN: "Formula"}
	docsWording        = lang.T{DE: "Wortlaut", EN: "Wording"}
	docsLooksAt        = lang.T{DE: "Sieht nach in", EN: "Looks at"}
	docsRows           = lang.T{DE: "Zeilen", EN: "Rows"}
	docsUsedIn         = lang.T{DE: "Verwendet in", EN: "Used in"}
	docsUses           = lang.T{DE: "%d Zeilen von %d Anwendungsfällen", EN: "%d rows of %d use cases"}
	docsUsesInOne      = lang.T{DE: "%d Zeilen von %s", EN: "%d rows of %s"}
	docsAllUses        = lang.T{DE: "In allen Anwendungsfällen", EN: "In all use cases"}
	docsUnused         = lang.T{DE: "keiner Zeile", EN: "no row"}
	docsPrerequisiteOf = lang.T{DE: "Voraussetzung von", EN: "Prerequisite of"}
)

// The words of the lists of books.
var (
	docsHomeLead = lang.T{
		DE: "Die Anwendungshandbücher (AHB) und Nachrichtenbeschreibungen (MIG), nach denen ahbcheck prüft. Seite und Prüfung stammen aus derselben Zeile.",
		EN: "The application handbooks (AHB) and message guides (MIG) that ahbcheck checks against. Page and check come from the same row.",
	}
	docsEdition     = lang.T{DE: "Ausgabe", EN: "Edition"}
	docsUseCases    = lang.T{DE: "Anwendungsfälle", EN: "Use cases"}
	docsType        = lang.T{DE: "Nachrichtentyp", EN: "Message type"}
	docsSender      = lang.T{DE: "Absender", EN: "Sender"}
	docsReceiver    = lang.T{DE: "Empfänger", EN: "Receiver"}
	docsAny         = lang.T{DE: "%s: alle", EN: "%s: all"}
	docsBookCount   = lang.T{DE: "Bücher: %d", EN: "Books: %d"}
	docsFrom        = lang.T{DE: "ab %s", EN: "from %s"}
	docsInForce     = lang.T{DE: "gültig", EN: "in force"}
	docsOutdated    = lang.T{DE: "veraltet", EN: "out of date"}
	docsComing      = lang.T{DE: "künftig", EN: "upcoming"}
	docsIsOutdated  = lang.T{DE: "%s ist veraltet: Seit %s gilt eine neuere Ausgabe.", EN: "%s is out of date: a newer edition has been in force since %s."}
	docsIsComing    = lang.T{DE: "%s gilt erst ab %s.", EN: "%s comes into force on %s."}
	docsNewest      = lang.T{DE: "Zur Fassung in %s", EN: "See the version in %s"}
	docsLacksNewest = lang.T{
		DE: "Die heute gültige Ausgabe %s fehlt auf dieser Website. Wer sie betreibt, holt sie mit ./build.sh start.",
		EN: "This site lacks %s, the edition in force. Whoever runs it can add it with ./build.sh start.",
	}

	docsCoverage     = lang.T{DE: "Abdeckung", EN: "Coverage"}
	docsCoverageLead = lang.T{
		DE: "Wie ahbcheck die Bedingungen entscheidet. Für eine Formel genügt die Nachricht. Eine Frage braucht eine Auskunft von außen, etwa die Rolle eines Partners. Ungelesenes ist unsere Lücke: Es gilt als unbekannt, nie als erfüllt. Hinweise und Pakete zählen beim Anteil nicht mit.",
		EN: "How ahbcheck decides the conditions. A formula is decided by the message itself. A question needs an outside fact, such as a partner's role. What is unread is our gap: it counts as unknown, never as met. Hints and packages do not count towards the share.",
	}
	docsFormulas  = lang.T{DE: "Formeln", EN: "Formulas"}
	docsQuestions = lang.T{DE: "Fragen", EN: "Questions"}
	docsUnread    = lang.T{DE: "Ungelesen", EN: "Unread"}
	docsHints     = lang.T{DE: "Hinweise", EN: "Hints"}
	docsShare     = lang.T{DE: "Anteil Formeln", EN: "Share of formulas"}
	docsTotal     = lang.T{DE: "Zusammen", EN: "Total"}
)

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

// The words of the guides and the pages for finding codes.
var (
	docsGuides       = lang.T{DE: "Anleitungen", EN: "Guides"}
	docsFindings     = lang.T{DE: "Befunde", EN: "Findings"}
	docsFinding      = lang.T{DE: "Befund", EN: "Finding"}
	docsFindingsLead = lang.T{DE: "Jeder Befund hat einen festen Code. Seine Seite sagt, was er bedeutet, und zeigt ein Beispiel.", EN: "Each finding has a stable code. Its page says what it means and shows an example."}
	docsMadeUp       = lang.T{DE: "Kein mitgeliefertes Regelwerk löst diesen Befund aus; das Beispiel nutzt eine erfundene Tabelle.", EN: "No built-in book gives this finding; the example uses a made-up table."}
	docsAperak       = lang.T{DE: "APERAK-Code", EN: "APERAK code"}
	docsToRule       = lang.T{DE: "Zur Regel", EN: "See the rule"}
	docsElement      = lang.T{DE: "Datenelement", EN: "Data element"}
	docsCondition    = lang.T{DE: "Bedingung", EN: "Condition"}
)

// The words that explain a rejection.
var (
	rejectCodes     = lang.T{DE: "Fehlercodes in CONTRL und APERAK", EN: "Error codes in CONTRL and APERAK"}
	rejectCodesLead = lang.T{DE: "Eine CONTRL lehnt eine ganze Datei wegen ihrer Syntax ab, eine APERAK einzelne Geschäftsvorfälle. Öffnen Sie die Ablehnung zusammen mit Ihrer Nachricht in der Prüfung, dann wird die Stelle markiert.", EN: "A CONTRL rejects a whole file for its syntax, and an APERAK single transactions. Open the rejection together with your message in the validator, and the place is marked."}
)

// The words for decision trees.
var (
	treeColumn     = lang.T{DE: "Entscheidungsbaum", EN: "Decision tree"}
	answerList     = lang.T{DE: "Liste von Antwortcodes", EN: "List of answer codes"}
	treeOrList     = lang.T{DE: "Baum oder Liste", EN: "Tree or list"}
	answerListLead = lang.T{DE: "Nutzung X: Der Code steht allein. Nutzung O: Mehrere solche Codes dürfen zusammen gesendet werden.", EN: "Usage X: the code stands alone. Usage O: several such codes may be sent together."}
	answerUsage    = lang.T{DE: "Nutzung", EN: "Usage"}
	treePublished  = lang.T{DE: "Stand", EN: "As of"}
	treePartial    = lang.T{DE: "Die Quelle wurde nicht vollständig gelesen. Es können Codes fehlen, daher gilt keiner als falsch.", EN: "The source was not read whole. Codes may be missing, so none is taken to be wrong."}
	treesTitle     = lang.T{DE: "Entscheidungsbäume und Antwortcodes", EN: "Decision trees and answer codes"}
	treesLead      = lang.T{DE: "Wer eine Anfrage beantwortet, geht die Fragen eines Baums durch und sendet den Code, bei dem er ankommt, mit dem Namen des Baums: A01:E_0020. Wo es noch keinen Baum gibt, steht eine Codeliste an seiner Stelle: E15:S_0055.", EN: "Whoever answers a request goes through the questions of a tree, and sends the code at which they arrive with the tree's name: A01:E_0020. Where there is no tree yet, a code list takes its place: E15:S_0055."}
	treeCodes      = lang.T{DE: "Antwortcodes", EN: "Answer codes"}
	treeSteps      = lang.T{DE: "Prüfschritte", EN: "Steps"}
	treeStep       = lang.T{DE: "Schritt %s", EN: "Step %s"}
	treeQuestion   = lang.T{DE: "Frage", EN: "Question"}
	treeOutcome    = lang.T{DE: "Ergebnis", EN: "Outcome"}
	treeMeaning    = lang.T{DE: "Bedeutung", EN: "Meaning"}
	treeRole       = lang.T{DE: "Prüfende Rolle", EN: "Checked by"}
	treeProcess    = lang.T{DE: "Prozess", EN: "Process"}
	treeSource     = lang.T{DE: "Quelle", EN: "Source"}
	treeUsedIn     = lang.T{DE: "Verwendet in", EN: "Used in"}
	treeRefers     = lang.T{DE: "Verweist auf", EN: "Hands over to"}
	treeEnd        = lang.T{DE: "Ende", EN: "End"}
)
