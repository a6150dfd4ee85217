package validator

import "ahbcheck/core/lang"

// The validator page: its start, its toolbar and its notices.
var (
	Title           = lang.T{DE: "EDIFACT-Nachricht prüfen", EN: "Validate an EDIFACT message"}
	Lead            = lang.T{DE: "Findet Verstöße gegen MIG und AHB von EDI@Energy und zeigt, wo sie stehen, warum, und welche Regel es sagt.", EN: "Finds what breaks the MIG and AHB of EDI@Energy, and shows where, why, and which rule says so."}
	pagePaste       = lang.T{DE: "Nachricht hier einfügen oder Dateien hierher ziehen", EN: "Paste a message here, or drop files"}
	pageFormats     = lang.T{DE: "Auch viele auf einmal, als .gz oder .zip", EN: "Many at once too, as .gz or .zip"}
	pagePrivate     = lang.T{DE: "Die Prüfung läuft in diesem Browser. Ihre Nachricht wird nicht hochgeladen und nicht über diesen Tab hinaus gespeichert.", EN: "The check runs in this browser. Your message is not uploaded, and not stored beyond this tab."}
	pageNeedsScript = lang.T{DE: "Die Prüfung braucht JavaScript. Die Handbücher lassen sich auch ohne lesen.", EN: "The check needs JavaScript. The rule books can be read without it."}
	pageNoEngine    = lang.T{DE: "Diese Seite wurde ohne das Prüfprogramm gebaut. Bauen Sie sie mit ./build.sh.", EN: "This site was built without the engine. Build it with ./build.sh."}
	pageTry         = lang.T{DE: "Oder ein Beispiel ansehen", EN: "Or look at an example"}
	pageEditions    = lang.T{DE: "Ausgaben auf dieser Seite: %s", EN: "Editions on this site: %s"}
	pageDrop        = lang.T{DE: "Zum Prüfen loslassen", EN: "Drop to check"}
	pageNew         = lang.T{DE: "Neu", EN: "New"}
	pageOpen        = lang.T{DE: "Dateien öffnen …", EN: "Open files …"}
	pageUndo        = lang.T{DE: "Rückgängig", EN: "Undo"}
	pageRedo        = lang.T{DE: "Wiederholen", EN: "Redo"}
	pageDownload    = lang.T{DE: "Herunterladen", EN: "Download"}
	pageDownloadTip = lang.T{DE: "Die Nachricht als Datei in ISO 8859-1 (Strg+S)", EN: "The message as a file in ISO 8859-1 (Ctrl+S)"}
	pageReport      = lang.T{DE: "Bericht", EN: "Report"}
	pagePrint       = lang.T{DE: "Drucken …", EN: "Print …"}
	pageSaveAs      = lang.T{DE: "Als %s speichern", EN: "Save as %s"}
	pageAnonymize   = lang.T{DE: "Ohne Personendaten kopieren …", EN: "Copy without personal data …"}
	pageDevice      = lang.T{DE: "Offline und Speicher", EN: "Offline and storage"}
	pageKeys        = lang.T{DE: "Tasten", EN: "Keys"}
	pageClose       = lang.T{DE: "Schließen", EN: "Close"}
	pageCancel      = lang.T{DE: "Abbrechen", EN: "Cancel"}
	pageWorking     = lang.T{DE: "Wird geprüft …", EN: "Checking …"}
	pageRetry       = lang.T{DE: "Erneut prüfen", EN: "Check again"}
	pageMessage     = lang.T{DE: "Nachricht", EN: "Message"}
	pageReading     = lang.T{DE: "Klartext", EN: "Plain reading"}

	pageExampleFaults   = lang.T{DE: "Anforderung mit 4 Fehlern", EN: "A request with four errors"}
	pageExampleUnits    = lang.T{DE: "Fünf Vorgänge, drei fehlerhaft", EN: "Five Vorgänge, three faulty"}
	pageExampleValues   = lang.T{DE: "Lastgang mit Lücke", EN: "A load profile with a gap"}
	pageExampleQuestion = lang.T{DE: "Antwort mit offener Frage", EN: "An answer with an open question"}
	pageExampleContact  = lang.T{DE: "Ablehnung mit Kontaktdaten", EN: "A refusal with contact details"}
	pageExampleValid    = lang.T{DE: "Gültige Anforderung", EN: "A valid request"}

	pageCancelled    = lang.T{DE: "Die Prüfung wurde abgebrochen.", EN: "The check was cancelled."}
	pageRulesFailed  = lang.T{DE: "Die Regeln ließen sich nicht laden. Prüfen Sie die Verbindung; wurde die Seite inzwischen erneuert, laden Sie sie neu. (%s)", EN: "The rules could not be loaded. Check the connection; if the site has been updated meanwhile, reload it. (%s)"}
	pageEngineFailed = lang.T{DE: "Das Prüfprogramm ließ sich nicht laden, daher gibt es kein Ergebnis. Prüfen Sie die Verbindung; wurde die Seite inzwischen erneuert, laden Sie sie neu.", EN: "The engine could not be loaded, so there is no verdict. Check the connection; if the site has been updated meanwhile, reload it."}
	pageFullAwaited  = lang.T{DE: "Dafür wird noch ein Teil des Prüfprogramms geladen. Es geht gleich von selbst weiter.", EN: "This needs a part of the engine that is still loading. It will go on by itself in a moment."}
	pageFullMissing  = lang.T{DE: "Ein Teil des Prüfprogramms ließ sich nicht laden. Prüfen, Bearbeiten und Herunterladen gehen weiter. Alles andere fehlt, etwa Berichte, Antworten, erklärte Ablehnungen, Messwerte und die Kopie ohne Personendaten.", EN: "A part of the engine could not be loaded. Checking, editing and downloading go on. All else is unavailable, such as reports, answers, explained rejections, meter values and the copy without personal data."}
	pageLoadAgain    = lang.T{DE: "Erneut laden", EN: "Load again"}
	pageViewAwaited  = lang.T{DE: "Diese Ansicht ist noch nicht geladen.", EN: "This view has not loaded yet."}
	pageDied         = lang.T{DE: "Das Prüfprogramm ist abgestürzt und wurde neu gestartet. Ihre Nachricht ist unverändert.", EN: "The engine crashed and was restarted. Your message is unchanged."}
	pageDiedAgain    = lang.T{DE: "Das Prüfprogramm stürzt bei dieser Eingabe ab. Ihre Nachricht ist unverändert und lässt sich herunterladen.", EN: "The engine crashes on this input. Your message is unchanged and can be downloaded."}
	pageNoExample    = lang.T{DE: "Dieses Beispiel gibt es auf dieser Seite nicht, oder es ließ sich nicht laden.", EN: "This site has no such example, or it could not be loaded."}
	pageUnreadable   = lang.T{DE: "Die Datei ließ sich nicht lesen: %s.", EN: "The file could not be read: %s."}
	pageNotLatin1    = lang.T{DE: "Das Zeichen %c (U+%04X) gibt es in ISO 8859-1 nicht. Ersetzen Sie es, um die Datei herunterzuladen; der Cursor steht davor.", EN: "ISO 8859-1 has no %c (U+%04X). Replace it to download the file; the caret is before it."}
	pagePasted       = lang.T{DE: "Eingefügt %d", EN: "Pasted %d"}
	pageFileName     = lang.T{DE: "nachricht", EN: "message"}
	pageReportName   = lang.T{DE: "pruefbericht", EN: "report"}
)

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

