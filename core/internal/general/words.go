package general

import "ahbcheck/core/lang"

// What the checks across rows say.
var (
	acrossBDEW    = lang.T{DE: "eine BDEW-Codenummer", EN: "a BDEW code number"}
	acrossDVGW    = lang.T{DE: "eine DVGW-Codenummer", EN: "a DVGW code number"}
	acrossGLN     = lang.T{DE: "eine GLN", EN: "a GLN"}
	acrossPartner = lang.T{DE: "NAD+%s nennt %s, UNB dagegen %s. Beide müssen dieselbe MP-ID nennen.", EN: "NAD+%s names %s, but UNB names %s. Both must name the same MP-ID."}
	acrossSwapped = lang.T{DE: "Absender und Empfänger sind in NAD gegenüber UNB vertauscht.", EN: "NAD has sender and receiver the other way round than UNB."}
	acrossIDShape = lang.T{DE: "„%s“ ist keine MP-ID: Sie hat 13 Ziffern.", EN: "“%s” is no MP-ID, which has 13 digits."}
	acrossIDDigit = lang.T{
		DE: "Die Prüfziffer der MP-ID %s stimmt nicht: Zu den ersten zwölf Ziffern gehört %c.",
		EN: "The check digit of the MP-ID %s is wrong: its first twelve digits give %c.",
	}
	acrossIssuer = lang.T{DE: "%s ist %s, der Code %s steht aber für %s. Richtig ist %s.", EN: "%s is %s, but the code %s stands for %s. Write %s."}
	acrossSparte = lang.T{
		DE: "Der Absender %s gehört zur Sparte %s, der Empfänger %s zur Sparte %s.",
		EN: "The sender %s belongs to the Sparte %s, but the receiver %s to the Sparte %s.",
	}
	acrossReference = lang.T{
		DE: "Die Anwendungsreferenz in UNB (DE0026) ist %s; zum Prüfidentifikator %s gehört %s.",
		EN: "The application reference in UNB (DE0026) is %s; the Prüfidentifikator %s needs %s.",
	}

	acrossOneMessage = lang.T{
		DE: "Eine Datei darf nur eine %s-Nachricht enthalten; die erste beginnt bei Segment %d.",
		EN: "A file may hold only one %s message; the first starts at segment %d.",
	}
	acrossMixedTypes     = lang.T{DE: "%s darf nicht mit %s (Segment %d) in einer Datei stehen.", EN: "%s may not share a file with %s (segment %d)."}
	acrossMixedDocuments = lang.T{DE: "BGM+%s darf nicht mit BGM+%s (Segment %d) in einer Datei stehen.", EN: "BGM+%s may not share a file with BGM+%s (segment %d)."}
	acrossMixedItems     = lang.T{DE: "IMD++%s darf nicht mit IMD++%s (Segment %d) in einer Datei stehen.", EN: "IMD++%s may not share a file with IMD++%s (segment %d)."}
	acrossDocument       = lang.T{DE: "Die Dokumentennummer „%s“ steht schon in Segment %d.", EN: "The document number “%s” already stands in segment %d."}
	acrossVorgang        = lang.T{DE: "Die Vorgangsnummer „%s“ steht schon in Segment %d.", EN: "The Vorgang number “%s” already stands in segment %d."}

	acrossNoParts    = lang.T{DE: "UNH nennt eine Teilnummer, doch diese Nachricht darf nicht aufgeteilt werden.", EN: "UNH gives the number of a part, but this message may not be split."}
	acrossPartSeries = lang.T{
		DE: "Dem Teil fehlt in UNH DE0068 die Datenaustauschreferenz der ersten Datei.",
		EN: "The part lacks the interchange reference of the first file in UNH DE0068.",
	}
	acrossPartNumber = lang.T{DE: "Die Teile einer Liste werden in UNH DE0070 ab 1 gezählt.", EN: "The parts of a list are counted from 1 in UNH DE0070."}
	acrossPartFirst  = lang.T{
		DE: "Teil 1 einer Liste trägt in UNH DE0073 ein C. Hat sie nur einen Teil, entfallen DE0068 bis DE0073.",
		EN: "Part 1 of a list has a C in UNH DE0073. If it has only one part, leave out DE0068 to DE0073.",
	}
	acrossPartLater     = lang.T{DE: "C in UNH DE0073 kennzeichnet den ersten Teil; dies ist Teil %d.", EN: "C in UNH DE0073 marks the first part; this is part %d."}
	acrossPartReference = lang.T{
		DE: "UNH DE0068 ist „%s“. Im ersten Teil steht dort die Datenaustauschreferenz der eigenen Datei, „%s“.",
		EN: "UNH DE0068 is “%s”. In the first part it is the interchange reference of its own file, “%s”.",
	}

	acrossReversed = lang.T{DE: "Das Ende in DTM+%s (%s) liegt vor dem Beginn in DTM+%s (%s).", EN: "The end in DTM+%s (%s) lies before the start in DTM+%s (%s)."}
	acrossEmpty    = lang.T{DE: "Das Ende in DTM+%s (%s) fällt auf den Beginn in DTM+%s (%s).", EN: "The end in DTM+%s (%s) is the same as the start in DTM+%s (%s)."}
	acrossSpan     = lang.T{DE: "In DTM+%s liegt das Ende (%s) nicht nach dem Beginn (%s).", EN: "In DTM+%s, the end (%s) is not after the start (%s)."}

	acrossGap     = lang.T{DE: "Der Zeitreihe %s fehlen die Werte von %s bis %s.%s", EN: "The series %s lacks the values from %s to %s.%s"}
	acrossOverlap = lang.T{
		DE: "Die Zeitreihe %s hat für die Zeit von %s bis %s schon einen Wert (Segment %d).%s",
		EN: "The series %s already has a value for the time from %s to %s (segment %d).%s",
	}
	acrossOutside = lang.T{
		DE: "Die Zeitreihe %s hat einen Wert von %s bis %s; SG6 nennt aber den Zeitraum von %s bis %s.%s",
		EN: "The series %s has a value from %s to %s, but SG6 states the period from %s to %s.%s",
	}
	acrossStep = lang.T{
		DE: "Ein Wert der Zeitreihe %s umfasst %d Minuten; verlangt ist einer je %d Minuten.",
		EN: "A value of the series %s covers %d minutes; one is needed for every %d minutes.",
	}
	acrossSpring = lang.T{
		DE: " Der Tag der Umstellung auf Sommerzeit hat 92 Viertelstunden oder 23 Stunden.",
		EN: " The day on which summer time starts has 92 quarter hours, or 23 hours.",
	}
	acrossAutumn = lang.T{
		DE: " Der Tag der Umstellung auf Winterzeit hat 100 Viertelstunden oder 25 Stunden.",
		EN: " The day on which summer time ends has 100 quarter hours, or 25 hours.",
	}

	acrossPosition = lang.T{
		DE: "Der Positionsbetrag (MOA+203) ist %s; Menge mal Preis ergibt samt Zu- und Abschlägen %s.",
		EN: "The position's amount (MOA+203) is %s; quantity times price, with allowances and charges, gives %s.",
	}
	acrossNet = lang.T{
		DE: "Die Besteuerungsgrundlagen (MOA+125) ergeben %s, die Positionen (MOA+203) aber %s.",
		EN: "The taxable amounts (MOA+125) add up to %s, but the positions (MOA+203) to %s.",
	}
	acrossTotal = lang.T{
		DE: "Der Rechnungsbetrag (MOA+77) ist %s; Besteuerungsgrundlagen (MOA+125) und Steuern (MOA+161) ergeben %s.",
		EN: "The invoice amount (MOA+77) is %s; the taxable amounts (MOA+125) and the taxes (MOA+161) add up to %s.",
	}
	acrossDue = lang.T{
		DE: "Der fällige Betrag (MOA+9) ist %s; der Rechnungsbetrag ohne Vorauszahlungen (MOA+113) und Gemeinderabatt (MOA+Z01) ist %s.",
		EN: "The amount due (MOA+9) is %s; the invoice amount less prepayments (MOA+113) and municipal discount (MOA+Z01) is %s.",
	}
	acrossTransfer = lang.T{
		DE: "Der Summenbetrag (MOA+12) ist %s; die Überweisungsbeträge der Rechnungen ergeben %s.",
		EN: "The total (MOA+12) is %s; the amounts transferred for the invoices add up to %s.",
	}
)
