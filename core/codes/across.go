package codes

import (
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// The codes of the checks across rows.
var (
	PartnerMismatch = define(Code{
		Name: "partner-mismatch", Kind: "consistency",
		Title: lang.T{DE: "UNB und NAD nennen verschiedene Partner", EN: "UNB and NAD name different partners"},
		Help: help(lang.T{
			DE: "Absender und Empfänger stehen in UNB und noch einmal in NAD+MS und NAD+MR, jeweils mit derselben MP-ID. Das gilt auch, wenn ein Dienstleister die Datei versendet (Allgemeine Festlegungen 2.13).",
			EN: "Sender and receiver stand in UNB and again in NAD+MS and NAD+MR, each with the same MP-ID. That holds even if a service provider sends the file (Allgemeine Festlegungen 2.13).",
		}),
	})
	ReferenceUnknown = define(Code{
		Name: "reference-unknown", Kind: "consistency",
		Title: lang.T{DE: "Verweis ins Leere", EN: "Reference to nothing"},
		Help: help(lang.T{
			DE: "Das Segment verweist auf eine Lokation, ein Gerät oder einen Zeitraum, den der Vorgang nicht nennt. Der Empfänger kann die Daten dann nicht zuordnen. Vergleichen Sie die ID mit den genannten, oder ergänzen Sie, was fehlt.",
			EN: "The segment refers to a location, a device or a period that the Vorgang does not name. The receiver then cannot tell what the data belongs to. Compare the ID with those that are named, or add what is missing.",
		}),
	})
	PartnerID = define(Code{
		Name: "partner-id", Kind: "format",
		Title: lang.T{DE: "MP-ID fehlerhaft", EN: "Malformed MP-ID"},
		Help: help(lang.T{
			DE: "Eine MP-ID hat 13 Ziffern, deren letzte eine Prüfziffer ist. Meist ist eine Ziffer vertippt, oder die ID wurde für einen Test erfunden. Vergleichen Sie sie mit der Codenummerndatenbank.",
			EN: "An MP-ID has 13 digits, the last of which is a check digit. Usually a digit is mistyped, or the ID was made up for a test. Compare it with the register of code numbers.",
		}),
	})
	PartnerIssuer = define(Code{
		Name: "partner-issuer", Kind: "consistency",
		Title: lang.T{DE: "Code passt nicht zur MP-ID", EN: "Code does not fit the MP-ID"},
		Help: help(lang.T{
			DE: "Der Code hinter einer MP-ID sagt, wer sie vergeben hat. In UNB und NAD sind das 500 und 293 für den BDEW (99…), 502 und 332 für den DVGW (98…), 14 und 9 für eine GLN.",
			EN: "The code after an MP-ID says who issued it. In UNB and NAD these are 500 and 293 for BDEW (99…), 502 and 332 for DVGW (98…), and 14 and 9 for a GLN.",
		}),
	})
	PartnerSparte = define(Code{
		Name: "partner-sparte", Kind: "consistency",
		Title: lang.T{DE: "Partner aus verschiedenen Sparten", EN: "Partners of different Sparten"},
		Help: help(lang.T{
			DE: "Strom und Gas werden getrennt übertragen, und jede MP-ID gehört zu einer Sparte (Allgemeine Festlegungen 2.10). Wer in beiden tätig ist, hat zwei IDs: Nehmen Sie die andere.",
			EN: "Electricity and gas are sent apart, and each MP-ID belongs to one Sparte (Allgemeine Festlegungen 2.10). A company that works in both has two IDs: take the other.",
		}),
	})
	ApplicationReference = define(Code{
		Name: "application-reference", Kind: "consistency",
		Title: lang.T{DE: "Anwendungsreferenz passt nicht", EN: "Application reference does not fit"},
		Help: help(lang.T{
			DE: "UNB DE0026 sagt, was eine MSCONS-Datei enthält: TL Zeitreihen, VL Zählerstände, EM Energiemengen. Jeder Prüfidentifikator gehört zu einer dieser Arten, und eine Datei enthält nur eine.",
			EN: "UNB DE0026 says what an MSCONS file holds: TL series, VL meter readings, EM quantities of energy. Each Prüfidentifikator belongs to one of these kinds, and a file holds only one.",
		}),
	})
	FileOneMessage = define(Code{
		Name: "file-one-message", Kind: "consistency",
		Title: lang.T{DE: "Nur eine Nachricht je Datei", EN: "Only one message per file"},
		Help: help(lang.T{
			DE: "Von diesem Typ darf eine Datei nur eine Nachricht enthalten (Allgemeine Festlegungen 2.20). Fassen Sie die Vorgänge in einer Nachricht zusammen, oder senden Sie mehrere Dateien.",
			EN: "A file may hold only one message of this type (Allgemeine Festlegungen 2.20). Put the Vorgänge into one message, or send several files.",
		}),
	})
	FileMixed = define(Code{
		Name: "file-mixed", Kind: "consistency",
		Title: lang.T{DE: "Datei nicht sortenrein", EN: "File mixes kinds of messages"},
		Help: help(lang.T{
			DE: "Eine Datei enthält nur einen Nachrichtentyp. Bei manchen Typen muss auch der Code in BGM gleich sein, bei Anfragen nach Messwerten zudem deren Art in IMD (Allgemeine Festlegungen 2.20). Senden Sie je Sorte eine Datei.",
			EN: "A file holds only one message type. For some types the code in BGM must be the same too, and for requests for values their kind in IMD (Allgemeine Festlegungen 2.20). Send one file for each kind.",
		}),
	})
	DocumentRepeated = define(Code{
		Name: "document-number-repeated", Kind: "consistency",
		Title: lang.T{DE: "Dokumentennummer doppelt", EN: "Document number repeated"},
		Help: help(lang.T{
			DE: "Zwei Nachrichten der Datei haben in BGM dieselbe Nummer. Eine Antwort oder APERAK könnte nicht sagen, welche sie meint. Geben Sie jeder eine eigene.",
			EN: "Two messages of the file have the same number in BGM. An answer or an APERAK could not say which one it means. Give each its own.",
		}),
	})
	VorgangRepeated = define(Code{
		Name: "vorgang-number-repeated", Kind: "consistency",
		Title: lang.T{DE: "Vorgangsnummer doppelt", EN: "Vorgang number repeated"},
		Help: help(lang.T{
			DE: "Die Nummer in IDE bezeichnet genau einen Vorgang oder eine Liste, auch über Dateien hinweg. Antworten verweisen auf sie. Geben Sie jedem Vorgang eine eigene.",
			EN: "The number in IDE names exactly one Vorgang or list, even across files. Answers refer to it. Give each Vorgang its own.",
		}),
	})
	ListPart = define(Code{
		Name: "list-part", Kind: "consistency",
		Title: lang.T{DE: "Teil einer Liste falsch gekennzeichnet", EN: "Part of a list wrongly marked"},
		Help: help(lang.T{
			DE: "Nur sehr lange Listen dürfen aufgeteilt werden. Jeder Teil nennt dann in UNH die Datenaustauschreferenz der ersten Datei und seine Nummer; der erste trägt dazu ein C, der letzte ein F.",
			EN: "Only very long lists may be split. Each part then gives in UNH the interchange reference of the first file and its own number; the first adds a C, and the last an F.",
		}),
	})
	ListContinued = define(Code{
		Name: "list-continued", Kind: "book",
		Title: lang.T{DE: "Fortsetzung einer Liste", EN: "Continuation of a list"},
		Help: help(lang.T{
			DE: "Ein späterer Teil einer aufgeteilten Liste nennt keinen Prüfidentifikator. Das wird ihm nicht angelastet, doch es steht nicht fest, welche Tabelle gilt. Wiederholen Sie den Kopf der Liste (IDE+Z01), damit er ganz geprüft wird.",
			EN: "A later part of a split list names no Prüfidentifikator. It is not blamed for that, but no table can be chosen. Repeat the list's head (IDE+Z01) to have it checked in full.",
		}),
	})
	IntervalReversed = define(Code{
		Name: "interval-reversed", Kind: "time", Aperak: reason.IntervalReversed,
		Title: lang.T{DE: "Ende nicht nach dem Beginn", EN: "End not after the start"},
		Help: help(lang.T{
			DE: "Ein Zeitintervall muss nach seinem Beginn enden. Oft sind die beiden Werte vertauscht, oder nach Mitternacht oder Neujahr wurde das Datum nicht weitergezählt.",
			EN: "An interval must end after it starts. Often the two values are swapped, or the date was not moved on after midnight or the new year.",
		}),
	})
	SeriesGap = define(Code{
		Name: "series-gap", Kind: "consistency", Aperak: reason.SeriesIncomplete,
		Title: lang.T{DE: "Zeitreihe unvollständig", EN: "Series incomplete"},
		Help: help(lang.T{
			DE: "Die Werte einer Position müssen den Zeitraum aus SG6 lückenlos füllen; auch Nullen und Ersatzwerte werden gesendet. An den Tagen der Zeitumstellung sind das 92 oder 100 Viertelstunden. Ergänzen Sie die Werte, oder berichtigen Sie den Zeitraum.",
			EN: "The values of a position must fill the period in SG6 without a gap; zeros and substitute values are sent too. On the days the clocks change, that is 92 or 100 quarter hours. Add the values, or correct the period.",
		}),
	})
	SeriesOverlap = define(Code{
		Name: "series-overlap", Kind: "consistency",
		Title: lang.T{DE: "Werte überschneiden sich", EN: "Values overlap"},
		Help: help(lang.T{
			DE: "Zwei Werte einer Zeitreihe gelten für dieselbe Zeit. Oft wurde ein Wert doppelt geschrieben, oder die Zeitumstellung falsch in UTC umgerechnet.",
			EN: "Two values of a series hold for the same time. Often a value was written twice, or a change of clocks was wrongly converted to UTC.",
		}),
	})
	SeriesOutside = define(Code{
		Name: "series-outside", Kind: "consistency",
		Title: lang.T{DE: "Wert außerhalb des Zeitraums", EN: "Value outside the period"},
		Help: help(lang.T{
			DE: "Alle Werte einer Zeitreihe liegen in dem Zeitraum, den SG6 nennt (MSCONS AHB, Kapitel 4). Entfernen Sie die übrigen, oder berichtigen Sie den Zeitraum.",
			EN: "All values of a series lie in the period that SG6 states (MSCONS AHB, chapter 4). Remove the others, or correct the period.",
		}),
	})
	SeriesStep = define(Code{
		Name: "series-step", Kind: "consistency",
		Title: lang.T{DE: "Wert umfasst zu viel oder zu wenig Zeit", EN: "Value covers too much or too little time"},
		Help: help(lang.T{
			DE: "Eine Zeitreihe hat im Strom einen Wert je Viertelstunde, ein Lastgang im Gas einen je Stunde (MSCONS AHB, Kapitel 4). Teilen Sie längere Werte auf, und fassen Sie kürzere zusammen.",
			EN: "A series has a value for each quarter hour in electricity, and a load curve one for each hour in gas (MSCONS AHB, chapter 4). Split longer values, and add up shorter ones.",
		}),
	})
	EnvelopeRule = define(Code{
		Name: "envelope-rule", Kind: "envelope",
		Title: lang.T{DE: "UNB weicht von den Regeln des Marktes ab", EN: "UNB departs from the market's rules"},
		Help: help(lang.T{
			DE: "Der Markt nutzt nur einen Teil dessen, was EDIFACT in UNB zulässt (Allgemeine Festlegungen, Kapitel 5). Das gilt auch, wenn die AHB-Tabelle keine Zeilen für UNB hat. Oft steht ein Wert nur eine Stelle zu früh oder zu spät.",
			EN: "The market uses only a part of what EDIFACT allows in UNB (Allgemeine Festlegungen, chapter 5). That holds even if the AHB table has no rows for UNB. Often a value just stands one place too early or too late.",
		}),
	})
	ValueImplausible = define(Code{
		Name: "value-implausible", Kind: "format",
		Title: lang.T{DE: "Wert ist nicht, was die Zeile nennt", EN: "Value is not what its row names"},
		Help: help(lang.T{
			DE: "Die AHB-Tabelle hat hier keine Bedingung, doch die MIG oder die Praxis verlangt ein Land, einen EIC, eine IBAN oder einen Code aus einer Liste. Der Empfänger wird den Wert kaum verarbeiten können.",
			EN: "The AHB table has no condition here, but the MIG or practice demands a country, an EIC, an IBAN or a code from a list. The receiver will hardly be able to use the value.",
		}),
	})
	EICCheck = define(Code{
		Name: "eic-check-character", Kind: "format",
		Title: lang.T{DE: "Prüfzeichen eines EIC falsch", EN: "Wrong check character in an EIC"},
		Help: help(lang.T{
			DE: "Das letzte Zeichen eines EIC folgt aus den 15 davor. Keine Regel der Handbücher verlangt, es zu prüfen, und Codes für Tests sind oft erfunden. In einer echten Nachricht ist der Code wohl vertippt.",
			EN: "The last character of an EIC follows from the 15 before it. No rule of the handbooks asks to check it, and codes for tests are often made up. In a real message, the code is probably mistyped.",
		}),
	})
	PositionOutside = define(Code{
		Name: "position-outside", Kind: "consistency",
		Title: lang.T{DE: "Position außerhalb des Abrechnungszeitraums", EN: "Position outside the billing period"},
		Help: help(lang.T{
			DE: "Eine Position einer Netznutzungsrechnung endet nicht nach dem Abrechnungszeitraum. Vor ihm darf sie nur beginnen, wo frühere Monate neu berechnet werden, etwa in einer Monatsrechnung. Berichtigen Sie einen der beiden Zeiträume.",
			EN: "A position of an invoice for the use of the grid does not end after the billing period. It may start before it only where earlier months are reckoned anew, as in a monthly invoice. Correct one of the two periods.",
		}),
	})
	SumMismatch = define(Code{
		Name: "sum-mismatch", Kind: "consistency",
		Title: lang.T{DE: "Betrag geht nicht auf", EN: "Amount does not add up"},
		Help: help(lang.T{
			DE: "Ein Betrag einer Rechnung oder eines Zahlungsavises folgt nicht aus denen, aus denen er sich errechnet. Gemeldet wird der erste Rechenschritt, der nicht aufgeht; der Fehler kann auch in einem Summanden liegen.",
			EN: "An amount of an invoice or a remittance advice does not follow from those it is made of. The first step that fails is reported; the fault may also lie in one of its terms.",
		}),
	})
)
