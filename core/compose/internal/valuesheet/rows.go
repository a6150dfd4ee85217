package valuesheet

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// row is a line that is not empty.
type row struct {
	line  int
	cells []string // trimmed, and without empty ones at the end
}

// cell returns "" for a column that the row, or the table, does not have.
func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// table is a file, split into the lines above the values and the rest.
type table struct {
	separator rune
	above     []row // titles and headings
	headings  []row // the last of those: none, or the names and perhaps a line of units
	rows      []row
}

// sampled is how many rows are looked at to tell the separator and the columns.
const sampled = 400

func findTable(data []byte) (*table, error) {
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	best, most, column := &table{}, 0, 0
	for _, separator := range ";\t,|" {
		if at, count := dateColumn(split(text, separator, sampled)); count > most {
			best.separator, most, column = separator, count, at
		}
	}
	if most == 0 {
		return nil, whyNoTable(text)
	}
	all := split(text, best.separator, len(text))
	for _, r := range all {
		if open := slices.IndexFunc(r.cells, swallowsLines); open >= 0 {
			return nil, atLine(r.line, openQuote)
		}
	}
	first := firstOfValues(all, column)
	for first > 0 && isDated(all[first-1].cell(column)) { // a time without a value is no title
		first--
	}
	best.above, best.rows = all[:first], all[first:]
	for i, r := range slices.Backward(best.above) {
		if len(r.cells) > 1 && r.cell(column) != "" && i >= first-2 {
			best.headings = best.above[i:]
			if i == first-1 && i > 0 && holdsOnlyUnits(r) {
				continue
			}
			break
		}
	}
	return best, nil
}

// whyNoTable looks for the number of days since 1900, which a spreadsheet saves for a date without a format.
func whyNoTable(text string) error {
	const days1990, days2099 = 32874, 73050
	for _, separator := range ";\t," {
		for _, r := range split(text, separator, sampled) {
			days, _, _ := strings.Cut(strings.Replace(r.cells[0], ",", ".", 1), ".")
			if n, _ := strconv.Atoi(days); len(r.cells) > 1 && isNumber(r.cells[0]) && n >= days1990 && n <= days2099 {
				return atLine(r.line, serialDate.With(short(r.cells[0])))
			}
		}
	}
	return noTable.Err()
}

func decode(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) {
		return "", isWorkbook.Err()
	}
	var unmarked encoding.Encoding = charmap.Windows1252
	if utf8.Valid(data) {
		unmarked = utf.UTF8
	}
	text, _, err := transform.String(utf.BOMOverride(unmarked.NewDecoder()), string(data))
	if err != nil || strings.Contains(text, "\x00") {
		return "", isNoText.Err()
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\x1A", "").Replace(text), nil
}

// split returns the first rows of a text.
func split(text string, separator rune, most int) (rows []row) {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for len(rows) < most {
		cells, err := r.Read()
		if err != nil { // with lazy quotes and any number of fields, only the end is one
			break
		}
		for i, cell := range cells {
			cells[i] = trim(cell)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if line, _ := r.FieldPos(0); len(cells) > 0 {
			rows = append(rows, row{line, cells})
		}
	}
	return rows
}

// trim takes off blanks, and the marks by which a spreadsheet keeps a cell as text: 'x and ="x".
func trim(cell string) string {
	cell = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' })
	if inner, ok := strings.CutPrefix(cell, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimPrefix(cell, "'")
}

// swallowsLines reports whether a cell has run on into lines of values, since its quote is never closed.
func swallowsLines(cell string) bool {
	_, rest, found := strings.Cut(cell, "\n")
	return found && strings.ContainsAny(rest, ";\t,|") && strings.ContainsAny(rest, digits)
}

// dateColumn returns the column in which most rows of several cells have a date, and their number.
func dateColumn(rows []row) (column, count int) {
	counts := map[int]int{}
	for _, r := range rows {
		for i, cell := range r.cells[:min(len(r.cells), maxColumns)] {
			if len(r.cells) > 1 && isDated(cell) {
				if counts[i]++; counts[i] > count {
					column, count = i, counts[i]
				}
			}
		}
	}
	return column, count
}

func isDated(cell string) bool {
	s, ok := readStamp(cell)
	return ok && s.Dated
}

// firstOfValues finds the first row with a date in that column. A title may have one there too, so the
// search starts after the headings, if any are known by their words.
func firstOfValues(rows []row, column int) int {
	dated := func(r row) bool { return len(r.cells) > 1 && isDated(r.cell(column)) }
	first := slices.IndexFunc(rows, dated)
	if slices.ContainsFunc(rows[:first], func(r row) bool { return namesColumns(r, column) }) {
		return first
	}
	const longestTitle = 20
	for i := first; i < min(len(rows)-1, longestTitle); i++ {
		if next := slices.IndexFunc(rows[i:], dated); next > 0 && namesColumns(rows[i], column) {
			return i + next
		}
	}
	return first
}

func namesColumns(r row, dateColumn int) bool {
	return !strings.ContainsAny(r.cell(dateColumn), digits) && mentions(r.cell(dateColumn), timeWords+startWords+endWords) &&
		slices.ContainsFunc(r.cells, namesValues)
}

func holdsOnlyUnits(r row) bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool { return unitOf(cell) != "" }) &&
		!slices.ContainsFunc(r.cells, func(cell string) bool { return mentions(cell, timeWords+startWords+endWords) })
}

