package importer

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	importForeign     = lang.T{DE: "weder ein AHB noch ein MIG als Word (.docx), XML oder JSON, noch eine Codeliste (.docx, .csv)", EN: "neither an AHB nor a MIG as Word (.docx), XML or JSON, nor a code list (.docx, .csv)"}
	importEmptyFile   = lang.T{DE: "die Datei ist leer", EN: "the file is empty"}
	importNoSources   = lang.T{DE: "der Ordner enthält keine .docx-, .xml-, .json- oder .csv-Datei", EN: "the folder holds no .docx, .xml, .json or .csv file"}
	importNoTables    = lang.T{DE: "es wurde keine lesbare Tabelle gefunden", EN: "no readable table was found"}
	importNoHeader    = lang.T{DE: "die Tabelle nennt Nachrichtentyp oder Version nicht (UNH 0065 und 0057)", EN: "the table does not give its message type or version (UNH 0065 and 0057)"}
	importUnknownType = lang.T{DE: "der Nachrichtentyp %q ist unbekannt", EN: "the message type %q is unknown"}
	importTooManyRows = lang.T{DE: "die Tabelle hat mehr Zeilen als die Grenze von %d", EN: "the table has more rows than the limit of %d"}
	importBadEdition  = lang.T{DE: "%q ist keine Ausgabe; erwartet wird FV mit Jahr und Monat, etwa FV2610", EN: "%q is no edition; expected FV with year and month, such as FV2610"}
	importNoEdition   = lang.T{DE: "weder Pfad noch Datum nennt die Ausgabe; bitte --edition angeben", EN: "neither the path nor a date tells the edition; give --edition"}
	importOutNoFolder = lang.T{DE: "%s ist kein Ordner", EN: "%s is not a folder"}
	importNotUndone   = lang.T{DE: "%s; die bisherigen Handbücher liegen in %s", EN: "%s; the earlier books are in %s"}
)

// What an import mends or passes over.
var (
	importSkipped        = lang.T{DE: "Übergangen: kein lesbares Format.", EN: "Skipped: not a format that can be read."}
	importAdopted        = lang.T{DE: "Die Definition fehlt; sie stammt aus %s.", EN: "The definition is lost; it was taken from %s."}
	importNoWording      = lang.T{DE: "Ein Paket setzt diese Bedingung voraus, doch die Quelle nennt ihren Wortlaut nicht.", EN: "A package depends on this condition, but the source does not give its wording."}
	importBrokenPackage  = lang.T{DE: "Die Voraussetzung „%s“ des Pakets ist nicht lesbar.", EN: "The package's prerequisite \"%s\" cannot be read."}
	importOtherWording   = lang.T{DE: "Es gilt der Wortlaut einer anderen Tabelle; diese schreibt „%s“.", EN: "The wording of another table applies; this one has \"%s\"."}
	importReworded       = lang.T{DE: "Der neue Wortlaut gilt auch für die früher importierten Tabellen dieses Ordners.", EN: "The new wording also applies to the tables that were imported into this folder earlier."}
	importBadConditions  = lang.T{DE: "Die bisherige conditions.md ist fehlerhaft und wird ersetzt: %s", EN: "The earlier conditions.md is faulty and is replaced: %s"}
	importGuessedEdition = lang.T{DE: "Unter %s abgelegt, der ersten Ausgabe nach der Veröffentlichung am %s; --edition wählt eine andere.", EN: "Filed under %s, the first edition after its publication on %s; --edition chooses another."}
	importEditions       = lang.T{DE: "Unter %s abgelegt, wo das Dokument nach seinen Daten gilt; --edition wählt eine einzelne Ausgabe.", EN: "Filed under %s, where the document holds by its dates; --edition chooses a single edition."}
	importLeftovers      = lang.T{DE: "Die Reste eines abgebrochenen Imports wurden entfernt.", EN: "The leftovers of an import that was killed have been removed."}
	importSameList       = lang.T{DE: "Eine andere Datei enthält schon die Liste „%s“.", EN: "Another file holds the list \"%s\" already."}
	importSuperseded     = lang.T{DE: "In %s gilt stattdessen %s: %s.", EN: "In %s, %s applies instead: %s."}
	importLostPartial    = lang.T{DE: "diese Tabelle ließ sich nicht ganz lesen", EN: "this table could not be read whole"}
	importLostFormat     = lang.T{DE: "XML geht vor Word und JSON", EN: "XML beats Word and JSON"}
	importLostDate       = lang.T{DE: "die spätere Veröffentlichung geht vor", EN: "the later publication wins"}
	importLostTie        = lang.T{DE: "bei gleichem Format und Datum gilt der erste Pfad", EN: "with equal format and date, the first path wins"}
)

// Why one of two readings of a table loses, and how they differ.
var (
	importLostRows   = lang.T{DE: "dieser Tabelle fehlen Zeilen, die keine Korrektur gestrichen haben kann", EN: "this table lacks rows that no correction can have removed"}
	importLostCells  = lang.T{DE: "diese Tabelle ist nicht ganz (beschädigte Zeilen: %d gegen %d)", EN: "this table is not whole (damaged rows: %d against %d)"}
	importLostFarOff = lang.T{
		DE: "die beiden unterscheiden sich mehr, als eine Korrektur erklärt; vermutlich wurde die Word-Datei falsch gelesen",
		EN: "the two differ more than a correction explains; the Word file was probably misread",
	}
	importLostNothingMore = lang.T{DE: "bei gleichem Stand enthält die Word-Tabelle alle Zeilen dieser Tabelle", EN: "at the same Stand, the Word table has every row of this one"}
	importLostSameStand   = lang.T{
		DE: "bei gleichem Stand widersprechen sich die beiden; vermutlich wurde die Word-Datei falsch gelesen",
		EN: "at the same Stand the two disagree; the Word file was probably misread",
	}
	importDiffers   = lang.T{DE: "Unterschied in %s: Hier steht %s; es gilt %s (%s).", EN: "Difference in %s: this source has %s; %s applies (%s)."}
	importNoRow     = lang.T{DE: "keine Zeile", EN: "no row"}
	importQuoted    = lang.T{DE: "„%s“", EN: "\"%s\""}
	importFromRival = lang.T{DE: "Die Definition fehlt; sie stammt aus der anderen Quelle derselben Tabelle.", EN: "The definition is lost; it was taken from the other source of the same table."}
)

// The words for decision trees.
var (
	treeWhole   = lang.T{DE: "%s wurde vollständig gelesen und gilt.", EN: "%s was read whole, and is kept."}
	treeLater   = lang.T{DE: "%s hat den späteren Stand (%s) und gilt.", EN: "%s has the later correction (%s), and is kept."}
	treeSameDay = lang.T{DE: "%s hat denselben Stand und gilt.", EN: "%s has the same correction, and is kept."}
)

// The words for code lists.
var (
	listBuiltIn = lang.T{
		DE: "Diese Fassung ist eingebaut. Die eingebaute Tabelle bleibt; die Datei kann ihr nur Codes und Ausgaben hinzufügen.",
		EN: "This version is built in. The built-in table stays; the file can only add codes and editions to it.",
	}
	listKept = lang.T{DE: "%s ist vollständiger oder hat den späteren Stand, und gilt.", EN: "%s is more complete or has the later correction, and is kept."}
)
