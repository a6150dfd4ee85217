package finding

import "ahbcheck/core/lang"

// What is said about a list itself.
var (
	textCapped = lang.T{DE: "Nicht alle Befunde sind aufgeführt. Das Ergebnis berücksichtigt alle.", EN: "Not all findings are listed. The verdict takes all into account."}
)