// The validator page: measured values, reports, the copy without personal data, storage and keys.
var (
	pageValues      = lang.T{DE: "Werte", EN: "Values"}
	pageNoValues    = lang.T{DE: "Die Nachricht enthält keine Werte.", EN: "The message holds no values."}
	pageSeries      = lang.T{DE: "Reihe", EN: "Series"}
	pagePlot        = lang.T{DE: "Diagramm: %s Werte zwischen %s und %s", EN: "Plot: %s values between %s and %s"}
	pageSum         = lang.T{DE: "Summe", EN: "Sum"}
	pageExtremes    = lang.T{DE: "Min / Max", EN: "Min / max"}
	pageTrueValues  = lang.T{DE: "Wahre Werte", EN: "True values"}
	pageSubstitutes = lang.T{DE: "Ersatzwerte", EN: "Substitute values"}
	pageOtherValues = lang.T{DE: "Andere Werte", EN: "Other values"}
	pageGaps        = lang.T{DE: "Lücken", EN: "Gaps"}
	pageValuesCSV   = lang.T{DE: "Alle Werte als CSV", EN: "All values as CSV"}
	pageValuesName  = lang.T{DE: "werte", EN: "values"}
	pageValuesHead  = lang.T{DE: "Lokation|Produkt|Beginn (deutsche Zeit)|Ende (deutsche Zeit)|Beginn (UTC)|Wert|Einheit|Qualifier|Art|Segment", EN: "Location|Product|Start (German time)|End (German time)|Start (UTC)|Value|Unit|Qualifier|Kind|Segment"}
	pageTrueValue   = lang.T{DE: "Wahrer Wert", EN: "True value"}
	pageSubstitute  = lang.T{DE: "Ersatzwert", EN: "Substitute value"}
	pageGap         = lang.T{DE: "Lücke", EN: "Gap"}

	pageReportTitle = lang.T{DE: "Prüfbericht", EN: "Validation report"}
	pageReportMade  = lang.T{DE: "Erstellt am %s mit ahbcheck.", EN: "Made on %s with ahbcheck."}
	pageReportHead  = lang.T{DE: "Datei|Ergebnis|Schwere|Code|APERAK|PID|Vorgang|Segment|Bezeichner|Datenelement|Anzahl|Befund|Inhalt des Segments|Regel", EN: "File|Verdict|Severity|Code|APERAK|PID|Vorgang|Segment|Tag|Data element|Count|Finding|Segment's content|Rule"}

	pageAnonymous     = lang.T{DE: "Ohne Personendaten", EN: "Without personal data"}
	pageAnonymousLead = lang.T{DE: "%s Stellen wurden ersetzt: Namen, Adressen, Kontakte, Bankdaten, freie Texte und die IDs von Lokationen und Geräten. Marktpartner, Belegnummern, Zeiten und Mengen bleiben. Lesen Sie das Ergebnis, bevor Sie es weitergeben.", EN: "%s places were replaced: names, addresses, contacts, bank details, free text, and the IDs of locations and devices. Market partners, document numbers, times and quantities stay. Read the result before you pass it on."}
	pageSameFindings  = lang.T{DE: "Die Kopie wurde geprüft: Sie ergibt dieselben Befunde.", EN: "The copy was checked: it gives the same findings."}
	pageOtherFindings = lang.T{DE: "Die Kopie ergibt nicht nachweislich dieselben Befunde wie das Original.", EN: "The copy could not be shown to give the same findings as the original."}
	pageCopy          = lang.T{DE: "Kopieren", EN: "Copy"}
	pageCopied        = lang.T{DE: "Kopiert.", EN: "Copied."}
	pageCopyFailed    = lang.T{DE: "Der Browser erlaubt das Kopieren nicht. Laden Sie die Datei herunter.", EN: "The browser does not allow copying. Download the file."}
	pageAnonymousName = lang.T{DE: "anonym", EN: "anonymous"}

	pageOfflineLead = lang.T{DE: "Nach dem ersten Besuch funktioniert diese Seite auch ohne Netz, mit den Regeln, die sie schon einmal gebraucht hat. Eine Ausgabe können Sie ganz speichern.", EN: "After the first visit this page works without a network, with the rules that it has needed before. You can store a whole edition."}
	pageStore       = lang.T{DE: "Speichern", EN: "Store"}
	pageStored      = lang.T{DE: "gespeichert", EN: "stored"}
	pageStoreFailed = lang.T{DE: "fehlgeschlagen", EN: "failed"}
	pageEditionSize = lang.T{DE: "%d Handbücher, %s MB", EN: "%d books, %s MB"}
	pageClearRules  = lang.T{DE: "Gespeicherte Regeln löschen", EN: "Clear stored rules"}
	pageStorageLead = lang.T{DE: "Gespeichert werden nur die Seite, Regeln, Ihre Einstellungen und, wenn Sie zustimmen, die Rollen von MP-IDs. Nachrichten bleiben im Tab.", EN: "Only the page, rules, your settings and, if you agree, the roles of MP-IDs are stored. Messages stay in the tab."}
	pageKeyTable    = lang.T{DE: "F8, Umschalt+F8|Nächster, voriger Befund\nStrg+.|Korrektur anwenden\n↑ ↓ Bild↑ Bild↓|Zeile wechseln; mit Umschalt Zeilen auswählen\nStrg+Pos1, Strg+Ende|Zum Anfang, zum Ende\nEingabe|Neues Segment\nStrg+A|Zeile auswählen, dann alles\nStrg+Z, Strg+Y|Rückgängig, wiederholen\nStrg+V|Eine ganze Nachricht öffnet sich als neue Datei\nStrg+O, Strg+S, Strg+P|Öffnen, herunterladen, Bericht drucken", EN: "F8, Shift+F8|Next, previous finding\nCtrl+.|Apply the fix\n↑ ↓ PgUp PgDn|Change the line; with Shift, select lines\nCtrl+Home, Ctrl+End|To the start, to the end\nEnter|New segment\nCtrl+A|Select the line, then everything\nCtrl+Z, Ctrl+Y|Undo, redo\nCtrl+V|A whole message opens as a new file\nCtrl+O, Ctrl+S, Ctrl+P|Open, download, print the report"}
)

