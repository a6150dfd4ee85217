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
