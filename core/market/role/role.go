// Package role knows the market roles, and the names under which the books speak of them.
package role

import "strings"

// All lists the roles that an MP-ID can have.
func All() []string {
	return []string{"LF", "NB", "MSB", "ÜNB", "BKV", "BIKO", "MGV", "ESA", "EIV", "BTR", "DP", "KN", "MDL", "RB"}
}

// Of returns the role behind a name in a book or from a user, and "" for a name that tells none. The
// old and the new supplier (LFA, LFN) both have the role LF.
func Of(name string) string {
	name = strings.ToUpper(strings.TrimSpace(name))
	switch name {
	case "LFA", "LFN", "LFZ", "E/G":
		return "LF"
	case "NBA", "NBN", "ANB", "VNB", "ANFNB":
		return "NB"
	case "MSBA", "MSBN", "MSBZ", "GMSB", "WMSB":
		return "MSB"
	case "UENB", "UNB":
		return "ÜNB"
	case "UBA", "HKN-R", "HKNR":
		return "RB"
	}
	for _, known := range All() {
		if name == known {
			return known
		}
	}
	return ""
}
