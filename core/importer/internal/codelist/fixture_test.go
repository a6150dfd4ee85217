package codelist

import (
	"strings"

	"ahbcheck/core/book/lists"
)

// document reads a sketch: the title and the version, then a line for each heading (#), paragraph or row (|). A row's
// cell is merged with the one above if it is ^, and widens the one before if it is <.
func document(sketch string) Document {
	title, rest, _ := strings.Cut(strings.TrimSpace(sketch), "\n")
	doc := Document{Stand: "2026-06-29"}
	doc.Title, doc.Version, _ = strings.Cut(title, ", ")
	inTable := false
	for line := range strings.SplitSeq(rest, "\n") {
		cells, isRow := strings.CutPrefix(line, "|")
		if !isRow {
			text := strings.TrimLeft(line, "#")
			doc.Blocks, inTable = append(doc.Blocks, Block{Text: text, Level: len(line) - len(text)}), false
			continue
		}
		if !inTable {
			doc.Blocks, inTable = append(doc.Blocks, Block{IsTable: true}), true
		}
		var row []Cell
		for i, text := range strings.Split(cells, "|") {
			switch {
			case text == "<" && i > 0:
				row[len(row)-1].Right++
			case text == "^":
				row = append(row, Cell{Left: i, Right: i + 1, Merged: true})
			default:
				row = append(row, Cell{Text: text, Left: i, Right: i + 1})
			}
		}
		table := &doc.Blocks[len(doc.Blocks)-1]
		table.Rows = append(table.Rows, row)
	}
	return doc
}

// cellsOf writes the properties of a row as "Art=Gas; Besteller=NB, LF".
func cellsOf(t *lists.Table, row lists.Row) string {
	var cells []string
	for _, column := range t.Columns {
		if values := row.Properties[column]; values != nil {
			cells = append(cells, column+"="+strings.Join(values, ", "))
		}
	}
	return strings.Join(cells, "; ")
}

