package word

import "ahbcheck/core/lang"

// Why a Word file is not imported.
var (
	wordOld       = lang.T{DE: "das ist eine alte oder verschlüsselte Word-Datei; bitte ohne Kennwort als .docx speichern", EN: "this is an old or encrypted Word file; save it as .docx without a password"}
	wordNoArchive = lang.T{DE: "das ist keine Word-Datei, oder sie ist abgeschnitten", EN: "this is not a Word file, or it is cut off"}
	wordTooLarge  = lang.T{DE: "ihr Text ist entpackt %d MB groß; die Grenze liegt bei %d MB", EN: "its text unpacks to %d MB; the limit is %d MB"}
	wordBomb      = lang.T{DE: "ihr Text ist entpackt %d MB groß, über %d-mal so viel wie gepackt; das ist bei keinem Handbuch so", EN: "its text unpacks to %d MB, more than %d times its packed size, which no rule book does"}
	wordDamaged   = lang.T{DE: "die Word-Datei ist beschädigt (%s)", EN: "the Word file is damaged (%s)"}
	wordBadText   = lang.T{DE: "der Text der Word-Datei ist ab Byte %d unlesbar: %s", EN: "the Word file's text is unreadable at byte %d: %s"}
	wordTooMany   = lang.T{DE: "er hat mehr als %d Zeilen und Zellen", EN: "it has more than %d lines and cells"}
	wordCutOff    = lang.T{DE: "er ist abgeschnitten", EN: "it is cut off"}
	wordTooDeep   = lang.T{DE: "er ist tiefer als %d Ebenen verschachtelt", EN: "it is nested more than %d deep"}
	wordNoTable   = lang.T{DE: "keine Tabelle war lesbar; %s: %s", EN: "no table could be read; %s: %s"}
)

// What the tables of a Word file leave unreadable, or is worth knowing of them.
var (
	wordNoHeader        = lang.T{DE: "kein Tabellenkopf sagt, zu welchem Anwendungsfall diese und die folgenden Zeilen gehören: %s", EN: "no header says what use case this row and those after it belong to: %s"}
	wordNextHeader      = lang.T{DE: "der Tabellenkopf der nächsten Seite ist unlesbar", EN: "the header of its next page is unreadable"}
	wordNoColumns       = lang.T{DE: "die Tabelle entfällt, weil ihr Kopf keine lesbaren Spalten nennt: %s", EN: "the table is left out, because its header names no columns that can be read: %s"}
	wordStray           = lang.T{DE: "%s steht in keiner Spalte des Tabellenkopfs", EN: "%s lies in none of the header's columns"}
	wordBadKey          = lang.T{DE: "%s ist keine Gruppe, kein Segment und kein Datenelement", EN: "%s is no group, segment or data element"}
	wordNoKey           = lang.T{DE: "eine Zeile nennt weder Gruppe, Segment noch Datenelement und setzt auch nichts fort", EN: "a row names no group, segment or data element, and continues none"}
	wordTooHigh         = lang.T{DE: "der Status von %s steht eine Zeile zu hoch", EN: "the status of %s stands one row too high"}
	wordCodeAlone       = lang.T{DE: "%s hat einen Code, aber kein Datenelement", EN: "%s has a code but no data element"}
	wordUnaligned       = lang.T{DE: "es ist unklar, welcher Status zu welchem Code von %s gehört", EN: "it is not clear which status belongs to which code of %s"}
	wordCodeNoStatus    = lang.T{DE: "der Code %s von %s hat in keiner Spalte einen Status", EN: "the code %s of %s has no status in any column"}
	wordUncounted       = lang.T{DE: "die Zellen von %s passen nicht zu den %d Anwendungsfällen des Tabellenkopfs", EN: "the cells of %s do not match the header's %d use cases"}
	wordElementNoStatus = lang.T{DE: "%s hat in keiner Spalte einen Status", EN: "%s has no status in any column"}
	wordNoStatus        = lang.T{DE: "%s (%s) hat in keiner Spalte einen Status", EN: "%s (%s) has no status in any column"}
	wordBesideName      = lang.T{DE: "%s steht neben dem Namen eines Segments und wird nicht verwendet", EN: "%s stands beside the name of a segment and is not used"}
	wordForeignTable    = lang.T{DE: "diese Tabelle unterbricht einen Anwendungsfall, enthält aber keine Regel und wird nicht verwendet: %s", EN: "this table interrupts a use case, but holds no rule and is not used: %s"}
	wordTwice           = lang.T{DE: "die Tabelle steht zweimal in der Datei; es gilt die aus %s", EN: "the table is in the file twice; that of %s is used"}
	wordTwiceDifferent  = lang.T{DE: "die Tabelle steht mit anderen Zeilen auch in %s; es gilt die längere", EN: "the table is also in %s, with other rows; the longer one is used"}
	wordNoEnd           = lang.T{DE: "die Tabelle endet vor UNT", EN: "the table ends before UNT"}
	wordNoType          = lang.T{DE: "die Spalte entfällt, weil ihr der Name oder der Nachrichtentyp in UNH 0065 fehlt", EN: "the column is left out, because it has no name or no message type in UNH 0065"}
	wordNoPID           = lang.T{DE: "die Spalte %s entfällt, weil der Tabellenkopf ihr keinen Prüfidentifikator gibt", EN: "the column %s is left out, because the header gives it no Prüfidentifikator"}
	wordUnnumbered      = lang.T{DE: "ein Text unter den Bedingungen hat keine Nummer und wird nicht verwendet: %s", EN: "text among the conditions has no number and is not used: %s"}
	wordTwoWordings     = lang.T{DE: "%s [%s] lautet hier anders; es gilt der Wortlaut aus %s", EN: "%s [%s] is worded differently here; the wording of %s is used"}
	wordNoPackage       = lang.T{DE: "diese Zeile der Pakete nennt kein Paket: %s", EN: "this row of the packages names no package: %s"}
	wordMIGNoType       = lang.T{DE: "Struktur und Segmentlayouts des MIG nennen keinen Nachrichtentyp", EN: "the MIG's structure and segment layouts name no message type"}
	wordLayoutHeader    = lang.T{DE: "im Kopf eines Segmentlayouts fehlen Status und Format des BDEW", EN: "the header of a segment layout lacks BDEW's status and format"}
	wordNoSegment       = lang.T{DE: "%s gehört zu keinem Segment", EN: "%s belongs to no segment"}
	wordBadStructure    = lang.T{DE: "%s ist keine Zeile der Nachrichtenstruktur", EN: "%s is no line of the message's structure"}
	wordBadPosition     = lang.T{DE: "%s nennt weder Gruppe noch Segment", EN: "%s names no group or segment"}
	wordSameNumber      = lang.T{DE: "zwei Segmente haben die Nummer %d", EN: "two segments have the number %d"}
	wordUNA             = lang.T{DE: "UNA entfällt: die Syntaxprüfung deckt es ab", EN: "UNA is left out: the syntax check covers it"}
	wordNoLayout        = lang.T{DE: "Segment %d, %s, hat kein Layout", EN: "segment %d, %s, has no layout"}
	wordNoPlace         = lang.T{DE: "Segment %d, %s, hat ein Layout, aber keinen Platz in der Struktur", EN: "segment %d, %s, has a layout but no place in the structure"}
	wordBadField        = lang.T{DE: "%s ist kein Datenelement von %s mit Status", EN: "%s is no data element of %s with a status"}
)
