package validator

import (
	"bytes"
	"cmp"
	"slices"
	"sort"
	"unicode"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/message/series"
)

// document is a file with its report, laid out in rows. Most rows are segments, which the report's outline
// already lists; only the others are stored.
type document struct {
	input     []byte
	report    *check.Report // never nil; without a verdict if there is a failure
	failure   lang.T
	groups    []group
	summary   *summary
	converted bool   // from JSON or from an encoding for transport, which the shell still holds
	decoded   string // that encoding

	text   *message.File
	marks  []mark         // by offset
	extras []row          // in order
	split  map[int]int    // by the index of a segment, how much of it its row shows, if not all
	doubts map[gap][]mark // a segment that may be missing has one row for all questions about it

	exchanges []exchange

	// What is found when it is first needed.
	series    []*series.Series
	partners  map[string]bool
	plain     *plainState
	anonymous *anonymousCopy // so that saving the copy that is shown costs neither time nor memory
	unnamed   []string       // the places whose code lists could not be loaded
}

// mark is a finding with its place in the list, or with a group of -1 a partner's claim.
type mark struct {
	*check.Finding
	group, occurrence int
}

// gap is a place where a row of a book finds no segment.
type gap struct {
	offset int
	node   *book.Node
}

// gapOf returns what a question is about, and for other findings the zero gap.
func gapOf(f *check.Finding) gap {
	if f == nil || f.Severity != check.Question || f.Node == nil {
		return gap{}
	}
	return gap{f.Offset, f.Node}
}

type rowKind uint8

const (
	segmentRow rowKind = iota
	textRow            // a UNA, or what is no EDIFACT
	cutRow             // stands for text that is too long to show
	ghostRow           // a missing segment
	draftRow           // a new line that is still empty
)

type row struct {
	kind           rowKind
	offset, length int
	depth          int
	segments       int  // how many come before it
	ghost          mark // of a ghostRow
	above          bool // a draftRow lies at the start of the row below it
}

func (r row) end() int { return r.offset + r.length }

// The bounds on showing text that is no EDIFACT.
const (
	textRowChars = 400
	textRows     = 5000
)

func newDocument(r result) *document {
	d := &document{input: r.input, report: r.report, failure: r.failure, converted: r.converted, decoded: r.decoded, partners: map[string]bool{}, doubts: map[gap][]mark{}, split: map[int]int{}}
	if d.report == nil {
		d.report = &check.Report{}
	}
	d.groups = fold(d.report.Findings)
	d.summary = summarize(d.report, d.groups)
	return d
}

// layOut does the work that can wait until the verdict is shown.
func (d *document) layOut(text *message.File) {
	d.text = text
	if len(d.report.Outline) == 0 { // there was no check
		d.report.Outline = make([]check.Line, 0, d.text.Len())
		for offset, length := range d.text.Places() {
			d.report.Outline = append(d.report.Outline, check.Line{Offset: uint32(offset), Length: uint32(length)})
		}
	}
	d.text.Tie(d.segmentRow)
	d.addTextRows()
	for i, gr := range d.groups {
		for n, f := range gr.findings {
			if m := (mark{f, i, n}); placed(f) && (n == 0 || severities[rank(f.Severity)].counted) {
				d.addMark(m)
			}
		}
	}
	sort.SliceStable(d.marks, func(i, j int) bool { return d.marks[i].Offset < d.marks[j].Offset })
	sort.SliceStable(d.extras, func(i, j int) bool {
		a, b := &d.extras[i], &d.extras[j]
		return cmp.Or(a.segments-b.segments, a.offset-b.offset) < 0
	})
	if d.rows() == 0 {
		d.extras = []row{{kind: draftRow}}
	}
}

// placed reports whether a finding speaks of a place, and not of the input as a whole.
func placed(f *check.Finding) bool { return f.Segment > 0 || f.Length > 0 || f.Offset > 0 }

func (d *document) addMark(m mark) {
	if !m.Absent {
		d.marks = append(d.marks, m)
		return
	}
	if m.Severity == check.Note {
		return
	}
	if at := gapOf(m.Finding); at != (gap{}) {
		if d.doubts[at] = append(d.doubts[at], m); len(d.doubts[at]) > 1 {
			return
		}
	}
	ghost := row{kind: ghostRow, offset: m.Offset, segments: min(m.Segment-1, len(d.report.Outline)), ghost: m}
	if m.Node != nil && m.Node.Segment() != nil {
		for n := m.Node.Segment().Parent; n != nil && n.Parent != nil; n = n.Parent {
			ghost.depth++
		}
		if rowpath.Opens(m.Node.Segment()) {
			ghost.depth--
		}
	}
	d.extras = append(d.extras, ghost)
}

