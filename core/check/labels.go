package check

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// shorten cuts a user's text to a length that fits into a sentence.
func shorten(s string) string {
	const most = 60
	if len(s) <= most || utf8.RuneCountInString(s) <= most {
		return s
	}
	return string([]rune(s)[:most]) + "…"
}

// qualifierAt returns the data element whose code names a segment's meaning, or -1.
func (r *run) qualifierAt(node int32) int {
	layout := directory.Layout(r.tree.Grammar.Release, r.tree.Nodes[node].Tag.String())
	if layout == nil {
		return -1
	}
	for _, field := range layout.Fields {
		if field.Component == 0 && directory.Qualifies(field.ID) && len(r.tree.Raw(node, field.Element, 0)) > 0 {
			return field.Element
		}
	}
	return -1
}

func (r *run) qualifierOf(node int32) nest.Key {
	if element := r.qualifierAt(node); element >= 0 {
		return r.tree.Key(node, element, 0)
	}
	return 0
}

// label names a segment of the message by its tag and qualifier: "DTM+92", "CCI+++ZB4".
func (r *run) label(node int32) string {
	tag, element := r.tree.Nodes[node].Tag.String(), r.qualifierAt(node)
	if element < 0 {
		return tag
	}
	return tag + strings.Repeat("+", element+1) + shorten(strings.TrimSpace(r.tree.String(node, element, 0)))
}

// groupLabel is label, with the group that the segment opens.
func (r *run) groupLabel(node int32) lang.T {
	switch {
	case node == nest.Root:
		return checkTheMessage
	case r.tree.Opens(node):
		return lang.T{DE: "SG" + strconv.Itoa(r.tree.Place(node).Group()) + " " + r.label(node)}
	}
	return lang.T{DE: r.label(node)}
}

// rowLabel names a variant, and says what it stands for.
func (r *run) rowLabel(v *compile.Variant) string {
	name := directory.SegmentName(v.Place.Entry.Tag).In(r.lang)
	if v.Node != nil && v.Node.Row.Name != "" {
		name = v.Node.Row.Name
	}
	return named(v.Label(), name)
}

// fieldLabel names a data element of a segment: "DE3225 (Identifikator)".
func (r *run) fieldLabel(node int32, field int) string {
	id := r.tree.Place(node).Layout.Name(field)
	return named("DE"+id, directory.ElementName(id).In(r.lang))
}

func named(label, name string) string {
	if name == "" {
		return label
	}
	return label + " (" + shorten(name) + ")"
}

// valueOf returns a field of the segment that was split last, for a sentence.
func (r *run) valueOf(field int) string { return shorten(r.tree.Text(r.raw(field))) }

// bookLabel names the book of a variant in a sentence.
func bookLabel(v *compile.Variant) string {
	b := v.Node.Book
	if b.PID == "" {
		return b.Type + " " + b.Version
	}
	if !directory.HasPID(b.Type) {
		return b.Type + " " + b.Name
	}
	return b.PID
}

// some joins the first of a list.
func some(items []string) string {
	const most = 12
	if len(items) > most {
		items = append(items[:most:most], "…")
	}
	return strings.Join(items, ", ")
}
