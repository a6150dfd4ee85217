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
	list := e.World.List(name)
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
	list, top := e.World.List(name), len(e.values)
	for i := range codes {
		if list == nil {
			e.unsure = true
			e.lack("list", name)
			break
		}
		code := e.text(&codes[i])
		e.unsure = e.unsure || e.OnlyBinding && !list.Binding
		cell := list.Property(code, column)
		if cell != nil {
			e.lookedUp(name, list, code, column)
		}
		for _, text := range cell {
			e.values = append(e.values, value{text: []byte(text)})
		}
	}
	return e.values[top:]
}

func (e *Env) lookedUp(name string, list *lists.List, code []byte, column string) {
	if e.Trace != nil {
		e.Trace.Lookups = append(e.Trace.Lookups, Lookup{name, list, string(code), column})
	}
}

// ReadsLists reports whether the formula looks into a code list.
func (x *Expr) ReadsLists() bool { return x.Has(formula.InList, formula.Property) }
