package bookage

import "ahbcheck/core/lang"

// The words that say how old books are.
var (
	newestEdition  = lang.T{DE: "Die neueste Ausgabe hier ist %s, gültig ab %s.", EN: "The newest edition here is %s, valid from %s."}
	latestDocument = lang.T{DE: "Ihr jüngstes Dokument ist vom %s.", EN: "Its latest document is of %s."}
	lacksCurrent   = lang.T{DE: "Die geltende Ausgabe %s fehlt.", EN: "The edition in force, %s, is missing."}
	overAYear      = lang.T{DE: "Sie ist über ein Jahr alt und wahrscheinlich abgelöst.", EN: "It is over a year old, and has probably been replaced."}
	builtOn        = lang.T{DE: "Stand dieser Seite: %s.", EN: "This site was built on %s."}
	twoSentences   = lang.T{DE: "%s %s", EN: "%s %s"}

	// AsOf stands beside a verdict, with the date of the book that gave it.
	AsOf = lang.T{DE: "Regeln vom %s", EN: "rules of %s"}
)
