package evaluate

import (
	"ahbcheck/core/book/lists"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// Lookup is a look into a code list, as a trace records it.
type Lookup struct {
	Name   string
	List   *lists.List
	Code   string
	Column string // whose values were read, if any
}

// inList evaluates "in list" for one value.
//
// A list that is not binding still rules the row's own value out, and Env.OnlyBinding then tells that this is a mere
// warning. But no other row may depend on a code that such a list has never heard of.
func (e *Env) inList(x *Expr, code []byte) expr.Truth {
	name := x.Source.Text
	list := e.opened(x, name).list
	if list == nil {
		if truth := e.World.Listed(name, code); truth != expr.Unknown {
			return truth
		}
		return e.lack("list", name)
	}
	e.lookedUp(name, list, code, "")
	switch {
	case e.OnlyBinding && !list.Binding:
		return expr.Unknown
	case list.Has(code):
		return expr.True
	case list.Binding || x.lenient || list.Known(code) != nil:
		return expr.False
	}
	return e.lack("list", name)
}

// property pushes the values of property(term, "list", "column").
func (e *Env) property(x *Expr) []value {
	codes := e.terms(x.args[0])
	name, column := x.args[1].Source.Text, x.args[2].Source.Text
	opened, top := e.opened(x, name), len(e.values)
	list := opened.list
	for i := range codes {
		if list == nil {
			e.unsure = true
			e.lack("list", name)
			break
		}
		code := e.text(&codes[i])
		e.unsure = e.unsure || e.OnlyBinding && !list.Binding
		if cell := opened.cell(code, column); cell != nil {
			e.lookedUp(name, list, code, column)
			e.values = append(e.values, cell...)
		}
	}
	return e.values[top:]
}

// openList is a list as one part of a formula reads it. That belongs to one book, and so always gets the same list.
type openList struct {
	list  *lists.List
	cells map[string][]value // by code
}

func (e *Env) opened(x *Expr, name string) *openList {
	opened := e.lists[x]
	if opened == nil {
		if opened = (&openList{list: e.World.List(name), cells: map[string][]value{}}); e.lists == nil {
			e.lists = map[*Expr]*openList{}
		}
		e.lists[x] = opened
	}
	return opened
}

func (l *openList) cell(code []byte, column string) []value {
	const mostCodes = 256 // a message uses few
	cell, known := l.cells[string(code)]
	if known {
		return cell
	}
	for _, text := range l.list.Property(code, column) {
		cell = append(cell, value{text: []byte(text)})
	}
	if len(l.cells) < mostCodes {
		l.cells[string(code)] = cell
	}
	return cell
}

func (e *Env) lookedUp(name string, list *lists.List, code []byte, column string) {
	if e.Trace != nil {
		e.Trace.Lookups = append(e.Trace.Lookups, Lookup{name, list, string(code), column})
	}
}

// ReadsLists reports whether the formula looks into a code list.
func (x *Expr) ReadsLists() bool { return x.Has(formula.InList, formula.Property) }
