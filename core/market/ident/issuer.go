package ident

import "strings"

// Issuer is who gives out MP-IDs. UNB and NAD have different codes for it.
type Issuer struct {
	Prefix string // of its IDs
	UNB    string // DE0007
	NAD    string // DE3055
}

// The issuers. Whatever is not BDEW's or DVGW's is a GLN.
var (
	BDEW = Issuer{"99", "500", "293"}
	DVGW = Issuer{"98", "502", "332"}
	GS1  = Issuer{"", "14", "9"}

	Issuers = []Issuer{BDEW, DVGW, GS1}
)

// IssuerOf tells the issuer by the start of an MP-ID.
func IssuerOf(mpid string) Issuer {
	for _, issuer := range Issuers {
		if strings.HasPrefix(mpid, issuer.Prefix) {
			return issuer
		}
	}
	return GS1
}
