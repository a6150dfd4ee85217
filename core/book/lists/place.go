package lists

import (
	"slices"
	"strings"
	"sync"

	"ahbcheck/ahbdocs/general"
	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// Place is a data element, in a message or only in a book.
type Place struct {
	Tag, Element string     // "PIA", "7140"
	Row          *book.Node // of the data element; nil if no book has one
	// Beside returns what the message has in another data element of the segment. Where it is nil or
	// returns nothing, the codes in the book count.
	Beside func(element string) string
}

// Names returns the lists from which a place takes its codes: those that the conditions of its row demand, or
// else the usual ones of ahbdocs/general/names.de.md.
func (s *Shelf) Names(p Place) ([]string, error) {
	if names, err := s.demandedBy(p.Row); err != nil || names != nil {
		return slices.Clone(names), err
	}
	return p.usual(), nil
}

// Entry says what a code at a place is, also if it is wrong there or in this edition.
func (s *Shelf) Entry(p Place, code string) (Entry, error) {
	names, err := s.demandedBy(p.Row)
	usual := p.usual()
	if err != nil || code == "" || names == nil && usual == nil {
		return Entry{}, err
	}
	var key book.Key
	if p.Row != nil {
		key = p.Row.Book.Key
	}
	// All are loaded before any is searched, so that the page's requests tell nothing of the code.
	var sources []*List
	for _, name := range names {
		l, err := s.List(name, key.Edition, key.PID)
		if err != nil {
			return Entry{}, err
		} else if l != nil {
			sources = append(sources, l)
		}
	}
	for _, name := range usual {
		l, err := s.allVersions(name)
		if err != nil {
			return Entry{}, err
		}
		sources = append(sources, l)
	}
	// The row for this use has the best name.
	for _, find := range []func(*List, []byte) *Row{(*List).Find, (*List).Known} {
		for _, l := range sources {
			if row := find(l, []byte(code)); row != nil && row.Name != "" {
				return Entry{l.tableOf(row), *row, code}, nil
			}
		}
	}
	return Entry{}, nil
}

// allVersions is a table with the codes of any edition, whatever CSV file takes its place in the check.
func (s *Shelf) allVersions(name string) (*List, error) {
	const anyEdition = "*"
	return s.lists.Get([3]string{name, anyEdition}, func() (l *List, err error) {
		l = new(List)
		l.Tables, err = s.versionsOf(name)
		for _, t := range l.Tables {
			selection{}.fill(l, t, "")
		}
		return l, err
	})
}

// demandedBy returns the lists in which a row's conditions look its value up.
func (s *Shelf) demandedBy(row *book.Node) ([]string, error) {
	if row == nil || len(row.Cell) == 0 {
		return nil, nil
	}
	return s.demanded.Get(row, func() (names []string, err error) {
		numbers := row.Cell.Names()
		if len(numbers) == 0 {
			return nil, nil
		}
		all, err := s.books.Conditions(row.Book.Key)
		if err != nil {
			return nil, err
		}
		all = all.For(row.Book.PID)
		for _, number := range numbers {
			if c := all.Find(number); c != nil && c.HasFormula() {
				if f, err := formula.Parse(c.Formula); err == nil { // the check names a broken formula
					names = appendDemanded(names, f)
				}
			}
		}
		return names, nil
	})
}

// appendDemanded passes over a list that stands under "not" or in the guard of an "if": the value need not be in it.
func appendDemanded(names []string, f *formula.Node) []string {
	var parts []*formula.Node
	switch f.Op {
	case formula.InList:
		if f.Args[0].Op == formula.Value && !f.Negated && !slices.Contains(names, f.Text) {
			return append(names, f.Text)
		}
	case formula.And, formula.Or, formula.Xor, formula.In:
		parts = f.Args
	case formula.If:
		parts = f.Args[1:]
	default:
	}
	for _, part := range parts {
		names = appendDemanded(names, part)
	}
	return names
}

// usualPlaces is no sync.OnceValue, which would keep the table in the browser's lean engine.
var usualPlaces struct {
	sync.Once
	rows [][]string
}

// usual returns the tables that names.de.md has for the place.
func (p Place) usual() (tables []string) {
	const segment, element, own, group, lists = 0, 1, 2, 3, 4
	usualPlaces.Do(func() { usualPlaces.rows = general.Cells(general.Names) })
	for _, c := range usualPlaces.rows {
		if c[element] == p.Element && c[segment] == p.Tag && p.has(c[own]) && p.liesIn(c[group]) {
			tables = append(tables, strings.Fields(c[lists])...)
		}
	}
	return tables
}

// has tries a cell such as "7143=Z11/Z12" on the place's segment.
func (p Place) has(test string) bool {
	element, codes, _ := strings.Cut(test, "=")
	if test == "" {
		return true
	}
	if p.Beside != nil {
		if value := p.Beside(element); value != "" {
			return slices.Contains(strings.Split(codes, "/"), value)
		}
	}
	return p.Row != nil && allows(p.Row.Segment(), test)
}

// liesIn tries a cell such as "CCI 7059=15" on the row that opens the place's group.
func (p Place) liesIn(cell string) bool {
	if cell == "" || p.Row == nil {
		return cell == ""
	}
	tag, test, _ := strings.Cut(cell, " ")
	opener := p.Row.Segment().Parent.Segment()
	return opener != nil && opener.Row.Segment == tag && allows(opener, test)
}

// allows reports whether a segment's rows have one of the codes in a test.
func allows(segment *book.Node, test string) bool {
	element, codes, _ := strings.Cut(test, "=")
	wanted := func(code *book.Node) bool { return slices.Contains(strings.Split(codes, "/"), code.Row.Code) }
	return slices.ContainsFunc(segment.Children, func(n *book.Node) bool {
		return rowpath.ElementID(n) == element && slices.ContainsFunc(n.Children, wanted)
	})
}
