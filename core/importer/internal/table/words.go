package table

import "ahbcheck/core/lang"

// What an import mends or passes over.
var (
	importUNA           = lang.T{DE: "UNA gehört zur Syntax und steht in keinem Handbuch.", EN: "UNA is part of the syntax and has no row in a book."}
	importJoined        = lang.T{DE: "Eine geteilte Zeile wurde zusammengefügt: %s", EN: "A split row was joined: %s"}
	importCodeMended    = lang.T{DE: "In der Code-Spalte wurde „%s“ als „%s“ gelesen.", EN: "In the code column, \"%s\" was read as \"%s\"."}
	importParted        = lang.T{DE: "Die Quelle fasst mehrere Segmente zusammen; jeder Qualifier hat nun sein eigenes.", EN: "The source joins several segments; each qualifier now has its own."}
	importOtherDocument = lang.T{DE: "Der Code gehört dem Namen nach zu einem anderen Anwendungsfall; er wurde weggelassen.", EN: "By its name, the code belongs to another use case; it was left out."}
	importOtherUseCase  = lang.T{DE: "Die Zeile hat keinen Status und gehört zu einem anderen Anwendungsfall; sie wurde weggelassen.", EN: "The row has no status and belongs to another use case; it was left out."}
	importMandatory     = lang.T{DE: "Der Status fehlt; Verzeichnis oder MIG lassen nur Muss zu.", EN: "The status is lost; the directory or the MIG allows only Muss."}
	importTwin          = lang.T{DE: "Der Code steht doppelt da; einer bleibt.", EN: "The code is listed twice; one stays."}
	importAlso          = lang.T{DE: "Auch: %s %s", EN: "Also: %s %s"}
)

// Why a row is marked. The German words go into the book's column Mangel.
var (
	importPartial      = lang.T{DE: "Die Tabelle ließ sich nicht ganz lesen (%s).", EN: "The table could not be read whole (%s)."}
	importLeftOut      = lang.T{DE: "Danach steht in der Quelle „%s“, wofür %s keinen Platz hat.", EN: "The source goes on with \"%s\", for which %s has no place."}
	importStraySegment = lang.T{DE: "Danach steht in der Quelle „%s“, ohne Datenelemente.", EN: "The source goes on with \"%s\", which has no data elements."}
	importPIDAdded     = lang.T{
		DE: "Die Zeile des Prüfidentifikators fehlte und wurde ergänzt.",
		EN: "The row of the Prüfidentifikator was missing and has been added.",
	}
	importGeneralUNB = lang.T{
		DE: "Die Quelle ist im UNB strenger als die Allgemeinen Festlegungen; diese gelten.",
		EN: "In UNB the source is stricter than the Allgemeine Festlegungen, which prevail.",
	}
	importFirstSegment  = lang.T{DE: "Die Quelle überspringt dieses erste Segment der Gruppe.", EN: "The source skips this first segment of the group."}
	importRegrouped     = lang.T{DE: "Die Quelle nennt die Gruppe „%s“, die kein %s hat.", EN: "The source names the group \"%s\", which has no %s."}
	importNoElements    = lang.T{DE: "Die Quelle nennt keine Datenelemente.", EN: "The source lists no data elements."}
	importNoStatus      = lang.T{DE: "Die Quelle nennt keinen Status.", EN: "The source gives no status."}
	importBrokenStatus  = lang.T{DE: "Der Status „%s“ ist unvollständig oder mehrdeutig.", EN: "The status \"%s\" is incomplete or ambiguous."}
	importBadMIGStatus  = lang.T{DE: "Der Status „%s“ ist nicht lesbar; es gilt C.", EN: "The status \"%s\" cannot be read; C applies."}
	importBadFormat     = lang.T{DE: "Das Format „%s“ ist nicht lesbar.", EN: "The format \"%s\" cannot be read."}
	importMangledCode   = lang.T{DE: "„%s“ kann hier kein Code sein; jeder Wert wird angenommen.", EN: "\"%s\" cannot be a code here; any value is accepted."}
	importTreeCodes     = lang.T{DE: "Neben den genannten Codes gelten die eines Entscheidungsbaums; jeder Wert wird angenommen.", EN: "Besides the listed codes, those of a decision tree apply; any value is accepted."}
	importTreeLost      = lang.T{DE: "Die Zeile, die den Entscheidungsbaum nennt, fehlt in der Quelle; sie wird nicht verlangt.", EN: "The source lacks the row that names the decision tree; it is not required."}
	importLevelLost     = lang.T{DE: "Die Zeile, die sagt, wann diese Ebene den Fehler nennt, fehlt in der Quelle; die Angabe wird nicht verlangt.", EN: "The source lacks the row that says when this level names the fault; it is not required."}
	importStrayList     = lang.T{DE: "Der Wert, für den diese Codeliste gilt, fehlt in der Quelle; sie wird nicht verlangt.", EN: "The source lacks the value that this code list is for; it is not required."}
	importPooled        = lang.T{DE: "Die Quelle nennt die Positionen nicht; die Angaben gelten für alle Wiederholungen.", EN: "The source does not give the positions; the rows apply to all repeats."}
	importTwins         = lang.T{DE: "Die Quelle nennt den Code mehrfach, mit „%s“ und „%s“; er gilt als erlaubt.", EN: "The source lists the code more than once, with \"%s\" and \"%s\"; it counts as allowed."}
	importUndefined     = lang.T{DE: "Die Quelle definiert [%s] nicht.", EN: "The source does not define [%s]."}
	importOwnWording    = lang.T{DE: "Die Quelle schreibt „%s“, meint mit [%s] aber anderes als die übrigen Tabellen: „%s“.", EN: "The source has \"%s\", but by [%s] it means something else than the other tables: \"%s\"."}
	importBorrowed      = lang.T{DE: "Die Quelle schreibt nur „%s“; der Status stammt aus %s.", EN: "The source has only \"%s\"; the status was taken from %s."}
	importBorrowedName  = lang.T{DE: "Die Quelle definiert [%s] nicht; die Definition stammt aus %s.", EN: "The source does not define [%s]; the definition was taken from %s."}
	importHollow        = lang.T{DE: "Die Quelle schreibt „%s“, verlangt aber kein Datenelement des Segments.", EN: "The source has \"%s\", but asks for no data element of the segment."}
	importBorrowedWhole = lang.T{DE: "Die Quelle nennt keinen Status; er stammt aus %s.", EN: "The source gives no status; it was taken from %s."}
)
