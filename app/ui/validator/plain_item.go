//go:build !lean

package validator

import (
	"slices"
	"sort"

	"ahbcheck/core/message/series"
)

// plainKind is the form in which the plain view shows a thing.
type plainKind uint8

const (
	plainEntry   plainKind = iota // a label and its value, and below them what belongs to these
	plainParty                    // a name and an address, with its contacts
	plainSection                  // a heading over data that belong together
	plainRecord                   // a Vorgang, a position or a document: a card, or the row of a table
	plainMissing                  // a segment that is not there
	plainPager
	plainSeries // stands for many measured values
)

// plainItem is a segment with all that its group holds, or one of the things between them.
type plainItem struct {
	kind     plainKind
	line     *plainLine // nil for a group that lacks its first segment
	children []*plainItem
	span     span
	missing  row
	window   window
	series   int // index in document.values, or -1
}

func (it *plainItem) tag() string {
	if it.line == nil {
		return ""
	}
	return it.line.tag
}

// plainBuilder makes the items of the pages in view.
type plainBuilder struct {
	app      *App
	budget   int          // segments on a page
	caret    int          // its segment
	currency string       // of the message at hand
	placed   map[int]bool // the missing segments that have their item, by index in document.extras
}

// items returns what a message or a group holds, apart from the segments before from.
func (b *plainBuilder) items(outer span, from int) (items []*plainItem) {
	children := b.app.doc.childrenOf(outer)
	if children[0].first < from {
		items, children = b.missingAfter(children[0], outer), children[1:]
	}
	for _, list := range b.app.doc.aroundRecords(children) {
		items = append(items, b.page(list, outer)...)
	}
	return items
}

// page returns the items of a list that are in view, between pagers if there are more.
func (b *plainBuilder) page(list []span, outer span) (items []*plainItem) {
	if len(list) == 0 {
		return nil
	}
	w := b.app.doc.plainState().window(list, list[0].first, b.caret, b.budget)
	for _, child := range list[w.from:w.to] {
		items = append(append(items, b.item(child)...), b.missingAfter(child, outer)...)
	}
	if w.to-w.from == w.total {
		return items
	}
	return slices.Concat([]*plainItem{{kind: plainPager, window: w}}, items, []*plainItem{{kind: plainPager, window: w, span: outer}})
}

// missingAfter returns the segments that are missing after a child. At the end of a group, it leaves those
// to the next level that belong there.
func (b *plainBuilder) missingAfter(child, outer span) (items []*plainItem) {
	extras := b.app.doc.extras
	for i := sort.Search(len(extras), func(i int) bool { return extras[i].segments >= child.last }); i < len(extras) && extras[i].segments == child.last; i++ {
		if r := extras[i]; r.kind == ghostRow && !b.placed[i] && (r.depth >= outer.depth || child.last < outer.last) {
			b.placed[i] = true
			items = append(items, &plainItem{kind: plainMissing, missing: r})
		}
	}
	return items
}

// item returns one item, or for a group that only wraps others, these.
func (b *plainBuilder) item(s span) []*plainItem {
	d := b.app.doc
	it := &plainItem{span: s}
	if opener := d.report.Outline[s.first-1]; !s.isSegment() && (!opener.Opens || int(opener.Depth) != s.depth) {
		return b.items(s, s.first)
	}
	it.line = b.app.plainLine(s.first, b.currency)
	if it.tag() == "CUX" {
		b.currency = it.line.valueOf("6345")
	}
	if s.isSegment() {
		return []*plainItem{it}
	}
	if it.children = b.measured(s); it.children == nil {
		it.children = b.items(s, s.first+1)
	}
	bare := !it.line.shows()
	switch {
	case d.isRecord(s), it.tag() == "LOC" && slices.ContainsFunc(it.children, isPlainRecord):
		it.kind = plainRecord
	case it.tag() == "PYT" && len(it.children) > 0, it.tag() == "NAD" && bare && it.line.qualifier == "DP",
		it.tag() == "CCI" && bare && len(it.children) == 1 && it.children[0].line != nil && it.children[0].line.label == it.line.label:
		inner := it.children
		it.children = nil
		return append([]*plainItem{it}, inner...)
	case it.tag() == "NAD" && !slices.ContainsFunc(it.children, isPlainRecord):
		it.kind = plainParty
	case it.tag() == "SEQ", it.tag() == "NAD":
		it.kind = plainSection
	}
	return []*plainItem{it}
}

func isPlainRecord(it *plainItem) bool { return it.kind == plainRecord }

// fewValues is how many measured values of a position are listed as they are, and how many faulty ones beside a sum.
const fewValues = 4

// measured returns the items of a position with many measured values: their sum, and under it those that
// are worth a look, or all if the user has asked for that. It returns nil for any other group.
func (b *plainBuilder) measured(position span) []*plainItem {
	d := b.app.doc
	if position.size() <= 1 || !d.startsWith(position.first, "LIN") || d.typeAt(position.first) != "MSCONS" {
		return nil
	}
	children := d.childrenOf(position)
	from := slices.IndexFunc(children, func(s span) bool { return !s.isSegment() })
	if from < 0 || len(children)-from <= fewValues {
		return nil
	}
	values := span{children[from].first, position.last, position.depth}
	sum := &plainItem{kind: plainSeries, span: values, series: d.seriesIn(values)}
	if sum.series < 0 {
		return nil
	}
	head := append(b.missingAfter(children[0], position), b.page(children[1:from], position)...)
	if listed := children[from:]; d.plain.listed[values.first] {
		sum.children = b.page(listed, position)
	} else {
		sum.children = b.page(d.notable(listed, b.caret), position)
	}
	return append(head, sum)
}

// notable returns the span with the caret, and the first few that have a finding or lack a segment.
func (d *document) notable(spans []span, caret int) (found []span) {
	for _, s := range spans {
		first, last := d.report.Outline[s.first-1], d.report.Outline[s.last-1]
		m := sort.Search(len(d.marks), func(i int) bool { return d.marks[i].Offset >= int(first.Offset) })
		e := sort.Search(len(d.extras), func(i int) bool { return d.extras[i].segments >= s.first })
		marked := m < len(d.marks) && d.marks[m].Offset < int(last.Offset+last.Length)
		lacking := e < len(d.extras) && d.extras[e].segments <= s.last && d.extras[e].kind == ghostRow
		if s.holds(caret) || (marked || lacking) && len(found) < fewValues {
			found = append(found, s)
		}
	}
	return found
}

// typeAt returns the type of the message that a segment lies in or after.
func (d *document) typeAt(segment int) string {
	messages := d.report.Messages
	if i := sort.Search(len(messages), func(i int) bool { return messages[i].Segment > segment }); i > 0 {
		return messages[i-1].Type
	}
	return ""
}

// seriesIn returns the index of the series that has the values of a span, or -1.
func (d *document) seriesIn(s span) int {
	return slices.IndexFunc(d.values(), func(candidate *series.Series) bool {
		values := candidate.Values
		i := sort.Search(len(values), func(i int) bool { return int(values[i].Segment) >= s.first })
		return i < len(values) && int(values[i].Segment) <= s.last
	})
}
