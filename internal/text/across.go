package text

// What the checks across rows say.
var (
	AcrossBDEW    = T{"eine BDEW-Codenummer", "a BDEW code number"}
	AcrossDVGW    = T{"eine DVGW-Codenummer", "a DVGW code number"}
	AcrossGLN     = T{"eine GLN", "a GLN"}
	AcrossPartner = T{"NAD+%s nennt %s, UNB dagegen %s. Beide müssen dieselbe MP-ID nennen.", "NAD+%s names %s, but UNB names %s. Both must name the same MP-ID."}
	AcrossSwapped = T{"Absender und Empfänger sind in NAD gegenüber UNB vertauscht.", "NAD has sender and receiver the other way round than UNB."}
	AcrossIDShape = T{"„%s“ ist keine MP-ID: Sie hat 13 Ziffern.", "“%s” is no MP-ID, which has 13 digits."}
	AcrossIDDigit = T{
		"Die Prüfziffer der MP-ID %s stimmt nicht: Zu den ersten zwölf Ziffern gehört %c.",
		"The check digit of the MP-ID %s is wrong: its first twelve digits give %c.",
	}
	AcrossIssuer = T{"%s ist %s, der Code %s steht aber für %s. Richtig ist %s.", "%s is %s, but the code %s stands for %s. Write %s."}
	AcrossSparte = T{
		"Der Absender %s gehört zur Sparte %s, der Empfänger %s zur Sparte %s.",
		"The sender %s belongs to the Sparte %s, but the receiver %s to the Sparte %s.",
	}
	AcrossReference = T{
		"Die Anwendungsreferenz in UNB (DE0026) ist %s; zum Prüfidentifikator %s gehört %s.",
		"The application reference in UNB (DE0026) is %s; the Prüfidentifikator %s needs %s.",
	}

	AcrossOneMessage = T{
		"Eine Datei darf nur eine %s-Nachricht enthalten; die erste beginnt bei Segment %d.",
		"A file may hold only one %s message; the first starts at segment %d.",
	}
	AcrossMixedTypes     = T{"%s darf nicht mit %s (Segment %d) in einer Datei stehen.", "%s may not share a file with %s (segment %d)."}
	AcrossMixedDocuments = T{"BGM+%s darf nicht mit BGM+%s (Segment %d) in einer Datei stehen.", "BGM+%s may not share a file with BGM+%s (segment %d)."}
	AcrossMixedItems     = T{"IMD++%s darf nicht mit IMD++%s (Segment %d) in einer Datei stehen.", "IMD++%s may not share a file with IMD++%s (segment %d)."}
	AcrossDocument       = T{"Die Dokumentennummer „%s“ steht schon in Segment %d.", "The document number “%s” already stands in segment %d."}
	AcrossVorgang        = T{"Die Vorgangsnummer „%s“ steht schon in Segment %d.", "The Vorgang number “%s” already stands in segment %d."}

	AcrossNoParts    = T{"UNH nennt eine Teilnummer, doch diese Nachricht darf nicht aufgeteilt werden.", "UNH gives the number of a part, but this message may not be split."}
	AcrossPartSeries = T{
		"Dem Teil fehlt in UNH DE0068 die Datenaustauschreferenz der ersten Datei.",
		"The part lacks the interchange reference of the first file in UNH DE0068.",
	}
	AcrossPartNumber = T{"Die Teile einer Liste werden in UNH DE0070 ab 1 gezählt.", "The parts of a list are counted from 1 in UNH DE0070."}
	AcrossPartFirst  = T{
		"Teil 1 einer Liste trägt in UNH DE0073 ein C. Hat sie nur einen Teil, entfallen DE0068 bis DE0073.",
		"Part 1 of a list has a C in UNH DE0073. If it has only one part, leave out DE0068 to DE0073.",
	}
	AcrossPartLater     = T{"C in UNH DE0073 kennzeichnet den ersten Teil; dies ist Teil %d.", "C in UNH DE0073 marks the first part; this is part %d."}
	AcrossPartReference = T{
		"UNH DE0068 ist „%s“. Im ersten Teil steht dort die Datenaustauschreferenz der eigenen Datei, „%s“.",
		"UNH DE0068 is “%s”. In the first part it is the interchange reference of its own file, “%s”.",
	}
	AcrossContinued = T{
		"Die Nachricht setzt eine aufgeteilte Liste fort und nennt keinen Prüfidentifikator. Ohne ihn wird keine AHB-Tabelle angewandt.",
		"The message continues a split list and names no Prüfidentifikator. Without one, no AHB table is applied.",
	}

	AcrossReversed = T{"Das Ende in DTM+%s (%s) liegt vor dem Beginn in DTM+%s (%s).", "The end in DTM+%s (%s) lies before the start in DTM+%s (%s)."}
	AcrossEmpty    = T{"Das Ende in DTM+%s (%s) fällt auf den Beginn in DTM+%s (%s).", "The end in DTM+%s (%s) is the same as the start in DTM+%s (%s)."}
	AcrossSpan     = T{"In DTM+%s liegt das Ende (%s) nicht nach dem Beginn (%s).", "In DTM+%s, the end (%s) is not after the start (%s)."}

	AcrossGap     = T{"Der Zeitreihe %s fehlen die Werte von %s bis %s.%s", "The series %s lacks the values from %s to %s.%s"}
	AcrossOverlap = T{
		"Die Zeitreihe %s hat für die Zeit von %s bis %s schon einen Wert (Segment %d).%s",
		"The series %s already has a value for the time from %s to %s (segment %d).%s",
	}
	AcrossOutside = T{
		"Die Zeitreihe %s hat einen Wert von %s bis %s; SG6 nennt aber den Zeitraum von %s bis %s.%s",
		"The series %s has a value from %s to %s, but SG6 states the period from %s to %s.%s",
	}
	AcrossStep = T{
		"Ein Wert der Zeitreihe %s umfasst %d Minuten; verlangt ist einer je %d Minuten.",
		"A value of the series %s covers %d minutes; one is needed for every %d minutes.",
	}
	AcrossSpring = T{
		" Der Tag der Umstellung auf Sommerzeit hat 92 Viertelstunden oder 23 Stunden.",
		" The day on which summer time starts has 92 quarter hours, or 23 hours.",
	}
	AcrossAutumn = T{
		" Der Tag der Umstellung auf Winterzeit hat 100 Viertelstunden oder 25 Stunden.",
		" The day on which summer time ends has 100 quarter hours, or 25 hours.",
	}

	AcrossPosition = T{
		"Der Positionsbetrag (MOA+203) ist %s; Menge mal Preis ergibt samt Zu- und Abschlägen %s.",
		"The position's amount (MOA+203) is %s; quantity times price, with allowances and charges, gives %s.",
	}
	AcrossNet = T{
		"Die Besteuerungsgrundlagen (MOA+125) ergeben %s, die Positionen (MOA+203) aber %s.",
		"The taxable amounts (MOA+125) add up to %s, but the positions (MOA+203) to %s.",
	}
	AcrossTotal = T{
		"Der Rechnungsbetrag (MOA+77) ist %s; Besteuerungsgrundlagen (MOA+125) und Steuern (MOA+161) ergeben %s.",
		"The invoice amount (MOA+77) is %s; the taxable amounts (MOA+125) and the taxes (MOA+161) add up to %s.",
	}
	AcrossDue = T{
		"Der fällige Betrag (MOA+9) ist %s; der Rechnungsbetrag ohne Vorauszahlungen (MOA+113) und Gemeinderabatt (MOA+Z01) ist %s.",
		"The amount due (MOA+9) is %s; the invoice amount less prepayments (MOA+113) and municipal discount (MOA+Z01) is %s.",
	}
	AcrossTransfer = T{
		"Der Summenbetrag (MOA+12) ist %s; die Überweisungsbeträge der Rechnungen ergeben %s.",
		"The total (MOA+12) is %s; the amounts transferred for the invoices add up to %s.",
	}
)
