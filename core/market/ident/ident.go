// Package ident knows the identifiers of the energy market: their shapes and their check digits.
// Its functions take values without release characters.
package ident

import "bytes"

// Checked is the verdict on an identifier that ends in a check digit.
type Checked struct {
	Shaped bool // all but the check digit is right
	Digit  byte // the right check digit, if Shaped
}

// Valid reports whether id, for which c was computed, is right as a whole.
func (c Checked) Valid(id []byte) bool { return c.Shaped && id[len(id)-1] == c.Digit }

// MaLo checks the ID of a Marktlokation or Tranche.
func MaLo(id []byte) Checked {
	if len(id) != 11 || !Digits(id) {
		return Checked{}
	}
	return Checked{true, CheckDigit(id[:10])}
}

// Resource checks an ID of eleven characters that begins with letter: E for a Netzlokation, C for a
// Steuerbare and D for a Technische Ressource.
func Resource(id []byte, letter byte) Checked {
	if len(id) != 11 || id[0] != letter || !alphanumeric(id) || !Digits(id[10:]) {
		return Checked{}
	}
	return Checked{true, CheckDigit(id[:10])}
}

// MPID checks a market partner's ID: a code number of BDEW or DVGW, or a GLN.
func MPID(id []byte) Checked {
	gln := GTIN(id)
	if !gln.Shaped {
		return gln
	}
	// No document at hand gives the DVGW's rule, so either check digit passes there.
	if string(id[:2]) == "99" || string(id[:2]) == "98" && !gln.Valid(id) {
		return Checked{true, CheckDigit(id[:12])}
	}
	return gln
}

// GTIN checks 13 digits by the rule of GS1, as for a GLN or an Artikelnummer.
func GTIN(id []byte) Checked {
	if len(id) != 13 || !Digits(id) {
		return Checked{}
	}
	return Checked{true, weighted(id[:12], 3)}
}

// CheckDigit returns the check digit that BDEW's identifiers put after body.
func CheckDigit(body []byte) byte { return weighted(body, 2) }

// weighted fills the sum of the characters up to a multiple of ten. Those at even places count factor
// times, and a letter counts as its ASCII value.
func weighted(body []byte, factor int) byte {
	sum := 0
	for i, c := range body {
		n := int(c)
		if c <= '9' {
			n -= '0'
		}
		if i%2 == 1 {
			n *= factor
		}
		sum += n
	}
	return byte('0' + (10-sum%10)%10)
}

// UBA is the GLN of the Umweltbundesamt, which keeps the register of guarantees of origin.
const UBA = "4399902157025"

// Sparte returns "Strom" or "Gas" where an MP-ID tells it, and "" for a GLN.
func Sparte(mpid []byte) string {
	switch {
	case bytes.HasPrefix(mpid, []byte("99")), string(mpid) == UBA:
		return "Strom"
	case bytes.HasPrefix(mpid, []byte("98")):
		return "Gas"
	}
	return ""
}

// Zaehlpunkt reports whether id is a Zählpunktbezeichnung: a country and 31 digits or capital letters.
// In Germany the first eleven of those, the operator and the postcode, are digits.
func Zaehlpunkt(id []byte) bool {
	return len(id) == 33 && id[0] >= 'A' && id[1] >= 'A' && alphanumeric(id) &&
		(string(id[:2]) != "DE" || Digits(id[2:13]))
}

// IBAN reports whether id is an account number whose check digits are right (ISO 13616).
func IBAN(id []byte) bool {
	if len(id) < 15 || len(id) > 34 || !alphanumeric(id) || !Country(id[:2]) || !Digits(id[2:4]) {
		return false
	}
	rest := 0
	for i := range id {
		if c := int(id[(i+4)%len(id)]); c <= '9' {
			rest = (rest*10 + c - '0') % 97
		} else {
			rest = (rest*100 + c - 'A' + 10) % 97
		}
	}
	return rest == 1
}

// Digits reports whether s is one or more digits.
func Digits(s []byte) bool {
	for _, c := range s {
		if c-'0' > 9 {
			return false
		}
	}
	return len(s) > 0
}

func alphanumeric(s []byte) bool {
	for _, c := range s {
		if c-'0' > 9 && c-'A' > 'Z'-'A' {
			return false
		}
	}
	return true
}
