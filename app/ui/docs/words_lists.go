package docs

import "ahbcheck/core/lang"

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
		DE: "Wie ahbcheck die Bedingungen entscheidet. Für eine Formel genügt die Nachricht. Eine Frage braucht eine Auskunft von außen, etwa die Rolle eines Partners. „Zum Teil“ zählt, was weniger prüft, als der Wortlaut sagt: Könnte die Nachricht gegen den Rest verstoßen, bleibt das Ergebnis offen; liegt er außerhalb der Nachricht, steht das neben dem Ergebnis. Ein geprüfter Hinweis gibt eine Warnung. Ungelesenes ist unsere Lücke: Es gilt als unbekannt, nie als erfüllt. Hinweise und Pakete zählen beim Anteil nicht mit.",
		EN: "How ahbcheck decides the conditions. A formula is decided by the message itself. A question needs an outside fact, such as a partner's role. “In part” counts what checks less than its wording says: if the message could break the rest, the verdict stays open; if the rest lies outside the message, that is said beside the verdict. A hint that is checked gives a warning. What is unread is our gap: it counts as unknown, never as met. Hints and packages do not count towards the share.",
	}
	docsFormulas       = lang.T{DE: "Formeln", EN: "Formulas"}
	docsQuestions      = lang.T{DE: "Fragen", EN: "Questions"}
	docsPartial        = lang.T{DE: "Zum Teil", EN: "In part"}
	docsPartialOutside = lang.T{DE: "davon Rest außerhalb", EN: "of these, rest outside"}
	docsHintsChecked   = lang.T{DE: "davon geprüft", EN: "of these, checked"}
	docsUnread         = lang.T{DE: "Ungelesen", EN: "Unread"}
	docsHints          = lang.T{DE: "Hinweise", EN: "Hints"}
	docsShare          = lang.T{DE: "Anteil Formeln", EN: "Share of formulas"}
	docsTotal          = lang.T{DE: "Zusammen", EN: "Total"}
)
