package table

import (
	"regexp"
	"slices"
	"strings"
)

// Mentions are the codes that the tables of one folder are seen to use at each position of STS 9013, by the
// segment's qualifier. They stand in where no source shows the positions.
type Mentions map[string]*[statusReasons][]string

// statusReasons is how many positions of 9013 the market uses.
const statusReasons = 3

var (
	alternatives = `\w{3}(?: ?/ ?\w{3})*`
	// A quotation that skips a position without a placeholder is a slip as often as not.
	quotedStatus = regexp.MustCompile(`STS\+(\w+)\+\+(` + alternatives + `(?:\+` + alternatives + `)*)\b`)
)

func (m Mentions) add(qualifier string, position int, code string) {
	if m[qualifier] == nil {
		m[qualifier] = new([statusReasons][]string)
	}
	if position < statusReasons && codeShape.MatchString(code) && code != "XXX" && !slices.Contains(m[qualifier][position], code) {
		m[qualifier][position] = append(m[qualifier][position], code)
	}
}

// Quoted learns from a condition that quotes a segment: STS+7++xxx+ZW4.
func (m Mentions) Quoted(wording string) {
	for _, match := range quotedStatus.FindAllStringSubmatch(wording, -1) {
		for position, codes := range strings.Split(match[2], "+") {
			for code := range strings.SplitSeq(codes, "/") {
				m.add(match[1], position, strings.TrimSpace(code))
			}
		}
	}
}

// Leading learns from a table that the first code of a run is at the first position.
func (m Mentions) Leading(t *Table) {
	for _, s := range t.segments {
		if all := s.occurrences("9013"); s.row.Segment == "STS" && len(all) > 0 && len(all[0].codes) > 0 {
			m.add(s.qualifiers()[0], 0, all[0].codes[0].Code)
		}
	}
}

// byField gives the codes known at each field of an element.
func (m Mentions) byField(s *segment, id string) map[int][]string {
	known, fields := map[int][]string{}, s.layout.Find(id)
	if positions := m[s.qualifiers()[0]]; positions != nil && s.row.Segment == "STS" && id == "9013" {
		for i, field := range fields[:min(len(fields), statusReasons)] {
			known[field] = positions[i]
		}
	}
	return known
}
