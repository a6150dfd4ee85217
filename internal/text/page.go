package text

// The validator page: its start, its toolbar and its notices.
var (
	PageTitle       = T{"EDIFACT-Nachricht prüfen", "Validate an EDIFACT message"}
	PageLead        = T{"Findet Verstöße gegen MIG und AHB von EDI@Energy und zeigt, wo sie stehen, warum, und welche Regel es sagt.", "Finds what breaks the MIG and AHB of EDI@Energy, and shows where, why, and which rule says so."}
	PagePaste       = T{"Nachricht hier einfügen oder Dateien hierher ziehen", "Paste a message here, or drop files"}
	PageFormats     = T{"Auch viele auf einmal, als .gz oder .zip", "Many at once too, as .gz or .zip"}
	PagePrivate     = T{"Die Prüfung läuft in diesem Browser. Ihre Nachricht wird nicht hochgeladen und nicht über diesen Tab hinaus gespeichert.", "The check runs in this browser. Your message is not uploaded, and not stored beyond this tab."}
	PageNeedsScript = T{"Die Prüfung braucht JavaScript. Die Handbücher lassen sich auch ohne lesen.", "The check needs JavaScript. The rule books can be read without it."}
	PageNoEngine    = T{"Diese Seite wurde ohne das Prüfprogramm gebaut. Bauen Sie sie mit ./build.sh.", "This site was built without the engine. Build it with ./build.sh."}
	PageTry         = T{"Oder ein Beispiel ansehen", "Or look at an example"}
	PageEditions    = T{"Ausgaben auf dieser Seite: %s", "Editions on this site: %s"}
	PageDrop        = T{"Zum Prüfen loslassen", "Drop to check"}
	PageNew         = T{"Neu", "New"}
	PageOpen        = T{"Dateien öffnen …", "Open files …"}
	PageUndo        = T{"Rückgängig", "Undo"}
	PageRedo        = T{"Wiederholen", "Redo"}
	PageDownload    = T{"Herunterladen", "Download"}
	PageDownloadTip = T{"Die Nachricht als Datei in ISO 8859-1 (Strg+S)", "The message as a file in ISO 8859-1 (Ctrl+S)"}
	PageReport      = T{"Bericht", "Report"}
	PagePrint       = T{"Drucken …", "Print …"}
	PageSaveAs      = T{"Als %s speichern", "Save as %s"}
	PageAnonymize   = T{"Ohne Personendaten kopieren …", "Copy without personal data …"}
	PageDevice      = T{"Offline und Speicher", "Offline and storage"}
	PageKeys        = T{"Tasten", "Keys"}
	PageClose       = T{"Schließen", "Close"}
	PageCancel      = T{"Abbrechen", "Cancel"}
	PageWorking     = T{"Wird geprüft …", "Checking …"}
	PageRetry       = T{"Erneut prüfen", "Check again"}
	PageMessage     = T{"Nachricht", "Message"}
	PageReading     = T{"Klartext", "Plain reading"}

	PageExampleFaults   = T{"Anforderung mit 4 Fehlern", "A request with four errors"}
	PageExampleUnits    = T{"Fünf Vorgänge, drei fehlerhaft", "Five Vorgänge, three faulty"}
	PageExampleValues   = T{"Lastgang mit Lücke", "A load profile with a gap"}
	PageExampleQuestion = T{"Antwort mit offener Frage", "An answer with an open question"}
	PageExampleContact  = T{"Ablehnung mit Kontaktdaten", "A refusal with contact details"}
	PageExampleValid    = T{"Gültige Anforderung", "A valid request"}

	PageCancelled    = T{"Die Prüfung wurde abgebrochen.", "The check was cancelled."}
	PageRulesFailed  = T{"Die Regeln ließen sich nicht laden. Prüfen Sie die Verbindung; wurde die Seite inzwischen erneuert, laden Sie sie neu. (%s)", "The rules could not be loaded. Check the connection; if the site has been updated meanwhile, reload it. (%s)"}
	PageEngineFailed = T{"Das Prüfprogramm ließ sich nicht laden, daher gibt es kein Ergebnis. Prüfen Sie die Verbindung; wurde die Seite inzwischen erneuert, laden Sie sie neu.", "The engine could not be loaded, so there is no verdict. Check the connection; if the site has been updated meanwhile, reload it."}
	PageDied         = T{"Das Prüfprogramm ist abgestürzt und wurde neu gestartet. Ihre Nachricht ist unverändert.", "The engine crashed and was restarted. Your message is unchanged."}
	PageDiedAgain    = T{"Das Prüfprogramm stürzt bei dieser Eingabe ab. Ihre Nachricht ist unverändert und lässt sich herunterladen.", "The engine crashes on this input. Your message is unchanged and can be downloaded."}
	PageNoExample    = T{"Dieses Beispiel gibt es auf dieser Seite nicht, oder es ließ sich nicht laden.", "This site has no such example, or it could not be loaded."}
	PageUnreadable   = T{"Die Datei ließ sich nicht lesen: %s.", "The file could not be read: %s."}
	PageNotLatin1    = T{"Das Zeichen %c (U+%04X) gibt es in ISO 8859-1 nicht. Ersetzen Sie es, um die Datei herunterzuladen; der Cursor steht davor.", "ISO 8859-1 has no %c (U+%04X). Replace it to download the file; the caret is before it."}
	PagePasted       = T{"Eingefügt %d", "Pasted %d"}
	PageFileName     = T{"nachricht", "message"}
	PageReportName   = T{"pruefbericht", "report"}
)

