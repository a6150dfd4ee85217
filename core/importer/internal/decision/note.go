package decision

import (
	"regexp"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
)

const (
	documentTitle = "Entscheidungsbaum-Diagramme und Codelisten"
	namePattern   = `([ESG]_\d{4}|GS_\d{3})`
)

var (
	// pointer finds the names in a remark: one that starts a line, or that of "Es ist das EBD E_0527 zu nutzen."
	pointer    = regexp.MustCompile(`(?m)(?:^|(?:EBD|Codeliste|Entscheidungsbaum)\s+„?)` + namePattern)
	stepNumber = regexp.MustCompile(`^[0-9A-Za-z*]{1,8}$`)
	answerCode = regexp.MustCompile(`^[A-Z][0-9A-Z*]{2}$`)
	listedCode = regexp.MustCompile(`(?m)^([A-Z]\d\d)[\t ]+(.+)$`)
	hintStart  = regexp.MustCompile(`(?m)^Hinweis(?:e| A\*\*)?:`)
	// A cluster's name ends with its line, but some lines run on into the meaning.
	clusterLine = regexp.MustCompile(`^\s*Cluster:\s*(Ablehnung auf \pL+ebene|.*)`)
)

// pointedAt lists the trees and lists that a text hands over to.
func pointedAt(remark string) (names []string) {
	for _, m := range pointer.FindAllStringSubmatch(remark, -1) {
		names = append(names, m[1])
	}
	return names
}

// withNote splits the column "Hinweis" into an outcome's cluster, meaning and hint. A placeholder whose note
// lists the codes that it stands for gives one outcome for each.
func withNote(one ebd.Outcome, note string) (all []ebd.Outcome) {
	if m := clusterLine.FindStringSubmatch(note); m != nil {
		one.Cluster, note = source.OneLine(m[1]), note[len(m[0]):]
	}
	if one.Code == ebd.AnyCode {
		for _, m := range listedCode.FindAllStringSubmatch(note, -1) {
			one.Code, one.Meaning = m[1], source.OneLine(m[2])
			all = append(all, one)
		}
		if all != nil {
			return all
		}
	}
	if at := hintStart.FindStringIndex(note); at != nil {
		note, one.Hint = note[:at[0]], source.OneLine(note[at[1]:])
	}
	if one.Meaning = source.OneLine(note); one.Meaning == "" && one.Code != "" {
		one.Meaning, one.Hint = one.Hint, ""
	}
	return []ebd.Outcome{one}
}
