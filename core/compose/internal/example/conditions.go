package example

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// condition is a formula, or a package with the numbers of its prerequisites.
type condition struct {
	root          *formula.Node
	patterns      []cond.Pattern
	prerequisites []string
	harmless      bool // it is known, and cannot keep its row from applying
}

type conditions map[string]condition

func (g *Generator) conditionsOf(key book.Key) (conditions, error) {
	if known, ok := g.folders.Load(key); ok {
		return known.(conditions), nil
	}
	list, err := g.books.Conditions(key)
	if err != nil {
		return nil, err
	}
	all := conditions{}
	for _, entry := range list.For(key.PID).List {
		all[entry.Number] = readCondition(entry)
	}
	g.folders.Store(key, all)
	return all, nil
}

// readCondition takes what it cannot read for unknown; the engine reports that.
func readCondition(entry book.Condition) condition {
	if entry.Kind == book.Package {
		prerequisite, _ := expr.ParseExpr(entry.Formula)
		return condition{prerequisites: prerequisite.Names(), harmless: prerequisite == nil}
	}
	root, err := formula.Parse(entry.Formula)
	if err != nil {
		return condition{harmless: entry.Kind == book.Hint}
	}
	parsed, _ := cond.Parse(entry.Formula)
	n := root.Unscoped()
	always := n.Op == formula.Times && n.Min > 0 && len(n.Args) == 0
	return condition{root: root, patterns: parsed.Patterns(), harmless: always || entry.Kind == book.Hint || root.Has(formula.Value)}
}

// of returns the formulas that a row's status depends on.
func (all conditions) of(row *book.Node) (found []condition) {
	names := row.Cell.Names()
	for _, name := range slices.Clone(names) {
		names = append(names, all[name].prerequisites...)
	}
	for _, name := range names {
		if c := all[name]; c.root != nil {
			found = append(found, c)
		}
	}
	return found
}

// need is how much a table wants a row.
type need uint8

const (
	unused need = iota
	allowed
	wished   // Soll
	wanted   // Muss under a condition
	required // Muss, whatever else the message holds
)

func (all conditions) need(row *book.Node) need {
	if row.Book.PID == "" {
		return needInMIG(row)
	}
	if row.Row.Segment == "UNH" && row.Kind == book.SegmentNode {
		return required
	}
	most := allowed
	if row.Undecided {
		most = wanted
	}
	for _, clause := range row.Cell {
		guarded := slices.ContainsFunc(clause.Expr.Names(), func(name string) bool { return !all[name].harmless })
		switch {
		case clause.Status.Binding() && !guarded:
			return required
		case clause.Status.Binding():
			most = wanted
		case clause.Status == expr.Soll || clause.Status == expr.S:
			most = max(most, wished)
		}
	}
	if row.Kind == book.ElementNode && row.Cell == nil {
		for _, code := range row.Children {
			most = max(most, all.need(code))
		}
	}
	return most
}

func needInMIG(row *book.Node) need {
	if row.Kind == book.GroupNode && row.Row.Status == "" {
		row = row.Segment()
	}
	switch row.Row.Status {
	case "M", "R", "":
		return required
	case "N":
		return unused
	}
	return allowed
}