// The validator page: the verdict, the files and the findings.
var (
	PageValid     = T{"Gültig", "Valid"}
	PageOpenEnded = T{"Offen", "Open"}
	PageInvalid   = T{"Ungültig", "Invalid"}
	PageUnchecked = T{"Ungeprüft", "Unchecked"}
	PageNoVerdict = T{"Kein Ergebnis", "No verdict"}

	PageError     = T{"Fehler", "error"}
	PageErrors    = T{"Fehler", "errors"}
	PageWarning   = T{"Warnung", "warning"}
	PageWarnings  = T{"Warnungen", "warnings"}
	PageQuestion  = T{"Frage", "question"}
	PageQuestions = T{"Fragen", "questions"}
	PageNote      = T{"Hinweis", "note"}
	PageNotes     = T{"Hinweise", "notes"}

	PageEdition         = T{"Ausgabe", "Edition"}
	PageAutomatic       = T{"automatisch", "automatic"}
	PageTest            = T{"Testdatei", "Test file"}
	PageNoTest          = T{"keine Testdatei", "not a test file"}
	PageTally           = T{"Bedingungen: %d entschieden, %d offen, %d ungelesen", "Conditions: %d decided, %d open, %d unread"}
	PageLayers          = T{"Geprüft: %s", "Checked: %s"}
	PageStandIn         = T{"ersatzweise %s", "by a stand-in %s"}
	PageOpenMeans       = T{"Kein Fehler gefunden, aber nicht alles ließ sich entscheiden.", "No error was found, but not everything could be decided."}
	PageUncheckedMeans  = T{"Für diese Nachricht fehlt das passende Handbuch. Ob sie gültig ist, bleibt offen.", "The right rule book for this message is not at hand. Whether it is valid is not known."}
	PageMessages        = T{"%s Nachrichten", "%s messages"}
	PageMore            = T{"und %s weitere", "and %s more"}
	PageFiles           = T{"Dateien", "Files"}
	PageWaiting         = T{"wartet", "waiting"}
	PageCloseFile       = T{"%s schließen", "Close %s"}
	PageCloseAll        = T{"Alle schließen", "Close all"}
	PageOnlyFaulty      = T{"Nur auffällige", "Only with findings"}
	PageRange           = T{"%s–%s von %s", "%s–%s of %s"}
	PagePrevious        = T{"Zurück", "Previous"}
	PageNext            = T{"Weiter", "Next"}
	PageFindings        = T{"Befunde", "Findings"}
	PageNoFindings      = T{"Keine Befunde", "No findings"}
	PageAllMet          = T{"Die Nachricht erfüllt alle geprüften Regeln.", "The message meets every rule that was checked."}
	PageSegment         = T{"Segment %d", "Segment %d"}
	PageRepeats         = T{"%s-mal, zuerst in Segment %d", "%s times, the first at segment %d"}
	PageOccurrence      = T{"%s von %s", "%s of %s"}
	PageListed          = T{"Markiert sind die ersten %s.", "The first %s are marked."}
	PageNextFinding     = T{"Nächster Befund (F8)", "Next finding (F8)"}
	PagePreviousFinding = T{"Voriger Befund (Umschalt+F8)", "Previous finding (Shift+F8)"}
	PageRuleFor         = T{"Regel", "Rule"}
	PageWhy             = T{"Warum?", "Why?"}
	PageRule            = T{"Zur Regel", "See the rule"}
	PageAperak          = T{"Ein Empfänger antwortet darauf mit APERAK-Code %s.", "A receiver answers this with APERAK code %s."}
	PageReplace         = T{"Ersetzen durch", "Replace with"}
	PageInsert          = T{"Einfügen:", "Insert"}
	PageRemove          = T{"Entfernen", "Remove"}
	PageFixAll          = T{"Alle %s korrigieren", "Fix all %s"}
	PageMissing         = T{"%s fehlt", "%s is missing"}
	PageNewLine         = T{"Neues Segment", "New segment"}
	PageAdvice          = T{"Trennzeichen", "Separators"}
	PageTextCut         = T{"… weitere %s Bytes werden nicht angezeigt", "… %s more bytes are not shown"}
	PageTrue            = T{"trifft zu", "true"}
	PageFalse           = T{"trifft nicht zu", "false"}
	PageUnknown         = T{"unbekannt", "unknown"}
	PageHint            = T{"Hinweis", "hint"}
	PageAnd             = T{"alle davon", "all of these"}
	PageOr              = T{"mindestens eines davon", "at least one of these"}
	PageTogether        = T{"zusammen", "together"}
	PageStatusOfRow     = T{"Status der Zeile", "the row's status"}
	PageInsertSegment   = T{"%s einfügen", "Insert %s"}
	PageXor             = T{"eines davon", "one of these"}
	PageYes             = T{"Ja", "Yes"}
	PageNo              = T{"Nein", "No"}
	PageAnswers         = T{"Ihre Antworten", "Your answers"}
	PageTakeBack        = T{"Antwort zurücknehmen", "Take the answer back"}
	PageRemember        = T{"Rollen und Sparten auf diesem Gerät merken", "Remember roles and Sparten on this device"}
	PageForget          = T{"Gemerkte Rollen löschen", "Clear remembered roles"}
	PageUnits           = T{"Vorgänge", "Vorgänge"}
	PageUnitsSum        = T{"%s von %s mit Fehlern", "%s of %s with errors"}
	PageEmpty           = T{"leer", "empty"}
	PageAllowed         = T{"Hier mögliche Codes", "Codes allowed here"}
	PageRequired        = T{"Pflichtangabe", "required"}
	PageExpected        = T{"anzugeben, wenn bekannt", "to be given if known"}
	PageOptional        = T{"freiwillig", "optional"}
	PageDependent       = T{"je nach Anwendungsfall", "depends on the use case"}
	PageUnused          = T{"nicht benutzt", "not used"}
	PageConditional     = T{"%s, mit Bedingungen", "%s, with conditions"}
	PagePackage         = T{"Das Paket gilt unter der Voraussetzung %s.", "The package applies if %s holds."}
	PageNoRow           = T{"Das Handbuch hat dafür keine Zeile.", "The rule book has no row for this."}
	PageNotAllowed      = T{"hier nicht vorgesehen", "not provided for here"}
	PagePickElement     = T{"Wählen Sie ein Element, um es im Klartext zu lesen.", "Select an element to read it in plain words."}
	PageGhostHelp       = T{"Die Eingabetaste fügt den Anfang des Segments ein.", "Enter inserts the start of the segment."}
	PageDateLayout      = T{"02.01.2006", "2 Jan 2006"}
	PageMonthLayout     = T{"01/2006", "Jan 2006"}
	PageWinterTime      = T{"MEZ", "CET"}
	PageSummerTime      = T{"MESZ", "CEST"}
)

