package validator

import (
	"slices"
	"unicode/utf16"

	"ahbcheck/core/check"
)

// cursor is the caret: an offset into the file, which outlasts a new layout, and the row that shows it.
type cursor struct {
	caret  int
	row    int
	column int  // in characters; above 0, the caret belongs to the row of the character before it
	anchor int  // the row at which a selection of rows began, or -1
	placed bool // row is true for the present layout
	moved  bool // the shell has moved the caret since it was placed
	fresh  bool // the file was just opened
}

func (c *cursor) dropRows() { c.placed, c.anchor = false, -1 }

func (c *cursor) request(caret int, afterChar bool) {
	c.caret, c.column, c.anchor, c.moved, c.fresh = caret, 0, -1, true, false
	if afterChar {
		c.column = 1
	}
}

// Line is the row with the caret, for the shell to edit.
type Line struct {
	Row, Offset, Depth, Column int
	Text                       string
	Sizes                      []int  // in bytes, for each UTF-16 unit of Text
	Segment                    bool   // it is one, or will be
	Empty                      bool   // what is typed becomes a new segment, with Terminator and Break
	Above                      bool   // Break goes after the new segment, and not before
	Break, Terminator, Release string // as the file has them
	Label, Description         string // for a screen reader
	From, To                   int    // the bytes of the selected rows; equal if there are none
}

// settleCursor finds the caret's row after a new layout or a move by the shell.
func (a *App) settleCursor() {
	c := &a.cursor
	switch {
	case c.fresh:
		c.fresh = false
		a.place(0, 0)
		a.selectFinding(0, 0)
	case c.placed && !c.moved:
	default:
		index, moved := c.row, c.moved
		if !c.placed || c.caret < a.doc.row(index).offset || c.caret > a.doc.row(index).end() {
			index = a.doc.rowAt(c.caret - min(c.column, 1))
		}
		a.put(index, c.caret)
		if moved {
			a.highlightAtCaret()
		}
	}
}

// put sets the caret in a row, and drops the empty line that it leaves.
func (a *App) put(index, caret int) {
	c, d := &a.cursor, a.doc
	if c.placed && index != c.row && d.row(c.row).kind == draftRow {
		i := d.extrasBefore(c.row)
		d.extras = slices.Delete(d.extras, i, i+1)
		if index > c.row {
			index--
		}
	}
	r := d.row(index)
	c.row, c.caret, c.column, c.placed, c.moved = index, r.offset, 0, true, false
	for _, char := range d.chars(r).Chars {
		if char.Offset < caret {
			c.caret, c.column = char.Offset+char.Size, c.column+1
		}
	}
}

// place moves the caret to a column of a row, and has the shell follow.
func (a *App) place(index, column int) {
	index = max(min(index, a.doc.rows()-1), 0)
	r := a.doc.row(index)
	caret := r.end()
	if chars := a.doc.chars(r).Chars; column >= 0 && column < len(chars) {
		caret = chars[column].Offset
	}
	a.goTo(index, caret)
}

func (a *App) goTo(index, caret int) {
	a.put(index, caret)
	a.cursor.anchor, a.frame.Moved = -1, true
}

func (a *App) goToSegment(number int) {
	if number >= 1 && number <= len(a.doc.report.Outline) {
		a.place(a.doc.rowOfSegment(number), 0)
	}
}

func (a *App) goToFinding(f *check.Finding) {
	d := a.doc
	shows := func(r row) bool {
		return r.kind == ghostRow && slices.ContainsFunc(d.marksOn(r), func(m mark) bool { return m.Finding == f })
	}
	if i := slices.IndexFunc(d.extras, shows); i >= 0 {
		a.place(d.extras[i].segments+i, 0)
	} else if f.Length == 0 && f.Segment > 0 && f.Segment <= len(d.report.Outline) && f.Offset <= d.row(d.rowOfSegment(f.Segment)).end() {
		a.goTo(d.rowOfSegment(f.Segment), f.Offset)
	} else if placed(f) {
		a.goTo(d.rowAt(f.Offset), f.Offset)
	}
}

