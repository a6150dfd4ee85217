package reports

import "ahbcheck/core/lang"

// verdicts words the verdicts, by their names in a report.
var verdicts = map[string]lang.T{
	"valid":     {DE: "gültig", EN: "valid"},
	"open":      {DE: "offen", EN: "open"},
	"invalid":   {DE: "ungültig", EN: "invalid"},
	"unchecked": {DE: "ungeprüft", EN: "unchecked"},
}

// severities words the severities, by their names in a report: one, and several.
var severities = map[string][2]lang.T{
	"error":    {{DE: "Fehler", EN: "error"}, {DE: "Fehler", EN: "errors"}},
	"warning":  {{DE: "Warnung", EN: "warning"}, {DE: "Warnungen", EN: "warnings"}},
	"question": {{DE: "Frage", EN: "question"}, {DE: "Fragen", EN: "questions"}},
	"note":     {{DE: "Hinweis", EN: "note"}, {DE: "Hinweise", EN: "notes"}},
}

// The words of a report in a terminal.
var (
	outSegment  = lang.T{DE: "Segment %s", EN: "segment %s"}
	outRule     = lang.T{DE: "Regel", EN: "rule"}
	outFix      = lang.T{DE: "Abhilfe", EN: "fix"}
	outAnswer   = lang.T{DE: "Antwort", EN: "answer"}
	outRepeated = lang.T{DE: "Anzahl", EN: "count"}
	outDoc      = lang.T{DE: "Doku", EN: "docs"}
	outTrue     = lang.T{DE: "erfüllt", EN: "true"}
	outFalse    = lang.T{DE: "nicht erfüllt", EN: "false"}
	outUnknown  = lang.T{DE: "unbekannt", EN: "unknown"}
	outReplace  = lang.T{DE: "„%s“ durch „%s“ ersetzen", EN: `replace "%s" with "%s"`}
	outInsert   = lang.T{DE: "„%s“ einfügen", EN: `insert "%s"`}
	outRemove   = lang.T{DE: "„%s“ entfernen", EN: `remove "%s"`}
	outGiveList = lang.T{DE: "die Codeliste „%s“ mit --books hinzunehmen", EN: `add the code list "%s" with --books`}
	outImport   = lang.T{
		DE: "„ahbcheck update“ holt die gültigen Handbücher; andere mit „ahbcheck import“ einlesen und mit --books hinzunehmen",
		EN: `"ahbcheck update" gets the books in force; read others with "ahbcheck import", and add them with --books`,
	}
	outMigrate     = lang.T{DE: "ahbcheck migrate --to %s DATEI", EN: "ahbcheck migrate --to %s FILE"}
	outTimes       = lang.T{DE: "%d-mal", EN: "%d times"}
	outAlsoAt      = lang.T{DE: ", auch in Segment %s", EN: ", also at segment %s"}
	outListRepeats = lang.T{DE: " (--repeats N zeigt mehr)", EN: " (--repeats N shows more)"}
	outChecked     = lang.T{DE: "geprüft: %s", EN: "checked: %s"}
	outTestFile    = lang.T{DE: "Testdatei", EN: "test file"}
	outMoreKinds   = lang.T{DE: "und %d weitere", EN: "and %d more"}
	outUnreadable  = lang.T{DE: "unlesbar", EN: "unreadable"}
	outOneFile     = lang.T{DE: "1 Datei: %s", EN: "1 file: %s"}
	outFiles       = lang.T{DE: "%d Dateien: %s", EN: "%d files: %s"}
)

// The words of baselines and of the summary by cause.
var (
	outAccepted = lang.T{DE: "%d laut Baseline hingenommen", EN: "%d accepted by the baseline"}
	outFirst    = lang.T{DE: "zuerst", EN: "first"}
	outAlso     = lang.T{DE: "auch in", EN: "also in"}
)

// The words that explain a rejection.
var (
	rejectAddIt   = lang.T{DE: "Geben Sie auch die ursprüngliche Nachricht an, dann wird die Stelle markiert und beurteilt.", EN: "Give the original message too, and the place is marked and judged."}
	rejectSum     = lang.T{DE: "Genannte Fehler: %d.", EN: "Errors named: %d."}
	rejectSumRest = lang.T{DE: " Noch nicht gemeldet: %d.", EN: " Not yet reported: %d."}
)
