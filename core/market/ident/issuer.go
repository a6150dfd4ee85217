package ident

import "strings"

// Issuer is who gives out MP-IDs. UNB and NAD have different codes for it.
type Issuer struct {
	prefix string // of its IDs
	UNB    string // DE0007
	NAD    string // DE3055
}

// BDEW gives out the MP-IDs of Strom.
func BDEW() Issuer { return Issuer{"99", "500", "293"} }

// DVGW gives out the MP-IDs of Gas.
func DVGW() Issuer { return Issuer{"98", "502", "332"} }

// GS1 gives out GLNs, which serve both Sparten.
func GS1() Issuer { return Issuer{"", "14", "9"} }

// IssuerOf tells the issuer by the start of an MP-ID. Whatever is not BDEW's or DVGW's is a GLN.
func IssuerOf(mpid string) Issuer {
	for _, issuer := range [...]Issuer{BDEW(), DVGW()} {
		if strings.HasPrefix(mpid, issuer.prefix) {
			return issuer
		}
	}
	return GS1()
}
