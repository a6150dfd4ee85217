package table

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/mend"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// split sorts the rows into segments and elements.
func (t *Table) split(rows []book.Row) {
	var group *book.Row // waits for its first segment
	for _, row := range t.join(rows) {
		switch {
		case row.Segment == "" && row.Group != "" && row.Element == "" && row.Code == "":
			t.closeGroup(group)
			group = &row
		case row.Segment == "UNA":
			t.say(source.Remark, "UNA", importUNA)
		case directory.Layout(t.Directory, row.Segment) == nil || row.Element == "" && row.Code != "":
			t.leaveOut(row)
		default:
			if group != nil && group.Group != row.Group {
				t.closeGroup(group)
				group = nil
			}
			if last := t.last(); row.Element == "" {
				t.addSegment(group, row)
			} else if group != nil || last == nil || last.row.Segment != row.Segment || row.Group != "" && last.row.Group != row.Group {
				t.addSegment(group, book.Row{Group: row.Group, Segment: row.Segment, Name: directory.SegmentName(row.Segment).DE})
			}
			if group = nil; row.Element != "" {
				t.addElement(t.last(), row)
			}
		}
	}
	t.closeGroup(group)
}

// join tidies the rows, and puts together those that a page break has split in two.
func (t *Table) join(rows []book.Row) []book.Row {
	var joined []book.Row
	for _, row := range rows {
		row = t.tidy(row)
		if row == (book.Row{}) {
			continue
		}
		if n := len(joined); n > 0 && rowPlace(joined[n-1]) == rowPlace(row) && joined[n-1].Status != "" && mend.Continues(row.Status) {
			joined[n-1].Status += " " + row.Status
			t.say(source.Mended, rowPlace(row), importJoined.With(joined[n-1].Status))
			continue
		}
		joined = append(joined, row)
	}
	return joined
}

func rowPlace(row book.Row) string {
	return source.OneLine(row.Group + " " + row.Segment + " " + row.Element + " " + row.Code)
}

var (
	codeShape = regexp.MustCompile(`^[A-Z0-9][A-Z0-9_.]{0,7}$`)
	wordShape = regexp.MustCompile(`^\p{Lu}?\p{Ll}{3}|\s\pL\p{Ll}{2}`)
)

func (t *Table) tidy(row book.Row) book.Row {
	bare := func(s string) string { return strings.ReplaceAll(source.OneLine(s), " ", "") }
	row.Group, row.Segment = bare(row.Group), bare(row.Segment)
	row.Element = strings.TrimLeft(bare(row.Element), "DE_")
	row.Name, row.Status, row.Code = source.OneLine(row.Name), source.OneLine(row.Status), source.OneLine(row.Code)
	row.Max, row.Format, row.Line = max(row.Max, 0), bare(row.Format), 0
	written := row.Code
	switch first, rest, _ := strings.Cut(row.Code, " "); {
	case codeShape.MatchString(first) && wordShape.MatchString(" "+rest) && row.Name == "":
		row.Code, row.Name = first, rest
	case wordShape.MatchString(row.Code) && (row.Name == "" || codeShape.MatchString(row.Name)):
		row.Code, row.Name = row.Name, row.Code
	case !wordShape.MatchString(row.Code):
		row.Code = bare(row.Code)
	}
	if row.Code != written {
		t.say(source.Mended, rowPlace(row), importCodeMended.With(written, row.Code))
	}
	return row
}

func (t *Table) last() *segment {
	if len(t.segments) == 0 {
		return nil
	}
	return t.segments[len(t.segments)-1]
}

func (t *Table) addSegment(group *book.Row, row book.Row) {
	t.segments = append(t.segments, &segment{group: group, row: row, layout: directory.Layout(t.Directory, row.Segment)})
}

// closeGroup gives a group row that no segment of its own follows the segment that must open it.
func (t *Table) closeGroup(group *book.Row) {
	if group == nil {
		return
	}
	path := t.groupPath(group.Group)
	if path == nil {
		t.leaveOut(*group)
		return
	}
	t.addSegment(group, book.Row{Group: group.Group, Segment: path[len(path)-1].Tag, Name: group.Name})
}

func (t *Table) addElement(s *segment, row book.Row) {
	id, position, numbered := strings.Cut(row.Element, "#")
	fields := s.layout.Find(id)
	n, _ := strconv.Atoi(position)
	if len(fields) == 0 || numbered && (n < 1 || n > len(fields)) {
		t.leaveOut(row)
		return
	}
	row.Element = id
	e := &element{row: row, listed: true, field: -1, given: numbered}
	if numbered {
		e.field = fields[n-1]
	}
	if row.Code == "" {
		s.elements = append(s.elements, e)
		return
	}
	if len(s.elements) == 0 || !t.takesCode(s, s.elements[len(s.elements)-1], e) {
		e.row, e.listed = book.Row{Element: id, Name: directory.ElementName(id).DE}, false
		s.elements = append(s.elements, e)
	}
	last := s.elements[len(s.elements)-1]
	last.codes = append(last.codes, row)
}

// takesCode reports whether a code belongs to the element before it. A flat export writes a row above
// codes only for a status that says more than X, so a plain X there is an occurrence of its own.
func (t *Table) takesCode(s *segment, last, code *element) bool {
	if last.row.Element != code.row.Element || code.given && last.field != code.field {
		return false
	}
	return t.Origin != source.Flat || last.row.Status != "X" || !s.repeats(last.row.Element)
}

// leaveOut keeps a row that has no place in the message as a mark on the segment before it.
func (t *Table) leaveOut(row book.Row) {
	t.note(importLeftOut.With(source.OneLine(rowPlace(row)+" "+row.Name+" "+row.Status), t.Type), row)
}

// note says at the latest segment what became of the row after it.
func (t *Table) note(words lang.T, row book.Row) {
	if last := t.last(); last != nil {
		t.mark(source.Unreadable, last.cell(), words)
	} else {
		t.say(source.Unreadable, cmp.Or(rowPlace(row), row.Name), words)
	}
}
