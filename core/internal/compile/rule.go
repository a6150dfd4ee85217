package compile

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/memo"
	"ahbcheck/core/lang"
)

// Condition is a condition or a package of a book.
type Condition struct {
	book.Condition
	ID   int
	Root *formula.Node // nil for a hint, a package, and what is unread
	Role expr.Role
	Key  string // "UTILMD-S1.1a:98", under which a user may give its value

	repetition   bool
	prerequisite *expr.Expr
	sentences    memo.Map[lang.Lang, string]
}

// InWords is Sentence, which it makes only once: that parses the formula, and many findings may quote it.
func (c *Condition) InWords(language lang.Lang) string {
	sentence, _ := c.sentences.Get(language, func() (string, error) { return c.Sentence(language), nil })
	return sentence
}

// IsFormat reports whether the condition's number is that of a format.
func (c *Condition) IsFormat() bool {
	return within(c.Number, 900, 999) || strings.HasPrefix(c.Number, "UB")
}

// Rule is a status cell that has conditions.
type Rule struct {
	ID      int
	Node    *book.Node
	Clauses []Clause
	Leaves  []Leaf // those of a package's prerequisite come before the package

	Loose []*expr.Rule // the ∨ and ⊻ of which only some branches have a format

	Undecided bool // the source leaves the cell broken
	Always    bool // it demands its row, whatever the conditions say
	Guarded   bool // some condition can rule its row out
	Repeats   bool
	Each      bool // one of its repetitions is "per each"
	Once      bool // a single instance meets each of its repetitions
	Packaged  bool
	Demanding bool // one of its packages has a minimum, or a repetition in its prerequisite
	Created   bool // it compares with the time of the document's creation
}

// Clause is one status of a cell. Its Rule is nil if it has no conditions.
type Clause struct {
	Status expr.Status
	Rule   *expr.Rule
}

// Leaf is a condition on one row.
type Leaf struct {
	*Condition
	Bound        *evaluate.Expr // nil if there is no formula
	Prerequisite *expr.Rule     // of a package that has one
	Guards       bool           // it bears on whether the row applies
}

// Repeats reports whether the condition is a repetition, read or not.
func (c *Condition) Repeats() bool {
	return c.repetition || c.Kind == book.Unread && within(c.Number, 2000, 2499)
}

func within(number string, least, most int) bool {
	n, err := strconv.Atoi(number)
	return err == nil && least <= n && n <= most
}

// rule compiles a row's cell. It returns nil if no condition decides anything, and whether the row's
// absence can be an error.
func (c *compiler) rule(row *book.Node) (rule *Rule, binding bool) {
	r, binding, decides := c.cell(row)
	if !decides {
		return nil, binding
	}
	r.ID = c.plan.Rules
	c.plan.Rules++
	return r, binding || r.Undecided && !optional(row.Row.Status)
}

// cell compiles the clauses of a row's cell, to a rule that has no ID yet.
func (c *compiler) cell(row *book.Node) (r *Rule, binding, decides bool) {
	r = &Rule{Node: row, Undecided: row.Undecided, Guarded: true, Once: true}
	decides = r.Undecided
	for _, clause := range row.Cell {
		compiled, guarded := Clause{Status: clause.Status}, false
		if clause.Expr != nil {
			part := expr.Compile(c.joinCounts(c.joinCases(clause.Expr)), func(e *expr.Expr) (expr.Role, int) { return c.leaf(r, e, false) })
			compiled.Rule, guarded = &part, part.Has(expr.Guard)
			decides = decides || part.Has(expr.Guard|expr.Constraint)
			r.noteLoose(&part)
		}
		r.Clauses, r.Guarded = append(r.Clauses, compiled), r.Guarded && guarded
		binding, r.Always = binding || clause.Status.Binding(), r.Always || clause.Status.Binding() && !guarded
	}
	return r, binding, decides
}

// joinCounts reads "for each X ∧ for each Y" as it is meant: each repetition counts its own things, as
// under ∨, and one that finds none does not rule the row out. The new operator keeps its sign as its Name.
func (c *compiler) joinCounts(e *expr.Expr) *expr.Expr {
	joined := *e
	joined.Args = nil
	for _, arg := range e.Args {
		joined.Args = append(joined.Args, c.joinCounts(arg))
	}
	repeats := func(arg *expr.Expr) bool { return arg.Op == expr.Ref && c.condition(arg.Name).Repeats() }
	counts := &expr.Expr{Op: expr.Or, Name: expr.And.Symbol()}
	counts.Args = slices.DeleteFunc(slices.Clone(joined.Args), func(arg *expr.Expr) bool { return !repeats(arg) })
	each := slices.ContainsFunc(counts.Args, func(arg *expr.Expr) bool {
		root := c.condition(arg.Name).Root
		return root == nil || countsEach(root)
	})
	switch {
	case e.Op != expr.And || len(counts.Args) < 2 || !each:
		return &joined
	case slices.ContainsFunc(counts.Args, narrows):
		joined.Args = slices.DeleteFunc(joined.Args, func(arg *expr.Expr) bool { return repeats(arg) && !narrows(arg) })
		return &joined
	case len(counts.Args) == len(joined.Args):
		return counts
	}
	joined.Args = append(slices.DeleteFunc(joined.Args, repeats), counts)
	return &joined
}

