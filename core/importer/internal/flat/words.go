package flat

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	importBadJSON  = lang.T{DE: "Zeile %d: das JSON ist beschädigt oder abgeschnitten (%s)", EN: "line %d: the JSON is damaged or cut off (%s)"}
	importBadField = lang.T{DE: "Zeile %d: das Feld %s hat den falschen Typ", EN: "line %d: the field %s has the wrong type"}
)
