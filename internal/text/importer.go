package text

// Why a source, or a table in it, is not imported.
var (
	ImportForeign     = T{"weder ein AHB noch ein MIG als Word (.docx), XML oder flaches JSON, noch eine Codeliste (.csv)", "neither an AHB nor a MIG as Word (.docx), XML or flat JSON, nor a code list (.csv)"}
	ImportEmptyFile   = T{"die Datei ist leer", "the file is empty"}
	ImportNoSources   = T{"der Ordner enthält keine .docx-, .xml-, .json- oder .csv-Datei", "the folder holds no .docx, .xml, .json or .csv file"}
	ImportBadJSON     = T{"Zeile %d: das JSON ist beschädigt oder abgeschnitten (%s)", "line %d: the JSON is damaged or cut off (%s)"}
	ImportBadField    = T{"Zeile %d: das Feld %s hat den falschen Typ", "line %d: the field %s has the wrong type"}
	ImportBadXML      = T{"Zeile %d: das XML ist beschädigt oder abgeschnitten (%s)", "line %d: the XML is damaged or cut off (%s)"}
	ImportTooDeep     = T{"Zeile %d: das XML ist tiefer verschachtelt als die Grenze von %d Ebenen", "line %d: the XML is nested deeper than the limit of %d levels"}
	ImportBadCSV      = T{"Zeile %d: die CSV-Datei ist beschädigt (%s)", "line %d: the CSV file is damaged (%s)"}
	ImportRounded     = T{"Zeile %d: %s ist eine gerundete Zahl; bitte die Spalte als Text formatieren und neu speichern", "line %d: %s is a rounded number; format the column as text and save it again"}
	ImportNoText      = T{"das ist keine Textdatei; bitte die Tabelle als CSV speichern", "this is no text file; save the sheet as CSV"}
	ImportNoCodes     = T{"die erste Spalte enthält keine Codes", "the first column holds no codes"}
	ImportNoTables    = T{"es wurde keine lesbare Tabelle gefunden", "no readable table was found"}
	ImportNoPID       = T{"die Tabelle hat weder Prüfidentifikator noch Namen", "the table has neither a Prüfidentifikator nor a name"}
	ImportNoHeader    = T{"die Tabelle nennt Nachrichtentyp oder Version nicht (UNH 0065 und 0057)", "the table does not give its message type or version (UNH 0065 and 0057)"}
	ImportUnknownType = T{"der Nachrichtentyp %q ist unbekannt", "the message type %q is unknown"}
	ImportTooManyRows = T{"die Tabelle hat mehr Zeilen als die Grenze von %d", "the table has more rows than the limit of %d"}
	ImportBadName     = T{"%q taugt nicht als Prüfidentifikator, Version oder Name einer Liste", "%q will not do as a Prüfidentifikator, a version or the name of a list"}
	ImportBadEdition  = T{"%q ist keine Ausgabe; erwartet wird FV mit Jahr und Monat, etwa FV2610", "%q is no edition; expected FV with year and month, such as FV2610"}
	ImportNoEdition   = T{"weder Pfad noch Datum nennt die Ausgabe; bitte --edition angeben", "neither the path nor a date tells the edition; give --edition"}
	ImportOutNoFolder = T{"%s ist kein Ordner", "%s is not a folder"}
	ImportNotUndone   = T{"%s; die bisherigen Handbücher liegen in %s", "%s; the earlier books are in %s"}
)

