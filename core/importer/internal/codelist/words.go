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
