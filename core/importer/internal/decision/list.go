package decision

import (
	"regexp"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

var (
	// Lists also have the UN directory's codes, such as 5 and 28.
	listCode = regexp.MustCompile(`^[0-9A-Z]{1,3}$`)
	usage    = regexp.MustCompile(`^[XO](?: ?\[.*)?$`)
	// explanationStart ends a code's name, as does the end of its first line.
	explanationStart = regexp.MustCompile(`\n\s*(?:Erläuterung:)?|Erläuterung:`)
)

func looksListed(cells []string) bool {
	return len(cells) > 2 && listCode.MatchString(cells[0]) && usage.MatchString(cells[1])
}

func (c *chapter) listRow(cells []string) (why lang.T, lost bool) {
	heads := columnsOf(cells)
	switch {
	case heads.areOfList():
		c.columns, c.heads = heads, cells
		return lang.T{}, false
	case c.columns == nil:
		return noHead, true
	case !c.columns.fit(cells):
		return otherCells.With(len(cells), len(c.columns)), true
	}
	o := c.listed(cells)
	switch last := len(c.Listed) - 1; {
	case listCode.MatchString(o.Code):
		c.Listed = append(c.Listed, o)
	case o.Code == "" && o.Usage == "" && last >= 0: // the rest of a row that was split
		c.Listed[last].Hint = source.OneLine(c.Listed[last].Hint + " " + o.Meaning + " " + o.Hint)
		c.Listed[last].Condition = source.OneLine(c.Listed[last].Condition + " " + o.Condition)
	default:
		return badCode, true
	}
	return lang.T{}, false
}

// listed reads the cells of a row. No column is left out: one that we do not know joins the hint, under its head.
func (c *chapter) listed(cells []string) (o ebd.Outcome) {
	for i, column := range c.columns {
		cell := cells[i]
		if strings.Trim(cell, "-– ") == "" {
			continue
		}
		if m := clusterLine.FindStringSubmatch(cell); m != nil {
			o.Cluster, cell = source.OneLine(m[1]), strings.TrimSpace(cell[len(m[0]):])
		}
		switch {
		case column == codeColumn:
			o.Code = source.OneLine(cell)
		case column == usageColumn:
			o.Usage = source.OneLine(cell)
		case column == nameColumn:
			parts := append(explanationStart.Split(cell, 2), "")
			o.Meaning, o.Hint = source.OneLine(parts[0]), parts[1]+" "+o.Hint
		case column == conditionColumn:
			o.Condition += " " + cell
		case strings.HasPrefix(column, conditionColumn): // "Bedingung bei Nutzung der Codes aus S_0103"
			o.Condition += " " + c.heads[i] + ": " + cell
		case column == hintColumn:
			o.Hint += " " + cell
		default:
			o.Hint += " " + c.heads[i] + ": " + cell
		}
	}
	o.Hint, o.Condition = source.OneLine(o.Hint), source.OneLine(o.Condition)
	return o
}
