//go:build !lean

package validator

import (
	"cmp"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/app/internal/labels"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
)

// The inbox: its frame and its table.
var (
	inboxRows       = lang.T{DE: "Geschäftsvorfälle", EN: "Transactions"}
	inboxCauses     = lang.T{DE: "Befunde nach Ursache", EN: "Findings by cause"}
	inboxToFiles    = lang.T{DE: "Zu den Dateien", EN: "To the files"}
	inboxBack       = lang.T{DE: "← Zurück", EN: "← Back"}
	inboxExport     = lang.T{DE: "Für Excel speichern", EN: "Save for Excel"}
	inboxExportTip  = lang.T{DE: "Alle Zeilen, die der Filter durchlässt, in dieser Sortierung", EN: "All rows that pass the filter, in this order"}
	inboxNotSaved   = lang.T{DE: "Nicht gespeichert: %s.", EN: "Not saved: %s."}
	inboxStillReads = lang.T{DE: "es sind noch nicht alle Dateien gelesen", EN: "not all files have been read yet"}
	inboxFileName   = lang.T{DE: "posteingang", EN: "inbox"}
	inboxSearch     = lang.T{DE: "ID oder Name in allen Dateien suchen", EN: "Search all files for an ID or a name"}
	inboxAll        = lang.T{DE: "alle", EN: "all"}
	inboxUrgent     = lang.T{DE: "Zu klären:", EN: "To look into:"}
	inboxClear      = lang.T{DE: "Filter zurücksetzen", EN: "Clear the filters"}
	inboxOnlyCause  = lang.T{DE: "Nur mit diesem Befund: %s", EN: "Only with this finding: %s"}
	inboxCauseGone  = lang.T{DE: "er kommt nicht mehr vor", EN: "it no longer occurs"}
	inboxDropCause  = lang.T{DE: "Diesen Filter entfernen", EN: "Remove this filter"}
	inboxNoRows     = lang.T{DE: "Dazu passt kein Geschäftsvorfall.", EN: "No transaction matches."}
	inboxNoRowsYet  = lang.T{DE: "Bisher passt dazu kein Geschäftsvorfall.", EN: "No transaction matches so far."}
	inboxMatches    = lang.T{DE: "%s von %s Geschäftsvorfällen", EN: "%s of %s transactions"}
	inboxOneFile    = lang.T{DE: "1 Datei", EN: "1 file"}
	inboxFiles      = lang.T{DE: "%s Dateien", EN: "%s files"}
	inboxOneCase    = lang.T{DE: "1 Fall", EN: "1 case"}
	inboxCases      = lang.T{DE: "%s Fälle", EN: "%s cases"}

	inboxProcess   = lang.T{DE: "Prozess", EN: "Process"}
	inboxPartner   = lang.T{DE: "Partner", EN: "Partner"}
	inboxLocation  = lang.T{DE: "Lokation", EN: "Location"}
	inboxDate      = lang.T{DE: "Datum", EN: "Date"}
	inboxAmount    = lang.T{DE: "Betrag", EN: "Amount"}
	inboxVerdict   = lang.T{DE: "Prüfung", EN: "Verdict"}
	inboxCaseState = lang.T{DE: "Stand des Falls", EN: "State of the case"}
	inboxFile      = lang.T{DE: "Datei", EN: "File"}

	inboxFrom        = lang.T{DE: "von", EN: "from"}
	inboxTo          = lang.T{DE: "an", EN: "to"}
	inboxRefers      = lang.T{DE: "zu %s", EN: "for %s"}
	inboxOfAmount    = lang.T{DE: "von %s", EN: "of %s"}
	inboxFileInvalid = lang.T{DE: "Fehler anderswo in der Datei", EN: "errors elsewhere in the file"}
	inboxNoMessage   = lang.T{DE: "Nicht lesbar", EN: "Unreadable"}
	inboxTest        = lang.T{DE: "Test", EN: "test"}
	inboxFound       = lang.T{DE: "gefunden in %s: ", EN: "found in %s: "}
	inboxOpenFile    = lang.T{DE: "Die Datei an dieser Stelle öffnen", EN: "Open the file at this place"}
	inboxOpenCase    = lang.T{DE: "Den Verlauf des Falls zeigen", EN: "Show the course of the case"}
	inboxOpenPlace   = lang.T{DE: "Alle Fälle und Werte dieser Lokation zeigen", EN: "Show all cases and values of this location"}

	inboxHeadings = lang.T{
		DE: "Prozess|Anwendungsfall|Typ|PID|Nummer|Bezug|Absender|Rolle des Absenders|Empfänger|Rolle des Empfängers|Lokation|Kunde|Datum|Termin|Art des Termins|Betrag|Antwortcode|Prüfung|Fehler|Warnungen|Stand des Falls|Antwort fällig bis|Befunde des Falls|Datei|Segment|Bemerkung",
		EN: "Process|Use case|Type|PID|Number|Refers to|Sender|Sender's role|Receiver|Receiver's role|Location|Customer|Date|Key date|Kind of key date|Amount|Answer code|Verdict|Errors|Warnings|State of the case|Answer due by|Findings of the case|File|Segment|Remark",
	}
)

// What the inbox does not know.
var (
	inboxReading = lang.T{
		DE: "%s von %s Dateien sind gelesen. Fälle, Stand und Fristen folgen, sobald alle da sind.",
		EN: "%s of %s files have been read. Cases, states and deadlines follow once all are there.",
	}
	inboxRenewing = lang.T{DE: "Die Dateien werden neu geprüft. Die Tabelle zeigt noch das Ergebnis von vorher.", EN: "The files are being checked again. The table still shows the earlier results."}
	inboxUnread   = lang.T{
		DE: "Nicht lesbar: %s. Darin kann eine Anfrage oder Antwort stehen; deshalb gilt solange keine als fehlend oder überfällig.",
		EN: "Unreadable: %s. A request or an answer may be in there, so meanwhile none counts as absent or overdue.",
	}
	inboxUnchecked = lang.T{DE: "Nicht geprüft: %s.", EN: "Not checked: %s."}
)

