package word

import (
	"regexp"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
)

// layout is a MIG's description of one segment.
type layout struct {
	*position
	fields []*field
	remark []string
	placed bool
}

// field is a data element or a composite.
type field struct {
	id, status, format string
	name, note         []string
	codes              []*migCode
	inCode             bool // the latest line belongs to the last code
	at                 place
}

type migCode struct {
	code       string
	name, note []string
}

// layoutColumns are the middles of the columns that are read, from the table's left edge.
type layoutColumns struct{ id, name, status, format, usage int }

// readLayoutColumns reads "Bez Name St Format St Format Anwendung / Bemerkung". The second status
// and format are BDEW's.
func readLayoutColumns(r row) *layoutColumns {
	found := map[string][]int{}
	for _, c := range r {
		label := firstWord(c.text())
		found[label] = append(found[label], (c.left+c.right)/2)
	}
	if len(found["Bez"]) != 1 || len(found["Name"]) != 1 || len(found["St"]) != 2 || len(found["Format"]) != 2 || len(found["Anwendung"]) != 1 {
		return nil
	}
	return &layoutColumns{found["Bez"][0], found["Name"][0], found["St"][1], found["Format"][1], found["Anwendung"][0]}
}

func (r row) at(x int) cell {
	for _, c := range r {
		if c.left <= x && x < c.right {
			return c
		}
	}
	return cell{}
}

var (
	fieldID   = regexp.MustCompile(`^[CS\d]\d{3}$`)
	migStatus = regexp.MustCompile(`^[MRDOCN]$`)
)

func (r *migReader) readLayoutRow(x row, whole string) {
	switch {
	case len(x) <= 2 && strings.HasPrefix(whole, "Beispiel:"):
		r.part = inExample
	case len(x) <= 2 && whole == "Bemerkung:":
		r.part = inRemark
	case len(x) <= 2:
		if r.part != inExample {
			r.open.remark = append(r.open.remark, x[0].texts()...)
		}
	case r.part == inLayoutHead && x[:len(x)-1].text() == "": // the rest of a name
	case r.part == inElements && r.columns != nil:
		r.readField(x, whole)
	case r.part != inElements && positionStart.MatchString(whole):
		r.part = inLayoutHead
		r.readLayoutHead(whole)
	case r.part == inLayoutHead:
		r.fail(r.at, wordBadPosition.With(excerpt(whole)))
	}
}

func (r *migReader) readField(x row, whole string) {
	l, id, status := r.open, x.at(r.columns.id).text(), x.at(r.columns.status).text()
	switch {
	case whole == l.tag || l.tag == "UNA":
		return
	case fieldID.MatchString(id) && migStatus.MatchString(status):
		l.fields = append(l.fields, &field{id: id, status: status, at: r.at})
	case id != "" || status != "" || len(l.fields) == 0:
		r.fail(r.at, wordBadField.With(excerpt(whole), l.tag))
		return
	}
	f := l.fields[len(l.fields)-1]
	f.name = append(f.name, x.at(r.columns.name).texts()...)
	f.format += strings.ReplaceAll(x.at(r.columns.format).text(), " ", "")
	for _, usage := range x.at(r.columns.usage).lines {
		f.readUsage(usage)
	}
}

// readUsage reads a line of the last column: a remark at the margin, or a code and its name, which
// are bold and indented. Plain text below a code's name explains that code.
func (f *field) readUsage(l line) {
	if len(l) == 0 {
		return
	}
	first := l[0]
	var last *migCode
	if f.inCode {
		last = f.codes[len(f.codes)-1]
	}
	switch {
	case last != nil && !first.starts && (len(l) == 1 && len(last.code) >= fullCode || strings.HasSuffix(last.code, "-")):
		// Codes are set flush right, and a wide one goes on below.
		last.code, last.name = last.code+first.text, append(last.name, l[1:].text())
	case len(l) > 1 && !strings.Contains(first.text, " ") && (first.bold || first.x >= codeIndent):
		f.codes, f.inCode = append(f.codes, &migCode{code: first.text, name: []string{l[1:].text()}}), true
	case last == nil || first.x < codeIndent:
		f.note, f.inCode = append(f.note, l.text()), false
	case first.bold && last.note == nil:
		last.name = append(last.name, l.text())
	default:
		last.note = append(last.note, l.text())
	}
}

// elementRows numbers repeated elements by the UN directory, since a layout lists only the start of a
// composite that is not used.
func (r *migReader) elementRows(segment book.Row, l *layout, release string) (rows []book.Row) {
	walk := cursor{layout: directory.Layout(release, l.tag)}
	if walk.layout == nil {
		walk.layout = &directory.Segment{}
	}
	composite := &field{}
	for _, f := range l.fields {
		if f.id[0] > '9' {
			composite = f
			walk.composite(f.id)
			continue
		}
		row := book.Row{
			Group: segment.Group, Segment: segment.Segment,
			Name: r.words.join(f.name), Status: f.status, Format: f.format,
		}
		var known bool
		if row.Element, known = walk.element(f.id); known && walk.layout.Fields[walk.next-1].Composite == composite.id {
			row.Status = source.Within(composite.status, f.status)
		}
		if row.Status != "N" {
			row.Note = r.words.join(f.note)
		} else if !known {
			continue
		}
		rows = append(rows, row)
		for _, c := range f.codes {
			rows = append(rows, book.Row{
				Group: row.Group, Segment: row.Segment, Element: row.Element,
				Code: c.code, Name: r.words.join(c.name), Note: r.words.join(c.note),
			})
		}
	}
	return rows
}
