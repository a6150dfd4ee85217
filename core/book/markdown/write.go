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
	rows := [][]string{{"Nr", "Art", "Formel", "Text", "English", "Ungeprüft", "Unchecked", "Rest"}}
	for _, entry := range c.List {
		formula := mdtable.OneLine(entry.Formula)
		if formula != "" {
			formula = "`" + strings.ReplaceAll(formula, "|", `\|`) + "`"
		}
		rest := ""
		if entry.Gap.Outside {
			rest = restOutside
		}
		rows = append(rows, []string{
			mdtable.Escape(entry.Number), string(entry.Kind), formula, mdtable.Escape(entry.Text), mdtable.Escape(entry.English),
			mdtable.Escape(entry.Gap.Words.DE), mdtable.Escape(entry.Gap.Words.EN), rest,
		})
	}
	ends := mdtable.EndsLine(len(c.List), conditionNames(c))
	return write(c.Meta, ends, "Bedingungen "+c.Type+" "+c.Version, c.Intro, withoutEmptyColumns(rows, 3))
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
