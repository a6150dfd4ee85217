package validator

import "ahbcheck/core/lang"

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
	pageValuesHead  = lang.T{DE: "Lokation|Produkt|Beginn (deutsche Zeit)|Ende (deutsche Zeit)|Beginn (UTC)|Wert|Einheit|Qualifier|Art|Segment|Zähler|Nutzungszeitpunkt (DTM+7)|Ablesedatum (DTM+9)|Differenz zum vorigen Stand", EN: "Location|Product|Start (German time)|End (German time)|Start (UTC)|Value|Unit|Qualifier|Kind|Segment|Meter|Valid from (DTM+7)|Read on (DTM+9)|Difference from the previous reading"}
	pageTrueValue   = lang.T{DE: "Wahrer Wert", EN: "True value"}
	pageSubstitute  = lang.T{DE: "Ersatzwert", EN: "Substitute value"}
	pageGap         = lang.T{DE: "Lücke", EN: "Gap"}
	pageReversed    = lang.T{DE: "Ende vor Beginn", EN: "Ends before it starts"}
	pageTimeless    = lang.T{DE: "Ohne Zeit, nicht gezeichnet", EN: "Without a time, not drawn"}

	pageMeter        = lang.T{DE: "Zähler %s", EN: "meter %s"}
	pageDifference   = lang.T{DE: "Differenz", EN: "Difference"}
	pageReadingFalls = lang.T{DE: "unbekannt: Der Stand fällt am %s", EN: "unknown: the reading falls on %s"}
	pageValidAt      = lang.T{DE: "Nutzungszeitpunkt", EN: "Valid from"}
	pageReadAt       = lang.T{DE: "Ablesedatum", EN: "Read on"}

	pageReportTitle   = lang.T{DE: "Prüfbericht", EN: "Validation report"}
	pageReportMade    = lang.T{DE: "Erstellt am %s mit ahbcheck.", EN: "Made on %s with ahbcheck."}
	pageReportAwaited = lang.T{DE: "Der Prüfbericht ist noch nicht fertig. Brechen Sie ab, und wählen Sie auf der Seite „Bericht“ und „Drucken“.", EN: "The report is not ready yet. Cancel, and choose “Report” and “Print” on the page."}
	pageReportHead    = lang.T{DE: "Datei|Ergebnis|Schwere|Code|APERAK|PID|Vorgang|Segment|Bezeichner|Datenelement|Anzahl|Befund|Inhalt des Segments|Regel|Original|Urteil", EN: "File|Verdict|Severity|Code|APERAK|PID|Vorgang|Segment|Tag|Data element|Count|Finding|Segment's content|Rule|Original|Stance"}

	pageAnonymous  = lang.T{DE: "Ohne Personendaten", EN: "Without personal data"}
	pageCopy       = lang.T{DE: "Kopieren", EN: "Copy"}
	pageCopied     = lang.T{DE: "Kopiert.", EN: "Copied."}
	pageCopyFailed = lang.T{DE: "Der Browser erlaubt das Kopieren nicht. Laden Sie die Datei herunter.", EN: "The browser does not allow copying. Download the file."}

	pageOfflineLead = lang.T{DE: "Nach dem ersten Besuch funktioniert diese Seite auch ohne Netz, mit den Regeln, die sie schon einmal gebraucht hat. Eine Ausgabe können Sie ganz speichern.", EN: "After the first visit this page works without a network, with the rules that it has needed before. You can store a whole edition."}
	pageUnreachable = lang.T{DE: "Die gewünschte Seite ist nicht erreichbar: Die Seiten der Handbücher brauchen das Netz. Bei einem Befund zeigen „Warum?“ und der Klartext die Regel auch so.", EN: "The page that you asked for cannot be reached: the books' pages need the network. For a finding, “Why?” and the plain reading show the rule without it."}
	pageOutdated    = lang.T{DE: "Diese Seite wurde inzwischen erneuert, und der Server hat ihre bisherigen Regeln nicht mehr.", EN: "This site has been updated meanwhile, and the server no longer has its former rules."}
	pageReload      = lang.T{DE: "Neu laden", EN: "Reload"}
	pageStore       = lang.T{DE: "Speichern", EN: "Store"}
	pageStored      = lang.T{DE: "gespeichert", EN: "stored"}
	pageStoreFailed = lang.T{DE: "fehlgeschlagen", EN: "failed"}
	pageEditionSize = lang.T{DE: "%d Handbücher, %s MB", EN: "%d books, %s MB"}
	pageClearRules  = lang.T{DE: "Gespeicherte Regeln löschen", EN: "Clear stored rules"}
	pageStorageLead = lang.T{DE: "Gespeichert werden nur die Seite, Regeln, Ihre Einstellungen und, wenn Sie zustimmen, die Rollen von MP-IDs. Nachrichten bleiben im Tab.", EN: "Only the page, rules, your settings and, if you agree, the roles of MP-IDs are stored. Messages stay in the tab."}
	pageKeyTable    = lang.T{DE: "F8, Umschalt+F8|Nächster, voriger Befund\nStrg+.|Korrektur anwenden oder fehlendes Segment einfügen\n↑ ↓ Bild↑ Bild↓|Zeile wechseln; mit Umschalt Zeilen auswählen\nStrg+Pos1, Strg+Ende|Zum Anfang, zum Ende\nEingabe|Neues Segment\nStrg+A|Zeile auswählen, dann alles\nStrg+Z, Strg+Y|Rückgängig, wiederholen\nStrg+V|Eine ganze Nachricht öffnet sich als neue Datei\nStrg+O, Strg+S, Strg+P|Öffnen, herunterladen, Bericht drucken\nStrg+I|Zum Posteingang", EN: "F8, Shift+F8|Next, previous finding\nCtrl+.|Apply the fix, or insert the missing segment\n↑ ↓ PgUp PgDn|Change the line; with Shift, select lines\nCtrl+Home, Ctrl+End|To the start, to the end\nEnter|New segment\nCtrl+A|Select the line, then everything\nCtrl+Z, Ctrl+Y|Undo, redo\nCtrl+V|A whole message opens as a new file\nCtrl+O, Ctrl+S, Ctrl+P|Open, download, print the report\nCtrl+I|To the inbox"}
)
