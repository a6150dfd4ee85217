package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
)

// agreeing returns our finding that fits a pointer best in place and kind, and one that fits only in place.
// Either may be nil.
func (x *explaining) agreeing(p pointer) (best, other *check.Finding) {
	most := -1
	for _, finding := range x.findingsNear(p) {
		if !isFault(finding) {
			continue
		}
		own, known := x.counted[finding]
		if !known {
			var m *digest
			if m, own = x.Original.countersOf(finding); m == nil {
				own.segment = 0
			}
			x.counted[finding] = own
		}
		if !x.fits(p, own, finding) {
			continue
		} else if !sameKind(p.counters, own) {
			other = cmp.Or(other, finding)
			continue
		}
		// An error comes first, then the very same code, then a finding that no other claim has taken.
		score := 0
		for _, holds := range []bool{finding.Severity == check.Error, own.code == p.code, !x.claimed[finding]} {
			if score *= 2; holds {
				score++
			}
		}
		if score > most {
			best, most = finding, score
		}
	}
	return best, other
}

// findingsNear lists the findings that a pointer can mean.
func (x *explaining) findingsNear(p pointer) []*check.Finding {
	if p.message == nil {
		return p.in.findings
	} else if p.segment <= 0 {
		return p.message.findings
	}
	n, reach := p.message.first+p.segment-1, 1
	if p.gap() { // receivers place a gap among variants differently, and a segment may come later than it should
		reach = gapReach
	}
	return x.Original.whole(p.message).findingsIn(n-reach, n+reach)
}

// gapReach is how many segments may lie between the gap that a partner names and our finding.
const gapReach = 100

// kindred holds the codes of 0085 that receivers give for one and the same fault.
var kindred = [][]string{
	{missing, misplaced}, {misplaced, "35", "36"}, // a segment in the wrong place
	{"19", "21", "37", "38"}, {"21", badSeparator, tooMany}, // a wrong character
}

// sameKind reports whether a partner's code can stand for ours. "Invalid value" can stand for any, and so can
// the code that takes the place of those which a level may not give.
func sameKind(theirs, ours counters) bool {
	switch {
	case theirs.code == ours.code || theirs.code == "" || theirs.code == invalidValue:
		return true
	case theirs.code == misplaced && !slices.Contains(strings.Fields(ucsCodes), ours.code):
		return ours.element == 0
	}
	return slices.ContainsFunc(kindred, func(codes []string) bool {
		return slices.Contains(codes, theirs.code) && slices.Contains(codes, ours.code)
	})
}

func (x *explaining) fits(p pointer, own counters, finding *check.Finding) bool {
	agree := func(theirs, ours int) bool { return theirs == 0 || ours == 0 || theirs == ours }
	switch {
	case !agree(p.element, own.element) || !agree(p.component, own.component):
		return false
	case p.service != "":
		return own.service == p.service
	case p.segment == 0: // without a place, only the kind of fault tells
		return p.code == "" && finding.Layer != "ahb" || own.code == p.code || p.message == nil && own.segment == 0 && p.code == invalidValue
	case own.segment == 0:
		return false
	case own.gap():
		return p.gap() && x.sameGap(p, own.segment, finding.Tag) || p.code == misplaced && own.segment+1 == p.segment
	case p.gap(): // a segment that comes too late is missing where it belongs
		return own.code == misplaced && own.segment > p.segment || own.segment == p.segment && own.code == missing
	}
	return own.segment == p.segment
}

// sameGap reports whether a missing segment could also follow the one that a pointer names: variants come in
// any order, and some receivers name the segment after the gap.
func (x *explaining) sameGap(p pointer, ours int, tag string) bool {
	for n := min(p.segment, ours) + 1; n <= max(p.segment, ours) && p.segment != ours+1; n++ {
		if x.Original.segment(p.message.first+n-1).Tag() != tag {
			return false
		}
	}
	return true
}

// markCounted marks the place that the counters name, or says why the original has none.
func (x *explaining) markCounted(c *Claim, p pointer) (trouble string) {
	f, n := x.Original, p.in.unb
	switch m := p.message; {
	case p.service == "UNA":
		return x.markUNA(c, p.in)
	case p.service == "UNZ":
		n = p.in.unz
	case m != nil && p.service == "UNT" && f.segment(m.last).Tag() == "UNT":
		n = m.last
	case m != nil:
		n = m.first + max(p.segment-1, 0)
	}
	switch {
	case n == 0:
		return x.say(rejectNoService, cmp.Or(writable(p.service, 3), "UNB"))
	case p.gap() && p.segment > 0:
		c.Segment, c.Offset = n+1, f.end(n)
	case p.element == 0 || p.element == 1:
		f.mark(c, n)
	case !f.markElement(c, n, p.element-2, p.component-1):
		return x.say(rejectPastSegment, strings.Join(p.position(), ":"), f.segment(n).Tag())
	}
	return ""
}

func (x *explaining) markUNA(c *Claim, in *interchange) (trouble string) {
	f, from := x.Original, 0
	if in.unb > 1 {
		from = f.end(in.unb - 1)
	}
	if in.unb > 0 {
		chars := f.tree.Chars(from, int(f.line(in.unb).Offset)-from)
		for i := len(chars) - len("UNA:+.? '"); i >= 0; i-- {
			if last := chars[i+8]; chars[i].Rune == 'U' && chars[i+1].Rune == 'N' && chars[i+2].Rune == 'A' {
				c.Tag, c.Offset, c.Length = "UNA", chars[i].Offset, last.Offset+last.Size-chars[i].Offset
				return ""
			}
		}
	}
	return x.say(rejectNoService, "UNA")
}

// markElement marks a component, or with a negative one the whole data element; both count from 0. One that
// the segment leaves out is marked where it would begin. It reports whether there is such a place.
func (f *File) markElement(c *Claim, n, element, component int) bool {
	s, layout := f.segment(n), f.layout(n)
	named := func(e, c int) bool { return e == element && (c == component || component < 0) }
	known := slices.IndexFunc(layout.Fields, func(field directory.Field) bool { return named(field.Element, field.Component) })
	start, end := -1, 0
	for _, field := range s.Fields() {
		if named(field.Element, field.Component) && start < 0 {
			start = field.Offset
		}
		if field.Element < element || field.Element == element && (field.Component <= component || component < 0) {
			end = field.Offset + field.Length
		}
	}
	if element < 0 || component < -1 || start < 0 && known < 0 {
		return false
	} else if start < 0 {
		start = end
	}
	f.mark(c, n)
	if c.Offset, c.Length, c.Position, c.Component = start, end-start, element+1, component+1; known >= 0 {
		c.Element = layout.Name(known)
	}
	return true
}
