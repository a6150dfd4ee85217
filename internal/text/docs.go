package text

// The words of the pages for books and conditions.
var (
	DocsPath          = T{"Pfad", "Breadcrumb"}
	DocsMIG           = T{"Nachrichtenbeschreibung (MIG)", "Message guide (MIG)"}
	DocsDirection     = T{"Richtung", "Direction"}
	DocsSparte        = T{"Sparte", "Sector"}
	DocsProcess       = T{"Prozess", "Process"}
	DocsSource        = T{"Quelle", "Source"}
	DocsImported      = T{"importiert (%s)", "imported (%s)"}
	DocsReplies       = T{"Antworten", "Answered by"}
	DocsByName        = T{"(dem Namen nach)", "(judging by the names)"}
	DocsRequests      = T{"Antwort auf", "Answers"}
	DocsEditions      = T{"Ausgaben", "Editions"}
	DocsGuide         = T{"Ablauf", "Process guide"}
	DocsOnThisPage    = T{"Auf dieser Seite", "On this page"}
	DocsDownload      = T{"Herunterladen", "Download"}
	DocsCompareTo     = T{"Mit %s vergleichen", "Compare with %s"}
	DocsExample       = T{"Beispiel", "Example"}
	DocsExampleOf     = T{"Aus dieser Tabelle erzeugt; alle Werte sind erfunden. Jedes Segment führt zu seiner Zeile.", "Generated from this table; all values are made up. Each segment leads to its row."}
	DocsExampleFaulty = T{"Dieses Beispiel erfüllt nicht alle Regeln der Tabelle. Die Prüfung zeigt, welche.", "This example does not meet all rules of the table. The validator shows which."}
	DocsOpen          = T{"In der Prüfung öffnen", "Open in the validator"}
	DocsStructure     = T{"Aufbau", "Structure"}
	DocsSegments      = T{"Segmente", "Segments"}
	DocsTable         = T{"Tabelle", "Table"}
	DocsHowToRead     = T{"Ein AHB lesen", "Reading an AHB"}

	DocsSegment    = T{"Segment", "Segment"}
	DocsCode       = T{"Code", "Code"}
	DocsName       = T{"Name", "Name"}
	DocsStatus     = T{"Status", "Status"}
	DocsLayout     = T{"Stelle, Format, Gruppe", "Position, format, composite"}
	DocsConditions = T{"Bedingungen", "Conditions"}
	DocsUpTo       = T{"bis %d-mal", "up to %d times"}
	DocsDefect     = T{"Mangel der Quelle", "Defect in the source"}
	DocsDefects    = T{"Zeilen, die in der Quelle mehrdeutig oder beschädigt sind: %d.", "Rows that are ambiguous or broken in the source: %d."}
	DocsToFirst    = T{"Zur ersten", "Go to the first"}
	DocsUndecided  = T{"offen", "undecided"}
	DocsReadBy     = T{"gelesen von", "read by"}
	DocsMIGLegend  = T{
		"M Pflicht nach UN · R Pflicht nach BDEW · D abhängig vom Anwendungsfall · O, C freiwillig · N nicht benutzt. Die Stelle 2:1 ist die erste Komponente des zweiten Datenelements. Ein Datenelement ohne Zeile wird nicht benutzt. Die Beispiele sind erzeugt.",
		"M mandatory by the UN · R required by BDEW · D depends on the use case · O, C optional · N not used. Position 2:1 is the first component of the second data element. A data element without a row is not used. The examples are generated.",
	}

	DocsFilter       = T{"Filtern", "Filter"}
	DocsRequiredOnly = T{"Nur Pflicht", "Required only"}
	DocsSentences    = T{"Bedingungstexte", "Condition texts"}
	DocsFoldAll      = T{"Zuklappen", "Fold"}
	DocsUnfoldAll    = T{"Aufklappen", "Unfold"}
	DocsNoRows       = T{"Keine Zeile passt zum Filter.", "No row matches the filter."}

	DocsConditionsOf   = T{"Bedingungen %s %s", "Conditions of %s %s"}
	DocsNoConditions   = T{"Diese Bücher haben keine Bedingungen.", "These books have no conditions."}
	DocsKind           = T{"Art", "Kind"}
	DocsKindFormula    = T{"Formel", "formula"}
	DocsKindQuestion   = T{"Frage", "question"}
	DocsKindHint       = T{"Hinweis", "hint"}
	DocsKindUnread     = T{"ungelesen", "unread"}
	DocsKindPackage    = T{"Paket", "package"}
	DocsCheckedAs      = T{"Geprüft als", "Checked as"}
	DocsFormula        = T{"Formel", "Formula"}
	DocsWording        = T{"Wortlaut", "Wording"}
	DocsLooksAt        = T{"Sieht nach in", "Looks at"}
	DocsRows           = T{"Zeilen", "Rows"}
	DocsUsedIn         = T{"Verwendet in", "Used in"}
	DocsUses           = T{"%d Zeilen von %d Anwendungsfällen", "%d rows of %d use cases"}
	DocsUsesInOne      = T{"%d Zeilen von %s", "%d rows of %s"}
	DocsAllUses        = T{"In allen Anwendungsfällen", "In all use cases"}
	DocsUnused         = T{"keiner Zeile", "no row"}
	DocsPackageIf      = T{"Das Paket gilt, wenn", "The package applies if"}
	DocsPackageAlways  = T{"Paket ohne Voraussetzung; die Zahlen dahinter sagen, wie oft der Code vorkommt.", "A package without a prerequisite; the numbers after it say how often the code occurs."}
	DocsPrerequisiteOf = T{"Voraussetzung von", "Prerequisite of"}
	DocsNoWording      = T{"Die Quelle nennt keinen Wortlaut.", "The source gives no wording."}
)