func (d *document) addTextRows() {
	end, depth, oneALine := 0, 0, d.text.LineBreak() != ""
	for i, line := range d.report.Outline {
		if gap := d.input[end:max(end, int(line.Offset))]; len(gap) > 2 || len(gap) > 0 && (gap[0] > ' ' || gap[len(gap)-1] > ' ') {
			d.addText(end, len(gap), i, depth)
		}
		length := d.ownLength(int(line.Offset), int(line.Length), oneALine)
		if depth = 0; length < int(line.Length) {
			d.split[i], depth = length, int(line.Depth)
		}
		end = max(end, int(line.Offset)+length)
	}
	d.addText(end, len(d.input)-end, len(d.report.Outline), depth)
}

// addText adds a row for each line in a range that is not blank.
func (d *document) addText(offset, length, segments, depth int) {
	r, chars := row{kind: textRow, segments: segments, depth: depth}, 0
	flush := func() {
		if chars > 0 {
			d.extras = append(d.extras, r)
		}
		chars = 0
	}
	for c := range d.text.Each(offset, length) {
		if c.Rune == '\n' || c.Rune == '\r' || chars == textRowChars {
			flush()
		}
		if chars == 0 && (unicode.IsSpace(c.Rune) || c.Rune == message.ByteOrderMark) {
			continue
		}
		if len(d.extras) >= textRows {
			if len(d.extras) == textRows {
				d.extras = append(d.extras, row{kind: cutRow, offset: c.Offset, length: offset + length - c.Offset, segments: segments})
			}
			break
		}
		if chars == 0 {
			r.offset = c.Offset
		}
		r.length = c.Offset + c.Size - r.offset
		chars++
	}
	flush()
}

func (d *document) rows() int { return len(d.report.Outline) + len(d.extras) }

// extrasBefore counts the extra rows above a row.
func (d *document) extrasBefore(index int) int {
	return sort.Search(len(d.extras), func(i int) bool { return d.extras[i].segments+i >= index })
}

func (d *document) row(index int) row {
	i := d.extrasBefore(index)
	if i < len(d.extras) && d.extras[i].segments+i == index {
		return d.extras[i]
	}
	line := d.report.Outline[index-i]
	r := row{offset: int(line.Offset), length: int(line.Length), depth: int(line.Depth), segments: index - i}
	if length, ok := d.split[r.segments]; ok {
		r.length = length
	}
	if rowpath.Opens(line.Node) {
		r.depth = max(r.depth-1, 0)
	}
	return r
}

// rowOfSegment returns the row of a segment, which counts from 1.
func (d *document) rowOfSegment(number int) int {
	return number - 1 + sort.Search(len(d.extras), func(i int) bool { return d.extras[i].segments >= number })
}

// rowAt returns the last row with text that starts at or before an offset, or else the first row.
func (d *document) rowAt(offset int) int {
	index := max(sort.Search(d.rows(), func(i int) bool { return d.row(i).offset > offset })-1, 0)
	for index > 0 && d.row(index).length == 0 {
		index--
	}
	return index
}

// marksOn returns the findings that start on a row.
func (d *document) marksOn(r row) []mark {
	if marks := d.doubts[gapOf(r.ghost.Finding)]; marks != nil {
		return marks
	}
	if r.kind == ghostRow {
		return []mark{r.ghost}
	}
	from := r.offset
	if r == d.row(0) {
		from = 0 // no row shows a byte order mark
	}
	var marks []mark
	for i := sort.Search(len(d.marks), func(i int) bool { return d.marks[i].Offset >= from }); i < len(d.marks); i++ {
		m := d.marks[i]
		if m.Offset > r.end() || r.kind == draftRow {
			break
		}
		// Where two segments touch, a finding of no length belongs to the one that it names.
		mine := m.Offset < r.end() || m.Length == 0 && r.kind == textRow && m.Segment > 0 && m.Segment == r.segments
		if m.Length == 0 && r.kind == segmentRow && m.Segment > 0 {
			mine = m.Segment == r.segments+1 || mine && m.Offset > r.offset
		}
		if mine {
			marks = append(marks, m)
		}
	}
	return marks
}

// rowText is the characters of a row, and for a segment also its fields.
type rowText struct {
	*message.Node // nil unless the row is a segment
	Chars         []message.Char
	Fields        []message.Field
}

// chars returns a row's characters, taken apart if it is a segment.
func (d *document) chars(r row) rowText {
	switch r.kind {
	case segmentRow:
		s := d.text.Segment(r.segments + 1)
		return rowText{
			s, slices.DeleteFunc(s.Chars(), func(c message.Char) bool { return c.Offset >= r.end() }),
			slices.DeleteFunc(s.Fields(), func(f message.Field) bool { return f.Offset > r.end() }),
		}
	case textRow:
		return rowText{Chars: d.text.Chars(r.offset, r.length)}
	default:
		return rowText{}
	}
}

func (d *document) values() []*series.Series {
	if d.series == nil {
		d.series = series.Extract(d.input)
	}
	return d.series
}

// mentions reports whether the input holds an MP-ID.
func (d *document) mentions(id string) bool {
	found, known := d.partners[id]
	if !known {
		var spelled []byte
		for _, r := range id {
			spelled = append(spelled, d.text.Spell(r, message.Char{})...)
		}
		found = bytes.Contains(d.input, spelled)
		d.partners[id] = found
	}
	return found
}
