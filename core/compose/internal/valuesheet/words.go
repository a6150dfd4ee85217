package valuesheet

import "ahbcheck/core/lang"

func atLine(line int, what lang.T) error {
	return lang.T{DE: "Zeile %d: %s", EN: "line %d: %s"}.Err(line, what)
}

// short cuts a cell down to what an error can quote.
func short(cell string) string {
	const most = 40
	if runes := []rune(cell); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return cell
}

// About the file.
var (
	isWorkbook = lang.T{DE: "das ist eine Arbeitsmappe oder ein Archiv; speichern Sie das Blatt als CSV", EN: "this is a workbook or an archive; save the sheet as CSV"}
	isNoText   = lang.T{DE: "das ist kein Text in bekannter Kodierung; speichern Sie die Datei als CSV in UTF-8", EN: "this is no text in a known encoding; save the file as CSV in UTF-8"}
	noTable    = lang.T{
		DE: "keine Zeile hat ein Datum und einen Wert in eigenen Spalten, wie „01.09.2026 00:00;12,5“",
		EN: "no line has a date and a value in columns of their own, as in “2026-09-01 00:00;12,5”",
	}
	openQuote = lang.T{DE: "ein Anführungszeichen wird nicht geschlossen", EN: "a quotation mark is not closed"}
)

// About the columns.
var (
	noValues   = lang.T{DE: "keine Spalte enthält Werte; überschreiben Sie eine mit „Wert“", EN: "no column holds values; give one the heading “Value”"}
	manyValues = lang.T{
		DE: "mehrere Spalten können die Werte sein (%s); lassen Sie nur eine stehen, oder überschreiben Sie jede mit ihrer OBIS-Kennzahl",
		EN: "several columns may be the values (%s); keep only one, or give each its OBIS code as its heading",
	}
	manyTimes = lang.T{
		DE: "es ist unklar, welche Spalten Beginn und Ende sind (%s); überschreiben Sie sie mit „Beginn“ und „Ende“, und löschen Sie die übrigen",
		EN: "it is unclear which columns are the start and the end (%s); give them the headings “Start” and “End”, and delete the others",
	}
	offsetInHeading = lang.T{
		DE: "%q sagt nicht, ob die Sommerzeit gilt; schreiben Sie deutsche Zeit ohne Zusatz, UTC, oder den Abstand an jede Zeit (00:00+01:00)",
		EN: "%q does not say whether summer time applies; write German time with no such heading, UTC, or the offset at each time (00:00+01:00)",
	}
	zoneInTitle = lang.T{
		DE: "hier steht UTC; schreiben Sie es in die Überschrift der Zeitspalte, wenn es für die Werte gilt, und löschen Sie sonst die Zeile",
		EN: "this line says UTC; put that into the heading of the times if it holds for the values, and else delete the line",
	}
	twoUnits      = lang.T{DE: "die Einheit ist %s, davor aber %s", EN: "the unit is %s, but %s before"}
	unknownStatus = lang.T{
		DE: "den Status %q kennen wir nicht; schreiben Sie W, E, V oder einen Code wie 220, oder löschen Sie die Spalte",
		EN: "the status %q is not known; write W, E, V or a code such as 220, or delete the column",
	}
)

// About numbers.
var (
	noValue    = lang.T{DE: "der Wert fehlt", EN: "the value is missing"}
	badNumber  = lang.T{DE: "%q ist keine vollständige Zahl", EN: "%q is not a number with all its digits"}
	tornNumber = lang.T{
		DE: "in %q trennt das Komma zwei Spalten; trennen Sie die Spalten mit Semikolons",
		EN: "in %q the comma parts two columns; separate the columns by semicolons",
	}
	twoMarks = lang.T{
		DE: "%q (Zeile %d) hat einen Dezimalpunkt, %q (Zeile %d) ein Dezimalkomma; schreiben Sie alle Werte gleich",
		EN: "%q (line %d) has a decimal point, and %q (line %d) a decimal comma; write all values alike",
	}
	unclearNumber = lang.T{
		DE: "%q kann Tausender oder Nachkommastellen haben; schreiben Sie die Werte ohne Tausenderzeichen (%s), oder diesen mit einer weiteren Null (%s)",
		EN: "%q may have thousands or decimals; write the values without a mark for thousands (%s), or this one with a further zero (%s)",
	}
)

// About times.
var (
	badTime     = lang.T{DE: "%q ist kein Zeitpunkt wie 01.09.2026 00:15", EN: "%q is not a time such as 2026-09-01 00:15"}
	serialDate  = lang.T{DE: "%q ist eine Zahl; formatieren Sie die Spalte als Datum", EN: "%q is a number; format the column as dates"}
	hasSeconds  = lang.T{DE: "%q hat Sekunden; ein Wert beginnt und endet zur vollen Minute", EN: "%q has seconds; a value starts and ends on a full minute"}
	timesDiffer = lang.T{DE: "%q und %q sind nicht derselbe Zeitpunkt", EN: "%q and %q are not the same time"}
	unclearDate = lang.T{
		DE: "in %q kann der Tag oder der Monat vorn stehen; schreiben Sie TT.MM.JJJJ oder JJJJ-MM-TT",
		EN: "in %q the day or the month may come first; write YYYY-MM-DD or DD.MM.YYYY",
	}
	skippedTime = lang.T{
		DE: "%q gibt es in deutscher Zeit nicht, da die Uhr vorgestellt wird; sind die Zeiten UTC, so schreiben Sie das in die Überschrift",
		EN: "%q does not exist in German time, as the clocks go forward; if the times are UTC, say so in the heading",
	}
	repeatedTime = lang.T{
		DE: "%q gibt es zweimal, da die Uhr zurückgestellt wird; ordnen Sie die Zeilen nach der Zeit, oder schreiben Sie MESZ und MEZ dazu",
		EN: "%q occurs twice, as the clocks go back; put the lines in the order of time, or add CEST and CET",
	}
	startOrEnd = lang.T{
		DE: "%s kann der Beginn oder das Ende des ersten Werts sein; überschreiben Sie die Spalte mit „Beginn“ oder „Ende“",
		EN: "%s may be the start or the end of the first value; give the column the heading “Start” or “End”",
	}
	unclearLastDay = lang.T{
		DE: "es ist unklar, ob der letzte Tag dazugehört; schreiben Sie Beginn und Ende mit Uhrzeit",
		EN: "it is unclear whether the last day is included; write the start and the end with a time of day",
	}
	noEnd      = lang.T{DE: "ein einzelner Wert braucht Beginn und Ende", EN: "a single value needs a start and an end"}
	endsEarly  = lang.T{DE: "das Ende %s liegt nicht nach dem Beginn %s", EN: "the end %s is not after the start %s"}
	wrongStep  = lang.T{DE: "der Wert gilt für %d Minuten; dieser Anwendungsfall verlangt %d", EN: "the value lasts %d minutes; this use case demands %d"}
	overlap    = lang.T{DE: "für %s hat schon Zeile %d einen Wert", EN: "%s has a value already, in line %d"}
	gap        = lang.T{DE: "von %s bis %s fehlt ein Wert%s", EN: "there is no value from %s to %s%s"}
	autumnHint = lang.T{DE: "; an diesem Tag gibt es die Stunde ab 02:00 zweimal", EN: "; on this day the hour from 02:00 occurs twice"}
)
