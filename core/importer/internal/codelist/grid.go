package codelist

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
)

// grid is a table whose cells know their heads.
type grid struct {
	place    string
	chapters []string // the headings above it, the outermost first
	heads    [][]Cell
	records  []record
	read     bool // a reader took it for one of its tables
}

// record is a row below the heads.
type record struct {
	place  string
	fields []field
	code   string // set by rowsOf
}

// field is a cell. One that is merged has the text of the cell above.
type field struct {
	Cell
	heads []string // from the top
}

// Bounds that keep the work small. BDEW's lists have some hundred rows, and up to 3 rows of heads and 17 columns.
const (
	mostRows      = 5000
	mostColumns   = 64
	mostCellBytes = 8000
	mostHeads     = 6
	mostLevels    = 9
)

func isTooLarge(blocks []Block) bool {
	rows := 0
	for _, b := range blocks {
		for _, row := range b.Rows {
			if rows++; len(row) > mostColumns || slices.ContainsFunc(row, func(c Cell) bool { return len(c.Text) > mostCellBytes }) {
				return true
			}
		}
	}
	return rows > mostRows
}

// gridsOf finds the heads of each table: they are the rows above its first code.
func gridsOf(blocks []Block, code *regexp.Regexp) (grids []*grid) {
	var headings [mostLevels]string
	var before *grid // the table that this one may continue
	for _, b := range blocks {
		if 0 < b.Level && b.Level <= mostLevels {
			clear(headings[b.Level-1:])
			headings[b.Level-1], before = source.OneLine(b.Text), nil
		}
		if !b.IsTable {
			continue
		}
		g := &grid{place: fmt.Sprintf("table %d", len(grids)+1), chapters: slices.Clone(headings[:])}
		rows := tidied(b.Rows)
		first := slices.IndexFunc(rows, func(row []Cell) bool { return code.MatchString(rowText(row)) })
		if first < 0 || first > mostHeads {
			first = min(1, len(rows))
		}
		if g.heads = rows[:first]; first == 0 && before != nil && len(rows) > 0 && before.isContinuedBy(rows[0]) {
			g.heads = before.heads
		}
		g.fill(rows, first)
		grids, before = append(grids, g), g
	}
	return grids
}

// tidied puts each cell's text on one line.
func tidied(rows [][]Cell) [][]Cell {
	all := make([][]Cell, len(rows))
	for i, row := range rows {
		all[i] = slices.Clone(row)
		for j := range all[i] {
			all[i][j].Text = source.OneLine(all[i][j].Text)
		}
	}
	return all
}

func (g *grid) isContinuedBy(row []Cell) bool {
	return len(g.records) > 0 && len(g.records[len(g.records)-1].fields) == len(row)
}

// fill makes the records. Empty rows and repeated heads are none.
func (g *grid) fill(rows [][]Cell, first int) {
	for i := first; i < len(rows); i++ {
		text := rowText(rows[i])
		if text == "" || slices.ContainsFunc(g.heads, func(head []Cell) bool { return rowText(head) == text }) {
			continue
		}
		rec := record{place: fmt.Sprintf("%s, row %d", g.place, i+1)}
		for j := range rows[i] {
			c := &rows[i][j]
			if c.Merged && i > first {
				c.Text = above(*c, rows[i-1]).Text
			}
			f := field{Cell: *c}
			for _, head := range g.heads {
				f.heads = append(f.heads, above(*c, head).Text)
			}
			rec.fields = append(rec.fields, f)
		}
		g.records = append(g.records, rec)
	}
}

// above is the cell of another row that covers most of a cell. Rows of one table may be divided differently.
func above(c Cell, row []Cell) (best Cell) {
	most := 0
	for _, other := range row {
		if shared := min(c.Right, other.Right) - max(c.Left, other.Left); shared > most {
			best, most = other, shared
		}
	}
	return best
}

func rowText(row []Cell) string {
	var texts []string
	for _, c := range row {
		if c.Text != "" {
			texts = append(texts, c.Text)
		}
	}
	return strings.Join(texts, " | ")
}

func (g *grid) headText() string {
	if len(g.heads) == 0 {
		return ""
	}
	return rowText(g.heads[0])
}

// chapter is the value that the innermost heading names, of those that name one.
func (g *grid) chapter(terms ...term) string {
	for _, heading := range slices.Backward(g.chapters) {
		if value := termIn(heading, terms); value != "" {
			return value
		}
	}
	return ""
}

func (g *grid) chapterText() string { return source.OneLine(strings.Join(g.chapters, " ")) }

// test tells a column by the letters of one of its heads.
type test func(head string) bool

func is(heads ...string) test {
	return func(head string) bool { return slices.Contains(heads, head) }
}

func startsWith(starts ...string) test {
	return func(head string) bool {
		return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(head, start) })
	}
}

func contains(part string) test {
	return func(head string) bool { return strings.Contains(head, part) }
}

// nameColumn is where most tables have their names.
var nameColumn = startsWith("bezeichnung", "beschreibung", "name")

// has reports whether the table has all these columns.
func (g *grid) has(columns ...test) bool {
	for _, column := range columns {
		if !slices.ContainsFunc(slices.Concat(g.heads...), func(c Cell) bool { return column(letters(c.Text)) }) {
			return false
		}
	}
	return true
}

func (f field) under(column test) bool {
	return slices.ContainsFunc(f.heads, func(head string) bool { return column(letters(head)) })
}

// field is the first cell that lies under all these heads. It is empty if there is none.
func (rec record) field(heads ...test) field {
	for _, f := range rec.fields {
		if !slices.ContainsFunc(heads, func(head test) bool { return !f.under(head) }) {
			return f
		}
	}
	return field{}
}

func (rec record) text(heads ...test) string { return rec.field(heads...).Text }

// String is the row's own text, without what it has from the rows above.
func (rec record) String() string {
	var cells []Cell
	for _, f := range rec.fields {
		if !f.Merged {
			cells = append(cells, f.Cell)
		}
	}
	return rowText(cells)
}
