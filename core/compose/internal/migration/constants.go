package migration

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/message"
)

// setConstants mends each value that was the only right one, and that the edition replaces by the only right
// one. It reports whether there was any.
func (r *run) setConstants() bool {
	changes := len(r.changes)
	for i := range r.after.Findings {
		f := &r.after.Findings[i]
		if f.Severity != check.Error || f.Code != codes.CodeNotAllowed.Name && f.Code != codes.ElementMissing.Name {
			continue
		}
		segment, next := r.file.Segment(f.Segment), elementOf(f.Node)
		if segment == nil || segment.Row() == nil || constantOf(next) == "" || !standsAlone(next) {
			continue
		}
		if field := next.Parent.Layout.Fields[next.Fields[0]]; wasForced(segment, next.Fields[0]) {
			r.set(segment, field.Element, field.Component, f.Element, constantOf(next))
		}
	}
	return len(r.changes) > changes
}

// elementOf returns the data element that a row is or lies in, or nil.
func elementOf(row *book.Node) *book.Node {
	if row != nil && row.Kind == book.CodeNode {
		row = row.Parent
	}
	if row == nil || row.Kind != book.ElementNode || len(row.Fields) == 0 || row.Parent.Layout == nil {
		return nil
	}
	return row
}

// constantOf returns the code of a data element that has just one, or "".
func constantOf(element *book.Node) string {
	if element == nil || len(element.Children) != 1 {
		return ""
	}
	return element.Children[0].Row.Code
}

// standsAlone reports whether a code can change without changing what another value means. A date's format, a
// quantity's unit or an answer's tree cannot: their values would have to be converted.
func standsAlone(element *book.Node) bool {
	segment := element.Parent
	namesTheSegment := element.Fields[0] == 0
	hasFreeValues := slices.ContainsFunc(segment.Children, func(e *book.Node) bool { return len(e.Children) == 0 })
	return segment.Row.Segment == "UNH" || namesTheSegment || !hasFreeValues
}

// wasForced reports whether the sender had no choice in a field: it holds the old row's only code, or nothing
// where the old book had no row.
func wasForced(segment *message.Node, field int) bool {
	row := segment.Row()
	if row.Layout == nil || field >= len(row.Layout.Fields) {
		return false
	}
	value := segment.Value(row.Layout.Fields[field].Element, row.Layout.Fields[field].Component)
	for _, element := range row.Children {
		if slices.Contains(element.Fields, field) {
			return value != "" && value == constantOf(element)
		}
	}
	return value == ""
}
