package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
)

// scope is a part of a message that a reply can name: all of it, its header, or a Vorgang. Its indexes are
// made when they are first needed, so that a long reply costs no square.
type scope struct {
	file        *File
	message     *digest
	first, last int // its segments
	unit        int // of a Vorgang, its index in the report; else -1
	findings    []*check.Finding

	kinds         []variant
	texts, values []entry
	rules         [][]*check.Finding
}

// variant is the segments of a scope that met one row, or that have one tag and met none.
type variant struct {
	row      *book.Node
	tag      string
	segments []int
}

// entry is a segment under a key by which it is found.
type entry struct {
	key     string
	segment int
}

// whole returns the scope of a message.
func (f *File) whole(m *digest) *scope {
	if m.whole == nil {
		m.whole = &scope{file: f, message: m, first: m.first, last: m.last, unit: -1, findings: m.findings}
	}
	return m.whole
}

// header returns the scope of what comes before the first Vorgang of a message that has some.
func (f *File) header(m *digest) *scope {
	if m.header == nil {
		from, _ := f.units(m)
		outside := slices.DeleteFunc(slices.Clone(m.findings), func(finding *check.Finding) bool { return finding.Unit >= 0 })
		m.header = &scope{file: f, message: m, first: m.first, last: f.Report.Units[from].First - 1, unit: -1, findings: outside}
	}
	return m.header
}

// vorgaenge returns the scopes of a message's Vorgänge, by their number as an answer repeats it.
func (f *File) vorgaenge(m *digest) map[string][]*scope {
	from, to := f.units(m)
	if m.vorgaenge != nil || from == to || f.Report.Units[from].First == m.first {
		return m.vorgaenge
	}
	scopes := make([]scope, to-from)
	m.vorgaenge = make(map[string][]*scope, len(scopes))
	for i, u := range f.Report.Units[from:to] {
		scopes[i] = scope{file: f, message: m, first: u.First, last: u.Last, unit: from + i}
		id := identifier(u.ID, numberChars)
		m.vorgaenge[id] = append(m.vorgaenge[id], &scopes[i])
	}
	for _, finding := range m.findings {
		if from <= finding.Unit && finding.Unit < to {
			s := &scopes[finding.Unit-from]
			s.findings = append(s.findings, finding)
		}
	}
	return m.vorgaenge
}

// findingsIn lists the scope's findings from one segment up to another. They are in the order of the input.
func (s *scope) findingsIn(first, last int) []*check.Finding {
	at := func(n int) int {
		i, _ := slices.BinarySearchFunc(s.findings, n, func(finding *check.Finding, n int) int { return finding.Segment - n })
		return i
	}
	return s.findings[at(first):max(at(first), at(last+1))]
}

// variants groups the scope's segments by their rows.
func (s *scope) variants() []variant {
	if s.kinds != nil {
		return s.kinds
	}
	type key struct {
		row *book.Node
		tag string
	}
	at := map[key]int{}
	for n := s.first; n <= s.last; n++ {
		k := key{row: s.file.row(n)}
		if k.row == nil {
			k.tag = s.file.segment(n).Tag()
		} else {
			k.tag = k.row.Row.Segment
		}
		i, known := at[k]
		if !known {
			i, at[k], s.kinds = len(s.kinds), len(s.kinds), append(s.kinds, variant{row: k.row, tag: k.tag})
		}
		s.kinds[i].segments = append(s.kinds[i].segments, n)
	}
	return s.kinds
}

// byRule groups the scope's findings, so that one stands for all its repeats.
func (s *scope) byRule() [][]*check.Finding {
	if s.rules == nil {
		at := map[string]int{}
		for _, finding := range s.findings {
			i, known := at[finding.Rule]
			if !known {
				i, at[finding.Rule], s.rules = len(s.rules), len(s.rules), append(s.rules, nil)
			}
			s.rules[i] = append(s.rules[i], finding)
		}
	}
	return s.rules
}

// quoted finds the segments that a text quotes: in full, else up to a separator, else up to anywhere.
func (s *scope) quoted(quote string) []int {
	if s.texts == nil {
		for n := s.first; n <= s.last; n++ {
			s.texts = append(s.texts, entry{quotable(s.file.segment(n).String()), n})
		}
		sortEntries(s.texts)
	}
	quote = quotable(quote)
	if whole := lookUp(s.texts, quote, false); whole != nil {
		return whole
	}
	if quote = shortened(quote); len(quote) < len("TAG") {
		return nil
	}
	found := slices.Concat(lookUp(s.texts, quote, false), lookUp(s.texts, quote+"+", true), lookUp(s.texts, quote+":", true))
	if len(found) == 0 {
		found = lookUp(s.texts, quote, true)
	}
	slices.Sort(found)
	return found
}

// shortened is a quote without the signs that show where it was cut.
func shortened(quote string) string { return strings.TrimRight(quote, ".+: ") }

// holding finds the segments that have a value.
func (s *scope) holding(value string) []int {
	if s.values == nil {
		for n := s.first; n <= s.last; n++ {
			for _, field := range s.file.segment(n).Fields()[1:] {
				if field.Value != "" {
					s.values = append(s.values, entry{field.Value, n})
				}
			}
		}
		sortEntries(s.values)
	}
	return slices.Compact(lookUp(s.values, value, false))
}

func sortEntries(entries []entry) {
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(strings.Compare(a.key, b.key), a.segment-b.segment) })
}

// lookUp lists the segments under a key, or under all keys that begin with it.
func lookUp(entries []entry, key string, asPrefix bool) (segments []int) {
	i, _ := slices.BinarySearchFunc(entries, key, func(e entry, key string) int { return strings.Compare(e.key, key) })
	for ; i < len(entries) && (entries[i].key == key || asPrefix && strings.HasPrefix(entries[i].key, key)); i++ {
		segments = append(segments, entries[i].segment)
	}
	return segments
}