// The words of the lists of books.
var (
	DocsHomeLead = T{
		"Die Anwendungshandbücher (AHB) und Nachrichtenbeschreibungen (MIG), nach denen ahbcheck prüft. Seite und Prüfung stammen aus derselben Zeile.",
		"The application handbooks (AHB) and message guides (MIG) that ahbcheck checks against. Page and check come from the same row.",
	}
	DocsEdition     = T{"Ausgabe", "Edition"}
	DocsUseCases    = T{"Anwendungsfälle", "Use cases"}
	DocsType        = T{"Nachrichtentyp", "Message type"}
	DocsSender      = T{"Absender", "Sender"}
	DocsReceiver    = T{"Empfänger", "Receiver"}
	DocsAny         = T{"%s: alle", "%s: all"}
	DocsBookCount   = T{"Bücher: %d", "Books: %d"}
	DocsFrom        = T{"ab %s", "from %s"}
	DocsInForce     = T{"gültig", "in force"}
	DocsOutdated    = T{"veraltet", "out of date"}
	DocsComing      = T{"künftig", "upcoming"}
	DocsIsOutdated  = T{"%s ist veraltet: Seit %s gilt eine neuere Ausgabe.", "%s is out of date: a newer edition has been in force since %s."}
	DocsIsComing    = T{"%s gilt erst ab %s.", "%s comes into force on %s."}
	DocsNewest      = T{"Zur Fassung in %s", "See the version in %s"}
	DocsLacksNewest = T{
		"Die heute gültige Ausgabe %s fehlt auf dieser Website. Wer sie betreibt, holt sie mit ./build.sh fetch.",
		"This site lacks %s, the edition in force. Whoever runs it can add it with ./build.sh fetch.",
	}

	DocsCoverage     = T{"Abdeckung", "Coverage"}
	DocsCoverageLead = T{
		"Wie ahbcheck die Bedingungen entscheidet. Für eine Formel genügt die Nachricht. Eine Frage braucht eine Auskunft von außen, etwa die Rolle eines Partners. Ungelesenes ist unsere Lücke: Es gilt als unbekannt, nie als erfüllt. Hinweise und Pakete zählen beim Anteil nicht mit.",
		"How ahbcheck decides the conditions. A formula is decided by the message itself. A question needs an outside fact, such as a partner's role. What is unread is our gap: it counts as unknown, never as met. Hints and packages do not count towards the share.",
	}
	DocsFormulas  = T{"Formeln", "Formulas"}
	DocsQuestions = T{"Fragen", "Questions"}
	DocsUnread    = T{"Ungelesen", "Unread"}
	DocsHints     = T{"Hinweise", "Hints"}
	DocsShare     = T{"Anteil Formeln", "Share of formulas"}
	DocsTotal     = T{"Zusammen", "Total"}
)

