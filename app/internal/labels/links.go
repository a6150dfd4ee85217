package labels

import (
	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
)

// OfLink says what a message does to the one that it refers to.
func OfLink(kind process.Kind) lang.T {
	switch kind {
	case process.Confirms:
		return lang.T{DE: "bestätigt", EN: "confirms"}
	case process.Rejects:
		return lang.T{DE: "lehnt ab", EN: "rejects"}
	case process.Answers:
		return lang.T{DE: "antwortet", EN: "answers"}
	case process.Delivers:
		return lang.T{DE: "liefert", EN: "delivers"}
	case process.Cancels:
		return lang.T{DE: "storniert", EN: "cancels"}
	case process.Follows:
	}
	return lang.T{DE: "folgt", EN: "follows"}
}
