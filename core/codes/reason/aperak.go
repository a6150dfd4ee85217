package reason

import "ahbcheck/core/lang"

// The codes of an APERAK that our findings lead to.
const (
	WrongReference   = "Z21"
	Missing          = "Z29"
	SeriesIncomplete = "Z30"
	IntervalReversed = "Z34"
	WrongFormat      = "Z35"
	PackageExceeded  = "Z38"
	CodeNotAllowed   = "Z39"
	RepeatedTooOften = "Z40"
	TimeImplausible  = "Z41"
)

// OfFinding is the code with which an APERAK reports an error of ours: the one that the finding names, or else
// the nearest for its kind.
func OfFinding(named, kind string) string {
	switch {
	case named != "":
		return named
	case kind == "time":
		return TimeImplausible
	case kind == "consistency":
		return WrongReference
	}
	return WrongFormat
}

// aperak holds the codes of APERAK ERC 9321.
var aperak = []Reason{
	{Code: "Z10",
		Meaning: lang.T{DE: "Der Empfänger kennt die genannte ID nicht.", EN: "The receiver does not know the ID."},
		Cause:   lang.T{DE: "Ein Zahlendreher, der falsche Empfänger, oder die Stammdaten sind dort noch nicht angelegt.", EN: "Swapped digits, the wrong receiver, or the master data are not set up there yet."},
		Remedy:  lang.T{DE: "Vergleichen Sie die ID mit der letzten Stammdatenmeldung. Stimmt sie, fragen Sie beim Partner nach.", EN: "Compare the ID with the last master data message. If it is right, ask the partner."}},
	{Code: "Z14",
		Meaning: lang.T{DE: "Der Empfänger findet mit Ihren Angaben keine Lokation.", EN: "The receiver finds no location from your details."},
		Cause:   lang.T{DE: "Adresse, Name oder Zählernummer sind dort anders geschrieben, oder ein anderer Netzbetreiber ist zuständig.", EN: "The address, name or meter number is spelt differently there, or another grid operator is in charge."},
		Remedy:  lang.T{DE: "Lassen Sie sich vom Kunden die Marktlokations-ID geben, und senden Sie damit neu.", EN: "Get the Marktlokation ID from the customer, and send again with it."}},
	{Code: "Z15",
		Meaning: lang.T{DE: "Ihre Angaben passen beim Empfänger auf mehrere Lokationen.", EN: "Your details fit several locations at the receiver."},
		Cause:   lang.T{DE: "An der Adresse gibt es mehrere Zähler oder Wohnungen.", EN: "The address has several meters or flats."},
		Remedy:  lang.T{DE: "Ergänzen Sie Marktlokations-ID oder Zählernummer.", EN: "Add the Marktlokation ID or the meter number."}},
	{Code: "Z16",
		Meaning: lang.T{DE: "Für die Lokation ist inzwischen ein anderer Netzbetreiber zuständig.", EN: "Another grid operator is now in charge of the location."},
		Cause:   lang.T{DE: "Das Netzgebiet wurde übergeben, und Ihre Stammdaten nennen noch den früheren Betreiber.", EN: "The grid area was handed over, and your master data still name the former operator."},
		Remedy:  lang.T{DE: "Senden Sie an den Nachfolger; seine MP-ID steht im RFF+Z08 der APERAK.", EN: "Send to the successor, whose MP-ID is in the APERAK's RFF+Z08."}},
	{Code: "Z17",
		Meaning: lang.T{DE: "Nach den Daten des Empfängers sind Sie in dieser Zeit nicht für das Objekt zuständig.", EN: "By the receiver's data, you are not in charge of the object at that time."},
		Cause:   lang.T{DE: "Der Zeitraum reicht über Beginn oder Ende Ihrer Zuordnung hinaus, oder ein Wechsel ist dort noch nicht verbucht.", EN: "The period runs past the start or end of your assignment, or a switch is not booked there yet."},
		Remedy:  lang.T{DE: "Vergleichen Sie den Zeitraum mit der bestätigten An- oder Abmeldung, und begrenzen Sie ihn darauf.", EN: "Compare the period with the confirmed registration or its end, and limit it to that."}},
	{Code: "Z18",
		Meaning: lang.T{DE: "Der Empfänger ist nach seinen Daten in dieser Zeit nicht für das Objekt zuständig.", EN: "By its own data, the receiver is not in charge of the object at that time."},
		Cause:   lang.T{DE: "Nach einem Wechsel ging die Nachricht an den alten oder zu früh an den neuen Partner.", EN: "After a switch, the message went to the former partner, or too early to the new one."},
		Remedy:  lang.T{DE: "Teilen Sie den Zeitraum am Wechseltermin, und senden Sie jeden Teil an den dann Zuständigen.", EN: "Split the period at the switch, and send each part to whoever was in charge."}},
	{Code: "Z19",
		Meaning: lang.T{DE: "Der Empfänger kennt dieses Gerät an der Messlokation für diese Zeit nicht.", EN: "The receiver does not know this device at the Messlokation for that time."},
		Cause:   lang.T{DE: "Die Werte kamen vor der Meldung des Gerätewechsels an, oder die Nummer ist anders geschrieben.", EN: "The values arrived before the notice of the meter change, or the number is spelt differently."},
		Remedy:  lang.T{DE: "Senden Sie erst die Stammdaten des Geräts, dann die Werte noch einmal.", EN: "Send the device's master data first, then the values again."}},
	{Code: "Z20",
		Meaning: lang.T{DE: "Der Empfänger erwartet diese OBIS-Kennzahl am Objekt für diese Zeit nicht.", EN: "The receiver does not expect this OBIS code at the object for that time."},
		Cause:   lang.T{DE: "Die Stammdaten nennen eine andere Kennzahl, etwa einen anderen Kanal oder Tarif.", EN: "The master data name another code, such as another channel or tariff."},
		Remedy:  lang.T{DE: "Nutzen Sie die gemeldete Kennzahl, oder ändern Sie zuerst die Stammdaten.", EN: "Use the code that was announced, or change the master data first."}},
	{Code: WrongReference, Kind: "consistency", PartlyChecked: true, located: inVorgang,
		Meaning: lang.T{DE: "Ein Verweis innerhalb des Geschäftsvorfalls führt ins Leere.", EN: "A reference inside the transaction leads nowhere."},
		Cause:   lang.T{DE: "Ein RFF nennt eine Lokation, ein Gerät oder einen Zeitraum, den der Vorgang selbst nicht enthält.", EN: "An RFF names a location, device or period that the Vorgang itself does not hold."},
		Remedy:  lang.T{DE: "Berichtigen Sie den Verweis, oder ergänzen Sie die Gruppe, die er meint.", EN: "Correct the reference, or add the group that it means."}},
	{Code: "Z24",
		Meaning: lang.T{DE: "Der Empfänger kennt diese Kombination von Merkmalen nicht.", EN: "The receiver does not know this combination of keys."},
		Cause:   lang.T{DE: "Ein Teil, etwa Bilanzkreis, Profil oder Bilanzierungsgebiet, ist falsch oder dort nicht aktiviert.", EN: "One part, such as the balancing group, profile or balancing area, is wrong or not activated there."},
		Remedy:  lang.T{DE: "Vergleichen Sie jeden Teil aus dem FTX+ABO mit dem, was vereinbart ist.", EN: "Compare each part in FTX+ABO with what was agreed."}},
	{Code: "Z25",
		Meaning: lang.T{DE: "Der Empfänger kennt die Kombination von Merkmalen, führt Sie dafür in dieser Zeit aber nicht als zuständig.", EN: "The receiver knows the combination of keys, but does not list you as in charge of it at that time."},
		Cause:   lang.T{DE: "Ihre Zuordnung beginnt dort später oder ist schon beendet.", EN: "Your assignment starts later there, or has ended."},
		Remedy:  lang.T{DE: "Gleichen Sie Beginn und Ende der Zuordnung mit dem Partner ab.", EN: "Compare the start and end of the assignment with the partner."}},
	{Code: "Z26",
		Meaning: lang.T{DE: "Der Empfänger kennt die Kombination von Merkmalen, ist dafür in dieser Zeit aber nicht zuständig.", EN: "The receiver knows the combination of keys, but is not in charge of it at that time."},
		Cause:   lang.T{DE: "Die Zuständigkeit hat gewechselt.", EN: "Someone else has taken over."},
		Remedy:  lang.T{DE: "Ermitteln Sie, wer in diesem Zeitraum zuständig ist, und senden Sie dorthin.", EN: "Find out who is in charge for that period, and send it there."}},
	{Code: "Z27",
		Meaning: lang.T{DE: "Der Zählerstand hat mehr Stellen vor dem Komma, als das Zählwerk laut Stammdaten hat.", EN: "The reading has more digits before the point than the master data give the register."},
		Cause:   lang.T{DE: "Ein Überlauf wurde weitergezählt, ein Wandlerfaktor eingerechnet, oder die Stellenzahl ist falsch gemeldet.", EN: "A rollover was counted on, a transformer ratio was applied, or the number of digits was announced wrongly."},
		Remedy:  lang.T{DE: "Berichtigen Sie den Stand, oder zuerst die Stammdaten des Zählwerks.", EN: "Correct the reading, or first the register's master data."}},
	{Code: Missing, Kind: "missing", located: always,
		Meaning: lang.T{DE: "Es fehlt eine Angabe, die das AHB für diesen Prüfidentifikator verlangt.", EN: "Something is missing that the AHB demands for this Prüfidentifikator."},
		Cause:   lang.T{DE: "Eine Bedingung macht die Angabe in diesem Fall zur Pflicht, oder das Feld ist im Quellsystem leer.", EN: "A condition makes it mandatory in this case, or the field is empty in the source system."},
		Remedy:  lang.T{DE: "Ergänzen Sie die Angabe, und senden Sie den Geschäftsvorfall neu.", EN: "Add it, and send the transaction again."}},
	{Code: SeriesIncomplete, Kind: "consistency", PartlyChecked: true,
		Meaning: lang.T{DE: "Die Zeitreihe deckt ihren Zeitraum nicht ganz ab.", EN: "The time series does not cover all of its period."},
		Cause:   lang.T{DE: "Einzelne Intervalle fehlen, oft am Tag der Zeitumstellung oder am Rand des Zeitraums.", EN: "Some intervals are missing, often on the day the clocks change or at the edge of the period."},
		Remedy:  lang.T{DE: "Füllen Sie die Lücken, notfalls mit Ersatzwerten, und senden Sie die ganze Reihe neu.", EN: "Fill the gaps, with substitute values if need be, and send the whole series again."}},
	{Code: "Z31",
		Meaning: lang.T{DE: "Der Empfänger bearbeitet diesen Anwendungsfall in seiner Marktrolle nicht.", EN: "The receiver does not handle this use case in its market role."},
		Cause:   lang.T{DE: "Die Nachricht ging an die MP-ID einer anderen Rolle, oder der Prüfidentifikator ist der falsche.", EN: "The message went to the MP-ID of another role, or the Prüfidentifikator is the wrong one."},
		Remedy:  lang.T{DE: "Sehen Sie im AHB nach, an welche Rolle der Anwendungsfall geht.", EN: "Look up in the AHB which role the use case goes to."}},
	{Code: "Z33",
		Meaning: lang.T{DE: "Der Empfänger findet den früheren Geschäftsvorfall nicht, auf den Sie sich beziehen.", EN: "The receiver cannot find the earlier transaction that you refer to."},
		Cause:   lang.T{DE: "Die Referenz nennt die falsche Nummer, oder die frühere Nachricht wurde abgelehnt oder kam nie an.", EN: "The reference has the wrong number, or the earlier message was rejected or never arrived."},
		Remedy:  lang.T{DE: "Übernehmen Sie die Nummer unverändert aus der früheren Nachricht, und prüfen Sie, ob diese angenommen wurde.", EN: "Copy the number unchanged from the earlier message, and check that it was accepted."}},
	{Code: IntervalReversed, Kind: "time", PartlyChecked: true,
		Meaning: lang.T{DE: "Ein Zeitraum endet nicht nach seinem Beginn.", EN: "A period does not end after its start."},
		Cause:   lang.T{DE: "Beginn und Ende sind vertauscht oder gleich, oft durch die Umrechnung in UTC.", EN: "Start and end are swapped or equal, often through the conversion to UTC."},
		Remedy:  lang.T{DE: "Berichtigen Sie die beiden Zeitangaben.", EN: "Correct the two times."}},
	{Code: WrongFormat, Kind: "format", located: always,
		Meaning: lang.T{DE: "Ein Wert hat nicht die Form, die das AHB vorschreibt.", EN: "A value does not have the form that the AHB prescribes."},
		Cause:   lang.T{DE: "Eine falsche Prüfziffer, zu viele Nachkommastellen oder eine Zeit, die nicht in UTC steht.", EN: "A wrong check digit, too many decimals, or a time that is not in UTC."},
		Remedy:  lang.T{DE: "Schreiben Sie den Wert so, wie es die Formatbedingung der Zeile ([901] bis [999]) sagt.", EN: "Write the value as the row's format condition ([901] to [999]) says."}},
	{Code: "Z37",
		Meaning: lang.T{DE: "In Ihrer Marktrolle dürfen Sie diesen Anwendungsfall nicht an diesen Empfänger senden.", EN: "In your market role, you may not send this use case to this receiver."},
		Cause:   lang.T{DE: "Als Absender steht die MP-ID einer anderen Ihrer Rollen da, oder der Prüfidentifikator gilt für eine andere Richtung.", EN: "The sender is the MP-ID of another of your roles, or the Prüfidentifikator is for another direction."},
		Remedy:  lang.T{DE: "Vergleichen Sie Absender und Empfänger mit der Richtung im AHB.", EN: "Compare sender and receiver with the direction in the AHB."}},
	{Code: PackageExceeded, Kind: "package", located: always,
		Meaning: lang.T{DE: "Ein Code kommt öfter vor, als sein Paket erlaubt.", EN: "A code occurs more often than its package allows."},
		Cause:   lang.T{DE: "Zwei Segmente tragen denselben Code, etwa zwei Telefonnummern mit TE.", EN: "Two segments have the same code, such as two phone numbers with TE."},
		Remedy:  lang.T{DE: "Entfernen Sie das überzählige Segment, oder geben Sie ihm einen anderen erlaubten Code.", EN: "Remove the extra segment, or give it another allowed code."}},
	{Code: CodeNotAllowed, Kind: "code", located: always,
		Meaning: lang.T{DE: "Ein Code ist in diesem Anwendungsfall nicht erlaubt.", EN: "A code is not allowed in this use case."},
		Cause:   lang.T{DE: "Er gehört zu einem anderen Prüfidentifikator, oder seine Bedingung ist nicht erfüllt.", EN: "It belongs to another Prüfidentifikator, or its condition is not met."},
		Remedy:  lang.T{DE: "Wählen Sie einen Code, den die AHB-Tabelle an dieser Stelle zulässt.", EN: "Choose a code that the AHB table allows at this place."}},
	{Code: RepeatedTooOften, Kind: "repetition", located: always,
		Meaning: lang.T{DE: "Ein Segment oder eine Gruppe kommt öfter vor, als das AHB erlaubt.", EN: "A segment or group occurs more often than the AHB allows."},
		Cause:   lang.T{DE: "Etwas, das je Vorgang nur einmal stehen darf, wurde mehrfach ausgegeben.", EN: "Something that may stand only once in a Vorgang was written several times."},
		Remedy:  lang.T{DE: "Entfernen Sie die Wiederholung, oder machen Sie daraus einen eigenen Vorgang.", EN: "Remove the repeat, or make it a Vorgang of its own."}},
	{Code: TimeImplausible, Kind: "time", located: always,
		Meaning: lang.T{DE: "Eine Zeitangabe kann so nicht stimmen.", EN: "A time cannot be right."},
		Cause:   lang.T{DE: "Das Dokumentendatum liegt in der Zukunft oder ein Messwert danach; meist wurde Ortszeit als UTC ausgegeben.", EN: "The document's date is in the future, or a reading lies after it; usually local time was written as UTC."},
		Remedy:  lang.T{DE: "Prüfen Sie Systemuhr und Umrechnung: UTC liegt im Winter eine, im Sommer zwei Stunden zurück.", EN: "Check the system clock and the conversion: UTC is one hour behind in winter, and two in summer."}},
	{Code: "Z42",
		Meaning: lang.T{DE: "Der Empfänger kennt diese Konfigurations-ID für diese Zeit nicht.", EN: "The receiver does not know this configuration ID for that time."},
		Cause:   lang.T{DE: "Die Konfiguration wurde geändert, und die Werte kamen vor den Stammdaten an.", EN: "The configuration was changed, and the values arrived before the master data."},
		Remedy:  lang.T{DE: "Senden Sie erst die Stammdaten mit dieser ID, dann die Werte noch einmal.", EN: "Send the master data with this ID first, then the values again."}},
	{Code: "Z43",
		Meaning: lang.T{DE: "Für ein Objekt dieser Art ist der Geschäftsvorfall nicht vorgesehen.", EN: "The transaction is not meant for an object of this kind."},
		Cause:   lang.T{DE: "Der Anwendungsfall setzt eine Eigenschaft voraus, die das Objekt beim Empfänger nicht hat.", EN: "The use case presumes a property that the object lacks at the receiver."},
		Remedy:  lang.T{DE: "Gleichen Sie die Stammdaten ab, und wählen Sie den passenden Anwendungsfall.", EN: "Compare the master data, and choose the use case that fits."}},
	{Code: "Z44",
		Meaning: lang.T{DE: "Die Nachricht schreibt dem Objekt eine andere Eigenschaft zu, als der Empfänger führt.", EN: "The message gives the object another property than the receiver has on file."},
		Cause:   lang.T{DE: "Die Stammdaten beider Seiten sind verschieden, oder die ID steht hinter dem falschen Qualifier.", EN: "The two sides' master data differ, or the ID stands behind the wrong qualifier."},
		Remedy:  lang.T{DE: "Klären Sie, welche Eigenschaft stimmt, und berichtigen Sie Nachricht oder Stammdaten.", EN: "Find out which property is right, and correct the message or the master data."}},
}
