//go:build !lean

package validator

import "ahbcheck/core/lang"

// The copy without personal data.
var (
	pageAnonymousLead = lang.T{DE: "%s Stellen wurden ersetzt: Namen, Adressen, IDs von Lokationen und Geräten und alles andere, was nicht als harmlos bekannt ist. Codes, Marktpartner, Belegnummern, Zeiten und Mengen bleiben. Lesen Sie das Ergebnis, bevor Sie es weitergeben.", EN: "%s places were replaced: names, addresses, IDs of locations and devices, and all else that is not known to be harmless. Codes, market partners, document numbers, times and quantities stay. Read the result before you pass it on."}
	pageSameFindings  = lang.T{DE: "Die Kopie wurde geprüft: Sie ergibt dieselben Befunde.", EN: "The copy was checked: it gives the same findings."}
	pageOtherFindings = lang.T{DE: "Die Kopie ergibt nicht nachweislich dieselben Befunde wie das Original.", EN: "The copy could not be shown to give the same findings as the original."}
	pageAnonymousName = lang.T{DE: "anonym", EN: "anonymous"}
)
