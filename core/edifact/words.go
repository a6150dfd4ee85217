package edifact

import "ahbcheck/core/lang"

// What the EDIFACT reader says about syntax and envelope.
var (
	limitInput = lang.T{
		DE: "Die Eingabe ist größer als die Grenze von %d MiB und wurde nicht geprüft.",
		EN: "The input is larger than the limit of %d MiB and was not checked.",
	}
	limitSegment = lang.T{
		DE: "Dieses Segment ist länger als die Grenze von %d KiB; vermutlich fehlen die Segmentendezeichen. Der Rest wurde nicht geprüft.",
		EN: "This segment is longer than the limit of %d KiB; the terminators are probably missing. The rest was not checked.",
	}
	limitSegments = lang.T{
		DE: "Die Nachricht hat mehr als die Grenze von %d Segmenten. Der Rest wurde nicht geprüft.",
		EN: "The message has more than the limit of %d segments. The rest was not checked.",
	}
	faultsCapped = lang.T{
		DE: "Nur die ersten %d Befunde der Art „%s“ sind aufgeführt.",
		EN: "Only the first %d findings of the kind \"%s\" are listed.",
	}
	inputEmpty = lang.T{
		DE: "Die Eingabe ist leer.",
		EN: "The input is empty.",
	}
	inputBinary = lang.T{
		DE: "Die Eingabe ist eine Binärdatei, kein EDIFACT. Ist sie verschlüsselt oder gepackt?",
		EN: "The input is a binary file, not EDIFACT. Is it encrypted or packed?",
	}
	inputFormat = lang.T{
		DE: "Die Eingabe ist %s, kein EDIFACT.",
		EN: "The input is %s, not EDIFACT.",
	}
	inputEscaped = lang.T{
		DE: "Die EDIFACT-Daten sind noch als %s kodiert und wurden nicht geprüft. Speichern Sie die Nachricht als eigene Datei, oder dekodieren Sie sie zuerst.",
		EN: "The EDIFACT data is still encoded as %s and was not checked. Save the message as a file of its own, or decode it first.",
	}
	inputProse = lang.T{
		DE: "Die Eingabe enthält kein EDIFACT: Weder UNA noch UNB+ noch UNH+ wurde gefunden.",
		EN: "The input holds no EDIFACT: none of UNA, UNB+ and UNH+ was found.",
	}
	inputWrapped = lang.T{
		DE: "Zeilenumbrüche innerhalb von Segmenten wurden überlesen. In der versendeten Datei dürfen sie nicht stehen.",
		EN: "Line breaks inside segments were ignored. The file that is sent must not have them.",
	}
	inputIndented = lang.T{
		DE: "Leerraum zwischen den Segmenten wurde überlesen. In der versendeten Datei darf er nicht stehen.",
		EN: "White space between segments was ignored. The file that is sent must not have it.",
	}
	inputSurrounded = lang.T{
		DE: "Text außerhalb der EDIFACT-Daten wurde überlesen.",
		EN: "Text outside the EDIFACT data was ignored.",
	}
	inputUTF8 = lang.T{
		DE: "Der Text ist UTF-8. Versendet werden muss er in ISO 8859-1 (UNOC), sonst kommen Umlaute verstümmelt an.",
		EN: "The text is UTF-8. It must be sent in ISO 8859-1 (UNOC), or umlauts arrive garbled.",
	}
	inputBOM = lang.T{
		DE: "Die Datei ist als UTF-8 mit Byte-Order-Mark gespeichert. Versendet werden muss sie in ISO 8859-1 (UNOC).",
		EN: "The file is saved as UTF-8 with a byte order mark. It must be sent in ISO 8859-1 (UNOC).",
	}
	inputUTF16 = lang.T{
		DE: "Die Datei ist als UTF-16 gespeichert. Versendet werden muss sie in ISO 8859-1 (UNOC).",
		EN: "The file is saved as UTF-16. It must be sent in ISO 8859-1 (UNOC).",
	}
	cutInside = lang.T{
		DE: "Die Datei bricht mitten in diesem Segment ab.",
		EN: "The file is cut off in the middle of this segment.",
	}
	cutBefore = lang.T{
		DE: "Die Datei bricht hier ab, vor dem %s.",
		EN: "The file is cut off here, before its %s.",
	}
	uNAShape = lang.T{
		DE: "Auf UNA müssen genau sechs Zeichen folgen, üblich ist UNA:+.? '",
		EN: "Exactly six characters must follow UNA, usually UNA:+.? '",
	}
	uNABlank = lang.T{
		DE: "Im UNA fehlt das Leerzeichen vor dem Segmentendezeichen.",
		EN: "UNA lacks the blank before the segment terminator.",
	}
	uNAReserved = lang.T{
		DE: "Das fünfte Zeichen nach UNA ist in Syntaxversion 3 ein Leerzeichen.",
		EN: "In syntax version 3, the fifth character after UNA is a blank.",
	}
	uNACharacters = lang.T{
		DE: "Die Trennzeichen im UNA müssen verschieden sein, und das Dezimalzeichen ein Punkt oder Komma. Gelesen wurde mit UNA:+.? '",
		EN: "The separators in UNA must differ, and the decimal mark be a point or a comma. The rest was read with UNA:+.? '",
	}
	segmentEmpty = lang.T{
		DE: "Auf das Segmentendezeichen folgt gleich ein weiteres.",
		EN: "The segment terminator is followed by another one.",
	}
	tagInvalid = lang.T{
		DE: "„%s“ ist kein Segmentbezeichner: Ein Segment beginnt mit drei Großbuchstaben und %s.",
		EN: "\"%s\" is no segment tag: a segment starts with three capital letters and %s.",
	}
	terminatorMissing = lang.T{
		DE: "Am Ende des Segments fehlt das Zeichen %s.",
		EN: "The segment lacks the %s at its end.",
	}
	terminatorTypographic = lang.T{
		DE: "Das Segment endet mit einem typografischen Apostroph statt mit dem geraden '.",
		EN: "The segment ends with a typographic apostrophe instead of the straight '.",
	}
	terminatorsTypographic = lang.T{
		DE: "Dieses Segment und weitere enden mit einem typografischen Apostroph statt mit dem geraden '. Ersetzen Sie alle.",
		EN: "This segment and others end with a typographic apostrophe instead of the straight '. Replace them all.",
	}
	characterUnreleased = lang.T{
		DE: "Das Zeichen %[1]s ist ein Steuerzeichen von EDIFACT. Als Text muss es %[2]s%[1]s geschrieben werden.",
		EN: "The character %[1]s is a service character of EDIFACT. As text it must be written %[2]s%[1]s.",
	}
	releaseStray = lang.T{
		DE: "Auf das Freigabezeichen %[1]s folgt kein Trennzeichen; der Empfänger verwirft es oder lehnt die Datei ab. Als Text muss es %[1]s%[1]s geschrieben werden.",
		EN: "No separator follows the release character %[1]s; the receiver drops it or rejects the file. As text it must be written %[1]s%[1]s.",
	}
	characterLost = lang.T{
		DE: "Hier steht das Ersatzzeichen U+FFFD: Beim Kopieren oder Umkodieren ging ein Zeichen verloren. Prüfen Sie die Originaldatei.",
		EN: "This is the replacement character U+FFFD: a character was lost in copying or recoding. Check the original file.",
	}
	characterForeign = lang.T{
		DE: "Das Zeichen „%s“ (%U) gibt es im Zeichensatz UNOC (ISO 8859-1) nicht.",
		EN: "The character \"%s\" (%U) is not in the character set UNOC (ISO 8859-1).",
	}
	characterWindows = lang.T{
		DE: "Das Byte 0x%02X ist in UNOC (ISO 8859-1) kein Zeichen. Vermutlich ist der Text in Windows-1252 kodiert.",
		EN: "The byte 0x%02X is no character in UNOC (ISO 8859-1). The text is probably encoded in Windows-1252.",
	}
	characterControl = lang.T{
		DE: "Das Steuerzeichen %U ist in Daten nicht erlaubt.",
		EN: "The control character %U is not allowed in data.",
	}
	envelopeAbsent = lang.T{
		DE: "Die Nachricht steht ohne UNB und UNZ; der Umschlag wurde nicht geprüft.",
		EN: "The message comes without UNB and UNZ; the envelope was not checked.",
	}
	envelopeElementMissing = lang.T{
		DE: "%s: Das Datenelement %s fehlt.",
		EN: "%s: data element %s is missing.",
	}
	envelopeElementFormat = lang.T{
		DE: "%s: Das Datenelement %s ist „%s“, erlaubt: %s.",
		EN: "%s: data element %s is \"%s\", but takes %s.",
	}
	envelopeElementSurplus = lang.T{
		DE: "%s: Für „%s“ gibt es an dieser Stelle kein Datenelement.",
		EN: "%s: there is no data element for \"%s\" at this place.",
	}
	exactlyDigits = lang.T{
		DE: "genau %d Ziffer(n)",
		EN: "exactly %d digit(s)",
	}
	atMostDigits = lang.T{
		DE: "höchstens %d Ziffern",
		EN: "at most %d digits",
	}
	exactlyCharacters = lang.T{
		DE: "genau %d Zeichen",
		EN: "exactly %d character(s)",
	}
	atMostCharacters = lang.T{
		DE: "höchstens %d Zeichen",
		EN: "at most %d characters",
	}
	envelopeDate = lang.T{
		DE: "UNB: %s ist kein Datum der Form JJMMTT.",
		EN: "UNB: %s is no date of the form YYMMDD.",
	}
	envelopeTime = lang.T{
		DE: "UNB: %s ist keine Uhrzeit der Form HHMM.",
		EN: "UNB: %s is no time of the form HHMM.",
	}
	syntaxIdentifier = lang.T{
		DE: "UNB nennt die Syntax „%s“; im Markt gilt UNOC:3.",
		EN: "UNB names the syntax \"%s\"; the market uses UNOC:3.",
	}
	uNBMissing = lang.T{
		DE: "Zu diesem UNZ fehlt das UNB.",
		EN: "This UNZ has no UNB.",
	}
	uNTMissing = lang.T{
		DE: "Die Nachricht endet ohne UNT.",
		EN: "The message ends without UNT.",
	}
	uNZMissing = lang.T{
		DE: "Die Übertragungsdatei endet ohne UNZ.",
		EN: "The interchange ends without UNZ.",
	}
	uNTCount = lang.T{
		DE: "UNT nennt „%s“ Segmente; von UNH bis UNT sind es %d.",
		EN: "UNT says \"%s\" segments; from UNH to UNT there are %d.",
	}
	uNZCount = lang.T{
		DE: "UNZ nennt „%s“ Nachrichten; die Übertragungsdatei enthält %d.",
		EN: "UNZ says \"%s\" messages; the interchange holds %d.",
	}
	referenceDiffers = lang.T{
		DE: "%s nennt die Referenz „%s“, %s aber „%s“.",
		EN: "%s has the reference \"%s\", but %s has \"%s\".",
	}
	referenceRepeated = lang.T{
		DE: "Die Nachrichtenreferenz „%s“ kommt in dieser Übertragungsdatei schon vor.",
		EN: "The message reference \"%s\" already occurs in this interchange.",
	}
	interchangeEmpty = lang.T{
		DE: "Zwischen UNB und UNZ steht keine Nachricht.",
		EN: "There is no message between UNB and UNZ.",
	}
	segmentOutside = lang.T{
		DE: "Dies steht außerhalb einer Nachricht und wurde nicht geprüft. Eine Nachricht beginnt mit UNH und endet mit UNT.",
		EN: "This lies outside a message and was not checked. A message starts with UNH and ends with UNT.",
	}
	groupsUsed = lang.T{
		DE: "Nachrichtengruppen (UNG, UNE) werden im Markt nicht verwendet.",
		EN: "The market does not use message groups (UNG, UNE).",
	}
)

// What the writer says about a value that it cannot write.
var (
	writeLineBreak = lang.T{DE: "ein Wert darf keinen Zeilenumbruch enthalten", EN: "a value cannot hold a line break"}
	writeForeign   = lang.T{DE: "das Zeichen %q (%U) fehlt in ISO 8859-1", EN: "ISO 8859-1 lacks the character %q (%U)"}
	writeTooLong   = lang.T{DE: "das Segment ist länger als die Grenze von %d KiB", EN: "the segment is longer than the limit of %d KiB"}

	writeUnreleasable = lang.T{
		DE: "%q ist ein Trennzeichen, und UNA nennt kein Freigabezeichen",
		EN: "%q is a separator, and UNA names no release character",
	}
)
