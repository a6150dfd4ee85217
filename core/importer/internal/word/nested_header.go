package word

import (
	"slices"
	"strings"
)

// headerRow is a row of the table in a nested header.
type headerRow struct {
	label  string // its own, or else that of the row above
	cells  row
	filled []int // the cells that speak of a use case
}

// isNestedHeader reports whether a header sets its columns as a table in a cell.
func isNestedHeader(r row) bool { return slices.ContainsFunc(r[1:], cell.isNested) }

// nestedHeaderLength counts the rows of the outer table that a nested header takes; usually one.
func nestedHeaderLength(rows []row) int {
	n := 1
	for n < len(rows) && !rows[n][0].isFilled() && isNestedHeader(rows[n]) {
		if text := rows[n].text(); !strings.HasPrefix(text, directionLabel+" von ") && !strings.HasPrefix(text, pidLabel+" ") || hasStatusPiece(rows[n][1]) {
			break
		}
		n++
	}
	return n
}

func headerRows(outer []row) (rows []headerRow) {
	label := nameLabel
	for _, r := range outer {
		_, body, _ := threeCells(r)
		for _, cells := range body.nested {
			var filled []int
			for i, c := range cells {
				switch m := headerLabel.FindStringSubmatch(c.text()); {
				case m != nil && filled == nil:
					label = m[1] + m[2]
				case !slices.Contains([]string{"", "von", "Bedingung", "Bedingungen"}, c.text()):
					filled = append(filled, i)
				}
			}
			if filled != nil {
				rows = append(rows, headerRow{label, cells, filled})
			}
		}
	}
	return rows
}

// readNestedHeader counts the filled cells: the fullest row has one for each use case. It returns nil if
// there is none, or if there is a row of Prüfidentifikatoren that does not give each its own.
func readNestedHeader(outer []row) *header {
	rows := headerRows(outer)
	if rows == nil {
		return nil
	}
	fullest := slices.MaxFunc(rows, func(a, b headerRow) int { return len(a.filled) - len(b.filled) })
	if len(fullest.filled) > maxColumns {
		return nil
	}
	h := &header{layout: nestedLayout, keyEnd: outer[0][0].right, names: true, columns: make([]column, len(fullest.filled))}
	for _, r := range rows {
		if len(r.filled) == len(h.columns) {
			fullest = r // a row goes on from the full one above it
		}
		for nth, i := range r.filled {
			col, c := &h.columns[r.columnOf(nth, fullest)], r.cells[i]
			switch r.label {
			case nameLabel:
				col.name = append(col.name, c.filledTexts()...)
			case directionLabel:
				col.direction = append(col.direction, c.filledTexts()...)
			default:
				col.pid, h.names = col.pid+c.text(), false
			}
		}
	}
	if !h.names && slices.ContainsFunc(h.columns, func(c column) bool { return !pidPattern.MatchString(c.pid) }) {
		return nil
	}
	return h
}

// columnOf returns the column of a row's nth filled cell. Where a row leaves some use case out, as the rest of
// long names does, a full row shows it: by the cell's number if both have as many, and else by its place.
func (r headerRow) columnOf(nth int, full headerRow) int {
	if len(r.filled) == len(full.filled) {
		return nth
	}
	i := r.filled[nth]
	distance := func(j int) int {
		if len(r.cells) == len(full.cells) {
			return abs(i - j)
		}
		return abs(r.cells[i].left + r.cells[i].right - full.cells[j].left - full.cells[j].right)
	}
	return slices.Index(full.filled, slices.MinFunc(full.filled, func(a, b int) int { return distance(a) - distance(b) }))
}

func abs(n int) int { return max(n, -n) }
