package validator

import (
	"slices"
	"sort"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/message"
)

// enter starts a missing segment, or else opens an empty line: above the caret's if it stands at its start.
func (a *App) enter() {
	c, d := &a.cursor, a.doc
	switch r := d.row(c.row); r.kind {
	case ghostRow:
		before, after := d.text.LineBreak(), string(rune(d.text.SyntaxAt(r.offset).Terminator))
		if r.offset == 0 {
			before, after = "", after+before
		}
		a.edit(Edit{r.offset, 0, before + d.skeleton(r) + after})
		a.frame.Behind = len(after)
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

// openDraft puts the caret on an empty line at an offset, where the shell has just removed a segment.
func (a *App) openDraft(offset int, above bool) {
	d := a.doc
	d.extras = slices.DeleteFunc(d.extras, func(r row) bool { return r.kind == draftRow })
	draft := row{kind: draftRow, offset: max(min(offset, len(d.input)), 0), segments: len(d.report.Outline), above: above}
	index := sort.Search(d.rows(), func(i int) bool { return d.row(i).offset >= draft.offset })
	for index < d.rows() && d.row(index).kind == ghostRow {
		index++
	}
	if index < d.rows() {
		draft.segments = d.row(index).segments
	}
	if index > 0 {
		draft.depth = d.row(index - 1).depth
	}
	d.extras = slices.Insert(d.extras, d.extrasBefore(index), draft)
	a.cursor.placed = false
	a.place(index, 0)
}

// insertable reports whether a finding is about a segment that must be there and is not.
func insertable(f *check.Finding) bool { return f.Severity == check.Error && f.Absent }

// insertMissing starts the segment that a finding misses.
func (a *App) insertMissing(group, occurrence int) {
	if a.selectFinding(group, occurrence); a.doc.row(a.cursor.row).kind == ghostRow {
		a.enter()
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

// lackingFields returns the data elements of the caret's row that a finding misses and that the segment has
// no separators for. Each lies, without length, where it would have to be added. The selected one is first.
func (a *App) lackingFields(s rowText) (fields []message.Field) {
	group, _ := a.selection()
	for _, m := range a.doc.marksOn(a.doc.row(a.cursor.row)) {
		f := message.Field{Element: m.Position - 1, Component: max(m.Component-1, 0), Offset: m.Offset}
		missed := m.Code == codes.ElementMissing.Name || m.Severity == check.Question
		if !missed || m.Position == 0 || m.Length > 0 || slices.ContainsFunc(slices.Concat(s.Fields, fields), samePlace(f)) {
			continue
		}
		if m.group == group {
			fields = slices.Insert(fields, 0, f)
		} else {
			fields = append(fields, f)
		}
	}
	return fields
}

func samePlace(f message.Field) func(message.Field) bool {
	return func(other message.Field) bool { return other.Element == f.Element && other.Component == f.Component }
}

// fieldAtCaret returns the field in which the caret stands, or at whose end; but there, a lacking one first.
func (a *App) fieldAtCaret(s rowText) (message.Field, bool) {
	written, ok := a.writtenField(s)
	if ok && (written.Length > 0 || a.selectedIsLacking(s)) {
		for _, f := range a.lackingFields(s) {
			if f.Offset == a.cursor.caret {
				return f, true
			}
		}
	}
	return written, ok
}

// selectedIsLacking reports whether the selected finding is about one of lackingFields.
func (a *App) selectedIsLacking(s rowText) bool {
	group, occurrence := a.selection()
	if group < 0 {
		return false
	}
	f := a.doc.groups[group].findings[occurrence]
	return slices.ContainsFunc(a.lackingFields(s), samePlace(message.Field{Element: f.Position - 1, Component: f.Component - 1}))
}

// writtenField returns the last field that starts at or before the caret.
func (a *App) writtenField(s rowText) (field message.Field, ok bool) {
	for _, f := range s.Fields {
		if f.Offset <= a.cursor.caret {
			field, ok = f, true
		}
	}
	return field, ok
}

// replaceField writes a code into the field at the caret, with the separators that lead to it.
func (a *App) replaceField(code string) {
	s := a.doc.chars(a.doc.row(a.cursor.row))
	f, ok := a.fieldAtCaret(s)
	if !ok || f.Element < 0 {
		return
	}
	reached, _ := a.writtenField(s)
	ahead := edifact.Value{Element: f.Element - reached.Element - 1, Component: f.Component, Text: code}
	if ahead.Element < 0 {
		ahead.Component -= reached.Component
	}
	syntax := a.doc.text.SyntaxAt(f.Offset)
	syntax.UTF8 = true // an Edit is text
	if written, err := syntax.AppendSegment(nil, "", []edifact.Value{ahead}); err == nil {
		a.edit(Edit{f.Offset, f.Length, string(written)})
	}
}
