package anonymize

import (
	"strings"
	"unicode"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/market/ident"
)

// shape tells the values of one kind from others.
type shape func(value string) bool

// kind is a sort of harmless value, with the keys of the places that hold it.
type kind struct {
	keys  string
	shape shape
}

// harmlessElements are the data elements that mean the same in every book, by their IDs. Those of at most
// three characters are codes, and need no entry.
var harmlessElements = []kind{
	{"0001 0007 0026 0057 0065 1131 4441", isLongCode},
	{"0017 0019 2380", isFigure},                                    // times
	{"5004 5118 5278 5284 5286 5482 6060 6152 6162", isFigure},      // amounts and quantities
	{"0036 0060 0070 0074 0096 1050 1056 1082 1156 1496", isFigure}, // counters and versions
	{"7140", isFigure}, // articles, products and OBIS codes
	{"1131 3039", isPartner},
}

// harmlessNames tell, by a part of its name in the book, what a data element of many uses holds.
var harmlessNames = []kind{
	{"zeitraum-id positionsnummer rechenschritt produktpaket", isCounter},
	{"faktor aufteilung konzessionsabgabe preis schwellwert wertedetails", isFigure},
	{"version obis artikel produkt objekt lokationsbündelstruktur", isFigure},
	{"bilanzkreis bilanzierungsgebiet regelzone marktgebiet wertedetails", isBalancingGroup},
	{"mp-id", isPartner},
	{"ja/nein", isYesOrNo},
}

// The places that hold the number of a file, a message or a Vorgang, or the address of a file: data elements
// by their IDs, and an RFF by its qualifier or its name. RFF+Z13 names the use case.
var (
	documentElements   = strings.Fields("0004 0010 0020 0048 0062 0068 1004 1490 7402 8260")
	renewedElements    = strings.Fields("0020 0068 1004 1154 7402")
	documentQualifiers = strings.Fields("AAG AAV ACE ACW ADY AFL AGI AGO AUU OI ON TN Z13")
)

const documentNames = "vorgangsnummer dokumentennummer nachrichtennummer rechnungsnummer"

// personalSegments hold names and texts, in which even a short word or a small number says something.
var personalSegments = strings.Fields("COM CTA FII FTX GIN NAD")

const (
	dateOfBirth = "329" // as a qualifier of DTM
	codeLength  = 3
	digits      = "0123456789"
	capitals    = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

func consistsOf(value, chars string) bool {
	for i := range len(value) {
		if strings.IndexByte(chars, value[i]) < 0 {
			return false
		}
	}
	return value != ""
}

// isPublic reports whether a value shows by itself that it names no person and no place: a code, an OBIS code,
// an EIC, or a number that BDEW or DVGW gives to a company or a product.
func isPublic(value string) bool {
	switch {
	case len(value) == 13 && consistsOf(value, digits):
		return strings.HasPrefix(value, "999") || ident.Sparte([]byte(value)) != "" && ident.MPID([]byte(value)).Valid([]byte(value))
	case len(value) == 16 && strings.Contains("XYZ", value[2:3]):
		return ident.EIC([]byte(value)).Shaped
	}
	return isCode(value) || isOBIS(value)
}

// isTag takes a known tag in any case of letters.
func isTag(value string) bool {
	return len(value) == tagLength && (value == strings.ToUpper(value) || directory.Layout("", strings.ToUpper(value)) != nil)
}

// isCode takes "Z01", "z01" and "Z016", but not "Eva".
func isCode(value string) bool {
	if len(value) == codeLength+1 {
		return consistsOf(value[:1], capitals) && consistsOf(value[2:], digits)
	}
	return len(value) <= codeLength && (value == strings.ToUpper(value) || value == strings.ToLower(value))
}

// isLongCode takes the name of a message type, a version or a decision tree: "UTILMD", "2.4c", "E_0623".
func isLongCode(value string) bool {
	return isCode(value) || len(value) <= 7 && (value == strings.ToUpper(value) || strings.ContainsAny(value, digits))
}

func isOBIS(value string) bool {
	return strings.Contains(value, "-") && strings.Contains(value, ":") && strings.Contains(value, ".") && consistsOf(value, digits+"-:.")
}

// isFigure takes numbers and times however they are miswritten, as in "2026-11-30T23:00Z", but no word and
// no ID of a location.
func isFigure(value string) bool {
	letters := 0
	for _, r := range value {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters <= 2 && (letters == 0 || strings.ContainsAny(value, digits)) && !isLocation(value)
}

func isCounter(value string) bool { return len(value) <= 5 && isFigure(value) }

// isPartner takes a market partner's ID, which names a company, also with a digit too few or too many.
func isPartner(value string) bool {
	return len(value) >= 12 && len(value) <= 14 && consistsOf(value, digits)
}

func isBalancingGroup(value string) bool { return ident.BalancingGroup([]byte(value)) }

func isYesOrNo(value string) bool {
	return strings.EqualFold(value, "ja") || strings.EqualFold(value, "nein")
}

// The lengths of the IDs of locations.
const shortID, longID = 11, 33

// isLocation reports whether value is the right ID of a location or a resource.
func isLocation(value string) bool {
	if len(value) != shortID && len(value) != longID {
		return false
	}
	id := []byte(value)
	return ident.MaLo(id).Valid(id) || ident.Zaehlpunkt(id) || strings.Contains("CDE", value[:1]) && ident.Resource(id, id[0]).Valid(id)
}
