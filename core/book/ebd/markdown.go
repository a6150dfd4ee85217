package ebd

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
)

var (
	treeColumns = []string{"Schritt", "Frage", "Antwort", "Weiter", "Code", "Cluster", "Bedeutung", "Hinweis", "Vorab"}
	listColumns = []string{"Code", "Nutzung", "Cluster", "Bedeutung", "Hinweis", "Bedingung"}
)

type headKey struct {
	name string
	one  *string
	many *[]string
}

func (t *Tree) head() []headKey {
	return []headKey{
		{name: "edition", one: &t.Edition}, {name: "tree", one: &t.Name}, {name: "name", one: &t.Title},
		{name: "process", one: &t.Process}, {name: "section", one: &t.Section}, {name: "role", one: &t.Role},
		{name: "source", one: &t.Source}, {name: "published", one: &t.Published}, {name: "partial", one: &t.Partial},
		{name: "pids", many: &t.PIDs}, {name: "refers", many: &t.Refers},
		{name: "remark", one: &t.Remark},
	}
}

// Markdown prints the tree, with one row for each outcome. Its texts must be of one line each.
func (t *Tree) Markdown() []byte {
	out := []byte("---\nformat: " + strconv.Itoa(book.FormatVersion) + "\n")
	for _, key := range t.head() {
		var value string
		if key.one != nil {
			value = *key.one
		} else {
			value = strings.Join(*key.many, ", ")
		}
		if value != "" {
			out = append(out, key.name+": "+mdtable.HeadValue(value)+"\n"...)
		}
	}
	rows := t.rows()
	out = append(out, mdtable.EndsLine(t.rowNames())...)
	out = append(out, "---\n\n# "+mdtable.Escape(t.Name+" "+t.Title)+"\n"...)
	if len(rows) == 0 {
		return out
	}
	for _, row := range rows {
		for i := range row {
			row[i] = mdtable.Escape(row[i])
		}
	}
	columns := treeColumns
	if t.IsList() {
		columns = listColumns
	}
	return slices.Concat(out, []byte("\n"), mdtable.Table(slices.Insert(rows, 0, columns)))
}

func (t *Tree) rows() (rows [][]string) {
	if t.IsList() {
		for _, o := range t.Listed {
			rows = append(rows, []string{o.Code, o.Usage, o.Cluster, o.Meaning, o.Hint, o.Condition})
		}
		return rows
	}
	for _, step := range t.Steps {
		for _, o := range step.Outcomes {
			rows = append(rows, []string{step.Number, step.Question, o.Answer, o.Next, o.Code, o.Cluster, o.Meaning, o.Hint, step.Preface})
			step = Step{} // only a step's first row names it
		}
	}
	return rows
}

// Read reads a tree. An error names the file and the line.
func Read(file string, src []byte) (*Tree, error) {
	d, err := mdtable.Read(file, src)
	if err != nil {
		return nil, err
	}
	t := new(Tree)
	for _, key := range t.head() {
		if value := d.Head[key.name]; key.one != nil {
			*key.one = value
		} else if value != "" {
			*key.many = strings.Split(strings.ReplaceAll(value, " ", ""), ",")
		}
	}
	if !IsName(t.Name) || t.File() != file {
		return nil, d.Fault(1, "the head must give the edition and the tree (E_0020) or list (S_0055) that the path has")
	}
	for _, row := range d.Rows {
		if err := t.addRow(d, row); err != nil {
			return nil, err
		}
	}
	if err := t.checkEnd(d); err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Tree) addRow(d *mdtable.Document, row mdtable.Record) error {
	cell := func(heading string) string { return d.Column(heading)(row) }
	o := Outcome{Code: cell("Code"), Cluster: cell("Cluster"), Meaning: cell("Bedeutung"), Hint: cell("Hinweis")}
	if t.IsList() {
		if o.Code == "" {
			return d.Fault(row.Line, "each row of a list needs a Code")
		}
		o.Usage, o.Condition = cell("Nutzung"), cell("Bedingung")
		t.Listed = append(t.Listed, o)
		return nil
	}
	o.Answer, o.Next = cell("Antwort"), cell("Weiter")
	if o.Answer != "" && o.Answer != Yes && o.Answer != No {
		return d.Fault(row.Line, "Antwort is %s, %s or empty, not %q", Yes, No, o.Answer)
	}
	if number := cell("Schritt"); number != "" {
		t.Steps = append(t.Steps, Step{Number: number, Question: cell("Frage"), Preface: cell("Vorab")})
	} else if t.Steps == nil {
		return d.Fault(row.Line, "the first row needs a Schritt")
	}
	last := &t.Steps[len(t.Steps)-1]
	last.Outcomes = append(last.Outcomes, o)
	return nil
}
