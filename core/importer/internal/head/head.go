package head

import (
	"cmp"
	"regexp"
	"strings"

	"ahbcheck/core/book"
)

// Complete fills in roles, Sparte and process where the source's reader has not.
func Complete(b *book.Book) {
	setRoles(&b.Meta)
	b.Sparte = cmp.Or(SparteOf(b.Version), b.Sparte, sparteOfParties(b))
	b.Process = cmp.Or(b.Process, process(b))
}

// SparteOf reads the letter that starts a version of UTILMD since 2023.
func SparteOf(version string) string {
	switch {
	case strings.HasPrefix(version, "S"):
		return "Strom"
	case strings.HasPrefix(version, "G"):
		return "Gas"
	}
	return ""
}

// sparteOfParties is Strom if both sender and receiver may have BDEW's IDs (293) and neither DVGW's (332),
// and Gas the other way round.
func sparteOfParties(b *book.Book) string {
	agencies := map[string]bool{}
	party := ""
	for _, row := range b.Rows {
		switch id, _, _ := strings.Cut(row.Element, "#"); {
		case row.Segment != "NAD":
		case id == "3035":
			party = row.Code
		case id == "3055" && (party == "MS" || party == "MR"):
			agencies[party+row.Code] = true
		}
	}
	switch {
	case b.PID == "":
	case agencies["MS293"] && agencies["MR293"] && !agencies["MS332"] && !agencies["MR332"]:
		return "Strom"
	case agencies["MS332"] && agencies["MR332"] && !agencies["MS293"] && !agencies["MR293"]:
		return "Gas"
	}
	return ""
}

// processName matches "GPKE / …" and "GeLi Gas / …", but not "Rückmeldung / Anfrage …".
var processName = regexp.MustCompile(`^((?:\p{Lu}[\pL-]{0,3}\p{Lu}\pL?|Redispatch)(?:[ ,][^/]{1,24})?) / `)

// process reads the label of the table's own Prüfidentifikator in RFF+Z13.
func process(b *book.Book) string {
	for _, row := range b.Rows {
		if row.Segment == "RFF" && row.Code == b.PID && row.Code != "" {
			if match := processName.FindStringSubmatch(row.Name); match != nil {
				return match[1]
			}
		}
	}
	return ""
}