// What an import mends or passes over.
var (
	ImportSkipped        = T{"Übergangen: kein lesbares Format.", "Skipped: not a format that can be read."}
	ImportNoCode         = T{"Übergangen: Die Zeile „%s“ beginnt nicht mit einem Code.", "Skipped: the line \"%s\" does not start with a code."}
	ImportEmptyCode      = T{"Ein leerer Code wurde weggelassen.", "An empty code was left out."}
	ImportUnknownXML     = T{"Das unbekannte XML-Element %s wurde nicht gelesen.", "The unknown XML element %s was not read."}
	ImportUNA            = T{"UNA gehört zur Syntax und steht in keinem Handbuch.", "UNA is part of the syntax and has no row in a book."}
	ImportJoined         = T{"Eine geteilte Zeile wurde zusammengefügt: %s", "A split row was joined: %s"}
	ImportMended         = T{"„%s“ wurde als „%s“ gelesen.", "\"%s\" was read as \"%s\"."}
	ImportCodeMended     = T{"In der Code-Spalte wurde „%s“ als „%s“ gelesen.", "In the code column, \"%s\" was read as \"%s\"."}
	ImportParted         = T{"Die Quelle fasst mehrere Segmente zusammen; jeder Qualifier hat nun sein eigenes.", "The source joins several segments; each qualifier now has its own."}
	ImportOtherDocument  = T{"Der Code gehört dem Namen nach zu einem anderen Anwendungsfall; er wurde weggelassen.", "By its name, the code belongs to another use case; it was left out."}
	ImportOtherUseCase   = T{"Die Zeile hat keinen Status und gehört zu einem anderen Anwendungsfall; sie wurde weggelassen.", "The row has no status and belongs to another use case; it was left out."}
	ImportMandatory      = T{"Der Status fehlt; Verzeichnis oder MIG lassen nur Muss zu.", "The status is lost; the directory or the MIG allows only Muss."}
	ImportTwin           = T{"Der Code steht doppelt da; einer bleibt.", "The code is listed twice; one stays."}
	ImportAdopted        = T{"Die Definition fehlt; sie stammt aus %s.", "The definition is lost; it was taken from %s."}
	ImportNoWording      = T{"Ein Paket setzt diese Bedingung voraus, doch die Quelle nennt ihren Wortlaut nicht.", "A package depends on this condition, but the source does not give its wording."}
	ImportBrokenPackage  = T{"Die Voraussetzung „%s“ des Pakets ist nicht lesbar.", "The package's prerequisite \"%s\" cannot be read."}
	ImportOtherWording   = T{"Es gilt der Wortlaut einer anderen Tabelle; diese schreibt „%s“.", "The wording of another table applies; this one has \"%s\"."}
	ImportReworded       = T{"Der neue Wortlaut gilt auch für die früher importierten Tabellen dieses Ordners.", "The new wording also applies to the tables that were imported into this folder earlier."}
	ImportBadConditions  = T{"Die bisherige conditions.md ist fehlerhaft und wird ersetzt: %s", "The earlier conditions.md is faulty and is replaced: %s"}
	ImportGuessedEdition = T{"Unter %s abgelegt, der ersten Ausgabe nach der Veröffentlichung am %s; --edition wählt eine andere.", "Filed under %s, the first edition after its publication on %s; --edition chooses another."}
	ImportSameList       = T{"Eine andere Datei enthält schon die Liste „%s“.", "Another file holds the list \"%s\" already."}
	ImportSuperseded     = T{"In %s gilt stattdessen %s: %s.", "In %s, %s applies instead: %s."}
	ImportLostPartial    = T{"diese Tabelle ließ sich nicht ganz lesen", "this table could not be read whole"}
	ImportLostFormat     = T{"XML geht vor Word, Word vor flachem JSON", "XML beats Word, and Word beats flat JSON"}
	ImportLostDate       = T{"die spätere Veröffentlichung geht vor", "the later publication wins"}
	ImportLostTie        = T{"bei gleichem Format und Datum gilt der erste Pfad", "with equal format and date, the first path wins"}
	ImportAlso           = T{"Auch: %s %s", "Also: %s %s"}
)

