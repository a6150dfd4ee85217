// Package reason owns the error codes with which a partner rejects: those of an APERAK (ERC 9321) and those of
// a CONTRL (0085). For each it knows what it means, its usual cause and its remedy, and for those of an APERAK
// which of our findings lead to it.
//
// It knows no message. Package codes names its constants in the table of findings, package rejection writes
// and explains replies by it, and the site makes a page of it.
package reason

import (
	"slices"
	"strings"

	"ahbcheck/core/lang"
)

// Reason explains one code with which a partner rejects.
type Reason struct {
	Code                   string
	Meaning, Cause, Remedy lang.T

	// Kind is the kind of finding that a code of an APERAK stands for. It is empty if the code rests on the
	// receiver's data, so that the message alone neither confirms nor refutes it.
	Kind string
	// PartlyChecked says that the books do not hold all rules behind the code: to find no fault proves nothing.
	PartlyChecked bool

	located location
}

// location says when an APERAK gives the place of an error (the Ortsangabe, FTX+Z02).
type location int

const (
	never location = iota
	inVorgang
	always
)

// Located reports whether an APERAK with this code names the segment at fault in FTX+Z02. That can depend on
// whether the fault lies within a Vorgang.
func (r Reason) Located(withinVorgang bool) bool {
	return r.located == always || r.located == inVorgang && withinVorgang
}

// All lists the codes of a type of reply, "APERAK" or "CONTRL", in their order.
func All(typ string) []Reason { return slices.Clone(tableOf(typ)) }

// Find looks up a code of a type of reply, "APERAK" or "CONTRL".
func Find(typ, code string) (r Reason, known bool) {
	for _, r := range tableOf(typ) {
		if r.Code == code {
			return r, true
		}
	}
	return Reason{}, false
}

func tableOf(typ string) []Reason {
	switch typ {
	case "APERAK":
		return aperak
	case "CONTRL":
		return contrl
	}
	return nil
}

// Page is the path of the site's page of all codes.
const Page = "rejections/"

// Anchor names a code on that page, such as "aperak-z29". It is also the code of a claim in an explanation.
func Anchor(typ, code string) string { return strings.ToLower(typ + "-" + code) }
