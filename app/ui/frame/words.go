package frame

import "ahbcheck/core/lang"

// The words of the header and the footer.
var (
	frameSkip        = lang.T{DE: "Zum Inhalt", EN: "Skip to content"}
	frameNavigation  = lang.T{DE: "Hauptnavigation", EN: "Main navigation"}
	frameValidator   = lang.T{DE: "Prüfen", EN: "Validate"}
	BooksTitle       = lang.T{DE: "Handbücher", EN: "Rule books"}
	ProcessesTitle   = lang.T{DE: "Prozesse", EN: "Processes"}
	CompareTitle     = lang.T{DE: "Vergleichen", EN: "Compare"}
	GuidesTitle      = lang.T{DE: "Hilfe", EN: "Guides"}
	frameSearch      = lang.T{DE: "Suche", EN: "Search"}
	frameSearchHint  = lang.T{DE: "PID, Name, DTM+92, [931] …", EN: "PID, name, DTM+92, [931] …"}
	frameSearchNone  = lang.T{DE: "Nichts gefunden.", EN: "Nothing found."}
	frameSearchError = lang.T{DE: "Der Suchindex ließ sich nicht laden.", EN: "The search index could not be loaded."}
	frameSearchWait  = lang.T{DE: "Der Suchindex wird geladen …", EN: "Loading the search index …"}
	frameSparte      = lang.T{DE: "Sparte", EN: "Sector"}
	frameBothSparten = lang.T{DE: "Beide Sparten", EN: "Both sectors"}
	frameOtherLang   = lang.T{DE: "English", EN: "Deutsch"}
	frameTheme       = lang.T{DE: "Hell oder dunkel", EN: "Light or dark"}
)
