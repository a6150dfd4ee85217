package text

// The words of the frame that every page of the site shares.
var (
	FrameSkip        = T{"Zum Inhalt", "Skip to content"}
	FrameNavigation  = T{"Hauptnavigation", "Main navigation"}
	FrameValidator   = T{"Prüfen", "Validate"}
	FrameBooks       = T{"Handbücher", "Rule books"}
	FrameCompare     = T{"Vergleichen", "Compare"}
	FrameGuides      = T{"Hilfe", "Guides"}
	FrameSearch      = T{"Suche", "Search"}
	FrameSearchHint  = T{"PID, Name, DTM+92, [931] …", "PID, name, DTM+92, [931] …"}
	FrameSearchNone  = T{"Nichts gefunden.", "Nothing found."}
	FrameSearchError = T{"Der Suchindex ließ sich nicht laden.", "The search index could not be loaded."}
	FrameSearchWait  = T{"Der Suchindex wird geladen …", "Loading the search index …"}
	FrameOtherLang   = T{"English", "Deutsch"}
	FrameTheme       = T{"Hell oder dunkel", "Light or dark"}
	FrameIndependent = T{
		"ahbcheck ist ein unabhängiges Projekt und steht in keiner Verbindung zum BDEW. Maßgeblich sind allein die offiziellen Dokumente von EDI@Energy.",
		"ahbcheck is independent of BDEW. The official EDI@Energy documents prevail.",
	}
)
