package text

// Verdicts words the verdicts, by their names in a report.
var Verdicts = map[string]T{
	"valid":     {"gültig", "valid"},
	"open":      {"offen", "open"},
	"invalid":   {"ungültig", "invalid"},
	"unchecked": {"ungeprüft", "unchecked"},
}

// Severities words the severities, by their names in a report: one, and several.
var Severities = map[string][2]T{
	"error":    {{"Fehler", "error"}, {"Fehler", "errors"}},
	"warning":  {{"Warnung", "warning"}, {"Warnungen", "warnings"}},
	"question": {{"Frage", "question"}, {"Fragen", "questions"}},
	"note":     {{"Hinweis", "note"}, {"Hinweise", "notes"}},
}

// The words of a report in a terminal.
var (
	OutSegment  = T{"Segment %s", "segment %s"}
	OutRule     = T{"Regel", "rule"}
	OutFix      = T{"Abhilfe", "fix"}
	OutAnswer   = T{"Antwort", "answer"}
	OutRepeated = T{"Anzahl", "count"}
	OutDoc      = T{"Doku", "docs"}
	OutTrue     = T{"erfüllt", "true"}
	OutFalse    = T{"nicht erfüllt", "false"}
	OutUnknown  = T{"unbekannt", "unknown"}
	OutReplace  = T{"„%s“ durch „%s“ ersetzen", `replace "%s" with "%s"`}
	OutInsert   = T{"„%s“ einfügen", `insert "%s"`}
	OutRemove   = T{"„%s“ entfernen", `remove "%s"`}
	OutGiveList = T{"die Codeliste „%s“ mit --books hinzunehmen", `add the code list "%s" with --books`}
	OutImport   = T{
		"die passende Ausgabe mit „./build.sh fetch“ oder „ahbcheck import“ holen und mit --books hinzunehmen",
		`get the right edition with "./build.sh fetch" or "ahbcheck import", and add it with --books`,
	}
	OutTimes       = T{"%d-mal", "%d times"}
	OutAlsoAt      = T{", auch in Segment %s", ", also at segment %s"}
	OutListRepeats = T{" (--repeats N zeigt mehr)", " (--repeats N shows more)"}
	OutChecked     = T{"geprüft: %s", "checked: %s"}
	OutTestFile    = T{"Testdatei", "test file"}
	OutMoreKinds   = T{"und %d weitere", "and %d more"}
	OutUnreadable  = T{"unlesbar", "unreadable"}
	OutFiles       = T{"%d Dateien: %s", "%d files: %s"}
	OutProgress    = T{"%d von %d Dateien geprüft", "%d of %d files checked"}
	OutCrash       = T{"interner Fehler von ahbcheck; bitte melden: %v", "an internal error of ahbcheck; please report it: %v"}
)
