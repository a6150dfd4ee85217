package example

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/market/ident"
)

// usual holds a plausible value for each data element whose meaning does not depend on its row.
var usual = map[string]string{
	"0062": "1", "0068": interchangeReference, "0070": "1", "0020": "REF0000815", "0013": "UNH", "0085": "12", "0096": "3", "0098": "2",
	"0104": "1", "0065": "UTILMD", "0052": "D", "0054": "11A", "0051": "UN", "0057": "S2.1", "0081": "S",
	"1050": "1", "1056": "1", "3124": "Hinterhaus", "3164": "Musterstadt", "3207": "DE", "3251": "12345", "3412": "Erika Beispiel",
	"3192": "Stadtwerke Musterstadt GmbH", "3194": "DE89370400440532013000", "3432": "Musterbank", "3433": "MUSTDEFFXXX",
	"4465": "A01", "9013": "A01", "9012": "1", "5118": "0.25", "5284": "1", "5278": "19", "5482": "10", "6162": "1", "6152": "100",
	"3224": "1", "6411": "KWH", "6345": "EUR", "7008": "Messung", "3223": "11XBEISPIEL-BK2K",
}

// byName holds plausible values by what a row is called; the first that fits counts.
var byName = []struct{ word, value string }{
	{"zeitraum-id", "1"}, {"zeitraum.id", "1"}, {"paket-id", "1"}, {"bilanzkreis", "11XBEISPIEL-BK-Q"},
	{"bilanzierungsgebiet", "11YBEISPIEL-BG-O"}, {"regelzone", "10YDE-EON------1"}, {"marktgebiet", "37Y701125MH0000I"},
	{"steuernummer", "DE123456789"}, {"fax", "+493023125001"}, {"kundennummer", "K2048816"}, {"zeitreihentyp", "SLS"},
	{"version", "1"}, {"obis", "1-1:1.8.0"}, {"profil", "H0"}, {"register", "HT"}, {"definition", "ZZ1"}, {"land ", "DE"}, {"klimazone", "10382"},
	{"temperaturmess", "10382"}, {"handelsregister", "Amtsgericht Musterstadt"}, {"internet", "https://www.example.com"},
	{"uri", "https://www.example.com"}, {"link", "https://www.example.com/dokument"}, {"ip-", "192.0.2.1"},
	{"nachkommastellen", "6"}, {"verlustfaktor", "1.02"}, {"faktor", "1"},
	{"wertedetails", "11XBEISPIEL-BK-Q"}, {"konzessionsabgabe", "0.0132"}, {"objektcode", consumingObject},
	{"lokationsbündel", standardBundle}, {"zählwerk", "HT"}, {"produkteigenschaft", smartMeter},
}

// invent returns a plausible value for an element without codes, whatever its formulas say.
func (it item) invent(element *book.Node) string {
	id, name := rowpath.ElementID(element), element.Row.Name+" "+it.row.Row.Name+" "+it.codeName()
	if mentions(element.Row.Name, "zeitraum-id") && id != "1156" {
		return "1"
	}
	if id == "1154" && mentions(element.Row.Name, "mp-id") {
		return marketPartner("MS", it.agency())
	}
	if value := cmp.Or(it.fromBook(id), it.fromSegment(id), usual[id]); value != "" {
		return value
	}
	kind := identifierKind(name)
	if kind != "" && (id == "3225" || id == "1154") || (kind == "device" || kind == "gateway") && (id == "7110" || id == "7402") {
		return it.identifier(kind)
	}
	for _, entry := range byName {
		if mentions(name, entry.word) {
			return entry.value
		}
	}
	switch format := it.row.Layout.Fields[element.Fields[0]].Format; {
	case id == "4440":
		return "Dies ist ein Beispiel"
	case id == "3225":
		return it.identifier("malo")
	case id == "1154" || id == "1004":
		return it.identifier("reference")
	case format.Kind == 'n':
		return strings.Repeat("1", max(format.Min, 1))
	case format.Max < 10:
		return "A01"[:min(format.Max, 3)]
	}
	return "B1234"
}

// codeName is the name of the segment's qualifier.
func (it item) codeName() string {
	if qualifier := it.row.Qualifier(); qualifier != nil {
		for _, code := range qualifier.Children {
			if code.Row.Code == it.value(qualifier.Fields[0]) {
				return code.Row.Name
			}
		}
	}
	return ""
}

// fromBook returns what the book's head says, for a table that has no code for it.
func (it item) fromBook(id string) string {
	b := it.row.Book
	switch {
	case id == "1154" && it.get("1153") == "Z13":
		return cmp.Or(b.PID, "00000")
	case it.tag() != "UNH":
		return ""
	case id == "0065":
		return b.Type
	case id == "0054":
		return strings.TrimPrefix(b.Directory, "D")
	case id == "0057":
		return b.Version
	}
	return ""
}