// The causes.
var (
	inboxNoCauses    = lang.T{DE: "Keine der Dateien hat einen Befund.", EN: "None of the files has a finding."}
	inboxNoCausesYet = lang.T{DE: "Bisher gibt es keinen Befund.", EN: "There is no finding so far."}
	inboxNoSuchCause = lang.T{DE: "Von dieser Art liegt kein Befund vor.", EN: "There is no finding of this kind."}
	inboxAllCauses   = lang.T{DE: "Alle", EN: "All"}
	inboxAcross      = lang.T{DE: "Zwischen Dateien", EN: "Across files"}
	inboxOften       = lang.T{DE: "%s-mal in %s", EN: "%s× in %s"}
	inboxAffected    = lang.T{DE: "Betroffene zeigen", EN: "Show those affected"}
	inboxExample     = lang.T{DE: "Beispiel öffnen", EN: "Open an example"}
	inboxMeaning     = lang.T{DE: "Was heißt das?", EN: "What does this mean?"}
)

// Cases and locations.
var (
	inboxGone        = lang.T{DE: "Diesen Fall gibt es nicht mehr, denn seine Datei wurde geändert oder geschlossen.", EN: "This case is gone, since its file was changed or closed."}
	inboxCaseOf      = lang.T{DE: "Fall: %s", EN: "Case: %s"}
	inboxCourse      = lang.T{DE: "Ablauf und Fristen:", EN: "Steps and deadlines:"}
	inboxDueBy       = lang.T{DE: "Antwort fällig bis %s", EN: "Answer due by %s"}
	inboxDueShort    = lang.T{DE: "fällig bis %s", EN: "due by %s"}
	inboxAwaited     = lang.T{DE: "Die Antwort ist nicht unter den gelesenen Dateien.", EN: "The answer is not among the files that were read."}
	inboxNoDue       = lang.T{DE: "Antwort erwartet; eine Frist dafür ist uns nicht bekannt", EN: "Answer awaited; we know of no deadline for it"}
	inboxNoPart      = lang.T{DE: "Weiterer Teil der Liste oder Antwort erwartet", EN: "Another part of the list, or an answer, is awaited"}
	inboxPartAwaited = lang.T{DE: "Die gelesenen Dateien schließen den Fall nicht ab.", EN: "The files that were read do not complete the case."}
	inboxOnlyTimes   = lang.T{DE: "Fristen sind ab dem Datum der Nachricht gerechnet, oder ab dem ihrer Datei (UNB), wenn das später liegt. Maßgeblich ist ihr Eingang.", EN: "Deadlines are counted from the date of the message, or from that of its file (UNB) if this is later. What binds is its arrival."}
	inboxChanged     = lang.T{DE: "Termin geändert: angefragt war der %s", EN: "Date changed: the request was for %s"}
	inboxVoid        = lang.T{DE: "abgewiesen, zählt nicht", EN: "rejected, does not count"}
	inboxRepeat      = lang.T{DE: "Wiederholung", EN: "repeat"}
	inboxConsents    = lang.T{DE: "Zustimmung", EN: "consents"}
	inboxReceived    = lang.T{DE: "ohne Beanstandung", EN: "no objection"}
	inboxRefuses     = lang.T{DE: "Ablehnung", EN: "refuses"}
	inboxCancels     = lang.T{DE: "Storno", EN: "cancels"}
	inboxPart        = lang.T{DE: "Teil %d", EN: "part %d"}
	inboxItems       = lang.T{DE: "Vorgänge: %s", EN: "Vorgänge: %s"}
	inboxPays        = lang.T{DE: "zahlt %s", EN: "pays %s"}
	inboxAnyRole     = lang.T{DE: "Marktpartner", EN: "Market partner"}
	inboxCasesHere   = lang.T{DE: "Fälle", EN: "Cases"}
	inboxLastStep    = lang.T{DE: "Zuletzt", EN: "Latest"}
	inboxNoCases     = lang.T{DE: "Keine der gelesenen Dateien nennt diese Lokation.", EN: "None of the files that were read names this location."}
	inboxNoValues    = lang.T{DE: "Keine der gelesenen Dateien hat Werte für diese Lokation.", EN: "None of the files that were read has values for this location."}
	inboxValues      = lang.T{DE: "Werte", EN: "Values"}
)

// stateLook returns the name of a case's state, and its tone in base.css.
func stateLook(state inbox.State) (name lang.T, tone string) {
	switch state {
	case inbox.Overdue:
		return lang.T{DE: "Überfällig", EN: "Overdue"}, "warning"
	case inbox.Unknown:
		return lang.T{DE: "Prozess unbekannt", EN: "Process unknown"}, "warning"
	case inbox.Faulty:
		return lang.T{DE: "Fall mit Fehler oder Warnung", EN: "Case with an error or a warning"}, "warning"
	}
	name = labels.CaseState(string(state), state == inbox.Cancelled)
	tones := map[trace.State]string{trace.Contradictory: "error", trace.Rejected: "error", trace.Waiting: "question", trace.Accepted: "ok"}
	return lang.T{DE: capital(name.DE), EN: capital(name.EN)}, cmp.Or(tones[trace.State(state)], "plain")
}
