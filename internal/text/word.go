package text

// Why a Word file is not imported.
var (
	WordOld       = T{"das ist eine alte oder verschlüsselte Word-Datei; bitte ohne Kennwort als .docx speichern", "this is an old or encrypted Word file; save it as .docx without a password"}
	WordNoArchive = T{"das ist keine Word-Datei, oder sie ist abgeschnitten", "this is not a Word file, or it is cut off"}
	WordTooLarge  = T{"ihr Text ist entpackt %d MB groß; die Grenze liegt bei %d MB", "its text unpacks to %d MB; the limit is %d MB"}
	WordBomb      = T{"ihr Text ist entpackt %d MB groß, über %d-mal so viel wie gepackt; das ist bei keinem Handbuch so", "its text unpacks to %d MB, more than %d times its packed size, which no rule book does"}
	WordDamaged   = T{"die Word-Datei ist beschädigt (%s)", "the Word file is damaged (%s)"}
	WordBadText   = T{"der Text der Word-Datei ist ab Byte %d unlesbar: %s", "the Word file's text is unreadable at byte %d: %s"}
	WordTooMany   = T{"er hat mehr als %d Zeilen und Zellen", "it has more than %d lines and cells"}
	WordCutOff    = T{"er ist abgeschnitten", "it is cut off"}
	WordTooDeep   = T{"er ist tiefer als %d Ebenen verschachtelt", "it is nested more than %d deep"}
	WordNoTable   = T{"keine Tabelle war lesbar; %s: %s", "no table could be read; %s: %s"}
)

// What the tables of a Word file leave unreadable, or is worth knowing of them.
var (
	WordNoHeader     = T{"kein Tabellenkopf sagt, zu welchem Anwendungsfall diese und die folgenden Zeilen gehören: %s", "no header says what use case this row and those after it belong to: %s"}
	WordNextHeader   = T{"der Tabellenkopf der nächsten Seite ist unlesbar", "the header of its next page is unreadable"}
	WordNoColumns    = T{"die Tabelle entfällt, weil ihr Kopf keine lesbaren Spalten nennt: %s", "the table is left out, because its header names no columns that can be read: %s"}
	WordStray        = T{"%s steht in keiner Spalte des Tabellenkopfs", "%s lies in none of the header's columns"}
	WordBadKey       = T{"%s ist keine Gruppe, kein Segment und kein Datenelement", "%s is no group, segment or data element"}
	WordNoKey        = T{"eine Zeile nennt weder Gruppe, Segment noch Datenelement und setzt auch nichts fort", "a row names no group, segment or data element, and continues none"}
	WordTooHigh      = T{"der Status von %s steht eine Zeile zu hoch", "the status of %s stands one row too high"}
	WordCodeAlone    = T{"%s hat einen Code, aber kein Datenelement", "%s has a code but no data element"}
	WordUnaligned    = T{"es ist unklar, welcher Status zu welchem Code von %s gehört", "it is not clear which status belongs to which code of %s"}
	WordCodeNoStatus = T{"der Code %s von %s hat in keiner Spalte einen Status", "the code %s of %s has no status in any column"}
	WordNoEnd        = T{"die Tabelle endet vor UNT", "the table ends before UNT"}
	WordNoType       = T{"die Spalte entfällt, weil ihr der Name oder der Nachrichtentyp in UNH 0065 fehlt", "the column is left out, because it has no name or no message type in UNH 0065"}
	WordNoPID        = T{"die Spalte %s entfällt, weil der Tabellenkopf ihr keinen Prüfidentifikator gibt", "the column %s is left out, because the header gives it no Prüfidentifikator"}
	WordUnnumbered   = T{"ein Text unter den Bedingungen hat keine Nummer und wird nicht verwendet: %s", "text among the conditions has no number and is not used: %s"}
	WordTwoWordings  = T{"%s [%s] lautet hier anders; es gilt der Wortlaut aus %s", "%s [%s] is worded differently here; the wording of %s is used"}
	WordNoPackage    = T{"diese Zeile der Pakete nennt kein Paket: %s", "this row of the packages names no package: %s"}
	WordMIGNoType    = T{"Struktur und Segmentlayouts des MIG nennen keinen Nachrichtentyp", "the MIG's structure and segment layouts name no message type"}
	WordLayoutHeader = T{"im Kopf eines Segmentlayouts fehlen Status und Format des BDEW", "the header of a segment layout lacks BDEW's status and format"}
	WordNoSegment    = T{"%s gehört zu keinem Segment", "%s belongs to no segment"}
	WordBadStructure = T{"%s ist keine Zeile der Nachrichtenstruktur", "%s is no line of the message's structure"}
	WordBadPosition  = T{"%s nennt weder Gruppe noch Segment", "%s names no group or segment"}
	WordSameNumber   = T{"zwei Segmente haben die Nummer %d", "two segments have the number %d"}
	WordUNA          = T{"UNA entfällt: die Syntaxprüfung deckt es ab", "UNA is left out: the syntax check covers it"}
	WordNoLayout     = T{"Segment %d, %s, hat kein Layout", "segment %d, %s, has no layout"}
	WordNoPlace      = T{"Segment %d, %s, hat ein Layout, aber keinen Platz in der Struktur", "segment %d, %s, has a layout but no place in the structure"}
	WordBadField     = T{"%s ist kein Datenelement von %s mit Status", "%s is no data element of %s with a status"}
)
