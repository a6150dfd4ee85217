package lists

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

// Table is one version of a code list.
type Table struct {
	Name     string // "Artikel-ID": the same for all versions, and without "_"
	Version  string // empty where the codes come from other documents than the list
	Title    string
	Source   string
	Note     string   // Markdown
	Editions []string // in which this version is the one in force
	Draft    bool
	Complete bool // it has every code of its version
	// Placeholders says what the parts of codes such as 1-b:1.8.e stand for: "b = 0..65; ee = 16, 20; AGS = n8".
	Placeholders string
	Columns      []string // the names of the properties, in the order of the file
	Rows         []Row
}

// Row is a code with its properties. A code has several rows where these differ by use.
type Row struct {
	Code, Name string
	Properties map[string][]string // by column; an empty cell has no entry
}

const (
	folder     = "lists/"
	codeColumn = "Code"
	nameColumn = "Name"
	comma      = ", " // between the values of a cell
	yes, no    = "yes", "no"
)

// File is the path of the table in a folder of books.
func (t *Table) File() string {
	name := t.Name
	if t.Version != "" {
		name += "_" + t.Version
	}
	if t.Draft {
		name += "-draft"
	}
	return folder + name + ".md"
}

// Binds reports whether a code that the table lacks is certainly wrong in an edition.
func (t *Table) Binds(edition string) bool {
	return t.Complete && !t.Draft && slices.Contains(t.Editions, edition)
}

// Read reads a table. The error names the file and the line.
func Read(file string, src []byte) (*Table, error) {
	d, err := mdtable.Read(file, src)
	if err != nil {
		return nil, err
	}
	t, err := readHead(d)
	if err != nil {
		return nil, err
	}
	for _, record := range d.Rows {
		if record.Cells[0] == "" {
			return nil, d.Fault(record.Line, "the row has no code")
		}
		row := Row{Code: record.Cells[0], Name: record.Cells[1], Properties: map[string][]string{}}
		for i, column := range t.Columns {
			if values := split(record.Cells[2+i]); values != nil {
				row.Properties[column] = values
			}
		}
		t.Rows = append(t.Rows, row)
	}
	if err := d.CheckEnd(len(t.Rows), t.code); err != nil {
		return nil, err
	}
	return t, nil
}

func readHead(d *mdtable.Document) (*Table, error) {
	t := &Table{
		Name: d.Head["list"], Version: d.Head["version"], Title: d.Title, Source: d.Head["source"], Note: d.Intro,
		Editions: split(d.Head["editions"]), Draft: d.Head["draft"] == yes, Complete: d.Head["complete"] == yes,
		Placeholders: d.Head["placeholders"],
	}
	if t.Name == "" {
		return nil, d.Fault(1, `the head lacks "list: NAME"`)
	}
	for _, key := range []string{"draft", "complete"} {
		if value := d.Head[key]; value != "" && value != yes && value != no {
			return nil, d.Fault(1, "%s is %q, not yes or no", key, value)
		}
	}
	if _, err := readPlaceholders(t.Placeholders); err != nil {
		return nil, d.Fault(1, "placeholders: %v", err)
	}
	if len(d.Columns) < 2 || d.Columns[0] != codeColumn || d.Columns[1] != nameColumn {
		return nil, d.Fault(1, "the table must start with the columns %s and %s", codeColumn, nameColumn)
	}
	t.Columns = d.Columns[2:]
	return t, nil
}

func (t *Table) code(row int) string { return t.Rows[row].Code }

func split(cell string) []string {
	if cell == "" {
		return nil
	}
	return strings.Split(cell, comma)
}

// Write returns the file of a table.
func Write(t *Table) []byte {
	out := fmt.Appendf(nil, "---\nformat: %d\n", book.FormatVersion)
	draft, complete := "", no
	if t.Draft {
		draft = yes
	}
	if t.Complete {
		complete = yes
	}
	for _, line := range [][2]string{
		{"list", t.Name}, {"version", t.Version}, {"source", t.Source}, {"editions", strings.Join(t.Editions, comma)},
		{"draft", draft}, {"complete", complete}, {"placeholders", t.Placeholders},
	} {
		if value := mdtable.OneLine(line[1]); value != "" {
			out = fmt.Appendf(out, "%s: %s\n", line[0], mdtable.HeadValue(value))
		}
	}
	out = fmt.Appendf(out, "%s---\n\n# %s\n\n", mdtable.EndsLine(len(t.Rows), t.code), mdtable.Escape(t.Title))
	if t.Note != "" {
		out = fmt.Appendf(out, "%s\n\n", t.Note)
	}
	return append(out, mdtable.Table(t.cells())...)
}

func (t *Table) cells() [][]string {
	rows := [][]string{append([]string{codeColumn, nameColumn}, t.Columns...)}
	for _, row := range t.Rows {
		cells := []string{row.Code, row.Name}
		for _, column := range t.Columns {
			cells = append(cells, strings.Join(row.Properties[column], comma))
		}
		rows = append(rows, cells)
	}
	for _, cells := range rows {
		for i := range cells {
			cells[i] = mdtable.Escape(cells[i])
		}
	}
	return rows
}
