package word

import (
	"regexp"
	"slices"
	"strings"
)

const (
	maxColumns = 64
	// slack is how far, in twips, a status may lie from its column's place in the header. The
	// narrowest columns are 800 apart.
	slack = 380
)

// arrangement is how a table sets its use cases side by side. One document can have several.
type arrangement uint8

const (
	celledLayout arrangement = iota // each has a cell
	tabbedLayout                    // all share a cell, apart by tabs
	nestedLayout                    // all share a cell, which holds a table
)

// header is the head of an AHB table, which every page repeats.
type header struct {
	layout  arrangement
	stops   stops // in the tabbed layout, those of the header itself
	keyEnd  int   // the right edge of the column "EDIFACT Struktur"
	columns []column
	names   bool // the columns have no Prüfidentifikator
}

// column is one use case.
type column struct {
	x, middle       int // from the table's left edge; they differ under a header that is set flush left
	pid             string
	name, direction []string
}

// mark is a piece of a header, at its place in the table.
type mark struct {
	text   string
	x      int
	starts bool
	label  string // what the latest label to its left or above says that it is
	nth    int    // its place among the marks of its line
	of     int    // how many those are; 0 if tabs do not set them
}

const (
	nameLabel      = "Beschreibung"
	directionLabel = "Kommunikation"
	pidLabel       = "Prüfidentifikator"
)

var (
	headerLabel = regexp.MustCompile(`^(Beschreibung|Kommunikation)(?: von)?:?$|^(Prüfidentifikator):?$`)
	pidPattern  = regexp.MustCompile(`^\d{5}$`)
)

func startsHeader(r row) bool {
	return len(r) > 1 && len(r[0].lines) <= 8 && strings.NewReplacer(" ", "", "-", "").Replace(r[0].text()) == "EDIFACTStruktur"
}

// headerLength counts the rows of the header that rows start with: with a cell for each column,
// direction and Prüfidentifikator have rows of their own.
func headerLength(rows []row) int {
	if isNestedHeader(rows[0]) {
		return nestedHeaderLength(rows)
	}
	n := 1
	for n < len(rows) && !strings.Contains(rows[n-1].text(), pidLabel) && len(rows[n]) > 2 {
		label := tidy(rows[n][0].text() + " " + rows[n][1].text())
		if rows[n][0].text() != "" {
			label = rows[n][0].text()
		}
		if !headerLabel.MatchString(label) || rows[n][2:].text() == "" && len(rows[n][1].lines) < 2 && rows[n][0].text() != "" {
			break
		}
		n++
	}
	return n
}

// readHeader returns nil if it finds no columns.
func readHeader(rows []row) *header {
	if isNestedHeader(rows[0]) {
		return readNestedHeader(rows)
	}
	h := &header{keyEnd: rows[0][0].right}
	marks := headerMarks(rows)
	for _, m := range marks {
		if m.label == pidLabel && pidPattern.MatchString(m.text) {
			h.columns = append(h.columns, column{x: m.x, middle: m.x, pid: m.text})
		} else if m.label == pidLabel {
			return nil
		}
	}
	if h.names = len(h.columns) == 0; h.names {
		for _, m := range marks {
			if h.columnAt(m.x) < 0 && len(h.columns) <= maxColumns {
				h.columns = append(h.columns, column{x: m.x, middle: m.x})
			}
		}
	}
	if len(h.columns) == 0 || len(h.columns) > maxColumns {
		return nil
	}
	slices.SortStableFunc(h.columns, func(a, b column) int { return a.x - b.x })
	h.nameColumns(marks)
	if marks[len(marks)-1].starts {
		h.centre()
	}
	if len(rows) == 1 && rows[0][1].isTabbed() {
		h.layout = tabbedLayout
		for _, c := range h.columns {
			h.stops = append(h.stops, c.middle-h.keyEnd)
		}
	}
	return h
}

// nameColumns gives each column its name and direction. The lines of a header need not agree in their tab
// stops, so one with a mark for each column is counted, and shows where the lines below it have theirs.
func (h *header) nameColumns(marks []mark) {
	latest := header{columns: slices.Clone(h.columns)}
	for _, m := range marks {
		i := latest.columnWithin(m.x, 2*slack) // the rest of a name may stand at an indent that is off the stops
		if m.of == len(h.columns) {
			i, latest.columns[m.nth] = m.nth, column{x: m.x, middle: m.x}
		}
		switch {
		case i >= 0 && m.label == nameLabel:
			h.columns[i].name = append(h.columns[i].name, m.text)
		case i >= 0 && m.label == directionLabel:
			h.columns[i].direction = append(h.columns[i].direction, m.text)
		}
	}
}

func (c cell) isTabbed() bool {
	return slices.ContainsFunc(c.lines, func(l line) bool { return len(l) > 1 })
}

// centre finds the middles of columns whose heads are set flush left; their statuses are still centred.
func (h *header) centre() {
	width := 2 * slack
	for i := range h.columns {
		if i+1 < len(h.columns) {
			width = h.columns[i+1].x - h.columns[i].x
		}
		h.columns[i].middle += width / 2
	}
}

// headerMarks lists what a header says of its columns. In a cell that starts with a label, tabs set
// the columns; any other cell is a column.
func headerMarks(rows []row) (marks []mark) {
	label := nameLabel
	for _, r := range rows {
		for i, c := range r {
			text := c.text()
			if startsHeader(r) && i == 0 || strings.HasPrefix(text, "Bedingung") && i == len(r)-1 {
				continue
			}
			tabbed := c.isTabbed()
			for _, l := range c.lines {
				var ofLine []mark
				for j, p := range l {
					m := headerLabel.FindStringSubmatch(p.text)
					switch {
					case m != nil && j == 0 && (i == 0 || i == 1 && p.x < slack):
						label = m[1] + m[2]
					case p.text == "Bedingung" || p.text == "Bedingungen" || i <= 1 && p.x < slack:
					case tabbed || i <= 1:
						ofLine = append(ofLine, mark{text: p.text, x: c.left + p.x, starts: p.starts, label: label})
					default:
						marks = append(marks, mark{text: p.text, x: (c.left + c.right) / 2, label: label})
					}
				}
				marks = append(marks, numbered(ofLine)...)
			}
		}
	}
	return marks
}

// numbered tells the marks of one line their places in it.
func numbered(marks []mark) []mark {
	for i := range marks {
		marks[i].nth, marks[i].of = i, len(marks)
	}
	return marks
}

// columnAt returns the column nearest to x, or -1 if none is near.
func (h *header) columnAt(x int) int { return h.columnWithin(x, slack) }

func (h *header) columnWithin(x, distance int) int {
	best := -1
	for i, c := range h.columns {
		if d := min(max(c.x-x, x-c.x), max(c.middle-x, x-c.middle)); d < distance {
			best, distance = i, d
		}
	}
	return best
}

// repeats reports whether h heads another page of the table that other heads.
func (h *header) repeats(other *header) bool {
	return slices.EqualFunc(h.columns, other.columns, func(a, b column) bool {
		return a.pid == b.pid && (a.pid != "" || slices.Equal(a.name, b.name))
	})
}
