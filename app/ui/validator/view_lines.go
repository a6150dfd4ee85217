package validator

import (
	"cmp"
	"slices"
	"sort"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

const (
	overscan = 30   // rows drawn beyond each edge of the view
	deepest  = 8    // level of indentation
	coloured = 3000 // characters of one row; no segment in use is longer
)

func (r row) indent() int { return min(r.depth, deepest) }

// drawEditor draws the rows in view; after a move of the caret, those around it.
func (a *App) drawEditor() {
	a.load()
	d := a.doc
	first, last := a.top-overscan, a.top+a.tall+overscan
	if a.frame.Moved && (a.cursor.row < a.top || a.cursor.row >= a.top+a.tall) {
		first, last = a.cursor.row-a.tall-1, a.cursor.row+a.tall+1
	}
	last = min(last, d.rows())
	first = max(min(first, last-a.tall), 0)
	var rows g.Group
	for i := first; i < last; i++ {
		rows = append(rows, a.viewRow(i))
	}
	a.draw("lines", rows)
	a.frame.File, a.frame.Encoding = a.file.id, string(d.text.Encoding)
	a.frame.Rows, a.frame.First, a.frame.Line = d.rows(), first, a.line()
}

func (a *App) viewRow(index int) g.Node {
	r := a.doc.row(index)
	s, marks := a.doc.chars(r), a.doc.marksOn(r)
	first, last := a.selectedRows()
	severity, gloss, number := "", a.gloss(r, s), ""
	if len(marks) > 0 {
		m := gravest(marks)
		if severity = string(m.Severity); r.kind != ghostRow && m.Severity != check.Note {
			gloss = m.Text
		}
	}
	var code g.Node
	switch r.kind {
	case ghostRow:
		code = h.Span(h.Class("skeleton"), g.Text(a.doc.skeleton(r)))
	case segmentRow:
		number = strconv.Itoa(r.segments + 1)
		fallthrough
	default:
		code = a.viewCode(r, s, marks, index == a.cursor.row)
	}
	return h.Div(h.Data("row", strconv.Itoa(index)),
		classes("row", "d"+strconv.Itoa(r.indent()), severity, when(r.kind == ghostRow, "ghost"), when(r.kind == textRow, "prose"),
			when(index == a.cursor.row, "current"), when(a.cursor.anchor >= 0 && index >= first && index <= last, "chosen")),
		h.Span(h.Class("number"), g.Text(number)),
		h.Span(h.Class("cell"), h.Code(code)),
		h.Span(h.Class("gloss"), h.Title(gloss), g.Text(gloss)),
	)
}

// viewCode writes a row's characters in runs of one look. A finding without length gets a sign of its own.
func (a *App) viewCode(r row, s rowText, marks []mark, current bool) g.Node {
	var field message.Field
	if current {
		field, _ = a.fieldAtCaret(s)
	}
	var runs g.Group
	from, look := 0, ""
	flush := func(to int) {
		if to > from {
			runs = append(runs, h.Span(g.If(look != "", h.Class(look)), g.Text(shown(s.Chars[from:to]))))
		}
		from = to
	}
	points := func(i, offset int) {
		for _, m := range marks {
			if m.Length == 0 && m.Offset == offset {
				flush(i)
				runs = append(runs, h.Span(classes("point", string(m.Severity))))
			}
		}
	}
	for i, c := range s.Chars[:min(len(s.Chars), coloured)] {
		points(i, c.Offset)
		inside := c.Offset >= field.Offset && c.Offset < field.Offset+field.Length
		next := strings.TrimSpace(lookOf(r, c) + markOf(marks, c) + when(inside && field.Element >= 0, " here"))
		if next != look {
			flush(i)
			look = next
		}
	}
	flush(len(s.Chars))
	points(len(s.Chars), r.end())
	return runs
}

func lookOf(r row, c message.Char) string {
	switch {
	case r.kind != segmentRow:
		return ""
	case c.Role != message.Data:
		return "sign"
	case c.Element < 0:
		return "tag"
	}
	return ""
}

func markOf(marks []mark, c message.Char) string {
	best := len(severities)
	for _, m := range marks {
		if c.Offset >= m.Offset && c.Offset < m.Offset+m.Length {
			best = min(best, rank(m.Severity))
		}
	}
	if best == len(severities) {
		return ""
	}
	return " mark " + string(severities[best].name)
}

// gloss says in a few words what a row is.
func (a *App) gloss(r row, s rowText) string {
	switch r.kind {
	case draftRow:
		return a.say(pageNewLine)
	case cutRow:
		return a.say(pageTextCut, a.count(r.length))
	case ghostRow:
		name := a.say(directory.SegmentName(r.ghost.Tag))
		if r.ghost.Node != nil && r.ghost.Node.Segment() != nil {
			name = cmp.Or(r.ghost.Node.Segment().Row.Name, r.ghost.Node.Row.Name, name)
		}
		return a.say(pageMissing, cmp.Or(name, r.ghost.Tag)) + when(r.ghost.Severity == check.Question, "?")
	case textRow:
		return when(strings.HasPrefix(shown(s.Chars), "UNA"), a.say(pageAdvice))
	default:
	}
	reader := a.readSegment(s)
	parts := []string{reader.name()}
	for _, f := range s.Fields[1:min(len(s.Fields), 12)] {
		if e := reader.element(f); e.meaning != "" && reader.telling(e) && !slices.Contains(parts, e.meaning) {
			parts = append(parts, e.meaning)
		}
	}
	return strings.Join(parts, " · ")
}

// segmentRow is the row of the book that a segment met, or nil. One that met none, beside a missing
// segment of its tag, is read as an attempt at that: so the user sees which codes would make it one.
func (d *document) segmentRow(number int) *book.Node {
	if n := d.report.Outline[number-1].Node; n != nil {
		return n
	}
	tag := d.text.Segment(number).Tag()
	from := sort.Search(len(d.extras), func(i int) bool { return d.extras[i].segments >= number-1 })
	for _, e := range d.extras[from:] {
		if e.segments > number {
			break
		}
		if e.kind == ghostRow && e.ghost.Tag == tag && e.ghost.Node != nil {
			return e.ghost.Node
		}
	}
	return nil
}
