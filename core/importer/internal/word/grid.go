package word

import (
	"regexp"
	"slices"
	"strings"
)

// key is what the first column says of a row.
type key struct{ group, segment, element string }

func (k key) String() string { return tidy(k.group + " " + k.segment + " " + k.element) }

// The five digits after a tag are the segment's number in the MIG.
var keyPattern = regexp.MustCompile(`^(?:SG ?(\d+) ?)?(?:([A-Z]{3})(?: ?\d{5})?(?: ?(\d{4}))?(?: \d{5})?)?$`)

func parseKey(text string) (k key, ok bool) {
	m := keyPattern.FindStringSubmatch(text)
	if m == nil || text == "" {
		return k, false
	}
	if m[1] != "" {
		k.group = "SG" + m[1]
	}
	k.segment, k.element = m[2], m[3]
	return k, true
}

// gridRow is a row of an AHB table, sorted into the header's columns.
type gridRow struct {
	head       []string // the lines of the first column
	lines      []gridLine
	conditions []string
	stray      []string // text that lies in no column
	uncounted  []string // nested rows whose cells do not match the use cases
	ignored    string   // text beside the name of a segment
	celled     bool     // each column is a cell, so only its paragraphs align a status with a code
}

// gridLine is one printed line between the first column and the conditions.
type gridLine struct {
	code, name string
	indented   bool     // the name stands where the names of codes do
	statuses   []string // by column; nil if it has none
	counted    bool     // it is of a nested row, where Word wraps the text and no code is cut
	opens      bool     // it starts a nested row that names a data element
}

func (l gridLine) isRule() bool { return l.code != "" || l.statuses != nil }

// codeIndent is less than the narrowest column of codes, in twips.
const codeIndent = 300

// split sorts a row into the columns, by counting its cells where that is possible.
func (t *ahbTable) split(r row) gridRow {
	switch {
	case t.layout == nestedLayout || t.layout == tabbedLayout && slices.ContainsFunc(r[1:], cell.isNested):
		return t.splitNested(r)
	case t.layout == tabbedLayout && len(r) == 3:
		return t.splitTabbed(r)
	}
	return t.splitByPlace(r)
}

// splitTabbed measures from the edge of the middle cell, as a further table may have other widths than the header.
func (h *header) splitTabbed(r row) (g gridRow) {
	var body cell
	g.head, body, g.conditions = threeCells(r)
	body.left = h.keyEnd
	for i, l := range body.lines {
		g.addLine(h, i, body, l)
	}
	return g
}

func (h *header) splitByPlace(r row) (g gridRow) {
	lastX := h.columns[len(h.columns)-1].x
	for _, c := range r {
		switch middle := (c.left + c.right) / 2; {
		case middle < h.keyEnd:
			g.head = append(g.head, c.texts()...)
		case c.left > lastX:
			g.conditions = append(g.conditions, c.texts()...)
		case c.left > h.keyEnd+codeIndent && h.onlyColumnIn(c) >= 0:
			g.celled = true
			for i, l := range c.lines {
				g.addStatus(len(h.columns), i, h.onlyColumnIn(c), l.text())
			}
		default:
			for i, l := range c.lines {
				g.addLine(h, i, c, l)
			}
		}
	}
	return g
}

// onlyColumnIn returns the column that a cell consists of, or -1.
func (h *header) onlyColumnIn(c cell) int {
	inside := func(col column) bool { return c.left <= col.x && col.x < c.right }
	i := slices.IndexFunc(h.columns, inside)
	if i < 0 || slices.ContainsFunc(h.columns[i+1:], inside) || c.isTabbed() {
		return -1
	}
	return i
}

func (g *gridRow) line(i int) *gridLine {
	for len(g.lines) <= i {
		g.lines = append(g.lines, gridLine{})
	}
	return &g.lines[i]
}

func (g *gridRow) addStatus(columns, i, column int, text string) {
	if text == "" {
		return
	}
	l := g.line(i)
	if l.statuses == nil {
		l.statuses = make([]string, columns)
	}
	l.statuses[column] = tidy(l.statuses[column] + " " + text)
}

func (g *gridRow) addLine(h *header, i int, c cell, pieces line) {
	l := g.line(i)
	for _, p := range pieces {
		x := c.left + p.x
		switch column := h.columnAt(x); {
		case p.loose && startsStatus(p.text) && len(h.columns) == 1:
			g.addStatus(1, i, 0, p.text)
		case p.loose && startsStatus(p.text), column < 0 && x > h.columns[0].x:
			g.stray = append(g.stray, p.text)
		case column >= 0:
			g.addStatus(len(h.columns), i, column, p.text)
		case x-h.keyEnd >= codeIndent && startsStatus(p.text) && (l.name != "" || x > (h.keyEnd+h.columns[0].x)/2):
			g.stray = append(g.stray, p.text)
		case x-h.keyEnd >= codeIndent:
			if l.code == "" && !l.indented && !strings.Contains(l.name, " ") {
				l.code, l.name = l.name, "" // a code whose bold type comes from a style
			}
			l.name, l.indented = tidy(l.name+" "+p.text), true
		case p.bold:
			l.code, l.name, _ = strings.Cut(p.text, " ")
		default:
			l.name = p.text
		}
	}
}

var statusStart = regexp.MustCompile(`^(?:Muss|Soll|Kann|[XxMSKOU])(?:$| ?[\[(])`)

func startsStatus(text string) bool { return statusStart.MatchString(text) }

func (g *gridRow) headText() string { return tidy(strings.Join(g.head, " ")) }

func (g *gridRow) hasStatus() bool {
	return slices.ContainsFunc(g.lines, func(l gridLine) bool { return l.statuses != nil })
}

func (g *gridRow) hasText() bool {
	return slices.ContainsFunc(g.lines, func(l gridLine) bool { return l.code != "" || l.name != "" || l.statuses != nil })
}
