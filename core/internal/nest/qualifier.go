package nest

import "ahbcheck/core/edifact/directory"

// QualifierAt returns the data element whose code names a segment's meaning, or -1 if none is filled.
func (t *Tree) QualifierAt(node int32) int {
	layout := directory.Layout(t.Grammar.Release, t.Nodes[node].Tag.String())
	if layout == nil {
		return -1
	}
	for _, field := range layout.Fields {
		if field.Component == 0 && directory.Qualifies(field.ID) && len(t.Raw(node, field.Element, 0)) > 0 {
			return field.Element
		}
	}
	return -1
}

// Qualifier returns the key of the code that names a segment's meaning, or 0.
func (t *Tree) Qualifier(node int32) Key {
	if element := t.QualifierAt(node); element >= 0 {
		return t.Key(node, element, 0)
	}
	return 0
}
