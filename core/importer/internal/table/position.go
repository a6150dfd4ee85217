package table

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// textElements hold one text in several parts; one row covers all of them.
var textElements = []string{"3036", "3042", "3124", "4440"}

// repeats reports whether an element has several places of one kind in the segment: in one composite, as
// CAV 7110, or in a repeated one, as STS 9013. NAD 3055, once in each of two composites, has not.
func (s *segment) repeats(id string) bool {
	fields := s.layout.Find(id)
	for i := 1; i < len(fields); i++ {
		if a, b := s.layout.Fields[fields[i-1]], s.layout.Fields[fields[i]]; a.Composite == b.Composite && (a.Composite != "" || a.Element+1 == b.Element) {
			return true
		}
	}
	return false
}

func (s *segment) occurrences(id string) []*element {
	return slices.DeleteFunc(slices.Clone(s.elements), func(e *element) bool { return e.row.Element != id })
}

// address is the element's number, with its position where the book needs one.
func (s *segment) address(e *element, mig bool) string {
	id := e.row.Element
	fields := s.layout.Find(id)
	if e.field < 0 || len(fields) == 1 {
		return id
	}
	if len(s.occurrences(id)) == 1 && (!s.repeats(id) || slices.Contains(textElements, id) || mig && e.row.Status == "N") {
		return id
	}
	return id + "#" + strconv.Itoa(1+slices.Index(fields, e.field))
}

// Separates lists the elements before whose occurrences the table has an empty row.
func (t *Table) Separates() []string {
	var ids []string
	for c := range t.cells {
		if c.element != nil && c.element.listed && !c.needsStatus() && *c.Row == (book.Row{Group: c.Group, Segment: c.Segment, Element: c.Element}) {
			ids = append(ids, c.Element)
		}
	}
	return ids
}

// Number gives each element its position in its segment, or pools its occurrences. A table that shows where
// each occurrence starts needs no guide.
func (t *Table) Number(g *Guide) {
	for _, s := range t.segments {
		if t.Origin == source.Flat && !t.IsMIG() {
			t.divide(s, g)
		}
		t.count(s, g)
	}
}

// divide splits runs of codes into positions where the guide knows them.
func (t *Table) divide(s *segment, g *Guide) {
	for i := 0; i < len(s.elements); i++ {
		e := s.elements[i]
		if e.given || e.listed || len(s.occurrences(e.row.Element)) > 1 || !s.mayGoOn(i) {
			continue
		}
		fields := rounds(e.values(), s.layout.Find(e.row.Element))
		if fields == nil {
			fields = g.positions(s, e)
		}
		if fields == nil {
			continue
		}
		var parts []*element
		for j, code := range e.codes {
			if j == 0 || fields[j] != fields[j-1] {
				parts = append(parts, &element{row: e.row, field: fields[j], given: true})
			}
			parts[len(parts)-1].codes = append(parts[len(parts)-1].codes, code)
		}
		s.elements = slices.Replace(s.elements, i, i+1, parts...)
	}
}

// rounds gives the field of each code, if the run lists the same codes once for each field; else nil.
func rounds(codes []string, fields []int) []int {
	size := len(codes) / len(fields)
	if size == 0 || !slices.Equal(codes, slices.Repeat(codes[:size], len(fields))) {
		return nil
	}
	var dealt []int
	for i := range codes {
		dealt = append(dealt, fields[i/size])
	}
	return dealt
}

// mayGoOn reports whether the codes of the element at i could run on into its next occurrence: it repeats,
// and no other component of its composite closes the run.
func (s *segment) mayGoOn(i int) bool {
	id := s.elements[i].row.Element
	first := s.layout.Fields[s.layout.Find(id)[0]]
	if len(s.elements[i].codes) == 0 || !s.repeats(id) || !leads(s.layout, id) {
		return false
	}
	return i+1 == len(s.elements) || !slices.ContainsFunc(s.layout.Fields, func(f directory.Field) bool {
		return f.ID == s.elements[i+1].row.Element && f.Element == first.Element && f.Component > first.Component
	})
}

// leads is false for an element that repeats only because it follows the first component of a repeated composite.
func leads(layout *directory.Segment, id string) bool {
	fields := layout.Find(id)
	return layout.Fields[fields[0]].Component == 0 || adjacent(layout, id)
}