// The validator page: measured values, reports, the copy without personal data, storage and keys.
var (
	PageValues      = T{"Werte", "Values"}
	PageNoValues    = T{"Die Nachricht enthält keine Werte.", "The message holds no values."}
	PageSeries      = T{"Reihe", "Series"}
	PagePlot        = T{"Diagramm: %s Werte zwischen %s und %s", "Plot: %s values between %s and %s"}
	PageSum         = T{"Summe", "Sum"}
	PageExtremes    = T{"Min / Max", "Min / max"}
	PageTrueValues  = T{"Wahre Werte", "True values"}
	PageSubstitutes = T{"Ersatzwerte", "Substitute values"}
	PageOtherValues = T{"Andere Werte", "Other values"}
	PageGaps        = T{"Lücken", "Gaps"}
	PageValuesCSV   = T{"Alle Werte als CSV", "All values as CSV"}
	PageValuesName  = T{"werte", "values"}
	PageValuesHead  = T{"Lokation|Produkt|Beginn (deutsche Zeit)|Ende (deutsche Zeit)|Beginn (UTC)|Wert|Einheit|Qualifier|Art|Segment", "Location|Product|Start (German time)|End (German time)|Start (UTC)|Value|Unit|Qualifier|Kind|Segment"}
	PageTrueValue   = T{"Wahrer Wert", "True value"}
	PageSubstitute  = T{"Ersatzwert", "Substitute value"}
	PageGap         = T{"Lücke", "Gap"}

	PageReportTitle = T{"Prüfbericht", "Validation report"}
	PageReportMade  = T{"Erstellt am %s mit ahbcheck.", "Made on %s with ahbcheck."}
	PageReportHead  = T{"Datei|Ergebnis|Schwere|Code|APERAK|PID|Vorgang|Segment|Bezeichner|Datenelement|Anzahl|Befund|Inhalt des Segments|Regel", "File|Verdict|Severity|Code|APERAK|PID|Vorgang|Segment|Tag|Data element|Count|Finding|Segment's content|Rule"}

	PageAnonymous     = T{"Ohne Personendaten", "Without personal data"}
	PageAnonymousLead = T{"%s Stellen wurden ersetzt: Namen, Adressen, Kontakte, Bankdaten, freie Texte und die IDs von Lokationen und Geräten. Marktpartner, Belegnummern, Zeiten und Mengen bleiben. Lesen Sie das Ergebnis, bevor Sie es weitergeben.", "%s places were replaced: names, addresses, contacts, bank details, free text, and the IDs of locations and devices. Market partners, document numbers, times and quantities stay. Read the result before you pass it on."}
	PageSameFindings  = T{"Die Kopie wurde geprüft: Sie ergibt dieselben Befunde.", "The copy was checked: it gives the same findings."}
	PageOtherFindings = T{"Die Kopie ergibt nicht nachweislich dieselben Befunde wie das Original.", "The copy could not be shown to give the same findings as the original."}
	PageCopy          = T{"Kopieren", "Copy"}
	PageCopied        = T{"Kopiert.", "Copied."}
	PageCopyFailed    = T{"Der Browser erlaubt das Kopieren nicht. Laden Sie die Datei herunter.", "The browser does not allow copying. Download the file."}
	PageAnonymousName = T{"anonym", "anonymous"}

	PageOfflineLead = T{"Nach dem ersten Besuch funktioniert diese Seite auch ohne Netz, mit den Regeln, die sie schon einmal gebraucht hat. Eine Ausgabe können Sie ganz speichern.", "After the first visit this page works without a network, with the rules that it has needed before. You can store a whole edition."}
	PageStore       = T{"Speichern", "Store"}
	PageStored      = T{"gespeichert", "stored"}
	PageStoreFailed = T{"fehlgeschlagen", "failed"}
	PageEditionSize = T{"%d Handbücher, %s MB", "%d books, %s MB"}
	PageClearRules  = T{"Gespeicherte Regeln löschen", "Clear stored rules"}
	PageStorageLead = T{"Gespeichert werden nur die Seite, Regeln, Ihre Einstellungen und, wenn Sie zustimmen, die Rollen von MP-IDs. Nachrichten bleiben im Tab.", "Only the page, rules, your settings and, if you agree, the roles of MP-IDs are stored. Messages stay in the tab."}
	PageKeyTable    = T{"F8, Umschalt+F8|Nächster, voriger Befund\nStrg+.|Korrektur anwenden\n↑ ↓ Bild↑ Bild↓|Zeile wechseln; mit Umschalt Zeilen auswählen\nStrg+Pos1, Strg+Ende|Zum Anfang, zum Ende\nEingabe|Neues Segment\nStrg+A|Zeile auswählen, dann alles\nStrg+Z, Strg+Y|Rückgängig, wiederholen\nStrg+V|Eine ganze Nachricht öffnet sich als neue Datei\nStrg+O, Strg+S, Strg+P|Öffnen, herunterladen, Bericht drucken", "F8, Shift+F8|Next, previous finding\nCtrl+.|Apply the fix\n↑ ↓ PgUp PgDn|Change the line; with Shift, select lines\nCtrl+Home, Ctrl+End|To the start, to the end\nEnter|New segment\nCtrl+A|Select the line, then everything\nCtrl+Z, Ctrl+Y|Undo, redo\nCtrl+V|A whole message opens as a new file\nCtrl+O, Ctrl+S, Ctrl+P|Open, download, print the report"}
)