// These sketches have the heads and a few rows of each shape of table in the built-in versions, of which no Word file
// is at hand.
const (
	configurations = `Codeliste der Konfigurationen, 1.3c
#Standard-Messprodukte Strom für Werte nach Typ 1
##Standard-Messprodukte der Marktlokation
###mit Wahlmöglichkeit der Zuordnung einer Zählzeit
|Messprodukt-Code|Bezeichnung|Wert|Werteart|Messprodukt gegenüber MSB von Marktrolle bestellbar|<|<
|^|^|^|^|NB|LF|MSB
|9991 00000 004 4|Menge jährlich|Wirkarbeit|Arbeitsmenge|X|--|--
|9991 00000 149 8|Menge monatlich|Wirkarbeit|Arbeitsmenge|--|X|--
###ohne Wahlmöglichkeit der Zuordnung einer Zählzeit
|Messprodukt-Code|Bezeichnung|Wert|Werteart|NB|LF|MSB
|9991 00000 008 63 4|Monatsmaximum|Wirkarbeit|Maximum|X|--|--
|Messprodukt-Code|Bezeichnung|Wert|Werteart|NB|LF|MSB
|9991 00000 009 4⁵|Lastgang|Blindar-beit|Lastgang|X|--|--
##Standard-Messprodukte der Messlokation
|Bezeichnung|MSB|NB|Wert|Mess-Produkt Code
|Messlokation mit Wahlmöglichkeit, Zählerstand|X|X|Wirkarbeit|9991 00000 018 8
#Standard-Messprodukte Gas
|Messprodukt-Code|Beschreibung|Wert|NB|LF
|9991 00000 038 3|Zählerstand jährlich|Betriebsvolumen|X|X
#Konfigurationsprodukte und Messprodukte für Werte nach Typ 2
##Konfigurationsprodukte Leistungskurvendefinition
|Konfigurationsprodukt-Code|Bezeichnung|Ebene|NB|LF|MSB
|9991 00000 072 1|Leistungskurvendefinition|Marktlokation, Netzlokation, Steuerbare Ressource|X|X|X
##Messprodukte für Werte nach Typ 2 aus SMGW
|Messprodukt- Code|Bezeichnung|Übertra- gungsweg|Ebene|Auslöser|Zuordnung Zählzeit möglich|NB|LF|MSB
|9991 00000 091 1|Ist-Einspei- sung|aus dem SMGW|Messlo- kation|Bei Schwell- wertüberschreitung|nein|X|X|--

|9991 00000 144 8|CLS-HKS4|CLS-Direkt aus dem SMGW|Steuerbar Resource|--|nein|X|X|
##Messprodukte Strom für ESA
###Werte nach Typ 2 aus Backend
|Messprodukt-Code|Bezeichnung|Übertragungsweg|Ebene|Wert
|9991 00000 075 5|ESA, Lastgang|EDIFACT|Tranche|Wirkarbeit
###Werte nach Typ 2 aus SMGW
|Messprodukt-Code|Bezeichnung|Übertragungsweg|Ebene|Auslöser
|9991 00000 122 4|Mehrwertdienste, 1 Min.|aus dem SMGW|Messlokation|--
##Art der Werte
###Positionen für Netzzustandsdaten
|Messprodukt-Position-Code|Bezeichnung|Größe|Einheit
|9991 00000 096 1|Wirkleistung|Leistung|kW
###Positionen für Mehrwertdienste
|Messprodukt-Position-Code|Bezeichnung|Größe|Einheit
|9991 00000 096 1|Wirkleistung|Leistung|kW
#Mindestumfang der Messprodukte
|Sparte|Marktlokation
|aus SG2|Messprodukt-Code
|Strom|9991 00000 004 4 oder 9991 00000 008 6
#Produkte zur Bestellung
##Produkte zur Anmeldung
###Verpflichtende Produkte
|Produkt-Code|Bezeichnung|Code der Produkteigenschaft|Wertedetails für Position|Bestellbar über (Prüfidentifikator)|Maximale Wie-derholbarkeit des Produkt-Code|Erläuterung
|9991 00000 208 2|Bilanzkreis|--|X [970]|55001, 55077, 55600, 55601, 55014, 55608|1|Pflicht. [970] Format: an..17
|9991 00000 209 0|Tranchengröße|9991 00000 301 4 prozentual 9991 00000 302 2 Faktor|Muss bei 9991 00000 301 4. X [914] ∧ [930] ∧ [955]|55077, 55601|1|[914] Format: Möglicher Wert: > 0 [930] Format: max. 2 Nachkommastellen [955] Format: Möglicher Wert: < 100
|9991 00000 272 7|Verbrauchsart|9991 00000 278 5 Kraft (Hinweis: und Licht)|--|55001, 55600|5|
|^|^|9991 00000 279 3 Wärme|^|^|^|^
|||9991 00000 280 0: E-Mobilität||||
##Produkte zur Änderung von Abrechnungsdaten
|Produkt-Code|Bezeichnung|Code der Produkteigenschaft|Wertedetails|Prüfidentifikator|Erläuterung
|9991 00000 256 1|Prognose|--|X [909] ∧ [937]|17133|[909] Format: Mögliche Werte: 0 bis n [937] Format: keine Nachkommastelle
#Änderung an einer Lokation
##Produkte in der Sparte Strom
|Produkt-Code|Bezeichnung|Ebene|NB|LF
|9991 00000 230 5|Einbau iMS|Messlokation|X|X
|9991 00000 236 3|Einbau einer Steuerbox|Steuerbare Ressource|X|--`

	articles = `Codeliste der Artikelnummern und Artikel-ID, 5.6
#Artikelnummern
|||Prüfidentifikator:|B||D, E|||
|Artikel|Artikel-nummer|BDEW-Artikel-nummer|GPKE|MaBiS|MMM|auslaufend|(energetisch DE6063 = 47)|(zeitlich DE6063 = 136)
|Leistung|5|9990001 00005 3|X|||X⁶|KWT|DAY / MON / ANN
|Überdeckung|63|9990001 00063 1||X|||KWH|n
|Mehrmenge|74|9990001 00074 8|||X||KWH|n
B: Prüfidentifikator 31002 (NN-Rechnung)
D: Prüfidentifikatoren 31005, 31006 E: Prüfidentifikatoren: 31007, 31008
#Artikel-ID
##Netznutzung für Marktlokationen
###Messstellenbetrieb bei kME, und Konzessionsabgaben
|Kundengruppe|Code
|Landwirtschaft|01
|Gemischt|02
|Sonstige|03

|ID|Bezeichnung|Einheit|UTILMD|<|PRICAT|<|INVOIC|<
|^|^|^|Codever-wendung|Preis-angabe|Codever-wendung|Preis-angabe|Codever-wendung|Preis-angabe
|1-01-1|Höchstspannung||X|--|--|--|--|--
|1-07-3-001|Betriebsmittel|€/Tag|X|X|X|--|X|X
|1-08-2-AGS-KG|Gruppenartikel-ID||X|--|--|--|--|--
|1-08-2-AGS-KG-Z|Gezont AGS: Schlüssel Z: Zone; mit 1 ≤ Z ≤ 9|€/kWh|--|--|X|X|X|X
|1-08-6-001|Befreit|€/kWh|||X||SOR|X
##Abrechnung beim MSB bestellter Leistungen
|ID|Bezeichnung|Einheit
|Messprodukt-Code-01|Einrichten|€/Auftrag
|Konfigurationsprodukt-Code-01|Einrichten|€/Auftrag
|Produkt-Code-PD|Änderung|€/Auftrag
|9991000003030-01¹⁵|Scheitern|€/Auftrag
##Abrechnung Messstellenbetrieb
###Vom MSB an LF
|ID|Bezeichnung|Einheit|Für gMSB nutzbar
|4-02-0-011|mME|€/Tag|X`

	obis = `Codeliste der OBIS-Kennzahlen und Medien, 2.5c
#Elektrische Energie
|Messgröße|Werteart|OBIS-Kennzahl|<|Nutzungseinschränkung Prüfidentifikator
|^|^|Bezug (+)|Blind…|^
|Wirkarbeit|Zählerstand|1-b:1.8.e, 1-b:1.8.63|--|13017
|Blindarbeit|Lastgang|--|1-b:3.29.0|13018 13027 In 13025 nur bis einschließlich 01.01.2024, 00:00 Uhr.
Kanal: b = 0 ... 65
Tarif: e = 0 … 62
|Anwendung|Hinweise|OBIS-Kennzahl|Prüfidentifikator
|Bilanzierung|--|1-1:2:29.0|13003
|Lieferschein|Wirkleistung. Nur bis einschließlich 01.01.2023, 00:00 Uhr: Blindarbeit|1-b:1.6.0 1-b:3.9.0|13016 und wenn BGM DE1001 mit dem Code Z42
|^|Blindleistung|1-b:3.6.0|^
##Für die Rolle ESA
|Messprodukt-Code|Hinweise|OBIS-Kennzahlen
|9991 00000 152 1|Zählerstand|1-bx:1.8.0
|9991 00000 043 2|Lastgang|nach Absprache
#Thermische Energie
|Messgröße|OBIS-Kennzahl|Prüfidentifikator
|Methan|7-b:70.67.ee|13007
Kanal: b = 0 ... 64
Stunde: ee = 16 Tag: ee = 20 Monat: ee = 22
#Medien
|Medium|Code|Prüfidentifikator
|Solar|SOL|13021`

	bundles = `Codeliste der Lokationsbündelstrukturen, 1.0
|Code der Struktur|Bezeichnung
|9992 00000 002 6|Standard

|Objekt-Code|Objekt|Richtung|Ebene|Referenz Messlokation
|9992 00000 101 6|MaLo|Verbrauch|1|9992 00000 103 2
|9992 00000 103 2|MeLo|--|1|--`

	purposes = `Codeliste der Verwendungszwecke, 1.0
|Code|Verwendungszweck
|V01|Netznutzungs-abrechnung`
)
