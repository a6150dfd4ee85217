package xml

import "ahbcheck/core/lang"

// Why a source, or a table in it, is not imported.
var (
	importBadXML  = lang.T{DE: "Zeile %d: das XML ist beschädigt oder abgeschnitten (%s)", EN: "line %d: the XML is damaged or cut off (%s)"}
	importTooDeep = lang.T{DE: "Zeile %d: das XML ist tiefer verschachtelt als die Grenze von %d Ebenen", EN: "line %d: the XML is nested deeper than the limit of %d levels"}
)

// What an import mends or passes over.
var (
	importEmptyCode  = lang.T{DE: "Ein leerer Code wurde weggelassen.", EN: "An empty code was left out."}
	importUnknownXML = lang.T{DE: "Das unbekannte XML-Element %s wurde nicht gelesen.", EN: "The unknown XML element %s was not read."}
)
