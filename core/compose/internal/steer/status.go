package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// Status is what a row's status says, as goals (docs/checking.md, Expressions).
type Status struct {
	Demands Goal // if absent, it is missing
	Allows  Goal // it may be there
	Holds   Goal // it may be there, with its value
	Takes   Goal // as Holds, but no format is met merely because its prerequisite is false
}

// Status reads the status of a row.
func (b *Book) Status(row *book.Node) Status {
	status, ok := b.statuses[row]
	if !ok {
		status = b.StatusWith(row, nil)
		b.statuses[row] = status
	}
	return status
}

// StatusWith reads the status as if one condition counted, even if it is a hint. That tells in which branch a hint stands.
func (b *Book) StatusWith(row *book.Node, counted *Condition) Status {
	cell := func(r reading) Goal {
		clauses := Any{}
		for _, clause := range row.Cell {
			if r.question != expr.Demands || clause.Status.Binding() {
				clauses = append(clauses, r.goal(clause.Expr))
			}
		}
		if row.Cell == nil && r.question != expr.Demands {
			return All{}
		}
		return clauses
	}
	return Status{
		Demands: cell(reading{b, counted, expr.Demands, true}), Allows: cell(reading{b, counted, expr.Allows, false}),
		Holds: cell(reading{b, counted, expr.Holds, false}), Takes: cell(reading{b, counted, expr.Holds, true}),
	}
}

// reading is a question that is put to an expression.
type reading struct {
	*Book
	counted  *Condition
	question expr.Question
	strict   bool // a false prerequisite turns its format off, and all around it; so it is in a branch
}

func (r reading) isHint(c *Condition) bool { return c.Kind == book.Hint && c != r.counted }

func (r reading) goal(e *expr.Expr) Goal {
	switch {
	case e == nil:
		return All{}
	case len(e.Args) == 0:
		return r.leaf(r.Condition(e.Name))
	case r.areCases(e):
		return All(mapped(e.Args, r.oneCase))
	case e.Op >= expr.Xor, r.areCounts(e):
		return r.alternatives(e)
	case r.isConditional(e) && !r.strict:
		return r.implication(e)
	}
	// Formats that all have a prerequisite leave nothing for a value that meets none of these.
	r.strict = r.strict || !slices.ContainsFunc(e.Args, func(arg *expr.Expr) bool { return !r.onlyHints(arg) && !r.isConditional(arg) })
	return All(mapped(e.Args, r.goal))
}

func (r reading) leaf(c *Condition) Goal {
	switch {
	case r.isHint(c), c.Constrains() && r.question != expr.Holds:
		return All{}
	case c.Prerequisite != nil:
		return All{Is{c, true}, reading{r.Book, nil, expr.Holds, true}.goal(c.Prerequisite)}
	}
	return Is{c, true}
}

func (r reading) alternatives(e *expr.Expr) Goal {
	r.strict = true
	branches := e.Args
	if r.question == expr.Demands {
		branches = slices.DeleteFunc(slices.Clone(branches), r.onlyHints)
	}
	goals := mapped(branches, r.goal)
	switch {
	case len(goals) == 0:
		return All{}
	case r.question != expr.Demands || e.Op != expr.Xor || r.some(e, (*Condition).Constrains):
		return Any(goals)
	}
	exactlyOne := Any{}
	for i, one := range goals {
		exactlyOne = append(exactlyOne, All{one, Not(Any(slices.Concat(goals[:i], goals[i+1:])))})
	}
	return exactlyOne
}

// implication reads a format beside its prerequisite: it applies where that holds.
func (r reading) implication(e *expr.Expr) Goal {
	if r.question != expr.Holds {
		return All{}
	}
	var premise, conclusion All
	for _, arg := range e.Args {
		if r.isPremise(arg) {
			premise = append(premise, r.goal(arg))
		} else {
			conclusion = append(conclusion, r.goal(arg))
		}
	}
	return Any{conclusion, Not(premise)}
}

func (r reading) oneCase(e *expr.Expr) Goal {
	if len(e.Args) > 0 && r.question != expr.Demands {
		return r.implication(e)
	}
	return r.goal(e)
}

// some reports whether a condition in e that is no hint is of some kind.
func (r reading) some(e *expr.Expr, is func(*Condition) bool) bool {
	return slices.ContainsFunc(e.Names(), func(name string) bool { return !r.isHint(r.Condition(name)) && is(r.Condition(name)) })
}

func (r reading) onlyHints(e *expr.Expr) bool {
	return !r.some(e, func(*Condition) bool { return true })
}

func (r reading) isPremise(e *expr.Expr) bool {
	return !r.onlyHints(e) && !r.some(e, (*Condition).Constrains)
}

func (r reading) isConditional(e *expr.Expr) bool {
	return e.Op == expr.Then && r.some(e, (*Condition).Constrains) && slices.ContainsFunc(e.Args, r.isPremise)
}

// areCases reports whether alternatives are constraints of the form "if … then", which each bind where they apply.
func (r reading) areCases(e *expr.Expr) bool {
	cases := 0
	for _, arg := range e.Args {
		if len(arg.Args) == 0 && r.some(arg, (*Condition).IsCase) {
			cases++
		} else if arg.Op != expr.And {
			return false
		}
	}
	return e.Op >= expr.Xor && cases > 1
}

// IsCase reports whether the condition is a constraint of the form "if … then", which asks for nothing elsewhere.
func (c *Condition) IsCase() bool {
	return c.Constrains() && c.Root.Unscoped().Op == formula.If && len(c.Root.Unscoped().Args) == 2
}

// areCounts reports whether e joins repetitions "for each" by ∧. Each counts its own things, and may find none.
func (r reading) areCounts(e *expr.Expr) bool {
	counts := 0
	for _, arg := range e.Args {
		if len(arg.Args) == 0 && r.Condition(arg.Name).Repeats() && r.Condition(arg.Name).Root.Unscoped().Args != nil {
			counts++
		} else if !r.onlyHints(arg) {
			return false
		}
	}
	return counts > 1
}
