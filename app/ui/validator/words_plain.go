//go:build !lean

package validator

import (
	"strings"

	"ahbcheck/core/lang"
)

// The plain view.
var (
	plainTechnical = lang.T{DE: "Technische Angaben", EN: "Technical details"}
	plainNothing   = lang.T{DE: "Die Datei enthält kein Segment.", EN: "The file holds no segment."}
	plainNoBook    = lang.T{DE: "Für diese Nachricht liegt kein Handbuch vor, daher bleiben manche Codes ohne Namen.", EN: "No rule book is at hand for this message, so some codes have no name."}
	plainDayOfYear = lang.T{DE: "%s.%s.", EN: "day %s of month %s"}
	plainFromTo    = lang.T{DE: "Von %s an %s", EN: "From %s to %s"}
	plainLocation  = lang.T{DE: "Lokation", EN: "Location"}
	plainCustomer  = lang.T{DE: "Kunde", EN: "Customer"}
	plainNumber    = lang.T{DE: "Nummer", EN: "Number"}
	plainAnswer    = lang.T{DE: "Antwort", EN: "Answer"}
	plainAsAbove   = lang.T{DE: "wie oben", EN: "as above"}
	plainPeriod    = lang.T{DE: "Zeitraum", EN: "Period"}
	plainToValues  = lang.T{DE: "Verlauf ansehen", EN: "Show the plot"}
	plainEachValue = lang.T{DE: "Werte einzeln zeigen", EN: "List the values"}
	plainNotable   = lang.T{DE: "Einzelne Werte", EN: "Single values"}
	plainFirstPage = lang.T{DE: "Zum Anfang", EN: "First"}
	plainLastPage  = lang.T{DE: "Zum Ende", EN: "Last"}
	plainOnlyPart  = lang.T{DE: "Nur ein Teil der Liste ist gedruckt: %s", EN: "Only a part of the list is printed: %s"}
)

// standardNames has our own names for codes that mean the same in every book: data element and code, German,
// English. They serve without a book, on the English page, and in tables. The first lines name segments, and the last
// units in the plural.
const standardNames = `
BGM = Dokument | Document
CNI = Vorgang | Vorgang
EQD = Vorgang | Vorgang
CUX = Währung | Currency
LIN = Position | Line
0065 APERAK = Rückmeldung zur Verarbeitung | Reply on processing
0065 COMDIS = Widerspruch | Dispute
0065 CONTRL = Rückmeldung zur Syntax | Reply on syntax
0065 IFTSTA = Statusmeldung | Status report
0065 INSRPT = Störung oder Prüfbericht | Fault or inspection report
0065 INVOIC = Rechnung | Invoice
0065 MSCONS = Messwerte | Measured values
0065 ORDCHG = Änderung einer Bestellung | Change of an order
0065 ORDERS = Bestellung | Order
0065 ORDRSP = Antwort auf eine Bestellung | Answer to an order
0065 PARTIN = Kommunikationsdaten | Partner's details
0065 PRICAT = Preisblatt | Price list
0065 QUOTES = Angebot | Offer
0065 REMADV = Zahlungsavis | Remittance advice
0065 REQOTE = Anfrage | Request for an offer
0065 UTILMD = Stammdaten | Master data
0065 UTILTS = Formeln und Zeiten | Formulas and times
0083 4 = Abgelehnt | Rejected
0083 7 = Empfang bestätigt | Acknowledged
1001 380 = Rechnung | Invoice
1001 389 = Selbst ausgestellte Rechnung | Self-billed invoice
1001 457 = Storno | Cancellation
1001 481 = Zahlungsavis | Remittance advice
1001 239 = Abgelehnte Forderung | Refused claim
1153 ACE = Zugehöriges Dokument | Related document
1153 ACW = Frühere Nachricht | Earlier message
1153 AGI = Anfrage | Request
1153 AGO = Dokumentnummer des Absenders | Sender's document number
1153 FC = Steuernummer | Tax number
1153 MG = Gerätenummer | Meter number
1153 OI = Ursprüngliche Rechnung | Original invoice
1153 ON = Bestellung | Order
1153 TN = Bezug auf Vorgang | Refers to Vorgang
1153 VA = Umsatzsteuernummer | VAT number
1153 Z13 = Prüfidentifikator | Prüfidentifikator
1225 1 = Storno | Cancellation
1225 7 = Duplikat | Duplicate
1225 9 = Original | Original
2005 7 = Gültig zum | Valid at
2005 9 = Bearbeitet am | Processed on
2005 76 = Geplant zum | Planned for
2005 92 = Beginn zum | Starts on
2005 93 = Ende zum | Ends on
2005 137 = Datum | Date
2005 155 = Abgerechnet ab | Billed from
2005 156 = Abgerechnet bis | Billed until
2005 157 = Gültig ab | Valid from
2005 163 = Beginn | Start
2005 164 = Ende | End
2005 171 = Datum der Referenz | Date of the reference
2005 203 = Ausführung zum | To be done on
2005 265 = Fällig am | Due on
2005 293 = Erstellt am | Made on
2379 802 = Monate | months
2379 803 = Wochen | weeks
2379 804 = Tage | days
2379 806 = Minuten | minutes
3035 DP = Lieferanschrift | Delivery address
3035 MR = Empfänger | Recipient
3035 MS = Absender | Sender
3035 SU = Lieferant | Supplier
3139 IC = Ansprechpartner | Contact
3155 AJ = Weiteres Telefon | Other phone
3155 AL = Handy | Mobile
3155 EM = E-Mail | Email
3155 FX = Fax | Fax
3155 TE = Telefon | Phone
3227 172 = Meldepunkt | Location
4279 3 = Fester Termin | Fixed date
4347 5 = Produkt | Product
4451 AAO = Beschreibung des Fehlers | Description of the fault
4451 ABO = Erläuterung | Explanation
4451 ACB = Bemerkung | Remark
5025 9 = Fälliger Betrag | Amount due
5025 12 = Überwiesen | Amount paid
5025 77 = Rechnungsbetrag | Invoice total
5025 113 = Vorausbezahlt | Prepaid
5025 115 = Vorausbezahlte Steuer | Prepaid tax
5025 125 = Besteuerungsgrundlage | Taxable amount
5025 131 = Zu- oder Abschlag | Allowance or charge
5025 161 = Steuerbetrag | Tax amount
5025 203 = Betrag | Amount
5125 CAL = Preis | Price
5283 7 = Steuer | Tax
6063 47 = Menge | Quantity
6063 67 = Ersatzwert | Substitute value
6063 136 = Dauer | Duration
6063 145 = Menge | Quantity
6063 220 = Wahrer Wert | True value
6345 EUR = Euro | Euro
6411 ANN = Jahr | year
6411 DAY = Tag | day
6411 H87 = Stück | pcs
6411 K3 = kvarh | kvarh
6411 KVR = kvar | kvar
6411 KWH = kWh | kWh
6411 KWT = kW | kW
6411 MON = Monat | month
6411 P1 = % | %
7495 24 = Vorgang | Vorgang
several ANN = Jahre | years
several DAY = Tage | days
several MON = Monate | months
`

// standardName looks a key of standardNames up, and returns "" for any other.
func (a *App) standardName(key string) string {
	if a.plain.names == nil {
		a.plain.names = map[string]lang.T{}
		for line := range strings.SplitSeq(strings.TrimSpace(standardNames), "\n") {
			key, names, _ := strings.Cut(line, " = ")
			german, english, _ := strings.Cut(names, " | ")
			a.plain.names[key] = lang.T{DE: german, EN: english}
		}
	}
	return a.say(a.plain.names[key])
}
