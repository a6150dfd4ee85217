package download

import (
	"regexp"
	"slices"
	"strings"
	"time"
)

// The kinds of documents that become books.
const (
	kindAHB   = "AHB"
	kindMIG   = "MIG"
	kindTrees = "EBD"
	kindList  = "Codeliste"
)

// title is what the title of an entry tells, such as
// "UTILMD MIG Strom - informatorische Lesefassung S2.1 - konsolidierte Lesefassung mit Fehlerkorrekturen Stand: 13.12.2024".
type title struct {
	kind    string
	subject string // "UTILMD Strom", or "OBIS" for a code list; empty for the decision trees
	version string // "2.1", without the letter of the Sparte, which titles have or lack at will; may be empty
	stand   string // the day of a correction; empty for a version's first edition

	draft, corrected, extraordinary, consolidated bool
}

// document names one document across its versions: "MIG UTILMD Strom".
func (t title) document() string { return strings.TrimSpace(t.kind + " " + t.subject) }

var (
	standInTitle   = regexp.MustCompile(`(?i)\bStand\b:? ?(?:vom )?(\d{1,2}\.\d{1,2}\.\d{4})`)
	versionInTitle = regexp.MustCompile(`(?:^|[ v])([SG]?)(\d+\.\d+[a-z]?)(?:$|[^.\w])`)
	// "3.1 - informatorische Lesefassung a" is version 3.1a.
	lateLetter = regexp.MustCompile(`(\d) - informatorische Lesefassung ([a-z])( |$)`)
	// The subject ends at a dash, or where a part of the title that is no subject begins.
	subjectEnd = regexp.MustCompile(`(?i)(?: v)?[-–] | [-–]| (?:informatorische|konsolidierte|außerordentliche|Version|Stand)\b`)
	// The code lists that the importer reads, by a word that all versions have. The others exist only as PDF.
	listInTitle = regexp.MustCompile(`^(?:EDI@Energy )?Codeliste de.*?(Artikelnummern|OBIS|Konfigurationen|Lokationsbündel|Temperatur|Verwendungszwecke)`)
)

var sparteOfLetter = map[string]string{"S": "Strom", "G": "Gas"}

// parseTitle reports false for a document that is no AHB, no MIG, no code list that can be read, and not that of the
// decision trees.
func parseTitle(text string) (title, bool) {
	text = lateLetter.ReplaceAllString(strings.Join(strings.Fields(text), " "), "$1$2$3")
	lower := strings.ToLower(text)
	t := title{
		draft:         strings.Contains(lower, "konsultation"),
		corrected:     strings.Contains(lower, "fehlerkorrektur"),
		extraordinary: strings.Contains(lower, "erordentlich"),
		consolidated:  strings.Contains(lower, "konsolidiert"),
	}
	if m := standInTitle.FindStringSubmatch(text); m != nil {
		if day, err := time.Parse("2.1.2006", m[1]); err == nil {
			t.stand = day.Format(time.DateOnly)
		}
		text = strings.Replace(text, m[0], "", 1)
	}
	sparte := ""
	if m := versionInTitle.FindStringSubmatchIndex(text); m != nil {
		sparte, t.version = sparteOfLetter[text[m[2]:m[3]]], text[m[4]:m[5]]
		text = text[:m[0]]
	}
	words := strings.Fields(subjectEnd.Split(text, 2)[0])
	kind := slices.IndexFunc(words, func(word string) bool { return word == kindAHB || word == kindMIG })
	switch {
	case kind >= 0:
		t.kind = words[kind]
		words = slices.Delete(words, kind, kind+1)
		if sparte != "" && !slices.Contains(words, sparte) {
			words = append(words, sparte)
		}
		t.subject = strings.Join(words, " ")
	case strings.HasPrefix(lower, "entscheidungsbaum") || strings.HasPrefix(text, kindTrees):
		t.kind = kindTrees
	case listInTitle.MatchString(text):
		t.kind, t.subject = kindList, listInTitle.FindStringSubmatch(text)[1]
	}
	return t, t.kind == kindTrees || t.subject != ""
}
