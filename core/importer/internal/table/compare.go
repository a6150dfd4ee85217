package table

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// Difference is a row in which two readings of one table disagree.
type Difference struct {
	Place string
	// Ours and Theirs are what each says: the status, and in a MIG the repetitions or the format too. One is
	// empty if that table lacks the row.
	Ours, Theirs string
	// Frame marks a row of UNB, UNT or UNZ, which some exports leave out by design.
	Frame bool
	// Required marks a segment without which there is no message: one that the directory demands, or RFF+Z13.
	Required bool
}

// Comparison is how two readings of one table relate.
type Comparison struct {
	Same        int // rows on which they agree
	Differences []Difference
}

// Compare sets the rules of two tables side by side. Names, remarks, the order of variants and the positions
// of repeated elements in an AHB do not count, as the formats differ in them by nature.
func (t *Table) Compare(theirs *Table) Comparison {
	c := comparer{mig: t.IsMIG(), ours: t.members(), theirs: theirs.members()}
	c.group(c.ours[nil], c.theirs[nil])
	return c.Comparison
}

type comparer struct {
	Comparison
	mig          bool
	ours, theirs map[*segment][]*segment
}

// members lists the segments by the one that opened the group around them.
func (t *Table) members() map[*segment][]*segment {
	members := map[*segment][]*segment{}
	for _, s := range t.segments {
		members[s.parent] = append(members[s.parent], s)
	}
	return members
}

// likenesses pair the segments of two groups, the surest first.
var likenesses = []func(a, b *segment) bool{
	func(a, b *segment) bool { return slices.Equal(a.qualifiers(), b.qualifiers()) },
	func(a, b *segment) bool {
		others := b.qualifiers()
		return slices.ContainsFunc(a.qualifiers(), func(code string) bool { return slices.Contains(others, code) })
	},
	func(a, b *segment) bool {
		return a.qualifiers() == nil || b.qualifiers() == nil || a.row.Segment == "BGM" || strings.HasPrefix(a.row.Segment, "UN")
	},
}

// group compares the members of two groups, and what lies below them.
func (c *comparer) group(ours, theirs []*segment) {
	partners, left := map[*segment]*segment{}, slices.Clone(theirs)
	// Variants may share their qualifiers, and differ only in the segments that follow.
	sameMembers := func(a, b *segment) bool {
		return likenesses[0](a, b) && slices.EqualFunc(c.ours[a], c.theirs[b], likenesses[0])
	}
	for _, alike := range slices.Insert(slices.Clone(likenesses), 0, sameMembers) {
		for _, s := range ours {
			if partners[s] != nil {
				continue
			}
			i := slices.IndexFunc(left, func(other *segment) bool {
				return other.row.Group == s.row.Group && other.row.Segment == s.row.Segment && alike(s, other)
			})
			if i >= 0 {
				partners[s] = left[i]
				left = slices.Delete(left, i, i+1)
			}
		}
	}
	for _, s := range ours {
		c.segment(s, partners[s])
	}
	for _, s := range left {
		c.segment(nil, s)
	}
}

// segment compares two segments, of which one may be nil, and the groups that they open.
func (c *comparer) segment(ours, theirs *segment) {
	s := cmp.Or(ours, theirs)
	a, b := c.rules(ours), c.rules(theirs)
	rows := maps.Clone(a)
	maps.Copy(rows, b)
	for _, row := range slices.Sorted(maps.Keys(rows)) {
		if strings.ReplaceAll(a[row], " ", "") == strings.ReplaceAll(b[row], " ", "") {
			c.Same++
			continue
		}
		d := Difference{Place: s.fullPlace(row), Ours: a[row], Theirs: b[row]}
		d.Frame = slices.Contains([]string{"UNB", "UNT", "UNZ"}, s.row.Segment)
		d.Required = row == segmentRow && !d.Frame && (s.demanded() || s.label() == "RFF+Z13")
		c.Differences = append(c.Differences, d)
	}
	var ourMembers, theirMembers []*segment
	if ours != nil {
		ourMembers = c.ours[ours]
	}
	if theirs != nil {
		theirMembers = c.theirs[theirs]
	}
	c.group(ourMembers, theirMembers)
}

// demanded reports whether the directory requires the segment at the top of every message.
func (s *segment) demanded() bool {
	return s.parent == nil && s.opens == nil && s.entry != nil && s.entry.Required && (s.row.Segment != "DTM" || s.label() == "DTM+137")
}

// The keys of rules for the two rows that have no data element. They sort before the others.
const (
	groupRow   = ""
	segmentRow = " "
)

// fullPlace names a row of s with the variant of the group that it lies in, unless that is the outermost.
func (s *segment) fullPlace(row string) string {
	place := source.OneLine(s.row.Group + " " + s.label() + " " + row)
	if row == groupRow {
		place = s.row.Group + " (" + s.label() + ")"
	}
	if s.parent != nil && s.parent.parent != nil {
		return s.parent.fullPlace(segmentRow) + " / " + place
	}
	return place
}

// rules gives what each row of a segment says, by element and code. None is empty.
func (c *comparer) rules(s *segment) map[string]string {
	rules := map[string]string{}
	if s == nil {
		return rules
	}
	put := func(key, status string, most int, format string) {
		says := source.OneLine(cmp.Or(status, "?") + " " + format)
		if most > 0 {
			says += " ×" + strconv.Itoa(most)
		}
		// One format has a row for each repeat of an element where another has one for all.
		if rules[key] == "" {
			rules[key] = says
		} else if !slices.Contains(strings.Split(rules[key], "; "), says) {
			rules[key] += "; " + says
		}
	}
	if s.group != nil {
		put(groupRow, s.group.Status, s.group.Max, "")
	}
	put(segmentRow, s.row.Status, s.row.Max, "")
	for _, e := range s.elements {
		// An unused element may as well have no row, and so may one whose codes say all.
		saysMore := len(e.codes) == 0 || e.row.Status != "" && e.row.Status != "X"
		if saysMore && (!c.mig || e.row.Status != "N") {
			put(e.row.Element, e.row.Status, 0, e.row.Format)
		}
		for _, code := range e.codes {
			if c.mig {
				code.Status = "X"
			}
			put(e.row.Element+" "+code.Code, code.Status, 0, "")
		}
	}
	return rules
}
