package validator

import "ahbcheck/core/lang"

// The validator page: its start, its toolbar and its notices.
var (
	migrationTitle = lang.T{DE: "Umstellung", EN: "Migration"}
	migrationEntry = lang.T{DE: "Umstellung prüfen", EN: "Check migration"}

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
	pageWrite       = lang.T{DE: "Nachricht schreiben", EN: "Write a message"}
	formTitle       = lang.T{DE: "Formular", EN: "Form"}
	respondTitle    = lang.T{DE: "Beantworten", EN: "Respond"}
	pagePlain       = lang.T{DE: "Leseansicht", EN: "Plain view"}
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
	pageFullMissing  = lang.T{DE: "Ein Teil des Prüfprogramms ließ sich nicht laden. Prüfen, Bearbeiten und Herunterladen gehen weiter. Alles andere fehlt, etwa Berichte, Antworten, erklärte Ablehnungen, Messwerte und die Kopie ohne Personendaten. Wurde die Seite inzwischen erneuert, laden Sie sie neu.", EN: "A part of the engine could not be loaded. Checking, editing and downloading go on. All else is unavailable, such as reports, answers, explained rejections, meter values and the copy without personal data. If the site has been updated meanwhile, reload it."}
	pageLoadAgain    = lang.T{DE: "Erneut versuchen", EN: "Try again"}
	pageViewAwaited  = lang.T{DE: "Diese Ansicht ist noch nicht geladen.", EN: "This view has not loaded yet."}
	pageDied         = lang.T{DE: "Das Prüfprogramm ist abgestürzt und wurde neu gestartet. Ihre Nachricht ist unverändert.", EN: "The engine crashed and was restarted. Your message is unchanged."}
	pageDiedAgain    = lang.T{DE: "Das Prüfprogramm stürzt bei dieser Eingabe ab. Ihre Nachricht ist unverändert und lässt sich herunterladen.", EN: "The engine crashes on this input. Your message is unchanged and can be downloaded."}
	pageNoExample    = lang.T{DE: "Dieses Beispiel gibt es auf dieser Seite nicht, oder es ließ sich nicht laden.", EN: "This site has no such example, or it could not be loaded."}
	pageNoUnpacker   = lang.T{DE: "der Teil des Prüfprogramms, der Archive entpackt, ließ sich nicht laden oder ist ausgefallen; öffnen Sie sie noch einmal, oder entpacken Sie sie zuerst", EN: "the part of the engine that unpacks archives could not be loaded, or has failed; open it again, or unpack it first"}
	pageUnreadable   = lang.T{DE: "Die Datei ließ sich nicht lesen: %s.", EN: "The file could not be read: %s."}
	pageNotLatin1    = lang.T{DE: "Das Zeichen %c (U+%04X) gibt es in ISO 8859-1 nicht. Ersetzen Sie es, um die Datei herunterzuladen; der Cursor steht davor.", EN: "ISO 8859-1 has no %c (U+%04X). Replace it to download the file; the caret is before it."}
	pagePasted       = lang.T{DE: "Eingefügt %d", EN: "Pasted %d"}
	pageFileName     = lang.T{DE: "nachricht", EN: "message"}
	pageReportName   = lang.T{DE: "pruefbericht", EN: "report"}
)
