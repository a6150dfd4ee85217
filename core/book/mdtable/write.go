package mdtable

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// widest is the width up to which a column is aligned; one long cell must not widen all rows.
const widest = 48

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

var escaper = strings.NewReplacer(`\`, `\\`, "|", `\|`, "<", `\<`, "`", "\\`", "*", `\*`, "](", `]\(`, "&#", `\&#`)

// Escape makes text safe for a cell: on one line, and neither markup nor a link.
func Escape(s string) string { return escaper.Replace(OneLine(s)) }

// OneLine puts single blanks between the words of s, and drops control characters.
func OneLine(s string) string {
	blank := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(s, "\uFFFD"), blank), " ")
}
