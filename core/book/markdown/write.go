package markdown

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

// WriteBook prints an AHB table or a MIG.
func WriteBook(b *book.Book) []byte {
	rows := [][]string{{"Gruppe", "Segment", "DE", "Code", "Name", "Status", "Max", "Format", "Regel", "Hinweis", "Mangel"}}
	for _, r := range b.Rows {
		most := ""
		if r.Max > 0 {
			most = strconv.Itoa(r.Max)
		}
		row := []string{r.Group, r.Segment, r.Element, r.Code, r.Name, r.Status, most, r.Format, r.Rule, r.Note, r.Defect}
		for i, cell := range row {
			row[i] = mdtable.Escape(cell)
		}
		rows = append(rows, row)
	}
	title := b.PID + " " + b.Name
	if b.PID == "" {
		title = "MIG " + b.Type + " " + b.Version
	}
	return write(b.Meta, mdtable.EndsLine(len(b.Rows), rowNames(b)), title, b.Intro, withoutEmptyColumns(rows, 6))
}

// WriteConditions prints a conditions.md.
func WriteConditions(c *book.Conditions) []byte {
	rows := [][]string{{"Nr", "Art", "Formel", "Text", "English", "Ungeprüft", "Unchecked", "Rest", "Mangel", "PID"}}
	for _, entry := range c.List {
		rows = append(rows, conditionRow(entry, nil))
		for _, e := range c.Exceptions {
			if e.Number == entry.Number {
				rows = append(rows, conditionRow(e.Condition, e.PIDs))
			}
		}
	}
	ends := mdtable.EndsLine(len(rows)-1, func(i int) string { return rows[i+1][0] })
	return write(c.Meta, ends, "Bedingungen "+c.Type+" "+c.Version, c.Intro, withoutEmptyColumns(rows, 3))
}

func conditionRow(c book.Condition, pids []string) []string {
	formula := mdtable.OneLine(c.Formula)
	if formula != "" {
		formula = "`" + strings.ReplaceAll(formula, "|", `\|`) + "`"
	}
	rest, defect := "", ""
	if c.Scrap {
		defect = scrap
	}
	if c.Gap.Outside {
		rest = restOutside
	}
	return []string{
		mdtable.Escape(c.Number), string(c.Kind), formula, mdtable.Escape(c.Text), mdtable.Escape(c.English),
		mdtable.Escape(c.Gap.Words.DE), mdtable.Escape(c.Gap.Words.EN), rest, defect, mdtable.Escape(strings.Join(pids, ", ")),
	}
}

func write(meta book.Meta, ends, title, intro string, rows [][]string) []byte {
	var out bytes.Buffer
	out.WriteString("---\nformat: " + strconv.Itoa(book.FormatVersion) + "\n")
	for _, key := range headKeys(&meta) {
		var value string
		if key.one != nil {
			value = *key.one
		} else {
			value = strings.Join(*key.many, ", ")
		}
		if value = mdtable.OneLine(value); value != "" {
			out.WriteString(key.name + ": " + mdtable.HeadValue(value) + "\n")
		}
	}
	out.WriteString(ends + "---\n\n# " + mdtable.Escape(title) + "\n\n")
	if intro != "" {
		out.WriteString(intro + "\n\n")
	}
	out.Write(mdtable.Table(rows))
	return out.Bytes()
}

func withoutEmptyColumns(rows [][]string, required int) [][]string {
	for column := len(rows[0]) - 1; column >= required; column-- {
		if !slices.ContainsFunc(rows[1:], func(row []string) bool { return row[column] != "" }) {
			for i := range rows {
				rows[i] = slices.Delete(rows[i], column, column+1)
			}
		}
	}
	return rows
}
