package table

import "slices"

// Clone returns a table that can be changed without changing t.
func (t *Table) Clone() *Table {
	clone := *t
	clone.Notices, clone.segments = slices.Clone(t.Notices), nil
	twins := map[*segment]*segment{}
	for _, s := range t.segments {
		twin := *s
		twins[s], twin.parent, twin.elements = &twin, twins[s.parent], cloneElements(s.elements)
		if s.group != nil {
			twin.group = new(*s.group)
		}
		clone.segments = append(clone.segments, &twin)
	}
	return &clone
}

func cloneElements(elements []*element) []*element {
	var clones []*element
	for _, e := range elements {
		own := *e
		own.codes = slices.Clone(e.codes)
		clones = append(clones, &own)
	}
	return clones
}
