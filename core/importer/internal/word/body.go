package word

import (
	"slices"
	"strings"
)

// block is a paragraph or, if it has rows, a table.
type block struct {
	text    string
	heading int // the outline level from 1; 0 for plain text
	rows    []row
}

type row []cell

// cell spans left to right, in twips from the table's left edge.
type cell struct {
	left, right int
	lines       []line // all its text; that of a nested row stands side by side
	nested      []row  // the rows of the tables in it
	own         []line // its text outside those tables
	merged      bool   // it is the lower part of the cell above
}

// line is the text of a paragraph up to a line break, cut at its tabs. Blank pieces are left out.
type line []piece

// piece lies x twips from its cell's left edge: at its tab stop, or at the indent.
type piece struct {
	text   string
	x      int
	bold   bool
	starts bool // the text starts at x, and is not centred on it
	loose  bool // it follows a tab without a stop, so x is a guess
}

func (l line) text() string {
	if len(l) == 1 {
		return l[0].text
	}
	parts := make([]string, len(l))
	for i, p := range l {
		parts[i] = p.text
	}
	return strings.Join(parts, " ")
}

func (c cell) texts() []string {
	texts := make([]string, len(c.lines))
	for i, l := range c.lines {
		texts[i] = l.text()
	}
	return texts
}

func (c cell) text() string { return tidy(strings.Join(c.texts(), " ")) }

func (r row) text() string {
	texts := make([]string, len(r))
	for i, c := range r {
		texts[i] = c.text()
	}
	return tidy(strings.Join(texts, " "))
}

// tidy reduces all white space, no-break spaces included, to single blanks.
func tidy(s string) string { return strings.Join(strings.Fields(s), " ") }

// parseBody reads the blocks of word/document.xml.
func parseBody(data []byte) ([]block, error) { return (&scanner{data: data}).blocks() }

func (s *scanner) blocks() ([]block, error) {
	var blocks []block
	root, _ := s.next()
	s.content(root, func(t tag) {
		switch string(t.name) {
		case "p":
			p := s.paragraph(t)
			if text := (cell{lines: p.lines}).text(); text != "" {
				blocks = append(blocks, block{text: text, heading: p.heading})
			}
		case "tbl":
			if rows := s.table(t); len(rows) > 0 {
				blocks = append(blocks, block{rows: rows})
			}
		}
	})
	return blocks, s.err
}

// content is each, but looks through the elements that only wrap content. Tracked deletions,
// drawings and text boxes are not among them.
func (s *scanner) content(parent tag, visit func(tag)) {
	s.each(parent, func(t tag) {
		switch string(t.name) {
		case "body", "sdt", "sdtContent", "customXml", "smartTag", "hyperlink", "fldSimple", "ins", "moveTo", "oMath":
			s.content(t, visit)
		default:
			visit(t)
		}
	})
}

func (s *scanner) table(table tag) (rows []row) {
	grid := []int{0}
	s.content(table, func(t tag) {
		switch string(t.name) {
		case "tblGrid":
			s.each(t, func(column tag) {
				if string(column.name) == "gridCol" {
					s.count()
					grid = append(grid, grid[len(grid)-1]+column.number("w"))
				}
			})
		case "tr":
			if r := s.row(t, grid); len(r) > 0 {
				rows = append(rows, r)
			}
		}
	})
	return rows
}

// row places its cells by the grid's edges, or by their own widths where the grid has none.
func (s *scanner) row(tr tag, grid []int) (r row) {
	s.count()
	column, x, deleted := 0, 0, false
	advance := func(span, width int) {
		if column += span; column < len(grid) && grid[column] > x {
			x = grid[column]
		} else {
			x += width
		}
	}
	s.content(tr, func(t tag) {
		switch string(t.name) {
		case "trPr":
			s.each(t, func(t tag) {
				deleted = deleted || string(t.name) == "del"
				if string(t.name) == "gridBefore" {
					advance(max(t.number("val"), 0), 0)
				}
			})
		case "tc":
			c, span, width := s.cell(t)
			c.left = x
			advance(span, width)
			c.right = x
			r = append(r, c)
		}
	})
	if deleted {
		return nil
	}
	return r
}

func (s *scanner) cell(tc tag) (c cell, span, width int) {
	s.count()
	s.content(tc, func(t tag) {
		switch string(t.name) {
		case "tcPr":
			s.each(t, func(t tag) {
				switch string(t.name) {
				case "gridSpan":
					span = t.number("val")
				case "vMerge":
					c.merged = t.attr("val") != "restart"
				case "tcW":
					width = t.number("w")
				}
			})
		case "p":
			lines := s.paragraph(t).lines
			if c.lines = append(c.lines, lines...); c.nested != nil {
				c.own = append(c.own, lines...)
			} else {
				c.own = slices.Clip(c.lines) // most cells hold no table, and need no copy
			}
		case "tbl":
			for _, r := range s.table(t) {
				c.lines, c.nested = append(c.lines, r.flatten()...), append(c.nested, r)
			}
		}
	})
	return c, max(span, 1), width
}

// flatten sets the lines of a nested table's row side by side, as tabs would.
func (r row) flatten() (lines []line) {
	for _, c := range r {
		for i, l := range c.lines {
			if i == len(lines) {
				lines = append(lines, nil)
			}
			for _, p := range l {
				p.x += c.left
				lines[i] = append(lines[i], p)
			}
		}
	}
	return lines
}
