package docs

import "ahbcheck/core/lang"

// The words of the pages for processes.
var (
	processesLead = lang.T{
		DE: "Wer sendet was an wen, und bis wann? Hier stehen die Prozesse aus GPKE Teil 2 und WiM Strom, dazu CONTRL und APERAK. Für GPKE Teil 3 und 4, MaBiS und Gas nennt die Seite jedes Prüfidentifikators seine Antworten.",
		EN: "Who sends what to whom, and by when? These are the processes of GPKE part 2 and WiM Strom, with CONTRL and APERAK. For GPKE parts 3 and 4, MaBiS and gas, the page of each Prüfidentifikator names its answers.",
	}
	processCaveat = lang.T{
		DE: "Die Nummern sind die der Quelle; Schritte ohne Nachricht fehlen, ebenso früheste Zeitpunkte und ein bloßes „unverzüglich“. Fristen zählen ab dem Eingang, in deutscher Zeit. Ein Sprachmodell hat diese Übersicht aus der Quelle erstellt; verbindlich ist nur die Quelle.",
		EN: "The numbers are the source's. Steps without a message are left out, and so are earliest times and a mere \"without delay\". Deadlines count from receipt, in German time. A language model wrote this outline from the source, which alone is binding.",
	}
	processCalendar   = lang.T{DE: "Welche Tage sind Werktage?", EN: "Which days are working days?"}
	processCitation   = lang.T{DE: "%s, Kapitel %s", EN: "%s, chapter %s"}
	processChapter    = lang.T{DE: "Kapitel", EN: "Chapter"}
	processRoles      = lang.T{DE: "Rollen", EN: "Roles"}
	processSince      = lang.T{DE: "Gilt seit", EN: "In force since"}
	processBefore     = lang.T{DE: "Kann ausgelöst werden von", EN: "May be set off by"}
	processNext       = lang.T{DE: "Kann auslösen", EN: "May set off"}
	processSteps      = lang.T{DE: "Schritte", EN: "Steps"}
	processStepIn     = lang.T{DE: "Schritt im Prozess", EN: "Step of a process"}
	processStepOf     = lang.T{DE: "%s, Nr.\u00a0%s", EN: "%s, step\u00a0%s"}
	processFromTo     = lang.T{DE: "%s an %s", EN: "%s to %s"}
	processMessage    = lang.T{DE: "Nachricht", EN: "Message"}
	processAnyMessage = lang.T{DE: "jeder Typ", EN: "any type"}
	processDecision   = lang.T{DE: "Entscheidung", EN: "Decision"}
	processDeadline   = lang.T{DE: "Frist", EN: "Deadline"}
)

// englishLanes has the roles that the processes name by a word.
var englishLanes = map[string]string{"Absender": "Sender", "Empfänger": "Receiver", "Melder": "Reporter"}

// roleNames has those that they abbreviate.
var roleNames = map[string]lang.T{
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
}
