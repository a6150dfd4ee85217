package word

import (
	"slices"
	"strings"
)

// In the nested layout a row has three cells: structure, body and conditions. The body holds a table
// of its own, whose rows have one of three shapes. · is an empty cell, and S… a cell for each use case:
//
//	group or segment   · S…
//	data element       · name · S…
//	code               · code name · S…
//
// Some files put a further empty cell between each two statuses. Nobody has published the widths of
// these cells, so they are counted. Only a row of another shape is measured, and only against itself.

// The distances from one status cell to the next.
const (
	adjacent = 1
	spaced   = 2
)

// thinness is how many times an empty cell must fit into a status cell to be a mere gap.
const thinness = 5

// nestedRow is a row of the table in a body, taken apart.
type nestedRow struct {
	code, name cell
	statuses   []cell
	ofElement  bool // it has the shape of a data element's own row
}

// threeCells sorts the cells of a row by their order alone. A name may stand without the other two.
func threeCells(r row) (head []string, body cell, conditions []string) {
	at := max(len(r)-2, 1)
	if i := slices.IndexFunc(r[1:], cell.isNested); i >= 0 && i < at {
		at = i + 1
	}
	for i, c := range r {
		switch {
		case i < at:
			head = append(head, c.texts()...)
		case i == at:
			body = c
		default:
			conditions = append(conditions, c.texts()...)
		}
	}
	return head, body, conditions
}

func (c cell) isNested() bool { return c.nested != nil }
func (c cell) isFilled() bool { return c.text() != "" }
func (c cell) width() int     { return c.right - c.left }

// filledTexts returns the paragraphs that are not empty.
func (c cell) filledTexts() []string {
	return slices.DeleteFunc(c.texts(), func(text string) bool { return text == "" })
}

// mayBeStatus also admits a status that has lost its word: "[9P0..1]".
func mayBeStatus(text string) bool {
	return startsStatus(text) || strings.HasPrefix(strings.TrimLeft(text, "( "), "[")
}

func (c cell) hasStatus() bool    { return mayBeStatus(c.text()) }
func (c cell) hasOtherText() bool { return c.isFilled() && !c.hasStatus() }

// splitNested sorts a row of the nested layout into the header's columns.
func (t *ahbTable) splitNested(r row) (g gridRow) {
	var body cell
	g.head, body, g.conditions = threeCells(r)
	k, isKey := parseKey(g.headText())
	if g.headText() == "" && len(t.entries) > 0 {
		k, isKey = t.entries[len(t.entries)-1].key, true
	}
	if !isKey && !hasStatusPiece(body) {
		g.ignored = body.text()
		return g
	}
	g.addParagraphs(body.own, len(t.columns), k)
	for _, cells := range body.nested {
		if !slices.ContainsFunc(cells, cell.isFilled) {
			continue
		}
		if parts, ok := t.takeApart(cells, k); ok && !parts.hasSeveralCodes() {
			g.addNested(parts, len(t.columns))
		} else {
			g.uncounted = append(g.uncounted, cells.text())
		}
	}
	return g
}

// takeApart finds code, name and statuses. The rows of groups and segments show whether the table is
// spaced, as their number of cells allows one reading only.
func (t *ahbTable) takeApart(cells row, k key) (nestedRow, bool) {
	columns := len(t.columns)
	if columns == 1 {
		t.stride = adjacent
	}
	if k.element == "" {
		for _, stride := range []int{adjacent, spaced} {
			lead, statuses := countStatuses(cells, columns, stride)
			if (t.stride == 0 || t.stride == stride) && shapeOf(lead) == "·" {
				t.stride = stride
				return nestedRow{statuses: statuses}, true
			}
		}
		return measureStatuses(cells, columns)
	}
	lead, statuses := countStatuses(cells, columns, t.stride)
	switch shapeOf(lead) {
	case "·T·":
		return nestedRow{name: lead[1], statuses: statuses, ofElement: true}, true
	case "·TT·":
		return nestedRow{code: lead[1], name: lead[2], statuses: statuses}, true
	case "·T··":
		if parts, ok := labelled(lead[1:3], statuses); ok && strings.ContainsAny(lead[1].text(), digits) {
			return parts, true // capitals with a digit are no name
		}
	}
	if parts, ok := measureStatuses(cells, columns); ok {
		return parts, true
	}
	// A row that lacks its code or name is easily mistaken for one with a cell too many, so it comes last.
	if slices.ContainsFunc(statuses, cell.hasOtherText) {
		return nestedRow{}, false
	}
	switch shapeOf(lead) {
	case "·", "···", "····":
		return nestedRow{statuses: statuses}, true
	case "·T··", "··T·":
		return labelled(lead[1:3], statuses)
	}
	return nestedRow{}, false
}

