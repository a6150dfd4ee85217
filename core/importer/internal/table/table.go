package table

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// Table is an AHB table or a MIG on its way to a book.
type Table struct {
	book.Meta
	Notices  []source.Notice
	segments []*segment
}

type segment struct {
	group    *book.Row // the row of the group that this segment opens, if the source has one
	row      book.Row
	elements []*element
	layout   *directory.Segment
	entry    *directory.Entry // nil for UNB and UNZ
	opens    *directory.Entry // the group that it opens, or nil
	parent   *segment         // the one that opened the group around it
}

// element is one occurrence of a data element, or a run of codes that may belong to several.
type element struct {
	row    book.Row // its Element has no position
	listed bool     // row is to be written, as the source has it or it carries a mark
	codes  []book.Row
	field  int  // its index in the layout; -1 while unknown, and if pooled
	given  bool // the reader gave the position
}

// New sorts the rows of a source and mends what the table alone allows to mend. The head must name a
// known type.
func New(meta book.Meta, rows []book.Row) *Table {
	t := &Table{Meta: meta}
	t.split(rows)
	t.separateColumns()
	t.nest()
	for _, s := range t.segments {
		t.mendElements(s)
		t.keepGeneralRules(s)
	}
	t.mendStatuses()
	return t
}

// IsMIG tells a MIG from an AHB table.
func (t *Table) IsMIG() bool { return t.PID == "" }

// Book writes the table out as rows.
func (t *Table) Book() *book.Book {
	b := &book.Book{Meta: t.Meta}
	for _, s := range t.segments {
		if s.group != nil {
			b.Rows = append(b.Rows, *s.group)
		}
		b.Rows = append(b.Rows, s.row)
		for _, e := range s.elements {
			rows := e.codes
			if e.listed || len(rows) == 0 {
				rows = slices.Concat([]book.Row{e.row}, rows)
			}
			address := s.address(e, t.IsMIG())
			for _, row := range rows {
				row.Group, row.Segment, row.Element = s.row.Group, s.row.Segment, address
				b.Rows = append(b.Rows, row)
			}
		}
	}
	return b
}

// cell is a row in its place.
type cell struct {
	*book.Row
	segment *segment
	element *element // nil for a group or a segment
}

// cells yields every row, and a row for each run of codes that has none.
func (t *Table) cells(yield func(cell) bool) {
	for _, s := range t.segments {
		if s.group != nil && !yield(cell{s.group, s, nil}) || !yield(cell{&s.row, s, nil}) {
			return
		}
		for _, e := range s.elements {
			if !yield(cell{&e.row, s, e}) {
				return
			}
			for i := range e.codes {
				if !yield(cell{&e.codes[i], s, e}) {
					return
				}
			}
		}
	}
}

// needsStatus is false for the row above a list of codes, whose status may be empty.
func (c cell) needsStatus() bool {
	return c.element == nil || c.Code != "" || len(c.element.codes) == 0
}

func (c cell) place() string {
	if c.Row == c.segment.group {
		return c.Group + " (" + c.segment.label() + ")"
	}
	return strings.Join(strings.Fields(c.segment.row.Group+" "+c.segment.label()+" "+c.Element+" "+c.Code), " ")
}

func (s *segment) cell() cell { return cell{&s.row, s, nil} }

// qualifiers are the codes of the first element that has some.
func (s *segment) qualifiers() []string {
	for _, e := range s.elements {
		if len(e.codes) > 0 {
			return e.values()
		}
	}
	return nil
}

func (s *segment) label() string {
	if qualifiers := s.qualifiers(); qualifiers != nil && !strings.HasPrefix(s.row.Segment, "UN") {
		return s.row.Segment + "+" + qualifiers[0]
	}
	return s.row.Segment
}

func (e *element) values() []string {
	values := make([]string, len(e.codes))
	for i := range e.codes {
		values[i] = e.codes[i].Code
	}
	return values
}

func (t *Table) say(kind source.Kind, place string, words lang.T) {
	t.Notices = append(t.Notices, source.NewNotice(kind, t.PID, place, words))
}

// longestMark keeps a cell readable; the report has all reasons.
const longestMark = 1000

// mark gives the reason for a doubt both in the book, which is German, and in the report.
func (t *Table) mark(kind source.Kind, c cell, words lang.T) {
	if len(c.Defect) < longestMark && !strings.Contains(c.Defect, words.DE) {
		c.Defect = strings.TrimSpace(c.Defect + " " + words.DE)
	}
	if c.element != nil && c.Code == "" {
		c.element.listed = true
	}
	t.say(kind, c.place(), words)
}

// MarkPartial says at the table's first row that the table is not whole.
func (t *Table) MarkPartial(reason string) {
	if len(t.segments) > 0 {
		t.mark(source.Unreadable, t.segments[0].cell(), importPartial.With(reason))
	}
}
