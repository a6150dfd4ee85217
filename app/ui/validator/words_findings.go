package validator

import "ahbcheck/core/lang"

// The validator page: the verdict, the files and the findings.
var (
	pageValid     = lang.T{DE: "Gültig", EN: "Valid"}
	pageOpenEnded = lang.T{DE: "Offen", EN: "Open"}
	pageInvalid   = lang.T{DE: "Ungültig", EN: "Invalid"}
	pageUnchecked = lang.T{DE: "Ungeprüft", EN: "Unchecked"}
	pageNoVerdict = lang.T{DE: "Kein Ergebnis", EN: "No verdict"}

	pageError     = lang.T{DE: "Fehler", EN: "error"}
	pageErrors    = lang.T{DE: "Fehler", EN: "errors"}
	pageWarning   = lang.T{DE: "Warnung", EN: "warning"}
	pageWarnings  = lang.T{DE: "Warnungen", EN: "warnings"}
	pageQuestion  = lang.T{DE: "Frage", EN: "question"}
	pageQuestions = lang.T{DE: "Fragen", EN: "questions"}
	pageNote      = lang.T{DE: "Hinweis", EN: "note"}
	pageNotes     = lang.T{DE: "Hinweise", EN: "notes"}

	pageEdition         = lang.T{DE: "Ausgabe", EN: "Edition"}
	pageAutomatic       = lang.T{DE: "automatisch", EN: "automatic"}
	pageTest            = lang.T{DE: "Testdatei", EN: "Test file"}
	pageNoTest          = lang.T{DE: "keine Testdatei", EN: "not a test file"}
	pageTally           = lang.T{DE: "Bedingungen: %d entschieden, %d offen, %d ungelesen", EN: "Conditions: %d decided, %d open, %d unread"}
	pageLayers          = lang.T{DE: "Geprüft: %s", EN: "Checked: %s"}
	pageStandIn         = lang.T{DE: "ersatzweise %s", EN: "by a stand-in %s"}
	pageOpenMeans       = lang.T{DE: "Kein Fehler gefunden, aber nicht alles ließ sich entscheiden.", EN: "No error was found, but not everything could be decided."}
	pageUncheckedMeans  = lang.T{DE: "Für diese Nachricht fehlt das passende Handbuch. Ob sie gültig ist, bleibt offen.", EN: "The right rule book for this message is not at hand. Whether it is valid is not known."}
	pageMessages        = lang.T{DE: "%s Nachrichten", EN: "%s messages"}
	pageMore            = lang.T{DE: "und %s weitere", EN: "and %s more"}
	pageFiles           = lang.T{DE: "Dateien", EN: "Files"}
	pageWaiting         = lang.T{DE: "wartet", EN: "waiting"}
	pageCloseFile       = lang.T{DE: "%s schließen", EN: "Close %s"}
	pageCloseAll        = lang.T{DE: "Alle schließen", EN: "Close all"}
	pageOnlyFaulty      = lang.T{DE: "Nur auffällige", EN: "Only with findings"}
	pageRange           = lang.T{DE: "%s–%s von %s", EN: "%s–%s of %s"}
	pagePrevious        = lang.T{DE: "Zurück", EN: "Previous"}
	pageNext            = lang.T{DE: "Weiter", EN: "Next"}
	pageFindings        = lang.T{DE: "Befunde", EN: "Findings"}
	pageNoFindings      = lang.T{DE: "Keine Befunde", EN: "No findings"}
	pageAllMet          = lang.T{DE: "Die Nachricht erfüllt alle geprüften Regeln.", EN: "The message meets every rule that was checked."}
	pageSegment         = lang.T{DE: "Segment %d", EN: "Segment %d"}
	pageRepeats         = lang.T{DE: "%s-mal, zuerst in Segment %d", EN: "%s times, the first at segment %d"}
	pageOccurrence      = lang.T{DE: "%s von %s", EN: "%s of %s"}
	pageListed          = lang.T{DE: "Markiert sind die ersten %s.", EN: "The first %s are marked."}
	pageNextFinding     = lang.T{DE: "Nächster Befund (F8)", EN: "Next finding (F8)"}
	pagePreviousFinding = lang.T{DE: "Voriger Befund (Umschalt+F8)", EN: "Previous finding (Shift+F8)"}
	pageRuleFor         = lang.T{DE: "Regel", EN: "Rule"}
	pageWhy             = lang.T{DE: "Warum?", EN: "Why?"}
	pageRule            = lang.T{DE: "Zur Regel", EN: "See the rule"}
	pageAperak          = lang.T{DE: "Ein Empfänger antwortet darauf mit APERAK-Code %s.", EN: "A receiver answers this with APERAK code %s."}
	pageReplace         = lang.T{DE: "Ersetzen durch", EN: "Replace with"}
	pageInsert          = lang.T{DE: "Einfügen:", EN: "Insert"}
	pageRemove          = lang.T{DE: "Entfernen", EN: "Remove"}
	pageFixAll          = lang.T{DE: "Alle %s korrigieren", EN: "Fix all %s"}
	pageMissing         = lang.T{DE: "%s fehlt", EN: "%s is missing"}
	pageNewLine         = lang.T{DE: "Neues Segment", EN: "New segment"}
	pageAdvice          = lang.T{DE: "Trennzeichen", EN: "Separators"}
	pageTextCut         = lang.T{DE: "… weitere %s Bytes werden nicht angezeigt", EN: "… %s more bytes are not shown"}
	pageTrue            = lang.T{DE: "trifft zu", EN: "true"}
	pageFalse           = lang.T{DE: "trifft nicht zu", EN: "false"}
	pageUnknown         = lang.T{DE: "unbekannt", EN: "unknown"}
	pageHint            = lang.T{DE: "Hinweis", EN: "hint"}
	pageAnd             = lang.T{DE: "alle davon", EN: "all of these"}
	pageOr              = lang.T{DE: "mindestens eines davon", EN: "at least one of these"}
	pageTogether        = lang.T{DE: "zusammen", EN: "together"}
	pageStatusOfRow     = lang.T{DE: "Status der Zeile", EN: "the row's status"}
	pageInsertSegment   = lang.T{DE: "%s einfügen", EN: "Insert %s"}
	pageXor             = lang.T{DE: "eines davon", EN: "one of these"}
	pageYes             = lang.T{DE: "Ja", EN: "Yes"}
	pageNo              = lang.T{DE: "Nein", EN: "No"}
	pageAnswers         = lang.T{DE: "Ihre Antworten", EN: "Your answers"}
	pageTakeBack        = lang.T{DE: "Antwort zurücknehmen", EN: "Take the answer back"}
	pageRemember        = lang.T{DE: "Rollen und Sparten auf diesem Gerät merken", EN: "Remember roles and Sparten on this device"}
	pageForget          = lang.T{DE: "Gemerkte Rollen löschen", EN: "Clear remembered roles"}
	pageUnits           = lang.T{DE: "Vorgänge", EN: "Vorgänge"}
	pageUnitsSum        = lang.T{DE: "%s von %s mit Fehlern", EN: "%s of %s with errors"}
	pageEmpty           = lang.T{DE: "leer", EN: "empty"}
	pageAllowed         = lang.T{DE: "Hier mögliche Codes", EN: "Codes allowed here"}
	pageRequired        = lang.T{DE: "Pflichtangabe", EN: "required"}
	pageExpected        = lang.T{DE: "anzugeben, wenn bekannt", EN: "to be given if known"}
	pageOptional        = lang.T{DE: "freiwillig", EN: "optional"}
	pageDependent       = lang.T{DE: "je nach Anwendungsfall", EN: "depends on the use case"}
	pageUnused          = lang.T{DE: "nicht benutzt", EN: "not used"}
	pageConditional     = lang.T{DE: "%s, mit Bedingungen", EN: "%s, with conditions"}
	pageNoRow           = lang.T{DE: "Das Handbuch hat dafür keine Zeile.", EN: "The rule book has no row for this."}
	pageNotAllowed      = lang.T{DE: "hier nicht vorgesehen", EN: "not provided for here"}
	pagePickElement     = lang.T{DE: "Wählen Sie ein Element, um es im Klartext zu lesen.", EN: "Select an element to read it in plain words."}
	pageGhostHelp       = lang.T{DE: "Die Eingabetaste fügt den Anfang des Segments ein.", EN: "Enter inserts the start of the segment."}
	pageDateLayout      = lang.T{DE: "02.01.2006", EN: "2 Jan 2006"}
	pageMonthLayout     = lang.T{DE: "01/2006", EN: "Jan 2006"}
	pageWinterTime      = lang.T{DE: "MEZ", EN: "CET"}
	pageSummerTime      = lang.T{DE: "MESZ", EN: "CEST"}
)