// countsEach reports whether a formula is a repetition "per each", in any of its branches.
func countsEach(root *formula.Node) (found bool) {
	root.Walk(func(n *formula.Node) { found = found || n.Op == formula.Times && n.Args != nil })
	return found
}

// JoinsCounts reports whether an operator is one that joinCounts has made of an ∧.
func JoinsCounts(e *expr.Expr) bool { return e.Op == expr.Or && e.Name == expr.And.Symbol() }

// narrows reports whether a repetition has the number of a prerequisite. It then picks the things for
// which the repetition beside it holds, and takes its place.
func narrows(repetition *expr.Expr) bool { return within(repetition.Name, 1, 499) }

// optional reports whether what is left of a broken cell shows that it binds nobody.
func optional(status string) bool {
	word, _, _ := strings.Cut(status, " ")
	return !expr.Status(word).Binding() && !strings.ContainsAny(status, "MX")
}

func (c *compiler) leaf(r *Rule, e *expr.Expr, prerequisite bool) (expr.Role, int) {
	condition := c.condition(e.Name)
	role := condition.Role
	if prerequisite && role == expr.Constraint {
		role = expr.Guard
	}
	if e.Op == expr.Package {
		r.Packaged, r.Demanding = true, r.Demanding || e.Min > 0
	}
	i := slices.IndexFunc(r.Leaves, func(l Leaf) bool { return l.Condition == condition })
	if i < 0 {
		leaf := Leaf{Condition: condition}
		if condition.prerequisite != nil && !prerequisite {
			rule := expr.Compile(condition.prerequisite, func(e *expr.Expr) (expr.Role, int) { return c.leaf(r, e, true) })
			leaf.Prerequisite = &rule
		}
		if condition.Root != nil {
			if narrows(e) {
				leaf.Bound = c.binder.BindNarrowing(condition.Root, r.Node)
			} else {
				leaf.Bound = c.binder.Bind(condition.Root, r.Node)
			}
			r.Each = r.Each || leaf.Bound.CountsEach()
			r.Created = r.Created || condition.Root.Has(formula.Created)
		}
		if leaf.Repeats() {
			r.Repeats, r.Once = true, r.Once && metOnce(condition.Root, r.Node)
			r.Demanding = r.Demanding || prerequisite
		}
		i, r.Leaves = len(r.Leaves), append(r.Leaves, leaf)
	}
	r.Leaves[i].Guards = r.Leaves[i].Guards || role == expr.Guard
	return role, i
}

// metOnce reports whether a repetition can only be broken by several instances in one group.
func metOnce(root *formula.Node, row *book.Node) bool {
	if root == nil {
		return false
	}
	parent := row.Segment().Parent
	if parent.Kind == book.GroupNode && parent.Children[0] == row.Segment() {
		parent = parent.Parent
	}
	n := root.Unscoped()
	own := n.Scope == formula.Default || int(n.Scope) == parent.Entry.Group || n.Scope == formula.InMessage && parent.Parent == nil
	return n.Op == formula.Times && n.Args == nil && n.Min <= 1 && (n.Max < 0 || n.Max >= 1 && own)
}

// condition reads a condition of the book. One that is not defined, or not readable, is unread.
func (c *compiler) condition(number string) *Condition {
	if known := c.conditions[number]; known != nil {
		return known
	}
	b := c.plan.Book
	condition := &Condition{ID: len(c.plan.Conditions), Role: expr.Guard, Key: b.Type + "-" + b.Version + ":" + number}
	c.conditions[number], c.plan.Conditions = condition, append(c.plan.Conditions, condition)
	if entry := c.Conditions.Find(number); entry != nil {
		condition.Condition = *entry
	} else if condition.Condition = (book.Condition{Number: number, Kind: book.Unread}); within(number, 500, 899) {
		condition.Kind = book.Hint
	}
	var err error
	switch {
	case condition.Kind == book.Hint:
		condition.Role = expr.Hint
	case condition.Kind == book.Package && condition.Formula != "":
		condition.prerequisite, err = expr.ParseExpr(condition.Formula)
	case condition.Kind == book.Formula || condition.Kind == book.Question:
		if condition.Root, err = formula.Parse(condition.Formula); err == nil && condition.Root.Has(formula.Value) {
			condition.Role = expr.Constraint
		}
	}
	if err != nil {
		condition.Kind = book.Unread
	}
	condition.repetition = condition.Root != nil && condition.Root.Has(formula.Times)
	if condition.Kind == book.Unread && condition.IsFormat() {
		condition.Role = expr.Constraint
	}
	return condition
}