// highlightAtCaret selects the finding under the caret, or else the gravest on its row.
func (a *App) highlightAtCaret() {
	marks := a.doc.marksOn(a.doc.row(a.cursor.row))
	under := slices.DeleteFunc(slices.Clone(marks), func(m mark) bool {
		return a.cursor.caret < m.Offset || a.cursor.caret > m.Offset+m.Length
	})
	if len(under) > 0 {
		marks = under
	}
	if len(marks) > 0 {
		a.highlight(gravest(marks))
	}
}

func gravest(marks []mark) mark {
	return slices.MinFunc(marks, func(x, y mark) int { return x.group - y.group })
}

func (a *App) actOnCursor(name string, words args) bool {
	switch name {
	case "row": // row, column, and whether to select up to there
		a.moveTo(words.number(0), words.number(1), words.number(2) > 0)
	case "move": // the same, by a number of rows
		a.moveTo(a.cursor.row+words.number(0), words.number(1), words.number(2) > 0)
	case "all":
		a.cursor.anchor = 0
		a.moveTo(a.doc.rows(), -1, true)
	case "segment":
		a.goToSegment(words.number(0))
	case "field":
		a.goTo(a.cursor.row, words.number(0))
	case "enter":
		a.enter()
	case "draft": // offset, and whether the line break goes after the new segment
		a.openDraft(words.number(0), words.number(1) > 0)
	default:
		return false
	}
	return true
}

func (a *App) moveTo(index, column int, selecting bool) {
	anchor := a.cursor.anchor
	if anchor < 0 {
		anchor = a.cursor.row
	}
	a.place(index, column)
	if selecting {
		a.cursor.anchor = min(anchor, a.doc.rows()-1)
	} else {
		a.highlightAtCaret()
	}
}

// selectedRows returns the first and the last of the selected rows, or else the caret's twice.
func (a *App) selectedRows() (first, last int) {
	if a.cursor.anchor < 0 {
		return a.cursor.row, a.cursor.row
	}
	return min(a.cursor.anchor, a.cursor.row), max(a.cursor.anchor, a.cursor.row)
}

// selectedBytes returns the range of the selected rows, with the line break after them.
func (a *App) selectedBytes() (from, to int) {
	first, last := a.selectedRows()
	from, to = a.doc.row(first).offset, len(a.doc.input)
	if first == 0 && last == a.doc.rows()-1 {
		return 0, to
	}
	for first < last && a.doc.row(first).length == 0 {
		first++
		from = a.doc.row(first).offset
	}
	if a.doc.row(first).length == 0 {
		return from, from
	}
	for next := last + 1; next < a.doc.rows(); next++ {
		if r := a.doc.row(next); r.length > 0 {
			return from, r.offset
		}
	}
	return from, to
}

func (a *App) line() *Line {
	d := a.doc
	r := d.row(a.cursor.row)
	syntax := d.text.SyntaxAt(r.offset)
	l := &Line{
		Row: a.cursor.row, Offset: r.offset, Depth: r.indent(), Segment: r.kind != textRow,
		Empty: r.kind == ghostRow || r.kind == draftRow, Above: r.above || r.offset == 0,
		Break: d.text.LineBreak(), Terminator: string(rune(syntax.Terminator)), Release: string(rune(syntax.Release)),
	}
	s := d.chars(r)
	l.Text = shown(s.Chars)
	for i, c := range s.Chars {
		if l.Sizes = append(l.Sizes, c.Size); utf16.RuneLen(c.Rune) == 2 {
			l.Sizes = append(l.Sizes, 0)
		}
		if i < a.cursor.column {
			l.Column = len(l.Sizes)
		}
	}
	if l.Label = a.gloss(r, s); r.kind == segmentRow {
		l.Label = a.say(pageSegment, r.segments+1) + " " + l.Label
	}
	for _, m := range d.marksOn(r) {
		l.Description += a.severityName(m.Severity) + ": " + m.Text + " "
	}
	if a.cursor.anchor >= 0 {
		l.From, l.To = a.selectedBytes()
	}
	return l
}
