package compile

import "ahbcheck/core/internal/nest"

// OfDirectory compiles what the UN directory alone says about a type.
func OfDirectory(g *nest.Grammar) *Plan {
	p := &Plan{Grammar: g}
	p.Root = p.directoryVariant(nil, g.Places[0])
	return p
}

func (p *Plan) directoryVariant(parent *Variant, place *nest.Place) *Variant {
	v := p.newVariant(parent, place, Directory)
	if parent != nil {
		v.Binding, v.Required, v.Covered = place.Entry.Required, place.Entry.Required, ^uint64(0)
		v.Elements = directoryElements(place)
	}
	for _, child := range place.Children {
		p.directoryVariant(v, child)
	}
	return v
}

// directoryElements makes one element of each run of equal components, any of which meets a row.
func directoryElements(place *nest.Place) []*Element {
	fields := place.Layout.Fields
	elements := make([]*Element, 0, len(fields))
	for i, field := range fields {
		if i > 0 && fields[i-1].ID == field.ID && fields[i-1].Element == field.Element {
			elements[len(elements)-1].Fields |= 1 << i
			continue
		}
		e := &Element{Fields: 1 << i, First: i, Binding: field.Required, Required: field.Required}
		for j, other := range fields {
			if field.Composite != "" && !field.CompositeRequired && other.Element == field.Element {
				e.With |= 1 << j
			}
		}
		elements = append(elements, e)
	}
	return elements
}
