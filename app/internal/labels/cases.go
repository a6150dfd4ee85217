package labels

import "ahbcheck/core/lang"

// CaseState words the state of a case, by its name in package trace.
func CaseState(state string, cancelled bool) lang.T {
	switch state {
	case "waiting":
		return lang.T{DE: "wartet", EN: "waiting"}
	case "accepted":
		return lang.T{DE: "angenommen", EN: "accepted"}
	case "rejected":
		return lang.T{DE: "abgelehnt", EN: "rejected"}
	case "contradictory":
		return lang.T{DE: "widersprüchlich", EN: "contradictory"}
	}
	if cancelled {
		return lang.T{DE: "storniert", EN: "cancelled"}
	}
	return lang.T{DE: "erledigt", EN: "done"}
}
