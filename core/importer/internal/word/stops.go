package word

import (
	"iter"
	"slices"
)

// In the tabbed layout, a header's tab stops can be more than half a column off those of its rows (UTILMD
// Strom 2.2), so the nearest head would be the wrong one. The rows themselves show where the columns are.

// stops are the places of a table's columns, in twips from the left edge of the cell that holds them.
type stops []int

// alignment is where a table had its columns on the latest page.
type alignment struct{ header, rows stops }

// align moves the columns to where the rows of one page have their statuses.
func (t *ahbTable) align(page []row) {
	if t.layout != tabbedLayout {
		return
	}
	found := fullLine(page, len(t.columns))
	if found == nil && t.aligned.rows != nil {
		// The page is set like the one before, or is as far off its header, or agrees with its header.
		shifted := slices.Clone(t.stops)
		for i := range shifted {
			shifted[i] += t.aligned.rows[i] - t.aligned.header[i]
		}
		found = slices.MinFunc([]stops{t.aligned.rows, shifted, t.stops}, func(a, b stops) int { return a.misfit(page) - b.misfit(page) })
	}
	if found == nil {
		return
	}
	t.aligned = alignment{t.stops, found}
	for i, x := range found {
		t.columns[i].x, t.columns[i].middle = t.keyEnd+x, t.keyEnd+x
	}
}

// fullLine returns the stops of the first line that has a status for every use case, as that of UNH has.
func fullLine(page []row, columns int) stops {
	for found := range statusLines(page) {
		if len(found) == columns {
			return found
		}
	}
	return nil
}

// statusLines yields the stops of the statuses in each line of a page.
func statusLines(page []row) iter.Seq[stops] {
	return func(yield func(stops) bool) {
		for _, r := range page {
			if len(r) != 3 {
				continue
			}
			for _, l := range r[1].own {
				if !yield(statusStops(l)) {
					return
				}
			}
		}
	}
}

// statusStops returns the stops of the statuses that end a line. Where the names of codes start, there are none.
func statusStops(l line) (found stops) {
	const namesEnd = 4 * codeIndent
	for _, p := range slices.Backward(l) {
		if p.loose || p.x < namesEnd || !startsStatus(p.text) {
			break
		}
		found = append(found, p.x)
	}
	slices.Reverse(found)
	return found
}

// misfit sums up how far the statuses of a page lie from the nearest stop.
func (s stops) misfit(page []row) (sum int) {
	for found := range statusLines(page) {
		for _, x := range found {
			sum += abs(x - slices.MinFunc(s, func(a, b int) int { return abs(x-a) - abs(x-b) }))
		}
	}
	return sum
}
