package codelist

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	importBadCSV  = lang.T{DE: "Zeile %d: die CSV-Datei ist beschädigt (%s)", EN: "line %d: the CSV file is damaged (%s)"}
	importRounded = lang.T{DE: "Zeile %d: %s ist eine gerundete Zahl; bitte die Spalte als Text formatieren und neu speichern", EN: "line %d: %s is a rounded number; format the column as text and save it again"}
	importNoText  = lang.T{DE: "das ist keine Textdatei; bitte die Tabelle als CSV speichern", EN: "this is no text file; save the sheet as CSV"}
	importNoCodes = lang.T{DE: "die erste Spalte enthält keine Codes", EN: "the first column holds no codes"}
)

// What an import mends or passes over.
var (
	importNoCode = lang.T{DE: "Übergangen: Die Zeile „%s“ beginnt nicht mit einem Code.", EN: "Skipped: the line \"%s\" does not start with a code."}
)

// Why the Word file of a code list is not imported.
var (
	listUnknown   = lang.T{DE: "„%s“ gehört nicht zu den Codelisten, die sich aus Word lesen lassen; bitte ihre Codes als CSV importieren", EN: "\"%s\" is none of the code lists that can be read from Word; import its codes as CSV"}
	listNoVersion = lang.T{DE: "das Deckblatt der Codeliste nennt keine Version", EN: "the cover of the code list gives no version"}
	listTooLarge  = lang.T{DE: "die Codeliste hat mehr als %d Zeilen, %d Spalten oder %d Bytes in einer Zelle", EN: "the code list has more than %d rows, %d columns, or %d bytes in a cell"}
	listNoRows    = lang.T{DE: "in „%s“ hat keine Tabelle die bekannten Spaltenköpfe und Codes", EN: "no table in \"%s\" has the known heads and codes"}
)

// Why a code list is incomplete.
var (
	listIncomplete    = lang.T{DE: "%s. Diese Lesung ist unvollständig und lehnt keinen Wert ab.", EN: "%s. This reading is incomplete, and rejects no value."}
	listTableUnknown  = lang.T{DE: "Die Tabelle mit den Köpfen „%s“ wurde nicht gelesen; nur sie enthält %s", EN: "The table with the heads \"%s\" was not read; only it has %s"}
	listCodesLost     = lang.T{DE: "In einer Spalte, die nicht gelesen wird, steht %s", EN: "A column that is not read has %s"}
	listNoCode        = lang.T{DE: "„%s“ hat keinen lesbaren Code", EN: "\"%s\" has no readable code"}
	listNoMark        = lang.T{DE: "„%s“ ist weder X noch leer", EN: "\"%s\" is neither X nor empty"}
	listNoColumn      = lang.T{DE: "Der Tabelle fehlt die Spalte „%s“", EN: "The table lacks the column \"%s\""}
	listNoHeading     = lang.T{DE: "Die Tabelle steht unter keiner Überschrift", EN: "The table is under no heading"}
	listNoLegend      = lang.T{DE: "Die Legende nennt keinen Prüfidentifikator für den Buchstaben %s", EN: "The legend gives no Prüfidentifikator for the letter %s"}
	listNoUse         = lang.T{DE: "Für %s ist kein Anwendungsfall zu erkennen", EN: "No use case can be told for %s"}
	listNoPlaceholder = lang.T{DE: "Das Dokument sagt nicht, wofür „%s“ steht", EN: "The document does not say what \"%s\" stands for"}
	listNoProperty    = lang.T{DE: "Weder Zeile noch Überschriften ergeben „%s“ für %s", EN: "Neither the row nor the headings tell \"%s\" for %s"}
	listTermsUnknown  = lang.T{DE: "Die Einschränkung „%s“ wurde nicht verstanden", EN: "The restriction \"%s\" was not understood"}
	listLosses        = lang.T{DE: "Gegenüber der eingebauten Fassung fehlen die meisten Codes von %s", EN: "Most codes of %s in the built-in version are missing"}
)
