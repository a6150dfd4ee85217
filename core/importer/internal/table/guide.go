package table

import (
	"maps"
	"slices"
)

// Guide is what other tables tell about the positions of repeated elements. Its tables are numbered
// already. A nil Guide knows nothing.
type Guide struct {
	MIG *Table
	// Siblings are tables of the same type and version that show positions.
	Siblings []*Table
	// Editions are tables of the same use case in other editions that show positions.
	Editions []*Table
	// Separated are the elements whose occurrences the table's export separates, where it has several.
	Separated []string
	Mentions  Mentions
}

func (g *Guide) separated(id string) bool { return g != nil && slices.Contains(g.Separated, id) }

// positions gives the field of each of e's codes, or nil if the guide does not settle them.
func (g *Guide) positions(s *segment, e *element) []int {
	if g == nil {
		return nil
	}
	id, codes := e.row.Element, e.values()
	if known := codesByField([]*Table{g.MIG}, s, id); len(known) > 0 {
		return assign(codes, known)
	}
	for _, edition := range g.Editions {
		for _, v := range edition.variants(s) {
			if fields := sameCodes(v.occurrences(id), codes); fields != nil {
				return fields
			}
		}
	}
	if known := codesByField(g.Siblings, s, id); len(known) > 0 {
		return assign(codes, known)
	}
	return assign(codes, g.Mentions.byField(s, id))
}

// codesByField collects the codes that tables allow at each position of an element, in segments like s.
func codesByField(tables []*Table, s *segment, id string) map[int][]string {
	known := map[int][]string{}
	for _, t := range tables {
		for _, v := range t.variants(s) {
			for _, e := range v.occurrences(id) {
				if e.field >= 0 && len(e.codes) > 0 {
					known[e.field] = append(known[e.field], e.values()...)
				}
			}
		}
	}
	return known
}

// sameCodes gives the field of each code, if the numbered occurrences list exactly these codes.
func sameCodes(occurrences []*element, codes []string) []int {
	var listed []string
	var fields []int
	for _, e := range occurrences {
		listed = append(listed, e.values()...)
		fields = append(fields, slices.Repeat([]int{e.field}, len(e.codes))...)
	}
	if !slices.Equal(listed, codes) || slices.Contains(fields, -1) {
		return nil
	}
	return fields
}

// assign finds the one way to deal the codes, in their order, to positions that allow them. A way that
// fills the positions from the first on is preferred. It returns nil if there is no way, or several.
func assign(codes []string, known map[int][]string) []int {
	fields := slices.Sorted(maps.Keys(known))
	for _, gaps := range []bool{false, true} {
		d := dealer{codes: codes, known: known, gaps: gaps, steps: 10_000}
		if d.deal(nil, fields); d.steps < 0 || len(d.ways) > 1 {
			return nil
		} else if len(d.ways) == 1 {
			return d.ways[0]
		}
	}
	return nil
}

type dealer struct {
	codes []string
	known map[int][]string
	gaps  bool
	steps int // that are left, as a source could make the search explode
	ways  [][]int
}

// deal extends the fields of the first codes by giving the next ones to the first of the free fields.
func (d *dealer) deal(dealt, free []int) {
	if len(dealt) == len(d.codes) {
		d.ways = append(d.ways, slices.Clone(dealt))
		return
	}
	if d.steps--; len(free) == 0 || len(d.ways) > 1 || d.steps < 0 {
		return
	}
	if d.gaps {
		d.deal(dealt, free[1:])
	}
	start := len(dealt)
	for i := start; i < len(d.codes) && slices.Contains(d.known[free[0]], d.codes[i]) && !slices.Contains(d.codes[start:i], d.codes[i]); i++ {
		dealt = append(dealt, free[0])
		d.deal(dealt, free[1:])
	}
}

// usesOnly reports whether the MIG has segments like s, and uses the element nowhere but at this field in them.
func (g *Guide) usesOnly(s *segment, id string, field int) bool {
	if g == nil {
		return false
	}
	used := false
	for _, v := range g.MIG.variants(s) {
		for _, e := range v.occurrences(id) {
			if e.row.Status == "N" {
				continue
			}
			if used = true; e.field != field {
				return false
			}
		}
	}
	return used
}
