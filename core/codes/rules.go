package codes

import (
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// The codes of the UN directory, the MIG and the AHB.
var (
	SegmentOrder = define(Code{
		Name: "segment-order", Kind: "structure",
		Title: lang.T{DE: "Falsche Reihenfolge", EN: "Wrong order"},
		Help: help(lang.T{
			DE: "Das Segment steht hinter einem, das erst nach ihm kommen darf. Die Reihenfolge der Segmentarten legt der UN-Standard fest; nur Varianten derselben Stelle, etwa mehrere DTM, dürfen beliebig folgen. Verschieben Sie es nach vorn.",
			EN: "The segment stands after one that may only follow it. The UN standard fixes the order of the kinds of segments; only variants of one position, such as several DTM, may come in any order. Move it up.",
		}),
	})
	SegmentForeign = define(Code{
		Name: "segment-foreign", Kind: "structure",
		Title: lang.T{DE: "Segment ohne Platz", EN: "Segment without a place"},
		Help: help(lang.T{
			DE: "Der Nachrichtentyp hat dieses Segment nicht, oder nicht an dieser Stelle. Oft ist der Name vertippt, oder es stammt aus einem anderen Nachrichtentyp.",
			EN: "The message type lacks this segment, at least here. Often its tag is mistyped, or it was copied from another type.",
		}),
	})
	SegmentUnknown = define(Code{
		Name: "segment-unknown", Kind: "structure",
		Title: lang.T{DE: "Segment nicht in der MIG", EN: "Segment not in the MIG"},
		Help: help(lang.T{
			DE: "Der UN-Standard erlaubt das Segment hier, die MIG des BDEW nicht. Der Empfänger lehnt die Datei per CONTRL ab. Entfernen Sie es.",
			EN: "The UN standard allows the segment here, but BDEW's MIG does not. The receiver rejects the file with a CONTRL. Remove it.",
		}),
	})
	QualifierUnknown = define(Code{
		Name: "qualifier-unknown", Kind: "code", Aperak: reason.CodeNotAllowed,
		Title: lang.T{DE: "Qualifier nicht in der MIG", EN: "Qualifier not in the MIG"},
		Help: help(lang.T{
			DE: "Die MIG hat das Segment an dieser Stelle, aber nicht mit diesem Qualifier. Prüfen Sie den Code und die Gruppe, in der das Segment steht.",
			EN: "The MIG has the segment here, but not with this qualifier. Check the code, and the group in which the segment stands.",
		}),
	})
	ElementExtra = define(Code{
		Name: "element-extra", Kind: "structure",
		Title: lang.T{DE: "Zu viele Datenelemente", EN: "Too many data elements"},
		Help: help(lang.T{
			DE: "Ein Wert steht hinter dem letzten Datenelement oder der letzten Komponente. Meist ist ein Trennzeichen zu viel, oder einem + oder : im Text fehlt das ? davor.",
			EN: "A value stands behind the last data element or component. Usually there is a separator too many, or a + or : in a text lacks its ?.",
		}),
	})
	ElementNotUsed = define(Code{
		Name: "element-not-used", Kind: "structure",
		Title: lang.T{DE: "Datenelement laut MIG nicht benutzt", EN: "Data element not used by the MIG"},
		Help: help(lang.T{
			DE: "Die MIG gibt dem Datenelement den Status N. Steht dort ein Wert, lehnt der Empfänger die Datei mit einer CONTRL ab. Oft steht der Wert eine Stelle zu früh oder zu spät.",
			EN: "The MIG gives the data element the status N. If it has a value, the receiver rejects the file with a CONTRL. Often the value stands one place too early or too late.",
		}),
	})
	SegmentMissing = define(Code{
		Name: "segment-missing", Kind: "missing", Aperak: reason.Missing,
		Title: lang.T{DE: "Segment fehlt", EN: "Segment missing"},
		Help: help(lang.T{
			DE: "Die Tabelle verlangt hier ein Segment oder eine Gruppe. Hat die Zeile eine Bedingung, so ist diese erfüllt. Ergänzen Sie die Angabe an der markierten Stelle.",
			EN: "The table requires a segment or a group here. If its row has a condition, that holds. Add it at the marked place.",
		}),
	})
	ElementMissing = define(Code{
		Name: "element-missing", Kind: "missing", Aperak: reason.Missing,
		Title: lang.T{DE: "Datenelement fehlt", EN: "Data element missing"},
		Help: help(lang.T{
			DE: "Ein verlangtes Datenelement ist leer. Oft steht der Wert eine Stelle zu früh oder zu spät; zählen Sie die Trennzeichen nach.",
			EN: "A required data element is empty. Often its value stands one place too early or too late; count the separators.",
		}),
	})
	PIDMissing = define(Code{
		Name: "pid-missing", Kind: "missing", Aperak: reason.Missing,
		Title: lang.T{DE: "Prüfidentifikator fehlt", EN: "Prüfidentifikator missing"},
		Help: help(lang.T{
			DE: "Jeder Geschäftsvorfall nennt in RFF+Z13 seinen Anwendungsfall. Ohne ihn kann niemand den Rest prüfen.",
			EN: "Each Geschäftsvorfall names its use case in RFF+Z13. Without it, nobody can check the rest.",
		}),
	})
	SegmentSurplus = define(Code{
		Name: "segment-surplus", Kind: "surplus",
		Title: lang.T{DE: "Segment nicht vorgesehen", EN: "Segment not asked for"},
		Help: help(lang.T{
			DE: "Die Tabelle hat keine Zeile für das Segment, oder deren Bedingung ist nicht erfüllt. Der Empfänger muss es überlesen; sein Inhalt kommt also nicht an. Liegt die MIG nicht vor, bleibt offen, ob sie es überhaupt kennt.",
			EN: "The table has no row for the segment, or the row's condition does not hold. The receiver must ignore it, so its content does not arrive. Where the MIG is not at hand, it is open whether that has it at all.",
		}),
	})
	ElementSurplus = define(Code{
		Name: "element-surplus", Kind: "surplus",
		Title: lang.T{DE: "Datenelement nicht vorgesehen", EN: "Data element not asked for"},
		Help: help(lang.T{
			DE: "Die Tabelle nutzt dieses Datenelement nicht, oder nicht in diesem Fall. Der Empfänger überliest den Wert. Prüfen Sie, ob er an eine andere Stelle gehört.",
			EN: "The table does not use this data element, at least not in this case. The receiver ignores the value. Check whether it belongs elsewhere.",
		}),
	})
	SegmentDuplicate = define(Code{
		Name: "segment-duplicate", Kind: "repetition", Aperak: reason.RepeatedTooOften,
		Title: lang.T{DE: "Segment doppelt", EN: "Duplicate segment"},
		Help: help(lang.T{
			DE: "Dasselbe Segment steht zweimal in einer Gruppe. Wie oft es stehen darf, sagt die MIG, die hier nicht vorliegt; meist ist es einmal.",
			EN: "The same segment stands twice in one group. The MIG, which is not at hand, says how often it may; usually that is once.",
		}),
	})
	TooOften = define(Code{
		Name: "repeated-too-often", Kind: "repetition", Aperak: reason.RepeatedTooOften,
		Title: lang.T{DE: "Zu oft wiederholt", EN: "Repeated too often"},
		Help: help(lang.T{
			DE: "Das Segment oder die Gruppe steht öfter, als das AHB, die MIG oder der UN-Standard erlaubt. Markiert ist das erste überzählige.",
			EN: "The segment or group occurs more often than the AHB, the MIG or the UN standard allows. The first one too many is marked.",
		}),
	})
	TooRarely = define(Code{
		Name: "repeated-too-rarely", Kind: "repetition", Aperak: reason.Missing,
		Title: lang.T{DE: "Zu selten angegeben", EN: "Given too rarely"},
		Help: help(lang.T{
			DE: "Die Tabelle verlangt das Segment oder die Gruppe mehrfach, etwa einmal für jede genannte Lokation. Ergänzen Sie die fehlenden.",
			EN: "The table requires the segment or group several times, such as once for each location that is named. Add those that are missing.",
		}),
	})
	CodeNotAllowed = define(Code{
		Name: "code-not-allowed", Kind: "code", Aperak: reason.CodeNotAllowed,
		Title: lang.T{DE: "Code nicht erlaubt", EN: "Code not allowed"},
		Help: help(lang.T{
			DE: "Das Datenelement hat eine Liste von Codes, und dieser steht nicht darin. Er kann zu einem anderen Anwendungsfall oder an eine andere Stelle des Segments gehören.",
			EN: "The data element has a list of codes, and this is not one of them. It may belong to another use case, or to another place in the segment.",
		}),
	})
	CodeCondition = define(Code{
		Name: "code-condition", Kind: "code", Aperak: reason.CodeNotAllowed,
		Title: lang.T{DE: "Bedingung des Codes nicht erfüllt", EN: "Condition of the code not met"},
		Help: help(lang.T{
			DE: "Die Tabelle kennt den Code, erlaubt ihn aber nur unter einer Bedingung, die hier nicht gilt. Entweder der Code ist falsch oder die Angabe, von der er abhängt.",
			EN: "The table has the code, but only under a condition that does not hold here. Either the code is wrong, or the item on which it depends.",
		}),
	})
	PackageExceeded = define(Code{
		Name: "package-exceeded", Kind: "package", Aperak: reason.PackageExceeded,
		Title: lang.T{DE: "Code zu oft", EN: "Code too often"},
		Help: help(lang.T{
			DE: "Ein Paket wie [1P0..1] sagt, wie oft ein Code in einem wiederholten Segment stehen darf. Dieser steht öfter.",
			EN: "A package such as [1P0..1] says how often a code may occur in a repeated segment. This one occurs more often.",
		}),
	})
	PackageMissing = define(Code{
		Name: "package-missing", Kind: "package", Aperak: reason.Missing,
		Title: lang.T{DE: "Code des Pakets fehlt", EN: "Code of a package missing"},
		Help: help(lang.T{
			DE: "Ein Paket wie [1P1..1] verlangt, dass ein Code im Vorgang vorkommt. Wiederholen Sie das Segment mit diesem Code.",
			EN: "A package such as [1P1..1] requires that a code occurs in the Vorgang. Repeat the segment with that code.",
		}),
	})
	ValueLength = define(Code{
		Name: "value-length", Kind: "format", Aperak: reason.WrongFormat,
		Title: lang.T{DE: "Falsche Länge", EN: "Wrong length"},
		Help: help(lang.T{
			DE: "Der Wert ist länger, als sein Format erlaubt, oder hat nicht die feste Länge. an..35 heißt bis zu 35 Zeichen, n5 genau 5 Ziffern. Freigabezeichen, Vorzeichen und Dezimalzeichen zählen nicht mit.",
			EN: "The value is longer than its format allows, or lacks the fixed length. an..35 means up to 35 characters, n5 exactly 5 digits. Release characters, sign and decimal mark do not count.",
		}),
	})
	ValueCharacters = define(Code{
		Name: "value-characters", Kind: "format", Aperak: reason.WrongFormat,
		Title: lang.T{DE: "Falsche Zeichenart", EN: "Wrong kind of characters"},
		Help: help(lang.T{
			DE: "Das Datenelement nimmt nur Zahlen oder nur Buchstaben. Das Dezimalzeichen ist das aus UNA, sonst der Punkt; Tausenderzeichen gibt es nicht.",
			EN: "The data element takes only numbers or only letters. The decimal mark is that of UNA, else the point; thousands are not separated.",
		}),
	})
	DateInvalid = define(Code{
		Name: "date-invalid", Kind: "format", Aperak: reason.WrongFormat,
		Title: lang.T{DE: "Ungültige Zeitangabe", EN: "Invalid date or time"},
		Help: help(lang.T{
			DE: "Der Wert passt nicht zu dem Format, das der Code hinter ihm nennt, oder diesen Tag gibt es nicht. 303 ist etwa 202610010000?+00.",
			EN: "The value does not fit the format that the code behind it names, or there is no such day. 303, for one, is 202610010000?+00.",
		}),
	})
	OBISInvalid = define(Code{
		Name: "obis-invalid", Kind: "format", Aperak: reason.WrongFormat,
		Title: lang.T{DE: "Keine OBIS-Kennzahl", EN: "No OBIS code"},
		Help: help(lang.T{
			DE: "Der Code SRW sagt, dass davor eine OBIS-Kennzahl der Form A-B:C.D.E steht. Ihr Doppelpunkt braucht das Freigabezeichen: 1-1?:1.8.0.",
			EN: "The code SRW says that an OBIS code of the form A-B:C.D.E stands before it. Its colon needs the release character: 1-1?:1.8.0.",
		}),
	})
	ValueFormat = define(Code{
		Name: "value-format", Kind: "format", Aperak: reason.WrongFormat,
		Title: lang.T{DE: "Formatbedingung verletzt", EN: "Format condition broken"},
		Help: help(lang.T{
			DE: "Der Wert erfüllt eine Bedingung seiner Zeile nicht: eine Prüfziffer, die Zahl der Nachkommastellen, den Tagesbeginn in deutscher Zeit oder Ähnliches. Der Befund nennt sie.",
			EN: "The value does not meet a condition of its row: a check digit, the number of decimals, the start of the day in German time, or the like. The finding names it.",
		}),
	})
	ValueNotListed = define(Code{
		Name: "value-not-listed", Kind: "code", Aperak: reason.CodeNotAllowed,
		Title: lang.T{DE: "Wert nicht erlaubt", EN: "Value not allowed"},
		Help: help(lang.T{
			DE: "Eine Bedingung der Zeile lässt nur bestimmte Werte zu, etwa die einer Codeliste. Dieser gehört nicht dazu.",
			EN: "A condition of the row admits only certain values, such as those of a code list. This is not one of them.",
		}),
	})
	ValueMismatch = define(Code{
		Name: "value-mismatch", Kind: "consistency", Aperak: reason.WrongReference,
		Title: lang.T{DE: "Wert passt nicht zur Nachricht", EN: "Value does not fit the message"},
		Help: help(lang.T{
			DE: "Der Wert muss zu einer anderen Angabe der Nachricht passen, etwa auf eine genannte Lokation verweisen, und tut es nicht.",
			EN: "The value must agree with another item of the message, such as by referring to a location that is named, and it does not.",
		}),
	})
	TimeImplausible = define(Code{
		Name: "time-implausible", Kind: "time", Aperak: reason.TimeImplausible,
		Title: lang.T{DE: "Zeitangabe unplausibel", EN: "Implausible time"},
		Help: help(lang.T{
			DE: "Der Zeitpunkt liegt zu früh oder zu spät, gemessen an der Gegenwart oder an einer anderen Zeitangabe. Oft wurde deutsche Zeit als UTC geschrieben.",
			EN: "The instant is too early or too late, compared with the present or with another time. Often German time was written as UTC.",
		}),
	})
	TimeAfterCreation = define(Code{
		Name: "time-after-creation", Kind: "time", Aperak: reason.TimeImplausible,
		Title: lang.T{DE: "Zeitangabe nach der Erstellung", EN: "Time after creation"},
		Help: help(lang.T{
			DE: "Der Zeitpunkt darf nicht nach der Erstellung des Dokuments liegen. Er ist vergangen, aber später als die Zeit in UNB; ein strenger Empfänger lehnt das ab.",
			EN: "The instant must not lie after the document's creation. It has passed, but is later than the time in UNB; a strict receiver rejects that.",
		}),
	})
)
