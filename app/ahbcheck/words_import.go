package main

import "ahbcheck/core/lang"

// The command import and its report.
var (
	cmdImport         = lang.T{DE: "schreibt Handbücher aus Word, XML oder flachem JSON, und Codelisten aus Word oder CSV", EN: "write rule books from Word, XML or flat JSON, and code lists from Word or CSV"}
	flagImportOut     = lang.T{DE: "der Ordner für die Handbücher; vorhandene bleiben", EN: "the folder for the books; those in it stay"}
	flagImportEdition = lang.T{DE: "legt alles unter dieser Ausgabe ab, etwa FV2610", EN: "file everything under this edition, such as FV2610"}
	flagImportVerbose = lang.T{DE: "nennt jede Stelle, auch für Repariertes und Hinweise", EN: "list every place, also for what was mended and for remarks"}
	flagImportReader  = lang.T{DE: "liest Bedingungen nur aus ihrem Wortlaut, ohne den Katalog", EN: "read conditions from their wording alone, without the catalogue"}
	importNoSource    = lang.T{DE: "es fehlt eine Datei oder ein Ordner mit Quellen", EN: "name a file or a folder of sources"}
	importNoOut       = lang.T{DE: "es fehlt --out ORDNER", EN: "--out DIR is missing"}
	importStopped     = lang.T{DE: "abgebrochen; es wurde nichts geschrieben", EN: "interrupted; nothing was written"}
	importReading     = lang.T{DE: "%d von %d Dateien gelesen", EN: "%d of %d files read"}
	importUnreadable  = lang.T{DE: "Nicht lesbar", EN: "Could not be read"}
	importLosers      = lang.T{DE: "Von einer anderen Quelle verdrängt", EN: "Superseded by another source"}
	importRepaired    = lang.T{DE: "Repariert", EN: "Mended"}
	importConditions  = lang.T{DE: "Bedingungen", EN: "Conditions"}
	importRemarks     = lang.T{DE: "Hinweise", EN: "Remarks"}
	importMore        = lang.T{DE: "und %d weitere (--verbose nennt alle)", EN: "and %d more (--verbose lists all)"}
	importHead        = lang.T{DE: "Ordner\tTabellen\tMIG\tZeilen\tMängel\tBedingungen\tungelesen", EN: "Folder\tTables\tMIG\tRows\tDefects\tConditions\tUnread"}
	importWritten     = lang.T{DE: "Nach %s geschrieben: Handbücher %d, Zeilen %d, Codelisten %d. Repariert: %d, nicht lesbar: %d, nicht importiert: %d.", EN: "Written to %s: books %d, rows %d, code lists %d. Mended: %d, unreadable: %d, not imported: %d."}
	importNothing     = lang.T{DE: "es wurde nichts importiert", EN: "nothing was imported"}
	importUse         = lang.T{DE: "Verwenden mit: ahbcheck validate --books %s DATEI", EN: "To use them: ahbcheck validate --books %s FILE"}
)
