package lists

import (
	"slices"
	"strconv"

	"ahbcheck/core/book/mdtable"
)

const selectionsFile = folder + "selections.md"

// ownPID, as a value that a selection asks for, stands for the Prüfidentifikator of the use case.
const ownPID = "own"

// selection takes some rows of one table. A name may stand for several.
type selection struct {
	table  string
	where  []assignment // each column must have one of the values
	length int          // to which the codes are cut, if not 0
}

func readSelections(src []byte) (map[string][]selection, error) {
	d, err := mdtable.Read(selectionsFile, src)
	if err != nil {
		return nil, err
	}
	name, table, where, length := d.Column("Name"), d.Column("Tabelle"), d.Column("Auswahl"), d.Column("Zeichen")
	all := map[string][]selection{}
	for _, record := range d.Rows {
		s := selection{table: table(record)}
		if name(record) == "" || s.table == "" {
			return nil, d.Fault(record.Line, "a selection needs the columns Name and Tabelle")
		}
		if s.where, err = readAssignments(where(record)); err != nil {
			return nil, d.Fault(record.Line, "%v", err)
		}
		if s.length, err = strconv.Atoi(length(record)); length(record) != "" && (err != nil || s.length < 1) {
			return nil, d.Fault(record.Line, "%q is no number of characters", length(record))
		}
		all[name(record)] = append(all[name(record)], s)
	}
	return all, d.CheckEnd(len(d.Rows), func(row int) string { return name(d.Rows[row]) })
}

// fill adds the rows of one table to a list.
func (s selection) fill(l *List, t *Table, pid string) {
	placeholders, _ := readPlaceholders(t.Placeholders) // Read has checked them
	where := s.forPID(t, pid)
	for i := range t.Rows {
		switch row := &t.Rows[i]; {
		case !row.meets(where):
			l.passed.add(row.Code, row, placeholders)
		case s.length > 0:
			l.add(row.Code[:min(s.length, len(row.Code))], row, nil)
		default:
			l.add(row.Code, row, placeholders)
		}
	}
}

// forPID puts the Prüfidentifikator in. A table that marks no code for it says nothing about it, and narrows nothing:
// the products are marked for an Anmeldung, and its rejection repeats them.
func (s selection) forPID(t *Table, pid string) (where []assignment) {
	for _, a := range s.where {
		if a.values[0] == ownPID {
			a.values = []string{pid}
			if !slices.ContainsFunc(t.Rows, func(row Row) bool { return row.meets([]assignment{a}) }) {
				continue
			}
		}
		where = append(where, a)
	}
	return where
}

// fits reports whether a table has the columns that the selection asks about. An older version may not.
func (s selection) fits(t *Table) bool {
	return !slices.ContainsFunc(s.where, func(a assignment) bool {
		return a.name != nameColumn && !slices.Contains(t.Columns, a.name)
	})
}

func (r *Row) meets(where []assignment) bool {
	for _, a := range where {
		values := r.Properties[a.name]
		if a.name == nameColumn {
			values = []string{r.Name}
		}
		if !slices.ContainsFunc(values, func(value string) bool { return slices.Contains(a.values, value) }) {
			return false
		}
	}
	return true
}
