package validator

import (
	"slices"
	"strings"

	"ahbcheck/core/message"
)

// enter starts a missing segment, or else opens an empty line: above the caret's if it stands at its start.
func (a *App) enter() {
	c, d := &a.cursor, a.doc
	switch r := d.row(c.row); r.kind {
	case ghostRow:
		a.edit(Edit{r.offset, 0, d.text.LineBreak() + d.skeleton(r) + string(rune(d.text.SyntaxAt(r.offset).Terminator))})
		a.frame.Caret -= d.asciiSize()
	case segmentRow, textRow:
		draft, index := row{kind: draftRow, offset: r.offset, depth: r.depth, segments: r.segments, above: true}, c.row
		if c.column > 0 {
			draft.offset, draft.above, index = r.end(), false, index+1
			if r.kind == segmentRow {
				draft.segments++
			}
		}
		d.extras = slices.Insert(d.extras, d.extrasBefore(index), draft)
		c.placed = false
		a.place(index, 0)
	default:
	}
}

// skeleton is the start of a missing segment: up to its qualifier, and with it if only one is possible.
func (d *document) skeleton(ghost row) string {
	label := ghost.ghost.Tag + "+"
	if n := ghost.ghost.Node; n != nil && n.Segment() != nil && n.Segment().Row.Segment == ghost.ghost.Tag {
		if q := n.Qualifier(); q != nil {
			field := n.Segment().Layout.Fields[q.Fields[0]]
			label += strings.Repeat("+", field.Element) + strings.Repeat(":", field.Component) + when(len(q.Children) == 1, q.Children[0].Row.Code)
		}
	}
	syntax := d.text.SyntaxAt(ghost.offset)
	return strings.NewReplacer("+", string(rune(syntax.Element)), ":", string(rune(syntax.Component))).Replace(label)
}

// fieldAtCaret returns the field in which the caret stands, or at whose end.
func (a *App) fieldAtCaret(s rowText) (field message.Field, ok bool) {
	for _, f := range s.Fields {
		if f.Offset <= a.cursor.caret {
			field, ok = f, true
		}
	}
	return field, ok
}

func (a *App) replaceField(code string) {
	if f, ok := a.fieldAtCaret(a.doc.chars(a.doc.row(a.cursor.row))); ok && f.Element >= 0 {
		a.edit(Edit{f.Offset, f.Length, code})
	}
}