// shapeOf writes T for a cell with text, and · for an empty one.
func shapeOf(cells row) string {
	var shape strings.Builder
	for _, c := range cells {
		if c.isFilled() {
			shape.WriteString("T")
		} else {
			shape.WriteString("·")
		}
	}
	return shape.String()
}

// countStatuses takes the statuses from the end of a row, and returns the cells before them too. Both are
// nil if the row is too short, or has text between two statuses.
func countStatuses(cells row, columns, stride int) (lead row, statuses []cell) {
	first := len(cells) - 1 - (columns-1)*stride
	if stride == 0 || first < 0 {
		return nil, nil
	}
	for i, c := range cells[first:] {
		if i%stride == 0 {
			statuses = append(statuses, c)
		} else if c.isFilled() {
			return nil, nil
		}
	}
	return cells[:first], statuses
}

// measureStatuses reads a row whose gaps are irregular, if they are far thinner than its last status.
func measureStatuses(cells row, columns int) (nestedRow, bool) {
	filled := slices.DeleteFunc(slices.Clone(cells), func(c cell) bool { return !c.isFilled() })
	last := filled[len(filled)-1]
	if !last.hasStatus() {
		return labelled(filled, nil)
	}
	wide := slices.DeleteFunc(slices.Clone(cells), func(c cell) bool { return !c.isFilled() && c.width()*thinness < last.width() })
	lead, statuses := countStatuses(wide, columns, adjacent)
	// Something always precedes the statuses. If nothing does, the row has too few of them.
	if statuses == nil || statuses[0].left == 0 || slices.ContainsFunc(statuses, cell.hasOtherText) {
		return nestedRow{}, false
	}
	return labelled(lead, statuses)
}

// labelled reads what precedes the statuses: nothing, a name, or a code and a name.
func labelled(lead row, statuses []cell) (nestedRow, bool) {
	parts := nestedRow{statuses: statuses}
	if len(lead) > 0 {
		parts.name = lead[len(lead)-1]
	}
	if len(lead) > 1 {
		parts.code = lead[0]
	}
	// A code may look like a status (UNS has "S"), but then it has a name.
	code := strings.Join(parts.code.texts(), "")
	nameAsCode := !parts.name.isFilled() && (code != strings.ToUpper(code) || mayBeStatus(code))
	return parts, len(lead) <= 2 && !parts.name.hasStatus() && !nameAsCode && !strings.Contains(code, " ")
}

// hasSeveralCodes tells codes in paragraphs of one cell from a long code that was broken by hand.
func (n nestedRow) hasSeveralCodes() bool {
	lines := n.code.filledTexts()
	if len(lines) < 2 {
		return false
	}
	repeatsStatus := func(c cell) bool {
		texts := c.filledTexts()
		return len(texts) > 1 && startsStatus(texts[1])
	}
	return len(lines[0]) < fullCode || len(lines[0]) == len(lines[1]) || slices.ContainsFunc(n.statuses, repeatsStatus)
}

// addNested adds a line for each paragraph of a nested row.
func (g *gridRow) addNested(n nestedRow, columns int) {
	first := len(g.lines)
	g.line(first).code = strings.Join(n.code.texts(), "")
	for i, name := range n.name.filledTexts() {
		g.line(first + i).name = name
	}
	for column, c := range n.statuses {
		for i, status := range c.filledTexts() {
			g.addStatus(columns, first+i, column, status)
		}
	}
	for i := range g.lines[first:] {
		g.lines[first+i].counted = true
	}
	ownStatus := slices.ContainsFunc(g.lines[first].statuses, startsStatus)
	g.lines[first].opens = n.ofElement || !n.code.isFilled() && n.name.isFilled() && ownStatus
}

// addParagraphs reads the text that a body holds outside any table. That is how a table of a single use
// case sets the status of a group or segment. Tabs are counted too, so none of the statuses may be empty.
func (g *gridRow) addParagraphs(lines []line, columns int, k key) {
	for _, l := range lines {
		var cells row
		for _, p := range l {
			cells = append(cells, cell{lines: []line{{p}}})
		}
		lead, statuses := countStatuses(cells, columns, adjacent)
		switch {
		case len(l) == 0:
			continue
		case columns == 1 && k.element == "":
			lead, statuses = nil, []cell{{lines: []line{l}}}
		case !slices.ContainsFunc(cells, cell.hasStatus):
			lead, statuses = cells, nil
		case statuses == nil || slices.ContainsFunc(statuses, cell.hasOtherText):
			g.uncounted = append(g.uncounted, l.text())
			continue
		}
		if parts, ok := labelled(lead, statuses); ok {
			g.addNested(parts, columns)
		} else {
			g.uncounted = append(g.uncounted, l.text())
		}
	}
}
