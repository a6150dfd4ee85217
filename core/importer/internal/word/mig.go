package word

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// position is a line of a MIG's "Nachrichtenstruktur": a group, or a segment with its number.
type position struct {
	number int
	tag    string // "SG4" or "DTM"
	status string
	max    int
	level  int
	name   []string
	at     place
}

// The counter, the number, the tag; then status and repetitions of the standard and of BDEW, which
// the structure and the layouts order differently; then the level and the name.
var (
	structureLine = regexp.MustCompile(`^\d{4,5} (?:(\d+) )?(SG\d+|[A-Z]{3}) [MC] ([MRDOCN]) \d+ (\d+) (\d+)(?: (.*))?$`)
	layoutLine    = regexp.MustCompile(`^\d{4,5} (?:(\d+) )?(SG\d+|[A-Z]{3}) [MC] \d+ ([MRDOCN]) (\d+) (\d+)(?: (.*))?$`)
	positionStart = regexp.MustCompile(`^\d{4,5} (?:\d+ )?(?:SG\d+|[A-Z]{3})(?: |$)`)
)

func parsePosition(pattern *regexp.Regexp, whole string, at place) *position {
	m := pattern.FindStringSubmatch(whole)
	if m == nil {
		return nil
	}
	p := &position{tag: m[2], status: m[3], name: []string{m[6]}, at: at}
	// The pattern admits only digits, and a number too large to hold is as good as the largest.
	p.number, _ = strconv.Atoi(m[1])
	p.max, _ = strconv.Atoi(m[4])
	p.level, _ = strconv.Atoi(m[5])
	return p
}

func (p *position) isGroup() bool { return strings.HasPrefix(p.tag, "SG") && p.tag[2] <= '9' }

type migReader struct {
	*document
	structure []*position
	layouts   map[int]*layout // by the segment's number
	order     []*layout
	open      *layout
	columns   *layoutColumns
	part      migPart
	faults    []fault
	at        place
}

type migPart int

const (
	outside migPart = iota
	inStructure
	inLayoutHead
	inElements
	inRemark
	inExample
)

func (r *migReader) fail(at place, words lang.T) {
	r.faults = append(r.faults, fault{at, words})
}

func readMIG(d *document, blocks []block) {
	r := &migReader{document: d, layouts: map[int]*layout{}}
	for _, b := range blocks {
		if b.rows != nil {
			r.at.table++
		}
		for i, x := range b.rows {
			r.at.row = i + 1
			r.readRow(x)
		}
	}
	if len(r.structure) == 0 && len(r.order) == 0 {
		return
	}
	table := d.newTable(r.rows())
	if table.Type == "" {
		d.unreadable("", r.at, wordMIGNoType)
		return
	}
	table.Name = "Nachrichtenbeschreibung " + table.Type
	table.Version = cmp.Or(table.Version, d.cover.version)
	d.report(table, r.faults)
	d.file.Tables = append(d.file.Tables, table)
}

func (r *migReader) readRow(x row) {
	whole := x.text()
	switch {
	case whole == "" || whole == "Standard BDEW" || whole == "Status MaxWdh":
	case strings.Contains(whole, "Zähler Nr Bez") && strings.HasSuffix(whole, "Inhalt"):
		r.part = inStructure
	case strings.Contains(whole, "Zähler Nr Bez"):
		r.part = inLayoutHead
	case r.part == outside:
	case strings.HasPrefix(whole, "Bez Name St"):
		if r.part, r.columns = inElements, readLayoutColumns(x); r.columns == nil {
			r.fail(r.at, wordLayoutHeader)
		}
	case r.part == inStructure:
		r.readStructure(x, whole)
	case r.part == inLayoutHead && positionStart.MatchString(whole):
		r.readLayoutHead(whole)
	case r.open == nil:
		r.fail(r.at, wordNoSegment.With(excerpt(whole)))
	default:
		r.readLayoutRow(x, whole)
	}
}

func (r *migReader) readStructure(x row, whole string) {
	var lines []string
	for _, l := range x.flatten() {
		lines = append(lines, l.text())
	}
	// With a cell for each column, a line of the row may hold only part of a position.
	if !structureLine.MatchString(lines[0]) && structureLine.MatchString(whole) {
		lines = []string{whole}
	}
	for _, l := range lines {
		switch p := parsePosition(structureLine, l, r.at); {
		case l == "":
		case p != nil:
			r.structure = append(r.structure, p)
		case len(r.structure) > 0 && !strings.ContainsRune(digits, firstRune(l)):
			last := r.structure[len(r.structure)-1]
			last.name = append(last.name, l)
		default:
			r.fail(r.at, wordBadStructure.With(excerpt(l)))
		}
	}
}

// readLayoutHead reads the lines above a layout: its groups, then its segment. A layout of several
// pages repeats them.
func (r *migReader) readLayoutHead(whole string) {
	switch p := parsePosition(layoutLine, whole, r.at); {
	case p == nil:
		r.open = nil
		r.fail(r.at, wordBadPosition.With(excerpt(whole)))
	case p.isGroup():
	case r.layouts[p.number] == nil:
		r.open = &layout{position: p}
		r.layouts[p.number], r.order = r.open, append(r.order, r.open)
	case r.layouts[p.number].tag != p.tag:
		r.open = nil
		r.fail(r.at, wordSameNumber.With(p.number))
	default:
		r.open = r.layouts[p.number]
	}
}

// rows puts the layouts into the structure. A group and its first segment share a level, and its
// other members lie one deeper.
func (r *migReader) rows() (rows []book.Row) {
	var groups []*position
	release := r.release()
	for i, p := range r.structure {
		if first := i > 0 && r.structure[i-1].isGroup() && !p.isGroup(); !first {
			for len(groups) > 0 && groups[len(groups)-1].level >= p.level {
				groups = groups[:len(groups)-1]
			}
		}
		row := book.Row{Name: r.words.join(p.name), Status: p.status, Max: p.max}
		if p.isGroup() {
			groups = append(groups, p)
		} else {
			row.Segment = p.tag
		}
		if len(groups) > 0 {
			row.Group = groups[len(groups)-1].tag
		}
		switch l := r.layouts[p.number]; {
		case p.isGroup():
			rows = append(rows, row)
		case p.tag == "UNA":
			r.file.Say(source.Remark, "", p.at.String(), wordUNA)
		case l == nil || l.tag != p.tag || l.placed:
			r.fail(p.at, wordNoLayout.With(p.number, p.tag))
			row.Defect = wordNoLayout.Format(lang.German, p.number, p.tag)
			rows = append(rows, row)
		default:
			l.placed, row.Note = true, r.words.join(l.remark)
			rows = append(append(rows, row), r.elementRows(row, l, release)...)
		}
	}
	for _, l := range r.order {
		if !l.placed && l.tag != "UNA" {
			r.fail(l.at, wordNoPlace.With(l.number, l.tag))
		}
	}
	return rows
}

// release is the UN directory that the layout of UNH prescribes: "D11A".
func (r *migReader) release() (release string) {
	for _, l := range r.order {
		for _, f := range l.fields {
			if l.tag == "UNH" && (f.id == "0052" || f.id == "0054") && len(f.codes) > 0 {
				release += f.codes[0].code
			}
		}
	}
	return release
}
