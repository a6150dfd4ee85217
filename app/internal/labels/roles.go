package labels

import "ahbcheck/core/lang"

// Role spells out a market role that books and processes abbreviate. It returns the zero text for any other.
func Role(short string) lang.T {
	return map[string]lang.T{ // no variable, which the lean engine would have to build
		"LF":         {DE: "Lieferant", EN: "supplier"},
		"LFN":        {DE: "neuer Lieferant", EN: "new supplier"},
		"LFA":        {DE: "alter Lieferant", EN: "old supplier"},
		"LFZ":        {DE: "zukünftiger Lieferant", EN: "future supplier"},
		"E/G":        {DE: "Ersatz- oder Grundversorger", EN: "fallback or default supplier"},
		"NB":         {DE: "Netzbetreiber", EN: "grid operator"},
		"ÜNB":        {DE: "Übertragungsnetzbetreiber", EN: "transmission system operator"},
		"MSB":        {DE: "Messstellenbetreiber", EN: "meter operator"},
		"MSBN":       {DE: "neuer Messstellenbetreiber", EN: "new meter operator"},
		"MSBA":       {DE: "alter Messstellenbetreiber", EN: "old meter operator"},
		"MSBZ":       {DE: "zukünftiger Messstellenbetreiber", EN: "future meter operator"},
		"gMSB":       {DE: "grundzuständiger Messstellenbetreiber", EN: "default meter operator"},
		"wMSB":       {DE: "wettbewerblicher Messstellenbetreiber", EN: "competitive meter operator"},
		"MSB (MaLo)": {DE: "Messstellenbetreiber der Marktlokation", EN: "meter operator of the Marktlokation"},
		"MSB (MeLo)": {DE: "Messstellenbetreiber der Messlokation", EN: "meter operator of the Messlokation"},
		"ESA":        {DE: "Energieserviceanbieter", EN: "energy service provider"},
		"BKV":        {DE: "Bilanzkreisverantwortlicher", EN: "balance responsible party"},
		"BIKO":       {DE: "Bilanzkoordinator", EN: "imbalance settlement coordinator"},
		"MGV":        {DE: "Marktgebietsverantwortlicher", EN: "market area manager"},
	}[short]
}
