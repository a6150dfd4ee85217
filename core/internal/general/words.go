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
		DE: "Der Positionsbetrag (MOA+203) ist %s; Menge mal Preis ergibt samt Zeitanteil, Zu- und Abschlägen %s.%s",
		EN: "The position's amount (MOA+203) is %s; quantity times price, with its share of time, allowances and charges, gives %s.%s",
	}
	acrossNet = lang.T{
		DE: "Die Besteuerungsgrundlagen (MOA+125) ergeben %s, die Positionen (MOA+203) aber %s.%s",
		EN: "The taxable amounts (MOA+125) add up to %s, but the positions (MOA+203) to %s.%s",
	}
	acrossTotal = lang.T{
		DE: "Der Rechnungsbetrag (MOA+77) ist %s; Besteuerungsgrundlagen (MOA+125) und Steuern (MOA+161) ergeben %s.%s",
		EN: "The invoice amount (MOA+77) is %s; the taxable amounts (MOA+125) and the taxes (MOA+161) add up to %s.%s",
	}
	acrossDue = lang.T{
		DE: "Der fällige Betrag (MOA+9) ist %s; der Rechnungsbetrag ohne Vorauszahlungen (MOA+113) und Gemeinderabatt (MOA+Z01) ist %s.%s",
		EN: "The amount due (MOA+9) is %s; the invoice amount less prepayments (MOA+113) and municipal discount (MOA+Z01) is %s.%s",
	}
	acrossTransfer = lang.T{
		DE: "Der Summenbetrag (MOA+12) ist %s; die Überweisungsbeträge der Rechnungen ergeben %s.%s",
		EN: "The total (MOA+12) is %s; the amounts transferred for the invoices add up to %s.%s",
	}
	acrossNetOfRate = lang.T{
		DE: "Die Besteuerungsgrundlage (MOA+125) ist %s; die Positionen mit demselben Steuersatz ergeben %s (%s %%).%s",
		EN: "The taxable amount (MOA+125) is %s; the positions with the same rate of tax add up to %s (%s %%).%s",
	}
	acrossTax = lang.T{
		DE: "Der Steuerbetrag (MOA+161) ist %s; aus der Besteuerungsgrundlage folgt %s (%s %%).%s",
		EN: "The tax (MOA+161) is %s; the taxable amount gives %s (%s %%).%s",
	}
	acrossDiscount = lang.T{
		DE: "Der Gemeinderabatt der Rechnung (MOA+Z01) ist %s; die der Positionen ergeben %s.%s",
		EN: "The invoice's municipal discount (MOA+Z01) is %s; those of the positions add up to %s.%s",
	}
	acrossNoDiscount = lang.T{
		DE: "Die Gemeinderabatte der Positionen (MOA+Z01) ergeben %s; der Summenteil nennt keinen, also %s.%s",
		EN: "The positions' municipal discounts (MOA+Z01) add up to %s; the summary has none, and so %s.%s",
	}
	acrossPrepaid = lang.T{
		DE: "Die Vorauszahlungen (MOA+113) ergeben nach Steuersätzen %s, einzeln aber %s.%s",
		EN: "The prepayments (MOA+113) add up to %s by rates of tax, but to %s one by one.%s",
	}
	acrossStartsEarly = lang.T{
		DE: "Die Position beginnt (%s) vor dem Abrechnungszeitraum (%s).%s",
		EN: "The position starts (%s) before the billing period (%s).%s",
	}
	acrossEndsLate = lang.T{
		DE: "Die Position endet (%s) nach dem Abrechnungszeitraum (%s).%s",
		EN: "The position ends (%s) after the billing period (%s).%s",
	}
	acrossAnswer = lang.T{
		DE: " Der Empfänger kann die Rechnung ablehnen, etwa mit dem Antwortcode %s aus %s.",
		EN: " The receiver may reject the invoice, as with the answer code %s of %s.",
	}

	envelopeLacks  = lang.T{DE: "In UNB fehlt DE%s; erwartet wird %s.", EN: "UNB lacks DE%s; %s is expected."}
	envelopeUnused = lang.T{
		DE: "UNB DE%s wird im Markt nicht benutzt, enthält aber „%s“. Lassen Sie es leer, oder zählen Sie die Trennzeichen davor nach.",
		EN: "The market does not use UNB DE%s, but it holds “%s”. Leave it empty, or count the separators before it.",
	}
	envelopeSmall = lang.T{DE: "UNB DE%s ist „%s“; Kleinbuchstaben sind dort nicht erlaubt.", EN: "UNB DE%s is “%s”; small letters are not allowed there."}
	envelopeCode  = lang.T{DE: "UNB DE%s ist „%s“; erlaubt ist nur %s.", EN: "UNB DE%s is “%s”; only %s is allowed."}

	valueIsNo           = lang.T{DE: "%s: „%s“ ist %s.", EN: "%s: “%s” is %s."}
	valueCountry        = lang.T{DE: "kein Ländercode aus zwei Großbuchstaben wie DE (ISO 3166-1)", EN: "no country code of two capitals such as DE (ISO 3166-1)"}
	valueEIC            = lang.T{DE: "kein EIC aus 16 Zeichen wie 10YDE-EON------1", EN: "no EIC of 16 characters such as 10YDE-EON------1"}
	valueBalancingGroup = lang.T{DE: "kein Code aus 16 Ziffern, Großbuchstaben oder Bindestrichen", EN: "no code of 16 digits, capitals or hyphens"}
	valueIBAN           = lang.T{
		DE: "keine IBAN: Prüfziffern oder Form stimmen nicht. Sie steht in Großbuchstaben und ohne Leerzeichen",
		EN: "no IBAN: its check digits or its form are wrong. It is written in capitals and without blanks",
	}
	valueBIC      = lang.T{DE: "kein BIC aus 8 oder 11 Zeichen mit dem Land an fünfter Stelle", EN: "no BIC of 8 or 11 characters with the country in fifth place"}
	valueListed   = lang.T{DE: "kein Code, den wir aus der Codeliste %s kennen", EN: "no code that we know from the code list %s"}
	valueEICCheck = lang.T{DE: "%s: Das Prüfzeichen des EIC „%s“ stimmt nicht.", EN: "%s: the check character of the EIC “%s” is wrong."}
)
