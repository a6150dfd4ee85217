package labels

import "ahbcheck/core/lang"

// Independent stands in the help, in reports and at the foot of every page.
var (
	Independent = lang.T{
		DE: "ahbcheck ist ein unabhängiges Projekt und steht in keiner Verbindung zum BDEW. Maßgeblich sind allein die offiziellen Dokumente von EDI@Energy.",
		EN: "ahbcheck is independent of BDEW. The official EDI@Energy documents prevail.",
	}
)

// The labels of the lines that explain a claim of a rejection.
var (
	RejectWhere      = lang.T{DE: "Ort", EN: "Place"}
	RejectSaid       = lang.T{DE: "Partner", EN: "Partner"}
	RejectOurs       = lang.T{DE: "Urteil", EN: "Verdict"}
	RejectCause      = lang.T{DE: "Ursache", EN: "Cause"}
	RejectRemedy     = lang.T{DE: "Abhilfe", EN: "Remedy"}
	RejectHint       = lang.T{DE: "Hinweis", EN: "Hint"}
	RejectWay        = lang.T{DE: "Weg", EN: "Path"}
	RejectUnreported = lang.T{DE: "Vom Partner noch nicht gemeldet", EN: "Not yet reported by the partner"}
)

// TreePath heads the questions that lead to an answer code.
var (
	TreePath = lang.T{DE: "Fragen auf dem kürzesten Weg dorthin", EN: "The questions on the shortest way there"}
)

// Partial stands beside a verdict on which that many conditions bore whose formulas check less than their wording.
func Partial(conditions int) lang.T {
	if conditions == 1 {
		return lang.T{DE: "1 Bedingung nur zum Teil geprüft", EN: "1 condition checked only in part"}
	}
	return lang.T{DE: "%d Bedingungen nur zum Teil geprüft", EN: "%d conditions checked only in part"}.With(conditions)
}

// Decoded names the encoding for transport that was taken off a message.
var Decoded = lang.T{DE: "Die Nachricht war als %s kodiert und wurde dekodiert.", EN: "The message was encoded as %s, and has been decoded."}
