package compile_test

// A second evaluator of status expressions. It follows the section "Expressions" of docs/checking.md line by line,
// and shares only the parsers with the engine. Keep it so: it is worth something only while it is written from that
// page, and not from the code that it is compared with.

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// A truth is ordered, so that Kleene's "and" is the minimum and his "or" the maximum.
type truth int

const (
	no truth = iota
	maybe
	yes
)

func (t truth) not() truth { return yes - t }

func (t truth) String() string { return [...]string{"false", "unknown", "true"}[t] }

// A world gives each condition its value, by number.
type world map[string]truth

// traits are all that an expression needs to know of a condition.
type traits struct {
	guard, constraint bool // a hint is neither
	ifThen            bool // a constraint "if … then" without "else"
	repetition        bool
	forEach           bool // a repetition that counts "for each", or is unread
	prerequisite      bool // its number is below 500
}

func traitsOf(number string, c *book.Condition) traits {
	n, _ := strconv.Atoi(number)
	var root *formula.Node
	if c != nil && c.Kind != book.Hint && c.Formula != "" {
		root, _ = formula.Parse(c.Formula)
	}
	t := traits{prerequisite: n >= 1 && n < 500}
	switch {
	case c != nil && c.Kind == book.Hint, root == nil && n >= 500 && n < 900:
	case n >= 2000, root != nil && root.Has(formula.Times):
		t.guard, t.repetition, t.forEach = true, true, root == nil
		if root != nil {
			root.Walk(func(f *formula.Node) { t.forEach = t.forEach || f.Op == formula.Times && len(f.Args) > 0 })
		}
	case n >= 900, strings.HasPrefix(number, "UB"), root != nil && root.Has(formula.Value):
		t.constraint = true
		t.ifThen = root != nil && root.Unscoped().Op == formula.If && len(root.Unscoped().Args) == 2
	default:
		t.guard = true
	}
	return t
}

// A term is an expression whose conditions have their traits.
type term struct {
	op       expr.Op
	name     string
	traits   traits
	needs    *term // the prerequisite of a package
	operands []*term
}

// termOf looks the conditions of an expression up. In the prerequisite of a package, constraints count as guards.
func termOf(e *expr.Expr, conditions *book.Conditions, inPackage bool) *term {
	t := &term{op: e.Op, name: e.Name}
	switch e.Op {
	case expr.Ref:
		t.traits = traitsOf(e.Name, conditions.Find(e.Name))
		if inPackage && t.traits.constraint {
			t.traits = traits{guard: true}
		}
	case expr.Package:
		t.traits.guard = true
		if c := conditions.Find(e.Name); c != nil && c.Kind == book.Package {
			t.name = ""
			if needs, err := expr.ParseExpr(c.Formula); err == nil {
				t.needs = termOf(needs, conditions, true)
			}
		}
	default:
		for _, arg := range e.Args {
			t.operands = append(t.operands, termOf(arg, conditions, inPackage))
		}
	}
	return t
}

func (t *term) hasGuard() bool {
	return t.traits.guard || slices.ContainsFunc(t.operands, (*term).hasGuard)
}

func (t *term) hasConstraint() bool {
	return t.traits.constraint || slices.ContainsFunc(t.operands, (*term).hasConstraint)
}

func (t *term) hintsAlone() bool { return !t.hasGuard() && !t.hasConstraint() }

func (t *term) hasBranches() bool { return t.op == expr.Or || t.op == expr.Xor }

func (t *term) isPremise() bool { return t.hasGuard() && !t.hasConstraint() }

func (t *term) isConditional() bool {
	return t.op == expr.Then && t.hasConstraint() && slices.ContainsFunc(t.operands, (*term).isPremise)
}

func split(terms []*term, test func(*term) bool) (pass, fail []*term) {
	for _, t := range terms {
		if test(t) {
			pass = append(pass, t)
		} else {
			fail = append(fail, t)
		}
	}
	return pass, fail
}

