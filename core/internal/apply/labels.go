package apply

import (
	"strconv"
	"strings"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// label names a segment of the message by its tag and qualifier: "DTM+92", "CCI+++ZB4".
func (s *scene) label(node int32) string {
	tag, element := s.tree.Nodes[node].Tag.String(), s.tree.QualifierAt(node)
	if element < 0 {
		return tag
	}
	return tag + strings.Repeat("+", element+1) + finding.Shorten(strings.TrimSpace(s.tree.String(node, element, 0)))
}

// groupLabel is label, with the group that the segment opens.
func (s *scene) groupLabel(node int32) lang.T {
	switch {
	case node == nest.Root:
		return textTheMessage
	case s.tree.Opens(node):
		return lang.T{DE: "SG" + strconv.Itoa(s.tree.Place(node).Group()) + " " + s.label(node)}
	}
	return lang.T{DE: s.label(node)}
}

// rowLabel names a variant, and says what it stands for.
func (s *scene) rowLabel(v *compile.Variant) string {
	name := directory.SegmentName(v.Place.Entry.Tag).In(s.Lang)
	if v.Node != nil && v.Node.Row.Name != "" {
		name = v.Node.Row.Name
	}
	return named(v.Label(), name)
}

// fieldLabel names a data element of a segment: "DE3225 (Identifikator)".
func (s *scene) fieldLabel(node int32, field int) string {
	id := s.tree.Place(node).Layout.Name(field)
	return named("DE"+id, directory.ElementName(id).In(s.Lang))
}

func named(label, name string) string {
	if name == "" {
		return label
	}
	return label + " (" + finding.Shorten(name) + ")"
}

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
