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
	docsRefersTo      = lang.T{DE: "Bezieht sich auf", EN: "Refers to"}
	docsFollowedBy    = lang.T{DE: "Weitere Folgenachrichten", EN: "Other messages that may follow"}
	docsEditions      = lang.T{DE: "Ausgaben", EN: "Editions"}
	docsGuide         = lang.T{DE: "Ablauf", EN: "Process guide"}
	docsOnThisPage    = lang.T{DE: "Auf dieser Seite", EN: "On this page"}
	docsDownload      = lang.T{DE: "Herunterladen", EN: "Download"}
	docsCompareTo     = lang.T{DE: "Mit %s vergleichen", EN: "Compare with %s"}
	docsExample       = lang.T{DE: "Beispiel", EN: "Example"}
	docsExampleOf     = lang.T{DE: "Aus dieser Tabelle erzeugt; alle Werte sind erfunden. Jedes Segment führt zu seiner Zeile.", EN: "Generated from this table; all values are made up. Each segment leads to its row."}
	docsExampleFaulty = lang.T{DE: "Dieses Beispiel erfüllt nicht alle Regeln der Tabelle. Die Prüfung zeigt, welche.", EN: "This example does not meet all rules of the table. The validator shows which."}
	docsWrite         = lang.T{DE: "Nachricht schreiben", EN: "Write a message"}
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
	docsFiltered     = lang.T{DE: "Auszug, nicht vollständig:", EN: "An extract, not complete:"}
	docsFolded       = lang.T{DE: "Teile sind zugeklappt", EN: "parts are folded"}
	docsNoRows       = lang.T{DE: "Keine Zeile passt zum Filter.", EN: "No row matches the filter."}

	docsConditionsOf   = lang.T{DE: "Bedingungen %s %s", EN: "Conditions of %s %s"}
	docsInPIDs         = lang.T{DE: "In %s stattdessen", EN: "In %s instead"}
	docsNoConditions   = lang.T{DE: "Diese Bücher haben keine Bedingungen.", EN: "These books have no conditions."}
	docsKind           = lang.T{DE: "Art", EN: "Kind"}
	docsKindFormula    = lang.T{DE: "Formel", EN: "formula"}
	docsKindQuestion   = lang.T{DE: "Frage", EN: "question"}
	docsKindHint       = lang.T{DE: "Hinweis", EN: "hint"}
	docsKindUnread     = lang.T{DE: "ungelesen", EN: "unread"}
	docsKindPackage    = lang.T{DE: "Paket", EN: "package"}
	docsInPart         = lang.T{DE: "zum Teil", EN: "in part"}
	docsHintChecked    = lang.T{DE: "geprüft", EN: "checked"}
	docsCheckedAs      = lang.T{DE: "Geprüft als", EN: "Checked as"}
	docsPackageIf      = lang.T{DE: "Das Paket gilt, wenn", EN: "The package applies if"}
	docsFormula        = lang.T{DE: "Formel", EN: "Formula"}
	docsWording        = lang.T{DE: "Wortlaut", EN: "Wording"}
	docsInSource       = lang.T{DE: "In der Quelle", EN: "In the source"}
	docsScrap          = lang.T{DE: "Die Quelle hat statt des Wortlauts nur ein Bruchstück.", EN: "In place of the wording, the source has only a scrap."}
	docsNoWording      = lang.T{DE: "Die Quelle nennt keinen Wortlaut.", EN: "The source gives no wording."}
	docsOurSentence    = lang.T{DE: "Deshalb steht hier in unseren Worten, was ahbcheck prüft.", EN: "So this says in our words what ahbcheck checks."}
	docsLooksAt        = lang.T{DE: "Sieht nach in", EN: "Looks at"}
	docsRows           = lang.T{DE: "Zeilen", EN: "Rows"}
	docsUsedIn         = lang.T{DE: "Verwendet in", EN: "Used in"}
	docsUses           = lang.T{DE: "%d Zeilen von %d Anwendungsfällen", EN: "%d rows of %d use cases"}
	docsUsesInOne      = lang.T{DE: "%d Zeilen von %s", EN: "%d rows of %s"}
	docsAllUses        = lang.T{DE: "In allen Anwendungsfällen", EN: "In all use cases"}
	docsUnused         = lang.T{DE: "keiner Zeile", EN: "no row"}
	docsPrerequisiteOf = lang.T{DE: "Voraussetzung von", EN: "Prerequisite of"}
)