// adjacent reports whether an element repeats within one composite.
func adjacent(layout *directory.Segment, id string) bool {
	fields := layout.Find(id)
	return len(fields) > 1 && fields[0]+1 == fields[1]
}

// count walks along the layout: each element takes the next place that it can have.
func (t *Table) count(s *segment, g *Guide) {
	cursor := -1
	var doubtful []string
	for i, e := range s.elements {
		id := e.row.Element
		fields := s.layout.Find(id)
		if next := slices.IndexFunc(fields, func(field int) bool { return field > cursor }); !e.given && next >= 0 {
			e.field = fields[next]
		}
		cursor = max(cursor, e.field)
		if !slices.Contains(doubtful, id) && (e.field < 0 || !e.given && !t.certain(s, i, g) || hasTwins(e) && s.mayGoOn(i)) {
			doubtful = append(doubtful, id)
		}
	}
	for _, id := range doubtful {
		t.pool(s, id)
	}
	for _, e := range s.elements {
		if hasTwins(e) {
			t.mergeTwins(s, e)
		}
	}
}

// certain reports whether the next free place is known to be the element's own.
func (t *Table) certain(s *segment, i int, g *Guide) bool {
	e := s.elements[i]
	id := e.row.Element
	rows, places := len(s.occurrences(id)), len(s.layout.Find(id))
	switch {
	case t.IsMIG() || !s.repeats(id) || rows == places:
		return true
	case slices.Contains(textElements, id):
		// Names and addresses skip parts: the house number is the third of four.
		return rows == 1 || id == "4440"
	case adjacent(s.layout, id):
		// A table may leave out the first of two components.
		return g.usesOnly(s, id, e.field)
	}
	return t.Origin != source.Flat || len(e.codes) < 2 || e.listed || !s.mayGoOn(i) || g.separated(id)
}

func hasTwins(e *element) bool {
	values := e.values()
	slices.Sort(values)
	return len(slices.Compact(values)) < len(e.codes)
}

// pool makes one row of all occurrences of an element, which any of them meets.
func (t *Table) pool(s *segment, id string) {
	all := s.occurrences(id)
	e := all[0]
	c := cell{&e.row, s, e}
	free := len(e.codes) == 0
	for _, other := range all[1:] {
		free = free || len(other.codes) == 0
		e.codes = append(e.codes, other.codes...)
		e.row.Note = source.OneLine(e.row.Note + " " + importAlso.Format(lang.German, other.row.Name, other.row.Status))
		if other.row.Status != e.row.Status {
			e.row.Status = t.loosest(e.row.Status, other.row.Status)
		}
	}
	s.elements = slices.DeleteFunc(s.elements, func(other *element) bool { return slices.Contains(all[1:], other) })
	if e.field >= 0 && leads(s.layout, id) && !adjacent(s.layout, id) {
		for _, other := range s.elements {
			if other.field > e.field && len(s.occurrences(other.row.Element)) == 1 {
				other.field = -1 // it lies in whichever composite the pooled element does
			}
		}
	}
	e.field = -1
	switch {
	case free && len(e.codes) > 0:
		t.open(c, importPooled)
	case len(all) > 1 || len(e.codes) > 1 && t.Origin == source.Flat && s.repeats(id) && leads(s.layout, id):
		t.mark(source.Remark, c, importPooled)
	}
}

// loosest is a status that admits whatever one of two different statuses admits.
func (t *Table) loosest(a, b string) string {
	switch {
	case t.IsMIG():
		return "C"
	case a == "X" && !strings.Contains(b, "[") || b == "X" && !strings.Contains(a, "["):
		return "X"
	}
	return "K"
}

// mergeTwins keeps one row for each code. Where their statuses differ, the code is simply allowed.
func (t *Table) mergeTwins(s *segment, e *element) {
	var codes []book.Row
	for _, code := range e.codes {
		i := slices.IndexFunc(codes, func(kept book.Row) bool { return kept.Code == code.Code })
		if i < 0 {
			codes = append(codes, code)
			continue
		}
		c := cell{&codes[i], s, e}
		if c.Status == code.Status && !strings.Contains(c.Status, "P") {
			t.say(source.Mended, c.place(), importTwin)
			continue
		}
		t.mark(source.Remark, c, importTwins.With(c.Status, code.Status))
		if c.Status != "X" && code.Status != "X" {
			c.Status = "K"
		} else {
			c.Status = "X"
		}
	}
	e.codes = codes
}
