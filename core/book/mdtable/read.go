package mdtable

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/book"
)

// Document is a Markdown file of ours: a head of keys, some prose, and at most one table.
type Document struct {
	File    string
	Head    map[string]string
	Title   string
	Intro   string
	Columns []string
	Rows    []Record

	lastLine int // the last that is not empty
}

// Record is one row of a table.
type Record struct {
	Cells []string
	Line  int
}

// Column returns a reader for the cells under a heading; they are empty if there is no such column.
func (d *Document) Column(heading string) func(Record) string {
	for i, column := range d.Columns {
		if column == heading {
			return func(r Record) string { return r.Cells[i] }
		}
	}
	return func(Record) string { return "" }
}

// Fault makes an error that names the file and a line.
func (d *Document) Fault(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", d.File, line, fmt.Sprintf(format, args...))
}

// Read splits a file into its parts and checks its format version.
func Read(file string, src []byte) (*Document, error) {
	d := &Document{File: file, Head: map[string]string{}}
	if !utf8.Valid(src) {
		return nil, d.Fault(1, "the file is not UTF-8")
	}
	lines := strings.Split(strings.TrimPrefix(string(src), "\uFEFF"), "\n")
	body, err := d.readHead(lines)
	if err != nil {
		return nil, err
	}
	var intro []string
	var heading string
	d.lastLine = body
	for i := body; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line != "" {
			d.lastLine = i + 1
		}
		switch {
		case i == len(lines)-1 && endsInsideRow(heading, line):
			return nil, d.CutOff("it ends inside a row")
		case strings.HasPrefix(line, "|"):
			heading = cmp.Or(heading, line)
			if err := d.readRow(line, i+1); err != nil {
				return nil, err
			}
		case d.Columns != nil && line != "":
			return nil, d.Fault(i+1, "text after the start of the table; each row starts with |")
		case d.Title == "" && strings.HasPrefix(line, "# "):
			d.Title = unescape(line[2:])
		default:
			intro = append(intro, strings.TrimRight(lines[i], "\r"))
		}
	}
	d.Intro = strings.TrimSpace(strings.Join(intro, "\n"))
	return d, nil
}

func (d *Document) readHead(lines []string) (body int, err error) {
	if strings.TrimSpace(lines[0]) != "---" {
		return 0, d.Fault(1, "the file must start with a head between two lines of ---")
	}
	for i := 1; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line == "---" {
			if version, _ := strconv.Atoi(d.Head["format"]); version < 1 || version > book.FormatVersion {
				return 0, d.Fault(2, "format %q: this release reads format %d", d.Head["format"], book.FormatVersion)
			}
			return i + 1, nil
		}
		key, value, ok := strings.Cut(line, ":")
		if !ok && line != "" {
			return 0, d.Fault(i+1, "expected \"key: value\"")
		}
		value = strings.TrimSpace(value)
		if plain, err := strconv.Unquote(value); err == nil && value[0] == '"' {
			value = plain
		}
		d.Head[key] = value
	}
	return 0, d.Fault(len(lines), "the head has no closing ---")
}

func (d *Document) readRow(line string, number int) error {
	cells := splitCells(line, len(d.Columns))
	switch {
	case d.Columns == nil:
		d.Columns = cells
	case d.Rows == nil && strings.Contains(line, "-") && strings.Trim(line, "|-: ") == "":
	case len(cells) != len(d.Columns):
		return d.Fault(number, "the row has %d cells and the heading %d; write \\| for a | in a cell", len(cells), len(d.Columns))
	default:
		d.Rows = append(d.Rows, Record{cells, number})
	}
	return nil
}

func splitCells(line string, expected int) []string {
	cells := make([]string, 0, expected)
	rest := line[1:]
	for rest != "" {
		end := 0
		for {
			next := strings.IndexByte(rest[end:], '|')
			if next < 0 {
				return append(cells, cellText(rest))
			}
			end += next
			// In a code span a backslash stands for itself, except the one before a bar.
			released := end - len(strings.TrimRight(rest[:end], `\`))
			if released == 0 || released%2 == 0 && !strings.HasPrefix(strings.TrimLeft(rest, " "), "`") {
				break
			}
			end++
		}
		cells = append(cells, cellText(rest[:end]))
		rest = rest[end+1:]
	}
	return cells
}

func cellText(cell string) string {
	for len(cell) >= 8 && cell[len(cell)-8:] == "        " { // alignment is most of a table's bytes
		cell = cell[:len(cell)-8]
	}
	cell = strings.TrimSpace(cell)
	if len(cell) > 1 && cell[0] == '`' && cell[len(cell)-1] == '`' {
		return strings.ReplaceAll(cell[1:len(cell)-1], `\|`, "|")
	}
	return unescape(cell)
}

const punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"

func unescape(s string) string {
	if !strings.Contains(s, `\`) {
		return s
	}
	var b strings.Builder
	for i := 0; i < len(s); i++ {
		if s[i] == '\\' && i+1 < len(s) && strings.IndexByte(punctuation, s[i+1]) >= 0 {
			i++
		}
		b.WriteByte(s[i])
	}
	return b.String()
}
