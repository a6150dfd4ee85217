package lists

import "slices"

// List is the codes that a name stands for, in one edition and use case. It is shared and must not be changed.
type List struct {
	// Tables are those that it is taken from, the best fitting version first. A CSV file has none.
	Tables []*Table
	// Binding says that a code which it lacks is wrong: no table of it is a draft, incomplete or of another edition.
	Binding bool

	chosen  index
	passed  index // the rows of its tables that it leaves out
	samples []string
	rows    []*Row // of the samples
}

// usualRows is more than the rows that one code has, so that a lookup allocates nothing.
const usualRows = 16

// Has reports whether a code is in the list.
func (l *List) Has(code []byte) bool { return l.Find(code) != nil }

// Find returns the most exact row of a code, or nil.
func (l *List) Find(code []byte) *Row { return first(&l.chosen, code) }

// Known returns the row of a code in the list's tables, whether or not the list selects it; or nil.
func (l *List) Known(code []byte) *Row {
	if row := l.Find(code); row != nil {
		return row
	}
	return first(&l.passed, code)
}

func first(x *index, code []byte) *Row {
	if rows := x.appendRows(make([]*Row, 0, usualRows), code); len(rows) > 0 {
		return rows[0]
	}
	return nil
}

// Property returns what the rows of a code have in a column. Properties narrow a code's use, so there is none if one
// of its rows leaves the cell empty. The result must not be changed.
func (l *List) Property(code []byte, column string) (values []string) {
	for i, row := range l.chosen.appendRows(make([]*Row, 0, usualRows), code) {
		switch own := row.Properties[column]; {
		case own == nil:
			return nil
		case i == 0:
			values = own
		case !slices.Equal(values, own):
			values = slices.Concat(values, own)
		}
	}
	return values
}

// Samples lists the codes in the order of their tables, each with a value in place of its placeholders.
func (l *List) Samples() []string { return slices.Clone(l.samples) }

func (l *List) add(code string, row *Row, placeholders map[string]*placeholder) {
	l.samples, l.rows = append(l.samples, l.chosen.add(code, row, placeholders)), append(l.rows, row)
}

// imported makes a list of the codes of a CSV file, in which b stands for any channel and e for any tariff.
func imported(codes []string) *List {
	anyGroup, _ := readPlaceholder([]string{"0..255"})
	placeholders := map[string]*placeholder{"b": anyGroup, "e": anyGroup}
	l := &List{Binding: true}
	for _, code := range codes {
		l.add(code, &Row{Code: code}, placeholders)
	}
	return l
}
