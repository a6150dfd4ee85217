package table

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
)

// separateColumns mends the exports of APERAK and CONTRL, which mix the columns of their AHB.
func (t *Table) separateColumns() {
	if t.IsMIG() {
		return
	}
	if !slices.ContainsFunc(t.segments, func(s *segment) bool { return s.row.Status != "" }) {
		t.dropOtherUseCases()
		t.partVariants()
	}
	if t.Origin == source.Flat && !directory.HasPID(t.Type) {
		t.keepOwnDocument()
	}
}

// dropOtherUseCases handles an export that gives no segment a status and lists the rows of all columns of
// its AHB. There, an element without a status, and a segment of only such, belong to another column.
func (t *Table) dropOtherUseCases() {
	t.segments = slices.DeleteFunc(t.segments, func(s *segment) bool {
		s.elements = slices.DeleteFunc(s.elements, func(e *element) bool {
			other := e.row.Status == "" && len(e.codes) == 0
			if other {
				t.say(source.Mended, cell{&e.row, s, e}.place(), importOtherUseCase)
			}
			return other
		})
		if len(s.elements) == 0 {
			t.say(source.Mended, s.cell().place(), importOtherUseCase)
		}
		return len(s.elements) == 0
	})
}

// partVariants undoes how such an export joins neighbours of one tag: NAD+MS and NAD+MR are two segments,
// and neither stands in for the other.
func (t *Table) partVariants() {
	var parted []*segment
	for _, s := range t.segments {
		first := s.elements[0]
		if len(first.codes) < 2 || !directory.Qualifies(first.row.Element) {
			parted = append(parted, s)
			continue
		}
		t.say(source.Mended, s.cell().place(), importParted)
		for _, code := range first.codes {
			variant := &segment{row: s.row, layout: s.layout, elements: cloneElements(s.elements)}
			variant.row.Name, variant.elements[0].codes = code.Name, []book.Row{code}
			parted = append(parted, variant)
		}
	}
	t.segments = parted
}

// keepOwnDocument leaves a table that lists the document codes of all columns the one that bears its name.
func (t *Table) keepOwnDocument() {
	bare := func(name string) string { return strings.ToLower(strings.ReplaceAll(name, " ", "")) }
	foreign := func(code book.Row) bool {
		return !strings.Contains(bare(code.Name), bare(t.Name))
	}
	for _, s := range t.segments {
		for _, e := range s.occurrences("1001") {
			own := slices.DeleteFunc(slices.Clone(e.codes), foreign)
			if len(own) != 1 {
				continue
			}
			for i := range e.codes {
				if foreign(e.codes[i]) {
					t.say(source.Mended, cell{&e.codes[i], s, e}.place(), importOtherDocument)
				}
			}
			e.codes = own
		}
	}
}
