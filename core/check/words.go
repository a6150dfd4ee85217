package check

import "ahbcheck/core/lang"

// What is said before any pass can run.
var (
	textTypeUnknown   = lang.T{DE: "Der Nachrichtentyp „%s“ ist keiner des deutschen Energiemarkts. Geprüft wurde nur die Syntax.", EN: "\"%s\" is not a message type of the German energy market. Only the syntax was checked."}
	textNoSuchEdition = lang.T{DE: "die Ausgabe %q liegt nicht vor; vorhanden sind %s", EN: "the edition %q is not at hand; there are %s"}
)