// The words that explain a rejection.
var (
	rejectTitle   = lang.T{DE: "Rückmeldung", EN: "Reply"}
	rejectRule    = lang.T{DE: "Regel", EN: "Rule"}
	rejectLookUp  = lang.T{DE: "Nachschlagen", EN: "Look it up"}
	rejectDropIt  = lang.T{DE: "Ziehen Sie die ursprüngliche Nachricht dazu, oder fügen Sie sie ein: Dann wird die Stelle markiert und beurteilt.", EN: "Drop or paste the original message too, and the place is marked and judged."}
	rejectFrom    = lang.T{DE: "Rückmeldung aus %s", EN: "Reply from %s"}
	rejectExample = lang.T{DE: "Eine APERAK mit der Nachricht, die sie ablehnt", EN: "An APERAK with the message that it rejects"}
	rejectAbout   = lang.T{DE: "Original: %s", EN: "Original: %s"}

	// rejectStances name our verdict on a claim.
	rejectStances = map[string]lang.T{
		"agree": {DE: "berechtigt", EN: "justified"}, "disagree": {DE: "kein Fehler gefunden", EN: "no fault found"},
		"depends": {DE: "Daten des Empfängers", EN: "receiver's data"}, "open": {DE: "offen", EN: "open"}, "lost": {DE: "Stelle nicht gefunden", EN: "place not found"},
	}
)

// The words for generated answers, and for the two commands.
var (
	answerButton = lang.T{DE: "Antwort erzeugen", EN: "Make the answer"}
	answerTip    = lang.T{DE: "Die CONTRL oder APERAK, die ein strenger Empfänger senden würde, als Testdatei speichern", EN: "Save the CONTRL or APERAK that a strict receiver would send, as a test file"}
	answerSaved  = lang.T{DE: "Die Antwort eines strengen Empfängers ist als Testdatei gespeichert: %s.", EN: "A strict receiver's answer was saved as a test file: %s."}
)