// fromSegment returns a value that follows from the segment's codes or place.
func (it item) fromSegment(id string) string {
	switch id {
	case "2380":
		return it.date()
	case "3039":
		if it.isUBA() {
			return ident.UBA
		}
		return marketPartner(it.get("3035"), cmp.Or(it.get("3055"), it.agency()))
	case "0004": // a CONTRL names the partners of the file that it answers
		return marketPartner("MR", it.agency())
	case "0010":
		return marketPartner("MS", it.agency())
	case "1082", "1490", "1496", "8260", "1156":
		return strconv.Itoa(it.position())
	case "3036":
		if it.isPerson() {
			return it.identifier("surname")
		}
		return "Stadtwerke Musterstadt GmbH"
	case "3042":
		return it.identifier("street")
	case "3148":
		if it.get("3155") == "EM" {
			return "erika.beispiel@example.com"
		}
		return "+49302312500" + strconv.Itoa(it.ordinal()%10) // a range that is kept free for fiction
	case "5004":
		return amount(it.get("5025"))
	case "6060":
		return it.quantity()
	case "7140":
		return it.product()
	}
	return it.ownNumber(id)
}

// ownNumber returns the number of the document or of a Vorgang.
func (it item) ownNumber(id string) string {
	switch tag := it.tag(); {
	case tag == "BGM" && id == "1004":
		return "DOK" + it.created.Format("060102") + "001"
	case tag == "IDE" && id == "7402":
		return it.identity(it.position(), func(n int) string { return fmt.Sprintf("VG%s%07d", it.created.Format("0601"), n) })
	case tag == "CAV" && id == "1131":
		return marketPartner("", it.agency())
	}
	return ""
}

// position counts from 1 over all variants of the item's place.
func (it item) position() int {
	it = it.whole()
	n := 1
	for _, sibling := range it.parent().children() {
		if sibling == it {
			break
		} else if sibling.row.Entry == it.row.Entry && (it.row.Entry.Tag != "RFF" || sibling.row == it.row) {
			n++
		}
	}
	return n
}

func (it item) isPerson() bool {
	return it.get("3045") == "Z01" || it.get("3045") == "" && mentions(it.row.Row.Name, "kunde")
}

// continuation returns the values for the further occurrences of an element.
func (it item) continuation(id string) []string {
	switch {
	case id == "3036" && it.isPerson():
		return []string{it.identifier("forename")}
	case id == "3042":
		return []string{"", "12"}
	}
	return nil
}

// amount makes an invoice add up: 400 units at 0.25, and 19% tax.
func amount(qualifier string) string {
	switch qualifier {
	case "77", "9", "12":
		return "119"
	case "161":
		return "19"
	case "113", "115", "131", "Z01":
		return "0"
	}
	return "100"
}

func (it item) quantity() string {
	switch {
	case it.get("6063") == "47":
		return "400"
	case it.get("6063") == "136", it.get("6411") == "H87":
		return "1"
	case it.get("6411") == "P1":
		return "100"
	case it.get("6411") == "KWT":
		return "42"
	}
	return "3500"
}

func (it item) product() string {
	n := it.ordinal() + it.parent().ordinalOrZero()
	switch kind := it.get("7143"); {
	case kind == "Z08":
		return "AUA"
	case kind == "Z09":
		return "1-01-1-00" + strconv.Itoa(n%4+1)
	case kind == "Z01":
		return activeEnergy
	case n == 0 && it.parent().segments()[0].tag() == "SEQ" && mentions(it.row.Row.Name, "erforderliches produkt"):
		return balancingGroup
	case kind != "SRW" && kind != "Z02" && !mentions(it.row.Row.Name, "obis"):
		return yearlyAmount
	case it.gas && it.row.Book.Type == "MSCONS" && it.periodic():
		return "7-20:99.33.17"
	case it.gas:
		return "7-20:3." + strconv.Itoa(n%3) + ".0"
	case it.row.Book.Type == "MSCONS" && it.periodic():
		return "1-1:1.29.0"
	}
	return "1-1:1.8." + strconv.Itoa(n)
}

func (it item) ordinalOrZero() int {
	if !it.parent().exists() {
		return 0
	}
	return it.ordinal()
}

// isUBA reports whether a NAD names a sender or receiver that can only be the Umweltbundesamt, which has one ID.
func (it item) isUBA() bool {
	roles := map[string][]string{"MS": it.table.Book.From, "MR": it.table.Book.To}[it.get("3035")]
	return slices.Equal(roles, []string{"UBA"})
}