// Why a row is marked. The German words go into the book's column Mangel.
var (
	ImportPartial      = T{"Die Tabelle ließ sich nicht ganz lesen (%s).", "The table could not be read whole (%s)."}
	ImportLeftOut      = T{"Danach steht in der Quelle „%s“, wofür %s keinen Platz hat.", "The source goes on with \"%s\", for which %s has no place."}
	ImportStraySegment = T{"Danach steht in der Quelle „%s“, ohne Datenelemente.", "The source goes on with \"%s\", which has no data elements."}
	ImportPIDAdded     = T{
		DE: "Die Zeile des Prüfidentifikators fehlte und wurde ergänzt.",
		EN: "The row of the Prüfidentifikator was missing and has been added.",
	}
	ImportGeneralUNB = T{
		DE: "Die Quelle ist im UNB strenger als die Allgemeinen Festlegungen; diese gelten.",
		EN: "In UNB the source is stricter than the Allgemeine Festlegungen, which prevail.",
	}
	ImportFirstSegment  = T{"Die Quelle überspringt dieses erste Segment der Gruppe.", "The source skips this first segment of the group."}
	ImportRegrouped     = T{"Die Quelle nennt die Gruppe „%s“, die kein %s hat.", "The source names the group \"%s\", which has no %s."}
	ImportNoElements    = T{"Die Quelle nennt keine Datenelemente.", "The source lists no data elements."}
	ImportNoStatus      = T{"Die Quelle nennt keinen Status.", "The source gives no status."}
	ImportBrokenStatus  = T{"Der Status „%s“ ist unvollständig oder mehrdeutig.", "The status \"%s\" is incomplete or ambiguous."}
	ImportBadMIGStatus  = T{"Der Status „%s“ ist nicht lesbar; es gilt C.", "The status \"%s\" cannot be read; C applies."}
	ImportBadFormat     = T{"Das Format „%s“ ist nicht lesbar.", "The format \"%s\" cannot be read."}
	ImportMangledCode   = T{"„%s“ kann hier kein Code sein; jeder Wert wird angenommen.", "\"%s\" cannot be a code here; any value is accepted."}
	ImportTreeCodes     = T{"Neben den genannten Codes gelten die eines Entscheidungsbaums; jeder Wert wird angenommen.", "Besides the listed codes, those of a decision tree apply; any value is accepted."}
	ImportTreeLost      = T{"Die Zeile, die den Entscheidungsbaum nennt, fehlt in der Quelle; sie wird nicht verlangt.", "The source lacks the row that names the decision tree; it is not required."}
	ImportLevelLost     = T{"Die Zeile, die sagt, wann diese Ebene den Fehler nennt, fehlt in der Quelle; die Angabe wird nicht verlangt.", "The source lacks the row that says when this level names the fault; it is not required."}
	ImportStrayList     = T{"Der Wert, für den diese Codeliste gilt, fehlt in der Quelle; sie wird nicht verlangt.", "The source lacks the value that this code list is for; it is not required."}
	ImportPooled        = T{"Die Quelle nennt die Positionen nicht; die Angaben gelten für alle Wiederholungen.", "The source does not give the positions; the rows apply to all repeats."}
	ImportTwins         = T{"Die Quelle nennt den Code mehrfach, mit „%s“ und „%s“; er gilt als erlaubt.", "The source lists the code more than once, with \"%s\" and \"%s\"; it counts as allowed."}
	ImportUndefined     = T{"Die Quelle definiert [%s] nicht.", "The source does not define [%s]."}
	ImportOwnWording    = T{"Die Quelle schreibt „%s“, meint mit [%s] aber anderes als die übrigen Tabellen: „%s“.", "The source has \"%s\", but by [%s] it means something else than the other tables: \"%s\"."}
	ImportBorrowed      = T{"Die Quelle schreibt nur „%s“; der Status stammt aus %s.", "The source has only \"%s\"; the status was taken from %s."}
	ImportBorrowedName  = T{"Die Quelle definiert [%s] nicht; die Definition stammt aus %s.", "The source does not define [%s]; the definition was taken from %s."}
	ImportHollow        = T{"Die Quelle schreibt „%s“, verlangt aber kein Datenelement des Segments.", "The source has \"%s\", but asks for no data element of the segment."}
	ImportBorrowedWhole = T{"Die Quelle nennt keinen Status; er stammt aus %s.", "The source gives no status; it was taken from %s."}
)

// The command import and its report.
var (
	CmdImport         = T{"schreibt Handbücher aus Word, XML oder flachem JSON, und Codelisten aus CSV", "write rule books from Word, XML or flat JSON, and code lists from CSV"}
	FlagImportOut     = T{"der Ordner für die Handbücher; vorhandene bleiben", "the folder for the books; those in it stay"}
	FlagImportEdition = T{"legt alles unter dieser Ausgabe ab, etwa FV2610", "file everything under this edition, such as FV2610"}
	FlagImportVerbose = T{"nennt jede Stelle, auch für Repariertes und Hinweise", "list every place, also for what was mended and for remarks"}
	FlagImportReader  = T{"liest Bedingungen nur aus ihrem Wortlaut, ohne den Katalog", "read conditions from their wording alone, without the catalogue"}
	ImportNoSource    = T{"es fehlt eine Datei oder ein Ordner mit Quellen", "name a file or a folder of sources"}
	ImportNoOut       = T{"es fehlt --out ORDNER", "--out DIR is missing"}
	ImportStopped     = T{"abgebrochen; es wurde nichts geschrieben", "interrupted; nothing was written"}
	ImportProgress    = T{"%d von %d Dateien gelesen", "%d of %d files read"}
	ImportUnreadable  = T{"Nicht lesbar", "Could not be read"}
	ImportLosers      = T{"Von einer anderen Quelle verdrängt", "Superseded by another source"}
	ImportRepaired    = T{"Repariert", "Mended"}
	ImportConditions  = T{"Bedingungen", "Conditions"}
	ImportRemarks     = T{"Hinweise", "Remarks"}
	ImportMore        = T{"und %d weitere (--verbose nennt alle)", "and %d more (--verbose lists all)"}
	ImportHead        = T{"Ordner\tTabellen\tMIG\tZeilen\tMängel\tBedingungen\tungelesen", "Folder\tTables\tMIG\tRows\tDefects\tConditions\tUnread"}
	ImportWritten     = T{"Nach %s geschrieben: Handbücher %d, Zeilen %d, Codelisten %d. Repariert: %d, nicht lesbar: %d, nicht importiert: %d.", "Written to %s: books %d, rows %d, code lists %d. Mended: %d, unreadable: %d, not imported: %d."}
	ImportNothing     = T{"es wurde nichts importiert", "nothing was imported"}
	ImportUse         = T{"Verwenden mit: ahbcheck validate --books %s DATEI", "To use them: ahbcheck validate --books %s FILE"}
)
