package head

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
)

// marketRoles maps the names that use cases give a party to its market role.
var marketRoles = map[string]string{
	"NB": "NB", "NBA": "NB", "NBN": "NB", "ANB": "NB", "VNB": "NB", "anfNB": "NB",
	"LF": "LF", "LFA": "LF", "LFN": "LF", "LFZ": "LF", "E/G": "LF",
	"MSB": "MSB", "MSBA": "MSB", "MSBN": "MSB", "MSBZ": "MSB", "gMSB": "MSB", "wMSB": "MSB",
	"ÜNB": "ÜNB", "BKV": "BKV", "BIKO": "BIKO", "ESA": "ESA", "MGV": "MGV", "MDL": "MDL",
	"EIV": "EIV", "BTR": "BTR", "DP": "DP", "KN": "KN", "RB": "RB", "UBA": "UBA", "HKN-R": "UBA",
}

var (
	aside     = regexp.MustCompile(`\([^)]*\)|\[[^\]]*\]|\b(Strom|Gas|weitere[rnm]?)\b`)
	partyWord = regexp.MustCompile(`→|->|[,;/]|[^\s,;/→]+`)
)

// route is one direction, in the source's names for the parties.
type route struct{ from, to string }

// routes reads "NB an LF / MSB LF an NB, MSB" or "NB → LF, NB → MSB". It is nil if a word is no party.
func routes(direction string) []route {
	words := partyWord.FindAllString(aside.ReplaceAllString(direction, " "), -1)
	arrow := func(i int) bool { return i < len(words) && slices.Contains([]string{"an", "→", "->"}, words[i]) }
	var found []route
	var senders []string
	receiving := false
	for i, word := range words {
		switch {
		case arrow(i):
			receiving = true
		case slices.Contains([]string{",", ";", "/", "und", "oder", "bzw."}, word):
		case marketRoles[word] == "" || receiving && senders == nil:
			return nil
		case !receiving:
			senders = append(senders, word)
		case arrow(i + 1):
			// In "NB an LF / MSB an NB", MSB could be a receiver of the first or LF a sender of the second.
			if words[i-1] == "/" || arrow(i-1) {
				return nil
			}
			senders, receiving = []string{word}, false
		default:
			for _, sender := range senders {
				found = append(found, route{sender, word})
			}
		}
	}
	if !receiving {
		return nil
	}
	return found
}

// setRoles keeps the source's words only where they say more than the roles.
func setRoles(m *book.Meta) {
	found := routes(m.Direction)
	if m.From != nil || m.Direction == "" {
		return
	}
	exact := found != nil && !aside.MatchString(m.Direction)
	var seen []route
	for _, r := range found {
		roles := route{marketRoles[r.from], marketRoles[r.to]}
		if exact = exact && roles == r; !slices.Contains(seen, roles) {
			seen = append(seen, roles)
			m.From, m.To = append(m.From, roles.from), append(m.To, roles.to)
		}
	}
	// One export fills the field with a sentence about MSCONS wherever it knows no direction.
	if exact || strings.HasPrefix(m.Direction, "MSCONS-") {
		m.Direction = ""
	}
}
