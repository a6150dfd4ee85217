package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/internal/text"
)

// scope is the part of the original that a complaint names.
type scope struct {
	*message
	units []check.Unit // the Vorgänge of that number; none for the whole message
}

func (s scope) holds(n int) bool {
	return s.units == nil || slices.ContainsFunc(s.units, func(u check.Unit) bool { return u.First <= n && n <= u.Last })
}

// narrow keeps the segments of the Vorgang. Without one there, those of the header serve.
func (s scope) narrow(f *File, segments []int) []int {
	inside := slices.DeleteFunc(slices.Clone(segments), func(n int) bool { return !s.holds(n) })
	if from, _ := f.units(s.message); len(inside) == 0 && s.units != nil {
		return slices.DeleteFunc(slices.Clone(segments), func(n int) bool { return n >= f.Report.Units[from].First })
	}
	return inside
}

func (x *explaining) scopeOf(k *complaint, in *interchange) (s scope, trouble string) {
	best := 0
	for _, m := range in.messages {
		fit := 0
		if k.message != "" && identifier(k.message, referenceChars) == identifier(m.reference, referenceChars) && (in.unb > 0 || k.document == "") {
			fit += 2
		}
		if k.document != "" && identifier(k.document, numberChars) == identifier(m.document, numberChars) || k.message+k.document == "" && len(in.messages) == 1 {
			fit++
		}
		if fit > best {
			s.message, best = m, fit
		}
	}
	if s.message == nil {
		return s, x.say(text.RejectNoMessage, writable(strings.TrimSpace(k.message+" "+k.document), numberChars))
	}
	from, to := x.Original.units(s.message)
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
		return s, x.say(text.RejectNoVorgang, wanted)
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
	f := x.Original
	segments := x.segmentsOf(k, s)
	ours := x.best(f.findingsOf(s.message), func(finding *check.Finding) (fits, same bool) {
		return x.meets(k, s, segments, finding), errorCode(finding) == k.code
	})
	known := slices.ContainsFunc(text.AperakReasons, func(r text.Reason) bool { return r.Code == k.code })
	switch {
	case ours != nil && (ruleKinds[k.code] != "" || !known):
		x.agree(c, ours)
	case len(segments) == 0 && k.quote != "" && k.code != "Z29":
		c.lose(x.say(text.RejectNoQuote))
	case known && ruleKinds[k.code] == "":
		x.markFirst(c, k, s, segments)
		x.depend(c, ours)
	default:
		x.markFirst(c, k, s, segments)
		x.contest(c, k, s, len(segments) > 0)
	}
	if ours == nil && len(segments) > 1 && k.name+k.quote != "" {
		c.Judgement += x.say(text.RejectSeveral, len(segments))
	}
}

func (x *explaining) segmentsOf(k *complaint, s scope) []int {
	f, found := x.Original, x.Original.indexOf(s.message)
	switch {
	case k.quote != "":
		return s.narrow(f, found.texts[quotable(k.quote)])
	case k.name != "":
		return s.narrow(f, found.names[letters(k.name)])
	}
	return slices.Compact(s.narrow(f, slices.Concat(found.texts[quotable(k.content)], found.values[k.content])))
}

// meets reports whether a finding is the fault that a complaint names.
func (x *explaining) meets(k *complaint, s scope, segments []int, finding *check.Finding) bool {
	f := x.Original
	_, there := slices.BinarySearch(segments, finding.Segment)
	if there && !f.absent(finding) {
		return true
	}
	if u := f.vorgang(finding); u != nil && !s.holds(u.First) || ruleKinds[k.code] == "" {
		return false
	}
	same := errorCode(finding) == k.code
	switch {
	case f.absent(finding) && k.name != "" && letters(f.name(finding)) == letters(k.name):
		return same
	case k.quote != "": // of a missing segment, some partners quote how it would begin
		row := segmentRow(finding.Node)
		return same && f.absent(finding) && row != nil && len(segments) == 0 && strings.HasPrefix(k.quote, row.Label())
	case k.name != "": // a name that the book lacks may be the MIG's for the same segment
		return same && len(segments) == 0 && x.rowNamed(k.name, s) == nil
	}
	return same && len(segments) == 0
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
	if name = letters(name); root != nil && name != "" {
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
		for _, field := range f.segment(segments[0]).Fields[1:] {
			if k.content != "" && field.Text() == k.content {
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
	row := c.Node
	if !found {
		row = x.rowNamed(k.name, s)
	}
	c.Node = row
	x.defend(c, s.message, aperak)
	switch {
	case c.Stance != Disagree:
	case slices.Contains(partlyChecked, k.code):
		c.Stance, c.Judgement = Undecided, x.say(text.RejectPartly)
	case !found && row == nil || ruleKinds[k.code] == "":
		c.Stance, c.Judgement = Undecided, x.say(text.RejectVague)
	}
}
