package curve

import "ahbcheck/core/lang"

var (
	inSheet   = lang.T{DE: "CSV: %s", EN: "CSV: %s"}
	inLine    = lang.T{DE: "CSV: Zeile %d: %s", EN: "CSV: line %d: %s"}
	unfit     = lang.T{DE: "die Werte passen nicht zu diesem Anwendungsfall: %s", EN: "the values do not suit this use case: %s"}
	noValues  = lang.T{DE: "diese Nachricht hat keine Messwerte", EN: "this message has no measured values"}
	tooMany   = lang.T{DE: "das sind mehr Werte als die Grenze von %d", EN: "these are more values than the limit of %d"}
	noTime    = lang.T{DE: "%s: %q ist kein Zeitpunkt wie 2027-01-01 oder 1.1.2027 06:00", EN: "%s: %q is not a time such as 2027-01-01 or 2027-01-01 06:00"}
	noMonth   = lang.T{DE: "%s: %q ist kein Monat wie 2027-01", EN: "%s: %q is not a month such as 2027-01"}
	endsEarly = lang.T{DE: "das Ende %s (DTM+164) liegt nicht nach dem Beginn %s (DTM+163)", EN: "the end %s (DTM+164) is not after the start %s (DTM+163)"}
	offStep   = lang.T{
		DE: "der Zeitraum von %s bis %s lässt sich nicht in Werte von %d Minuten teilen",
		EN: "the period from %s to %s cannot be divided into values of %d minutes",
	}
	notCovered = lang.T{
		DE: "CSV: die Werte von %s bis %s füllen nicht den Zeitraum von %s bis %s",
		EN: "CSV: the values from %s to %s do not fill the period from %s to %s",
	}
	otherUnit = lang.T{
		DE: "CSV: Zeile %d: die Einheit ist %s, aber %s wird in %s gesendet; rechnen Sie die Werte um, oder wählen Sie mit PIA+5 ein anderes Produkt",
		EN: "CSV: line %d: the unit is %s, but %s is sent in %s; convert the values, or choose another product with PIA+5",
	}
)
