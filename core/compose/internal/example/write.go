package example

import (
	"cmp"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
)

const (
	interchangeReference = "BSP0000001"
	testIndicator        = 10 // the place of DE0035 in UNB
)

// write prints a draft in its interchange. UNB is segment 1, so the draft's segment i is number i+2.
// Further messages may follow the draft's.
func (j *job) write(root item, further ...*message.Node) []byte {
	segments, created := root.segments(), j.created.UTC()
	unb := message.NewSegment("UNB", []string{"UNOC", "3"}, j.partner(segments, "MS"), j.partner(segments, "MR"),
		[]string{created.Format("060102"), created.Format("1504")}, []string{cmp.Or(j.reference, interchangeReference)}, nil,
		[]string{j.application(segments)})
	if j.test {
		unb.SetValue(testIndicator, 0, "1")
	}
	file := message.New()
	interchange := file.Root().Children()[0]
	interchange.Append(append([]*message.Node{unb, root.Node}, further...)...)
	defer interchange.RemoveFunc(func(*message.Node) bool { return true })
	text, err := file.Bytes()
	j.err = cmp.Or(j.err, err)
	return text
}

// partner returns the sender's or the receiver's ID with its qualifier, as UNB has them.
func (j *job) partner(segments []item, role string) []string {
	id := cmp.Or(j.partners[role], marketPartner(role, j.agency()))
	for _, s := range segments {
		if s.tag() == "NAD" && s.get("3035") == role {
			id = cmp.Or(s.get("3039"), id)
			break
		}
	}
	return []string{id, ident.IssuerOf(id).UNB}
}

func (j *job) agency() string {
	if j.gas {
		return ident.DVGW().NAD
	}
	return ident.BDEW().NAD
}

// marketPartner invents the ID of the partner with this qualifier.
func marketPartner(role, agency string) string {
	number := "345678"
	switch role {
	case "MS":
		number = "123456"
	case "MR":
		number = "234567"
	}
	switch agency {
	case ident.BDEW().NAD:
		return withCheckDigit("990" + number + "000")
	case ident.DVGW().NAD:
		return withCheckDigit("980" + number + "000")
	}
	return gtin("400" + number + "000")
}

func withCheckDigit(body string) string { return body + string(ident.CheckDigit([]byte(body))) }

func gtin(body string) string { return body + string(ident.GTIN([]byte(body+"0")).Digit) }

// application returns UNB 0026. Only MSCONS needs it, and where its
// table has no row for UNB, the Prüfidentifikator or else the kind of values tells (Allgemeine Festlegungen, UNB).
func (j *job) application(segments []item) string {
	b := j.table.Book
	for _, row := range b.Rows {
		if row.Element == "0026" && row.Code != "" && b.PID != "" {
			return row.Code
		}
	}
	for _, s := range segments {
		if s.tag() == "RFF" && s.get("1153") == "Z13" && general.Reference(s.get("1154")) != "" {
			return general.Reference(s.get("1154"))
		}
	}
	switch {
	case b.Type != "MSCONS":
		return ""
	case j.periodic():
		return "TL"
	case mentions(b.Name, "zählerst"):
		return "VL"
	}
	return "EM"
}

// periodic reports whether the values of an MSCONS are a series: the period stands above them.
func (j *job) periodic() bool {
	found := false
	j.table.Walk(func(n *book.Node) {
		found = found || n.Kind == book.CodeNode && n.Row.Group == "SG6" && n.Row.Element == "2005" && n.Row.Code == "163"
	})
	return found || mentions(j.table.Book.Name, "lastgang", "zeitreihe", "profil")
}

func mentions(name string, words ...string) bool {
	name = strings.ToLower(name)
	for _, word := range words {
		if strings.Contains(name, word) {
			return true
		}
	}
	return false
}