// The words of comparisons.
var (
	DocsCompareLead = T{
		"Zwei Bücher nebeneinander: derselbe Anwendungsfall in zwei Ausgaben oder zwei Anwendungsfälle. Verglichen wird, was die Bedingungen sagen; eine neue Nummer allein ist keine Änderung.",
		"Two books side by side: one use case in two editions, or two use cases. What counts is what the conditions say; a new number alone is no change.",
	}
	DocsCompareNeedsJS = T{"Der freie Vergleich braucht JavaScript. Die Änderungen je Ausgabe sind auch ohne lesbar.", "Comparing any two books needs JavaScript. The changes per edition can be read without it."}
	DocsCompareError   = T{"Eines der Bücher ließ sich nicht laden.", "One of the books could not be loaded."}
	DocsCompareUnknown = T{"Eines der Bücher in der Adresse gibt es auf dieser Website nicht.", "One of the books in the address is not on this site."}
	DocsCompareEqual   = T{"Beide Bücher stellen dieselben Regeln auf.", "Both books lay down the same rules."}
	DocsFirstBook      = T{"Vorher", "Before"}
	DocsSecondBook     = T{"Nachher", "After"}
	DocsBook           = T{"Buch", "Book"}
	DocsChoose         = T{"Buch wählen …", "Choose a book …"}
	DocsSwap           = T{"Tauschen", "Swap"}
	DocsChangesOnly    = T{"Nur Unterschiede", "Differences only"}
	DocsChange         = T{"Änderung", "Change"}
	DocsAdded          = T{"neu", "added"}
	DocsRemoved        = T{"entfallen", "removed"}
	DocsChanged        = T{"geändert", "changed"}
	DocsRenamed        = T{"umbenannt", "renamed"}
	DocsRedefined      = T{"Gleiche Nummer, andere Bedeutung", "Same number, different meaning"}
	DocsNumber         = T{"Nr.", "No."}
	DocsChanges        = T{"Änderungen", "Changes"}
	DocsChangesPer     = T{"Änderungen je Ausgabe", "Changes per edition"}
	DocsChangesIn      = T{"Änderungen in %s", "Changes in %s"}
	DocsChangesLead    = T{
		"Verglichen mit der jeweils letzten älteren Fassung auf dieser Website. Neue Nummern von Bedingungen, neue Namen und die Versionsangabe im UNH zählen nicht.",
		"Compared with the latest older version on this site. New numbers of conditions, new names and the version in UNH do not count.",
	}
	DocsAgainst      = T{"Verglichen mit", "Compared with"}
	DocsNewBooks     = T{"Ohne ältere Fassung", "Without an older version"}
	DocsGoneBooks    = T{"Nicht mehr enthalten", "No longer included"}
	DocsChangedBooks = T{"Geänderte Bücher", "Changed books"}
	DocsSameBooks    = T{"Unveränderte Bücher", "Unchanged books"}
	DocsSideBySide   = T{"Nebeneinander zeigen", "Show side by side"}
	DocsAndMore      = T{"… und %d weitere", "… and %d more"}
)

// The words of the guides and the pages for finding codes.
var (
	DocsGuides       = T{"Anleitungen", "Guides"}
	DocsFindings     = T{"Befunde", "Findings"}
	DocsFinding      = T{"Befund", "Finding"}
	DocsFindingsLead = T{"Jeder Befund hat einen festen Code. Seine Seite sagt, was er bedeutet, und zeigt ein Beispiel.", "Each finding has a stable code. Its page says what it means and shows an example."}
	DocsMadeUp       = T{"Kein mitgeliefertes Regelwerk löst diesen Befund aus; das Beispiel nutzt eine erfundene Tabelle.", "No built-in book gives this finding; the example uses a made-up table."}
	DocsAperak       = T{"APERAK-Code", "APERAK code"}
	DocsToRule       = T{"Zur Regel", "See the rule"}
	DocsElement      = T{"Datenelement", "Data element"}
	DocsCondition    = T{"Bedingung", "Condition"}
)
