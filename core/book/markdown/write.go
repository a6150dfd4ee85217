package markdown

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/book"
)

// widest is the width up to which a column is aligned; one long cell must not widen all rows.
const widest = 48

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
			row[i] = Escape(cell)
		}
		rows = append(rows, row)
	}
	title := b.PID + " " + b.Name
	if b.PID == "" {
		title = "MIG " + b.Type + " " + b.Version
	}
	return write(b.Meta, title, b.Intro, withoutEmptyColumns(rows, 6))
}

// WriteConditions prints a conditions.md.
func WriteConditions(c *book.Conditions) []byte {
	rows := [][]string{{"Nr", "Art", "Formel", "Text", "English"}}
	for _, entry := range c.List {
		formula := oneLine(entry.Formula)
		if formula != "" {
			formula = "`" + strings.ReplaceAll(formula, "|", `\|`) + "`"
		}
		rows = append(rows, []string{Escape(entry.Number), string(entry.Kind), formula, Escape(entry.Text), Escape(entry.English)})
	}
	return write(c.Meta, "Bedingungen "+c.Type+" "+c.Version, c.Intro, withoutEmptyColumns(rows, 3))
}

func write(meta book.Meta, title, intro string, rows [][]string) []byte {
	var out bytes.Buffer
	out.WriteString("---\nformat: " + strconv.Itoa(book.FormatVersion) + "\n")
	for _, key := range headKeys(&meta) {
		var value string
		if key.one != nil {
			value = *key.one
		} else {
			value = strings.Join(*key.many, ", ")
		}
		if value = oneLine(value); value != "" {
			out.WriteString(key.name + ": " + HeadValue(value) + "\n")
		}
	}
	out.WriteString("---\n\n# " + Escape(title) + "\n\n")
	if intro != "" {
		out.WriteString(intro + "\n\n")
	}
	out.Write(Table(rows))
	return out.Bytes()
}

// HeadValue quotes a value of the head where YAML would misread it.
func HeadValue(value string) string {
	first, _ := utf8.DecodeRuneInString(value)
	if !unicode.IsLetter(first) && !unicode.IsDigit(first) || strings.Contains(value, ": ") ||
		strings.Contains(value, " #") || strings.HasSuffix(value, ":") {
		return strconv.Quote(value)
	}
	return value
}

// Table aligns rows of escaped cells, the first of which is the heading.
func Table(rows [][]string) []byte {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			if n := utf8.RuneCountInString(cell); n <= widest {
				widths[i] = max(widths[i], n)
			}
		}
	}
	var out bytes.Buffer
	for r, row := range rows {
		for i, cell := range row {
			out.WriteString("| " + cell + strings.Repeat(" ", 1+max(0, widths[i]-utf8.RuneCountInString(cell))))
		}
		out.WriteString("|\n")
		if r == 0 {
			for _, width := range widths {
				out.WriteString("|" + strings.Repeat("-", width+2))
			}
			out.WriteString("|\n")
		}
	}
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

var escaper = strings.NewReplacer(`\`, `\\`, "|", `\|`, "<", `\<`, "`", "\\`", "*", `\*`, "](", `]\(`, "&#", `\&#`)

// Escape makes text safe for a cell: on one line, and neither markup nor a link.
func Escape(s string) string { return escaper.Replace(oneLine(s)) }

func oneLine(s string) string {
	blank := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(s, "\uFFFD"), blank), " ")
}