// heading returns what stands above a column.
func (t *table) heading(column int) string {
	var parts []string
	for _, r := range t.headings {
		parts = append(parts, r.cell(column))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// titles returns the lines above the headings.
func (t *table) titles() []row { return t.above[:len(t.above)-len(t.headings)] }

// unitAbove returns the unit that a title names, as in "Einheit: kW".
func (t *table) unitAbove() string {
	for _, r := range t.titles() {
		if unit := unitIn(strings.Join(r.cells, " ")); unit != "" && mentions(strings.Join(r.cells, " "), "einheit unit in") {
			return unit
		}
	}
	return ""
}

// dropAsides takes out sums, remarks and repeated headings. A line that may be a value with a damaged time
// stays, and so gets its error.
func (t *table) dropAsides(l *layout) error {
	hasTime := func(r row) bool {
		return slices.ContainsFunc(l.moments, func(m moment) bool { return strings.ContainsAny(r.cell(m.column)+r.cell(m.clock), digits) })
	}
	hasNumber := func(r row) bool {
		return slices.ContainsFunc(l.values, func(column int) bool { return isNumber(r.cell(column)) })
	}
	if n := len(t.above); n > 0 && hasNumber(t.above[n-1]) && len(t.above[n-1].cells) >= len(t.rows[0].cells) {
		last := t.above[n-1]
		return atLine(last.line, badTime.With(short(last.cell(l.moments[0].column))))
	}
	lastDated := 0
	for _, r := range t.rows {
		if isDated(r.cell(l.moments[0].column)) {
			lastDated = r.line
		}
	}
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool {
		if isDated(r.cell(l.moments[0].column)) {
			return false
		}
		isSum := slices.ContainsFunc(r.cells, func(cell string) bool { return mentions(cell, sumWords) })
		isRemark := len(r.cells) == 1 && (r.cells[0][0] == '#' || r.line > lastDated && unicode.IsLetter([]rune(r.cells[0])[0]))
		return isSum || isRemark || !hasTime(r) && !hasNumber(r)
	})
	if len(t.rows) == 0 {
		return noTable.Err()
	}
	return t.refuseTornNumbers(l)
}

// refuseTornNumbers finds 12,5 in a file that commas separate: it has become two cells.
func (t *table) refuseTornNumbers(l *layout) error {
	width := len(t.rows[0].cells)
	if t.headings != nil {
		width = len(t.headings[0].cells)
	}
	for _, r := range t.rows {
		for _, column := range l.values {
			next := r.cell(column + 1)
			if t.separator == ',' && len(r.cells) > width && next != "" && strings.Contains(digits, next[:1]) {
				return atLine(r.line, tornNumber.With(short(r.cell(column)+","+next)))
			}
		}
	}
	return nil
}
