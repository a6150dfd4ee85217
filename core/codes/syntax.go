package codes

import (
	"ahbcheck/core/lang"
)

// The codes of the EDIFACT reader: syntax and envelope.
var (
	InputNotEDIFACT = define(Code{
		Name: "input-not-edifact", Kind: "syntax",
		Title: lang.T{DE: "Kein EDIFACT", EN: "No EDIFACT"},
		Help: help(lang.T{
			DE: "Die Eingabe ist leer, binär, ein Text ohne UNA, UNB und UNH oder noch für den Transport kodiert (Mail, XML, JSON). Prüfen Sie, ob es die richtige Datei ist; eine verschlüsselte muss erst entschlüsselt werden.",
			EN: "The input is empty, binary, text without UNA, UNB and UNH, or still encoded for transport (mail, XML, JSON). Check that it is the right file; an encrypted one must be decrypted first.",
		}),
	})
	InputCut = define(Code{
		Name: "input-cut", Kind: "syntax",
		Title: lang.T{DE: "Datei abgeschnitten", EN: "File cut off"},
		Help: help(lang.T{
			DE: "Die Datei endet, bevor die Nachricht zu Ende ist. Meist wurde sie unvollständig kopiert oder übertragen, oder ein Protokoll hat sie gekürzt. Besorgen Sie die ganze Datei.",
			EN: "The file ends before the message does. Usually it was copied or transferred in part, or a log shortened it. Get the whole file.",
		}),
	})
	InputWrapped = define(Code{
		Name: "input-wrapped", Kind: "syntax",
		Title: lang.T{DE: "Zeilenumbruch im Segment", EN: "Line break inside a segment"},
		Help: help(lang.T{
			DE: "Ein Editor oder Mailprogramm hat die Zeilen umbrochen. Die Prüfung überliest das; ein Empfänger muss es nicht.",
			EN: "An editor or a mail program has wrapped the lines. The check ignores that; a receiver need not.",
		}),
	})
	InputIndented = define(Code{
		Name: "input-indented", Kind: "syntax",
		Title: lang.T{DE: "Leerraum zwischen Segmenten", EN: "White space between segments"},
		Help: help(lang.T{
			DE: "Die Segmente sind eingerückt, zitiert oder mit Leerzeichen aufgefüllt. Die Prüfung überliest das; ein Empfänger muss es nicht.",
			EN: "The segments are indented, quoted or padded with blanks. The check ignores that; a receiver need not.",
		}),
	})
	InputSurrounded = define(Code{
		Name: "input-surrounded", Kind: "syntax",
		Title: lang.T{DE: "Text um die Nachricht", EN: "Text around the message"},
		Help: help(lang.T{
			DE: "Vor, zwischen oder nach den EDIFACT-Daten steht anderer Text, etwa aus einem Protokoll oder einer Mail. Er wird nicht geprüft und darf nicht mitversendet werden.",
			EN: "There is other text before, between or after the EDIFACT data, as from a log or a mail. It is not checked, and must not be sent along.",
		}),
	})
	InputDecoded = define(Code{
		Name: "input-decoded", Kind: "syntax",
		Title: lang.T{DE: "Für den Transport kodiert", EN: "Encoded for transport"},
		Help: help(lang.T{
			DE: "Die Nachricht steckte kodiert in einer Mail, in XML, JSON, CSV oder einer URL. Sie wurde dekodiert und dann geprüft; alle Stellen zählen im dekodierten Text. Was sie umgab, wurde nicht geprüft.",
			EN: "The message was encoded in a mail, in XML, JSON, CSV or a URL. It was decoded and then checked; all places count in the decoded text. What surrounded it was not checked.",
		}),
	})
	InputEncoding = define(Code{
		Name: "input-encoding", Kind: "syntax",
		Title: lang.T{DE: "Nicht in ISO 8859-1 kodiert", EN: "Not encoded in ISO 8859-1"},
		Help: help(lang.T{
			DE: "UNOC bedeutet ISO 8859-1. Ein Editor oder die Zwischenablage macht daraus oft UTF-8 oder UTF-16; dann ist nur diese Kopie betroffen. Versendet Ihr System die Datei so, stellen Sie seine Kodierung um.",
			EN: "UNOC means ISO 8859-1. An editor or the clipboard often turns that into UTF-8 or UTF-16; then only this copy is affected. If your system sends the file like this, change its encoding.",
		}),
	})
	LimitExceeded = define(Code{
		Name: "limit-exceeded", Kind: "syntax",
		Title: lang.T{DE: "Grenze überschritten", EN: "Limit exceeded"},
		Help: help(lang.T{
			DE: "Die Eingabe überschreitet eine Grenze, die weit über allem liegt, was im Markt versendet wird. Meist ist die Datei beschädigt, oder ihr UNA nennt ein anderes Segmentendezeichen, als sie verwendet.",
			EN: "The input is past a limit that lies far above anything the market sends. Usually the file is damaged, or its UNA names another terminator than it uses.",
		}),
	})
	FaultsCapped = define(Code{
		Name: "findings-capped", Kind: "syntax",
		Title: lang.T{DE: "Liste der Befunde gekürzt", EN: "List of findings capped"},
		Help: help(lang.T{
			DE: "Ein Fehler kommt so oft vor, oder die Datei hat so viele, dass nur die ersten aufgeführt sind. Das Ergebnis berücksichtigt alle.",
			EN: "One fault occurs so often, or the file has so many, that only the first are listed. The verdict takes all into account.",
		}),
	})
	UNAInvalid = define(Code{
		Name: "una-invalid", Kind: "syntax",
		Title: lang.T{DE: "UNA fehlerhaft", EN: "Faulty UNA"},
		Help: help(lang.T{
			DE: "Auf UNA folgen genau sechs Zeichen: Komponententrenner, Elementtrenner, Dezimalzeichen, Freigabezeichen, ein Leerzeichen und das Segmentendezeichen. Das Leerzeichen geht beim Kopieren leicht verloren.",
			EN: "Exactly six characters follow UNA: component separator, element separator, decimal mark, release character, a blank, and the terminator. The blank is easily lost in copying.",
		}),
	})
	SegmentEmpty = define(Code{
		Name: "segment-empty", Kind: "syntax",
		Title: lang.T{DE: "Leeres Segment", EN: "Empty segment"},
		Help: help(lang.T{
			DE: "Zwei Segmentendezeichen folgen aufeinander. Entfernen Sie eines.",
			EN: "Two segment terminators follow each other. Remove one.",
		}),
	})
	TagInvalid = define(Code{
		Name: "tag-invalid", Kind: "syntax",
		Title: lang.T{DE: "Kein Segmentbezeichner", EN: "No segment tag"},
		Help: help(lang.T{
			DE: "Ein Segment beginnt mit drei Großbuchstaben und dem Elementtrenner. Hier steht etwas anderes: ein Tippfehler, ein Kommentar oder der Rest eines anderen Segments.",
			EN: "A segment starts with three capital letters and the element separator. This is something else: a typing error, a comment, or the rest of another segment.",
		}),
	})
	TerminatorMissing = define(Code{
		Name: "terminator-missing", Kind: "syntax",
		Title: lang.T{DE: "Segmentendezeichen fehlt", EN: "Terminator missing"},
		Help: help(lang.T{
			DE: "Jedes Segment endet mit einem Apostroph, auch das letzte. Ein Zeilenende ersetzt ihn nicht.",
			EN: "Every segment ends with an apostrophe, the last one too. A line end does not replace it.",
		}),
	})
	TerminatorTypographic = define(Code{
		Name: "terminator-typographic", Kind: "syntax",
		Title: lang.T{DE: "Typografischer Apostroph", EN: "Typographic apostrophe"},
		Help: help(lang.T{
			DE: "Textverarbeitung und Mailprogramme ersetzen ' durch ’. Für EDIFACT ist das kein Segmentende. Ersetzen Sie die Zeichen, oder nehmen Sie die Originaldatei.",
			EN: "Word processors and mail programs replace ' with ’. For EDIFACT that ends no segment. Replace the characters, or use the original file.",
		}),
	})
	CharacterUnreleased = define(Code{
		Name: "character-unreleased", Kind: "syntax",
		Title: lang.T{DE: "Freigabezeichen fehlt", EN: "Release character missing"},
		Help: help(lang.T{
			DE: "Die Zeichen + : ' und ? brauchen in Daten ein ? davor: O?'Neill, ?+00, 1-1?:1.8.0. Sonst teilt der Empfänger das Segment an der falschen Stelle.",
			EN: "In data, the characters + : ' and ? need a ? before them: O?'Neill, ?+00, 1-1?:1.8.0. Otherwise the receiver splits the segment at the wrong place.",
		}),
	})
	ReleaseStray = define(Code{
		Name: "release-stray", Kind: "syntax",
		Title: lang.T{DE: "Freigabezeichen ohne Wirkung", EN: "Release character that releases nothing"},
		Help: help(lang.T{
			DE: "Ein ? gibt das folgende Trennzeichen frei. Ein Fragezeichen im Text wird ?? geschrieben. Ein ? mitten im Wort ist oft ein Umlaut, der beim Umkodieren verloren ging.",
			EN: "A ? releases the separator after it. A question mark in text is written ??. A ? inside a word is often an umlaut that was lost in recoding.",
		}),
	})
	CharacterInvalid = define(Code{
		Name: "character-invalid", Kind: "syntax",
		Title: lang.T{DE: "Zeichen außerhalb von UNOC", EN: "Character outside UNOC"},
		Help: help(lang.T{
			DE: "Erlaubt sind nur die druckbaren Zeichen von ISO 8859-1. Es fehlen darin etwa €, Gedankenstrich, typografische Anführungszeichen und der Tabulator. Ersetzen Sie das Zeichen.",
			EN: "Only the printable characters of ISO 8859-1 are allowed. It lacks €, dashes, typographic quotation marks and the tab, among others. Replace the character.",
		}),
	})
	EnvelopeAbsent = define(Code{
		Name: "envelope-absent", Kind: "envelope",
		Title: lang.T{DE: "Nachricht ohne Umschlag", EN: "Message without an envelope"},
		Help: help(lang.T{
			DE: "Die Nachricht wurde ohne UNB und UNZ eingefügt. Sie wird ganz geprüft; zum Versand braucht sie den Umschlag.",
			EN: "The message was given without UNB and UNZ. It is checked in full; to be sent, it needs the envelope.",
		}),
	})
	EnvelopeElement = define(Code{
		Name: "envelope-element", Kind: "envelope",
		Title: lang.T{DE: "Datenelement im Umschlag fehlerhaft", EN: "Faulty data element in the envelope"},
		Help: help(lang.T{
			DE: "In UNB oder UNZ fehlt ein Datenelement, ist zu lang oder steht an der falschen Stelle. Der Empfänger lehnt dann die ganze Datei ab. Häufig: eine Referenz mit mehr als 14 Zeichen, ein Jahr mit vier Ziffern.",
			EN: "A data element in UNB or UNZ is missing, too long or in the wrong place. The receiver then rejects the whole file. Common: a reference of more than 14 characters, a year of four digits.",
		}),
	})
	EnvelopeDate = define(Code{
		Name: "envelope-date", Kind: "envelope",
		Title: lang.T{DE: "Zeitpunkt im UNB ungültig", EN: "Invalid date or time in UNB"},
		Help: help(lang.T{
			DE: "UNB nennt die Erstellung als JJMMTT:HHMM. Diesen Tag oder diese Uhrzeit gibt es nicht.",
			EN: "UNB gives the time of creation as YYMMDD:HHMM. This day or time does not exist.",
		}),
	})
	SyntaxIdentifier = define(Code{
		Name: "syntax-identifier", Kind: "envelope",
		Title: lang.T{DE: "Andere Syntax als UNOC:3", EN: "Syntax other than UNOC:3"},
		Help: help(lang.T{
			DE: "Der Markt verwendet Zeichensatz C und Syntaxversion 3. Ein anderer Zeichensatz muss mit dem Partner vereinbart sein.",
			EN: "The market uses character set C and syntax version 3. Another character set must be agreed with the partner.",
		}),
	})
	UNBMissing = define(Code{
		Name: "unb-missing", Kind: "envelope",
		Title: lang.T{DE: "UNB fehlt", EN: "UNB missing"},
		Help: help(lang.T{
			DE: "Die Datei endet mit UNZ, beginnt aber nicht mit UNB. Meist wurde ihr Anfang nicht mitkopiert.",
			EN: "The file ends with UNZ but does not start with UNB. Usually its start was not copied.",
		}),
	})
	UNTMissing = define(Code{
		Name: "unt-missing", Kind: "envelope",
		Title: lang.T{DE: "UNT fehlt", EN: "UNT missing"},
		Help: help(lang.T{
			DE: "Jede Nachricht endet mit UNT, das ihre Segmente zählt und die Referenz aus UNH wiederholt.",
			EN: "Every message ends with UNT, which counts its segments and repeats the reference from UNH.",
		}),
	})
	UNZMissing = define(Code{
		Name: "unz-missing", Kind: "envelope",
		Title: lang.T{DE: "UNZ fehlt", EN: "UNZ missing"},
		Help: help(lang.T{
			DE: "Jede Übertragungsdatei endet mit UNZ, das ihre Nachrichten zählt und die Referenz aus UNB wiederholt. Fehlt es, ist die Datei womöglich abgeschnitten.",
			EN: "Every interchange ends with UNZ, which counts its messages and repeats the reference from UNB. Without it, the file may be cut off.",
		}),
	})
	UNTCount = define(Code{
		Name: "unt-count", Kind: "envelope",
		Title: lang.T{DE: "Segmentzahl im UNT falsch", EN: "Wrong segment count in UNT"},
		Help: help(lang.T{
			DE: "UNT zählt die Segmente der Nachricht, UNH und UNT eingeschlossen. Die Zahl stimmt meist nicht mehr, nachdem die Nachricht von Hand geändert wurde.",
			EN: "UNT counts the segments of the message, UNH and UNT included. The number is usually wrong after the message was edited by hand.",
		}),
	})
	UNTReference = define(Code{
		Name: "unt-reference", Kind: "envelope",
		Title: lang.T{DE: "Referenz im UNT falsch", EN: "Wrong reference in UNT"},
		Help: help(lang.T{
			DE: "UNT muss die Nachrichtenreferenz aus UNH genau wiederholen.",
			EN: "UNT must repeat the message reference from UNH exactly.",
		}),
	})
	UNZCount = define(Code{
		Name: "unz-count", Kind: "envelope",
		Title: lang.T{DE: "Nachrichtenzahl im UNZ falsch", EN: "Wrong message count in UNZ"},
		Help: help(lang.T{
			DE: "UNZ zählt die Nachrichten (UNH bis UNT) der Datei, nicht ihre Segmente oder Vorgänge.",
			EN: "UNZ counts the messages (UNH to UNT) of the file, not its segments or Vorgänge.",
		}),
	})
	UNZReference = define(Code{
		Name: "unz-reference", Kind: "envelope",
		Title: lang.T{DE: "Referenz im UNZ falsch", EN: "Wrong reference in UNZ"},
		Help: help(lang.T{
			DE: "UNZ muss die Datenaustauschreferenz aus UNB genau wiederholen.",
			EN: "UNZ must repeat the interchange reference from UNB exactly.",
		}),
	})
	ReferenceRepeated = define(Code{
		Name: "message-reference-repeated", Kind: "envelope",
		Title: lang.T{DE: "Nachrichtenreferenz doppelt", EN: "Message reference repeated"},
		Help: help(lang.T{
			DE: "Die Referenz im UNH bezeichnet eine Nachricht in ihrer Datei. Kommt sie zweimal vor, kann eine CONTRL oder APERAK nicht sagen, welche sie meint.",
			EN: "The reference in UNH identifies a message within its file. If it occurs twice, a CONTRL or APERAK cannot say which one it means.",
		}),
	})
	InterchangeEmpty = define(Code{
		Name: "interchange-empty", Kind: "envelope",
		Title: lang.T{DE: "Umschlag ohne Nachricht", EN: "Envelope without a message"},
		Help: help(lang.T{
			DE: "Eine Übertragungsdatei muss mindestens eine Nachricht enthalten.",
			EN: "An interchange must hold at least one message.",
		}),
	})
	SegmentOutside = define(Code{
		Name: "segment-outside", Kind: "envelope",
		Title: lang.T{DE: "Segment außerhalb einer Nachricht", EN: "Segment outside a message"},
		Help: help(lang.T{
			DE: "Segmente stehen vor UNH oder nach UNT. Meist fehlt das UNH, oder es wurde nur ein Ausschnitt eingefügt. Ohne UNH ist nicht bekannt, welche Regeln gelten.",
			EN: "There are segments before UNH or after UNT. Usually UNH is missing, or only an excerpt was given. Without UNH it is not known which rules apply.",
		}),
	})
	GroupsUsed = define(Code{
		Name: "message-groups", Kind: "envelope",
		Title: lang.T{DE: "Nachrichtengruppen verwendet", EN: "Message groups used"},
		Help: help(lang.T{
			DE: "Nach den Allgemeinen Festlegungen werden UNG und UNE nicht verwendet. Entfernen Sie beide; UNZ zählt dann die Nachrichten.",
			EN: "Under the Allgemeine Festlegungen, UNG and UNE are not used. Remove both; UNZ then counts the messages.",
		}),
	})
)
