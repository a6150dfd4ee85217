package migjson

import "ahbcheck/core/lang"

var (
	otherSchema = lang.T{DE: "das MIG hat schema_version %d; lesbar ist nur %d", EN: "the MIG has schema_version %d; only %d can be read"}
	unknownPart = lang.T{
		DE: "„%s“ ist weder Gruppe noch Segment noch Datenelement",
		EN: "\"%s\" is neither a group nor a segment nor a data element",
	}
)
