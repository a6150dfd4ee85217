package message

import "ahbcheck/core/lang"

// What is said about a path, and about a tree that cannot be written.
var (
	pathUnreadable     = lang.T{DE: "Pfad %q: %s", EN: "path %q: %s"}
	pathSelectsNothing = lang.T{DE: "Pfad %q: die Nachricht hat kein solches Segment", EN: "path %q: the message has no such segment"}
	pathNoSuchElement  = lang.T{DE: "Pfad %q: %s hat kein solches Datenelement", EN: "path %q: %s has no such data element"}
	pathNeedsElement   = lang.T{DE: "Pfad %q: nennen Sie eines der Datenelemente %s", EN: "path %q: name one of the data elements %s"}
	pathFiltered       = lang.T{
		DE: "Pfad %q: eine Formel in eckigen Klammern kann nur eine Prüfung entscheiden",
		EN: "path %q: only a check can decide a formula in brackets",
	}
	inSegment = lang.T{DE: "Segment %d (%.20q): %s", EN: "segment %d (%.20q): %s"}
)

// What is said about the JSON form.
var (
	jsonAt           = lang.T{DE: "Zeile %d, %s: %s", EN: "line %d, %s: %s"}
	jsonSyntax       = lang.T{DE: "kein gültiges JSON: %s", EN: "not valid JSON: %s"}
	jsonCut          = lang.T{DE: "das JSON endet vorzeitig", EN: "the JSON ends too early"}
	jsonGoesOn       = lang.T{DE: "nach dem Ende des JSON folgt weiterer Text", EN: "more text follows the end of the JSON"}
	jsonExpected     = lang.T{DE: "erwartet: %s", EN: "expected %s"}
	jsonString       = lang.T{DE: "ein Text in Anführungszeichen", EN: "a string"}
	jsonObject       = lang.T{DE: "ein Objekt", EN: "an object"}
	jsonArray        = lang.T{DE: "eine Liste", EN: "an array"}
	jsonTag          = lang.T{DE: `ein Segmentbezeichner wie "DTM"`, EN: `a segment's tag such as "DTM"`}
	jsonFormatNumber = lang.T{DE: "die Nummer des Formats", EN: "the number of the format"}
	jsonSeparators   = lang.T{DE: `fünf Zeichen wie ":+.?'"`, EN: `five characters such as ":+.?'"`}
	jsonLacks        = lang.T{DE: "%q fehlt", EN: "%q is missing"}
	jsonUnknownKey   = lang.T{DE: "diesen Schlüssel gibt es hier nicht", EN: "there is no such key here"}
	jsonMixed        = lang.T{DE: "%q und %q schließen einander aus", EN: "%q and %q exclude each other"}
	jsonTwice        = lang.T{DE: "%s ist doppelt angegeben", EN: "%s is given twice"}
	jsonForeign      = lang.T{DE: "das Zeichen %q (%U) fehlt in ISO 8859-1", EN: "ISO 8859-1 lacks the character %q (%U)"}
	jsonTooLarge     = lang.T{DE: "das Ergebnis wäre größer als die Grenze von %d MiB", EN: "the result would be larger than the limit of %d MiB"}

	jsonNumber = lang.T{
		DE: `schreiben Sie die Zahl in Anführungszeichen ("%s"), damit keine Ziffer verloren geht`,
		EN: `write the number as a string ("%s"), so that no digit is lost`,
	}
	jsonOtherFormat = lang.T{
		DE: "Format %s ist unbekannt; diese Version von ahbcheck liest Format %d",
		EN: "format %s is unknown; this version of ahbcheck reads format %d",
	}
	jsonNeedsKind = lang.T{
		DE: `erwartet: genau eines von "segment", "group" und "message"`,
		EN: `expected exactly one of "segment", "group" and "message"`,
	}
	jsonNoSuchElement = lang.T{
		DE: `%.20q hat kein solches Datenelement; erwartet: eine Kennung wie "DE3225" oder eine Position wie "2:1"`,
		EN: `%.20q has no such data element; expected an ID such as "DE3225" or a position such as "2:1"`,
	}
	jsonBrokenUTF16 = lang.T{
		DE: "die Datei ist beschädigtes UTF-16, das JSON nicht ohne Verlust fassen kann",
		EN: "the file is damaged UTF-16, which JSON cannot hold without loss",
	}
)
