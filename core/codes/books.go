package codes

import (
	"ahbcheck/core/lang"
)

// The codes that speak of books and of outside facts.
var (
	TypeUnknown = define(Code{
		Name: "type-unknown", Kind: "book",
		Title: lang.T{DE: "Unbekannter Nachrichtentyp", EN: "Unknown message type"},
		Help: help(lang.T{
			DE: "UNH nennt keinen der 18 Nachrichtentypen des deutschen Energiemarkts. Die Nachricht bleibt ungeprüft.",
			EN: "UNH names none of the 18 message types of the German energy market. The message stays unchecked.",
		}),
	})
	TableAbsent = define(Code{
		Name: "table-absent", Kind: "book",
		Title: lang.T{DE: "Keine Tabelle", EN: "No table"},
		Help: help(lang.T{
			DE: "Für diesen Prüfidentifikator liegt in keiner Ausgabe eine Tabelle vor. Entweder ist er vertippt, oder seine Ausgabe muss erst geholt werden („ahbcheck update“). Die Nachricht bleibt ungeprüft.",
			EN: "No edition at hand has a table for this Prüfidentifikator. Either it is mistyped, or its edition must be fetched first (\"ahbcheck update\"). The message stays unchecked.",
		}),
	})
	VersionAbsent = define(Code{
		Name: "version-absent", Kind: "book",
		Title: lang.T{DE: "Version liegt nicht vor", EN: "Version not at hand"},
		Help: help(lang.T{
			DE: "Für die Version in UNH liegt kein Regelwerk vor. Das nächstliegende gibt Hinweise, aber kein Urteil. Holen Sie die passende Ausgabe mit „ahbcheck update“, oder importieren Sie sie. Haben Sie selbst eine andere Ausgabe gewählt, zeigt „ahbcheck migrate“, was dort bricht.",
			EN: "There is no book for the version in UNH. The nearest one gives hints, but no verdict. Get the right edition with \"ahbcheck update\", or import it. If you chose another edition yourself, \"ahbcheck migrate\" shows what breaks there.",
		}),
	})
	OnlyMIG = define(Code{
		Name: "ahb-absent", Kind: "book",
		Title: lang.T{DE: "Nur gegen die MIG geprüft", EN: "Checked against the MIG alone"},
		Help: help(lang.T{
			DE: "Für diese Version liegt die MIG vor, aber kein AHB. Aufbau, Codes und Formate sind geprüft, die Regeln des Anwendungsfalls nicht.",
			EN: "This version has its MIG at hand, but no AHB. Structure, codes and formats are checked, the rules of the use case are not.",
		}),
	})
	VersionOutdated = define(Code{
		Name: "version-not-in-force", Kind: "book",
		Title: lang.T{DE: "Version gilt nicht am Dokumentendatum", EN: "Version not in force on the document's date"},
		Help: help(lang.T{
			DE: "Am Datum des Dokuments gilt für diesen Anwendungsfall eine andere Version. Der Empfänger kann die Datei deshalb ablehnen. Liegt die Ablösung über eine Woche zurück, ist das ein Fehler; mit --edition prüfen Sie trotzdem gegen die alte Ausgabe.",
			EN: "On the document's date, another version is in force for this use case. The receiver may reject the file for that. If the version was replaced more than a week before, it is an error; with --edition you check against the old edition all the same.",
		}),
	})
	EditionNearest = define(Code{
		Name: "edition-nearest", Kind: "book",
		Title: lang.T{DE: "Nächstliegende Ausgabe", EN: "Nearest edition"},
		Help: help(lang.T{
			DE: "Mehrere Ausgaben haben diese Version, und keine davon gilt am Datum des Dokuments. Sie können eine andere wählen.",
			EN: "Several editions have this version, and none of them is in force on the document's date. You can pick another.",
		}),
	})
	BooksOutdated = define(Code{
		Name: "books-outdated", Kind: "book",
		Title: lang.T{DE: "Regelwerke veraltet", EN: "Books out of date"},
		Help: help(lang.T{
			DE: "Die Nachricht ist über ein Jahr nach dem Beginn der neuesten vorliegenden Ausgabe datiert. Neue Ausgaben erscheinen etwa halbjährlich; der Empfänger prüft also wohl nach anderen Regeln. „ahbcheck update“ holt die geltenden; eine Website muss neu gebaut werden.",
			EN: "The message is dated more than a year after the newest edition at hand began. New editions appear about twice a year, so the receiver probably checks by other rules. \"ahbcheck update\" gets those in force; a site must be built again.",
		}),
	})
	ConditionUnread = define(Code{
		Name: "condition-unread", Kind: "book",
		Title: lang.T{DE: "Bedingung nicht ausgewertet", EN: "Condition not evaluated"},
		Help: help(lang.T{
			DE: "Der Wortlaut dieser Bedingung ist noch nicht in eine Formel übersetzt. Das ist unsere Lücke, kein Fehler der Nachricht. Lesen Sie die Bedingung selbst; mit --assume können Sie ihren Wert angeben.",
			EN: "The wording of this condition has not been translated into a formula yet. That is our gap, not a fault of the message. Read the condition yourself; with --assume you can give its value.",
		}),
	})
	RowUndecided = define(Code{
		Name: "row-undecided", Kind: "book",
		Title: lang.T{DE: "Zeile in der Quelle beschädigt", EN: "Row broken in the source"},
		Help: help(lang.T{
			DE: "Der Status dieser Zeile ist in der Quelle abgeschnitten oder unlesbar. Ob die Nachricht sie erfüllt, bleibt offen; sehen Sie im offiziellen Dokument nach.",
			EN: "The status of this row is cut off or unreadable in the source. It stays open whether the message meets it; look it up in the official document.",
		}),
	})
	RoleByDirection = define(Code{
		Name: "role-by-direction", Kind: "book",
		Title: lang.T{DE: "Rolle aus der Richtung geschlossen", EN: "Role taken from the direction"},
		Help: help(lang.T{
			DE: "Eine Bedingung fragt nach der Rolle eines Partners, und die Richtung des Anwendungsfalls, der Entscheidungsbaum einer Antwort oder eine andere Nachricht legt sie fest. Eine Rolle, die Sie angeben, geht vor.",
			EN: "A condition asks for a partner's role, and the direction of the use case, an answer's decision tree or another message settles it. A role that you give takes precedence.",
		}),
	})
	AskRole = define(Code{
		Name: "question-role", Kind: "question",
		Title: lang.T{DE: "Rolle eines Partners", EN: "A partner's role"},
		Help: help(lang.T{
			DE: "Eine Regel hängt von der Marktrolle einer MP-ID ab, und die steht in keiner Nachricht. Geben Sie sie an, auf der Seite oder mit --role.",
			EN: "A rule depends on the market role of an MP-ID, which no message holds. Give it on the page, or with --role.",
		}),
	})
	AskSparte = define(Code{
		Name: "question-sparte", Kind: "question",
		Title: lang.T{DE: "Sparte eines Partners", EN: "A partner's Sparte"},
		Help: help(lang.T{
			DE: "Eine Regel hängt davon ab, ob eine MP-ID zu Strom oder Gas gehört. Einer GLN sieht man das nicht an. Geben Sie es an, auf der Seite oder mit --sparte.",
			EN: "A rule depends on whether an MP-ID belongs to Strom or Gas. A GLN does not tell. Give it on the page, or with --sparte.",
		}),
	})
	AskFact = define(Code{
		Name: "question-fact", Kind: "question",
		Title: lang.T{DE: "Sachverhalt außerhalb der Nachricht", EN: "A fact outside the message"},
		Help: help(lang.T{
			DE: "Eine Regel hängt von etwas ab, das nur die Beteiligten wissen. Antworten Sie auf der Seite oder mit --assume.",
			EN: "A rule depends on something that only the parties know. Answer on the page, or with --assume.",
		}),
	})
	AskList = define(Code{
		Name: "question-list", Kind: "question",
		Title: lang.T{DE: "Liste liegt nicht vor", EN: "List not at hand"},
		Help: help(lang.T{
			DE: "Eine Regel verweist auf eine Codeliste oder einen Entscheidungsbaum. Importieren Sie die Liste als CSV-Datei dieses Namens, oder den Baum aus seiner Quelle.",
			EN: "A rule refers to a code list or a decision tree. Import the list as a CSV file of that name, or the tree from its source.",
		}),
	})
)
