package oracle

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Difference is a row that only one side has, or that the two sides have with different content.
type Difference struct {
	Book, Oracle string // the row's facts: "SG4 DTM 2380 X [UB1]"; empty on the side that lacks it
	Line         int    // of the book's row, or of the nearest one before
}

func (d Difference) String() string {
	return strings.TrimSpace("book: " + d.Book + " | oracle: " + d.Oracle)
}

// Diff compares group, segment, element, code and status, in the order of the rows. It leaves out
// what the tables cannot say: names, the position of a repeated element, rules from prose, and
// a status that the scraper lost.
func Diff(ours, theirs []book.Row) []Difference {
	a, b := facts(ours), facts(theirs)
	best := alignments(a, b)
	var all []Difference
	line := 0
	for i, j := 0, 0; i < len(a) || j < len(b); {
		if i < len(a) {
			line = a[i].line
		}
		switch both := i < len(a) && j < len(b); {
		case both && likeness(a[i], b[j]) > 0 && best[i][j] == best[i+1][j+1]+likeness(a[i], b[j]):
			if likeness(a[i], b[j]) != same {
				all = append(all, Difference{a[i].String(), b[j].String(), line})
			}
			i, j = i+1, j+1
		case j == len(b) || both && best[i+1][j] >= best[i][j+1]:
			all = append(all, Difference{a[i].String(), "", line})
			i++
		default:
			all = append(all, Difference{"", b[j].String(), line})
			j++
		}
	}
	return all
}

type fact struct {
	place, code, status string
	line                int
	statusLost          bool
}

func (f fact) String() string {
	return strings.Join(strings.Fields(f.place+" "+f.code+" "+f.status), " ")
}

// A row that is the same outweighs two that only stand at the same place.
const samePlace, same = 1, 3

func likeness(ours, theirs fact) int {
	switch {
	case ours.place != theirs.place:
		return 0
	case ours.code == theirs.code && (ours.status == theirs.status || theirs.statusLost):
		return same
	}
	return samePlace
}

func facts(rows []book.Row) []fact {
	var all []fact
	for i, row := range rows {
		// Without a status, a row only names what the next rows describe.
		heads := row.Code == "" && i+1 < len(rows) && (row.Segment == "" || rows[i+1].Element == row.Element && rows[i+1].Code != "")
		if row.Status == "" && heads {
			continue
		}
		element, _, _ := strings.Cut(row.Element, "#")
		place := row.Group + " " + row.Segment + " " + element
		all = append(all, fact{place, row.Code, status(row.Status), row.Line, row.Status == "" && row.Defect != ""})
	}
	return all
}

// status prints a cell in one notation, and a broken one as it stands.
func status(src string) string {
	cell, err := expr.Parse(src)
	if err != nil {
		return src
	}
	for i := range cell {
		cell[i].Expr = withoutProse(cell[i].Expr)
	}
	return cell.String()
}

func withoutProse(e *expr.Expr) *expr.Expr {
	prose := func(e *expr.Expr) bool { return e.Op == expr.Ref && strings.HasPrefix(e.Name, "R") }
	if e == nil || prose(e) {
		return nil
	}
	if e.Args = slices.DeleteFunc(e.Args, prose); len(e.Args) == 1 {
		return e.Args[0]
	}
	return e
}

// alignments gives, for each i and j, the greatest likeness that a[i:] and b[j:] can reach in order.
func alignments(a, b []fact) [][]int {
	best := make([][]int, len(a)+1)
	for i := len(a); i >= 0; i-- {
		best[i] = make([]int, len(b)+1)
		for j := len(b) - 1; j >= 0 && i < len(a); j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+likeness(a[i], b[j]))
		}
	}
	return best
}