// reread changes a term as "What is read before the questions are asked" says.
func (t *term) reread() *term {
	for _, operand := range t.operands {
		operand.reread()
	}
	if t.op == expr.And {
		t.joinRepetitions()
	}
	if t.hasBranches() {
		t.joinIfThens()
	}
	return t
}

func (t *term) joinIfThens() {
	ifThens, others := split(t.operands, func(b *term) bool { return b.traits.ifThen })
	_, misfits := split(others, func(b *term) bool { return b.op == expr.And && b.hasGuard() && b.hasConstraint() })
	if len(ifThens) < 2 || len(misfits) > 0 {
		return
	}
	t.op = expr.And
	for _, branch := range others {
		branch.op = expr.Then
	}
}

func (t *term) joinRepetitions() {
	repetitions, others := split(t.operands, func(o *term) bool { return o.traits.repetition })
	if len(repetitions) < 2 || !slices.ContainsFunc(repetitions, func(r *term) bool { return r.traits.forEach }) {
		return
	}
	if picking, _ := split(repetitions, func(r *term) bool { return r.traits.prerequisite }); len(picking) > 0 {
		repetitions = picking
	}
	t.operands = slices.Concat(others, []*term{{op: expr.Or, operands: repetitions}})
}

// answer asks a question of a cell, whose clauses have these terms; a clause without an expression has nil.
func (w world) answer(q expr.Question, cell expr.Cell, terms []*term) truth {
	answer := no
	for i, clause := range cell {
		switch {
		case q == expr.Demands && !binds(clause):
		case terms[i] == nil:
			answer = yes
		default:
			answer = max(answer, w.value(q, terms[i], nil))
		}
	}
	return answer
}

func binds(clause expr.Clause) bool {
	return !slices.Contains([]expr.Status{"Soll", "Kann", "S", "K"}, clause.Status)
}

// value is the table of docs/checking.md. above has the nodes over t, outermost first.
func (w world) value(q expr.Question, t *term, above []*term) truth {
	switch {
	case q != expr.Demands && t.isConditional() && (len(above) == 0 || standsApart(t, above)): // lines 1 and 2
		return w.implication(q, t)
	case !t.hasGuard() && (q != expr.Holds || !t.hasConstraint()): // line 3
		return yes
	case len(t.operands) == 0: // line 4
		return w.own(t)
	}
	var values []truth
	for _, operand := range t.operands {
		if q != expr.Demands || !operand.hintsAlone() {
			values = append(values, w.value(q, operand, append(slices.Clone(above), t)))
		}
	}
	switch {
	case !t.hasBranches(): // line 5
		return slices.Min(values)
	case q != expr.Demands, t.op == expr.Or, t.hasConstraint(): // lines 6 and 7
		return slices.Max(values)
	case count(values, yes) > 1: // line 8
		return no
	}
	return slices.Max(values)
}

func count(values []truth, of truth) (n int) {
	for _, v := range values {
		if v == of {
			n++
		}
	}
	return n
}

// standsApart reports whether a conditional meets line 2 of the table.
func standsApart(t *term, above []*term) bool {
	parent := above[len(above)-1]
	return parent.op == expr.And && !slices.ContainsFunc(above, (*term).hasBranches) &&
		slices.ContainsFunc(parent.operands, func(o *term) bool { return o != t && !o.hintsAlone() && !o.isConditional() })
}

func (w world) implication(q expr.Question, t *term) truth {
	if q == expr.Allows {
		return yes
	}
	premise, conclusion := yes, yes
	for _, operand := range t.operands {
		if operand.isPremise() {
			premise = min(premise, w.value(q, operand, nil))
		} else {
			conclusion = min(conclusion, w.value(q, operand, nil))
		}
	}
	return max(premise.not(), conclusion)
}

func (w world) own(t *term) truth {
	switch {
	case t.needs != nil:
		return w.value(expr.Allows, t.needs, nil)
	case t.name == "": // a package without a prerequisite
		return yes
	}
	return w[t.name]
}
