package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
)

// scope is the part of the original that a complaint names.
type scope struct {
	*digest
	units []check.Unit // the Vorgänge of that number; none for the whole message
}

func (s scope) holds(n int) bool {
	return s.units == nil || slices.ContainsFunc(s.units, func(u check.Unit) bool { return u.First <= n && n <= u.Last })
}

// narrow keeps the segments of the Vorgang. Without one there, those of the header serve.
func (s scope) narrow(f *File, segments []int) []int {
	if s.units == nil {
		return segments
	}
	between := func(first, last int) []int {
		from, _ := slices.BinarySearch(segments, first)
		to, _ := slices.BinarySearch(segments, last+1)
		return segments[from:to]
	}
	var inside []int
	for _, u := range s.units {
		inside = append(inside, between(u.First, u.Last)...)
	}
	if from, _ := f.units(s.digest); inside == nil {
		return between(s.first, f.Report.Units[from].First-1)
	}
	return inside
}

// nearby lists the findings of the Vorgang and of the header, so that a long reply costs no square.
func (s scope) nearby(f *File) []*check.Finding {
	if s.units == nil {
		return s.findings
	}
	at := func(offset int) int {
		i, _ := slices.BinarySearchFunc(s.findings, offset, func(finding *check.Finding, offset int) int { return finding.Offset - offset })
		return i
	}
	var all []*check.Finding
	for _, u := range s.units {
		all = append(all, s.findings[at(f.end(u.First-1)):at(f.end(u.Last)+1)]...)
	}
	from, _ := f.units(s.digest)
	return append(all, s.findings[:at(f.end(f.Report.Units[from].First-1)+1)]...)
}

func (x *explaining) scopeOf(k *complaint, in *interchange) (s scope, trouble string) {
	best, reference, document := 0, identifier(k.message, referenceChars), identifier(k.document, numberChars)
	for _, m := range in.messages {
		fit := 0
		if k.message != "" && reference == m.reference && (in.unb > 0 || k.document == "") {
			fit += 2
		}
		if k.document != "" && document == m.document || k.message+k.document == "" && len(in.messages) == 1 {
			fit++
		}
		if fit > best {
			s.digest, best = m, fit
		}
	}
	if s.digest == nil {
		return s, x.say(rejectNoMessage, writable(strings.TrimSpace(k.message+" "+k.document), numberChars))
	}
	from, to := x.Original.units(s.digest)
	units := x.Original.Report.Units[from:to]
	if k.vorgang == "" || len(units) == 0 || units[0].First == s.first {
		return s, ""
	}
	wanted := identifier(k.vorgang, numberChars)
	for _, u := range units {
		if u.ID == k.vorgang || (len(u.ID) > numberChars || wanted != k.vorgang || u.ID == "") && identifier(u.ID, numberChars) == wanted {
			s.units = append(s.units, u)
		}
	}
	if s.units == nil {
		return s, x.say(rejectNoVorgang, wanted)
	}
	return s, ""
}

// place finds what a complaint is about: by the segment that it quotes, else by that segment's name, else by
// the content that it gives.
func (x *explaining) place(c *Claim, k *complaint, in *interchange) {
	s, trouble := x.scopeOf(k, in)
	if trouble != "" {
		c.lose(trouble)
		return
	}
	segments := x.segmentsOf(k, s)
	named := x.rowNamed(k.name, s)
	ours := x.best(s.nearby(x.Original), func(finding *check.Finding) (fits, same bool) {
		fits = x.meets(k, s, segments, finding, named != nil)
		return fits, fits && errorCode(finding) == k.code
	})
	known := k.reason().Code != ""
	switch {
	case ours != nil && (k.reason().Kind != "" || !known):
		x.agree(c, ours)
	case len(segments) == 0 && k.quote != "" && k.code != reason.Missing:
		c.lose(x.say(rejectNoQuote))
	case known && k.reason().Kind == "":
		x.markFirst(c, k, s, segments)
		x.depend(c, ours)
	default:
		x.markFirst(c, k, s, segments)
		if len(segments) == 0 {
			c.Node = named
		}
		x.contest(c, k, s, len(segments) > 0)
	}
	if ours == nil && len(segments) > 1 && k.name+k.quote != "" {
		c.Judgement += x.say(rejectSeveral, len(segments))
	}
}

func (x *explaining) segmentsOf(k *complaint, s scope) []int {
	f, found := x.Original, x.Original.indexOf(s.digest)
	switch {
	case k.quote != "":
		return s.narrow(f, found.texts[quotable(k.quote)])
	case k.name != "":
		return s.narrow(f, found.names[letters(k.name)])
	case found.texts[quotable(k.content)] != nil:
		return s.narrow(f, found.texts[quotable(k.content)])
	}
	return s.narrow(f, found.values[k.content])
}

// meets reports whether a finding is the fault that a complaint names.
func (x *explaining) meets(k *complaint, s scope, segments []int, finding *check.Finding, knownName bool) bool {
	f := x.Original
	_, there := slices.BinarySearch(segments, finding.Segment)
	if there && !finding.Absent {
		return true
	}
	if u := f.vorgang(finding); u != nil && !s.holds(u.First) || k.reason().Kind == "" {
		return false
	}
	switch {
	case len(segments) > 0 && !finding.Absent || errorCode(finding) != k.code:
		return false
	case finding.Absent && k.name != "" && letters(f.name(finding)) == letters(k.name):
		return true
	case k.quote != "": // of a missing segment, some partners quote how it would begin
		row := segmentRow(finding.Node)
		return finding.Absent && row != nil && len(segments) == 0 && strings.HasPrefix(k.quote, row.Label())
	case k.name != "": // a name that the book lacks may be the MIG's for the same segment
		return len(segments) == 0 && !knownName
	}
	return len(segments) == 0
}

type rowKey struct {
	root *book.Node
	name string
}

// rowNamed finds the row of a segment in the table of a scope, or nil.
func (x *explaining) rowNamed(name string, s scope) (named *book.Node) {
	n := s.first
	if s.units != nil {
		n = s.units[0].First
	}
	root := x.Original.row(n)
	for root != nil && root.Parent != nil {
		root = root.Parent
	}
	key := rowKey{root, letters(name)}
	if known, ok := x.rows[key]; ok {
		return known
	}
	defer func() { x.rows[key] = named }()
	if name = key.name; root != nil && name != "" {
		root.Walk(func(row *book.Node) {
			if named == nil && (row.Kind == book.SegmentNode || row.Kind == book.GroupNode) && letters(row.Row.Name) == name {
				named = row
			}
		})
	}
	return named
}

// markFirst marks the first of the segments, or the content in it; without one, the head of the scope.
func (x *explaining) markFirst(c *Claim, k *complaint, s scope, segments []int) {
	f := x.Original
	switch {
	case len(segments) > 0:
		f.mark(c, segments[0])
		for _, field := range f.segment(segments[0]).Fields()[1:] {
			if k.content != "" && field.Value == k.content {
				f.markElement(c, segments[0], field.Element, field.Component)
				break
			}
		}
	case s.units != nil:
		f.mark(c, s.units[0].First)
	default:
		f.mark(c, s.first)
	}
}

// contest judges a complaint about a rule where we have no finding.
func (x *explaining) contest(c *Claim, k *complaint, s scope, found bool) {
	x.defend(c, s.digest, aperak)
	switch {
	case c.Stance != Disagree:
	case k.reason().PartlyChecked:
		c.Stance, c.Judgement = Undecided, x.say(rejectPartly)
	case c.Node == nil && !found || k.reason().Kind == "":
		c.Stance, c.Judgement = Undecided, x.say(rejectVague)
	}
}
