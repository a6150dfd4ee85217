package ident

import "strings"

// eicAlphabet holds the characters of an EIC, each at the place of its value.
const eicAlphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-"

// EIC checks an Energy Identification Code: the issuing office in two digits, a letter for the kind of
// object, twelve characters and a check character. Digit is '-' for a code that cannot be given out.
func EIC(id []byte) Checked {
	if !BalancingGroup(id) || !Digits(id[:2]) || id[2] < 'A' {
		return Checked{}
	}
	sum, size := 0, len(eicAlphabet)
	for i, c := range id[:len(id)-1] {
		sum += strings.IndexByte(eicAlphabet, c) * (len(id) - i)
	}
	return Checked{true, eicAlphabet[size-1-(sum-1)%size]}
}

// BalancingGroup reports whether id can name a Bilanzkreis of either Sparte. That of Gas has the length and
// the characters of an EIC, but is none.
func BalancingGroup(id []byte) bool {
	return len(id) == 16 && strings.Trim(string(id), eicAlphabet) == ""
}

// BIC reports whether id has the form of a bank's code (ISO 9362): the bank, its country, its place and
// perhaps its branch.
func BIC(id []byte) bool {
	return (len(id) == 8 || len(id) == 11) && alphanumeric(id) && Country(id[4:6])
}
