package steer

import (
	"maps"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/message"
)

// Book is a table with its conditions. It serves one goroutine.
type Book struct {
	*example.Workshop
	list       *book.Conditions
	conditions map[string]*Condition
	statuses   map[*book.Node]Status
}

// Open prepares the steering of drafts for a book.
func Open(g *example.Generator, key book.Key) (*Book, error) {
	w, err := g.Workshop(key)
	if err != nil {
		return nil, err
	}
	list, err := w.Conditions()
	if err != nil {
		return nil, err
	}
	return &Book{Workshop: w, list: list.For(key.PID), conditions: map[string]*Condition{}, statuses: map[*book.Node]Status{}}, nil
}

// Condition is a condition or a package, parsed.
type Condition struct {
	book.Condition
	Root         *formula.Node // nil if it has no formula
	Prerequisite *expr.Expr    // of a package, or nil
}

// Condition returns the one with this number. What the book lacks, or what does not parse, is unread.
func (b *Book) Condition(number string) *Condition {
	if c := b.conditions[number]; c != nil {
		return c
	}
	c := &Condition{Condition: book.Condition{Number: number, Kind: book.Unread}}
	b.conditions[number] = c
	if entry := b.list.Find(number); entry != nil {
		c.Condition = *entry
	} else if len(number) == 3 && "500" <= number && number <= "899" {
		c.Kind = book.Hint
	}
	var err error
	switch {
	case c.Formula == "":
	case c.Kind == book.Package:
		c.Prerequisite, err = expr.ParseExpr(c.Formula)
	default:
		c.Root, err = formula.Parse(c.Formula)
	}
	if err != nil {
		c.Kind = book.Unread
	}
	return c
}

// Constrains reports whether the condition speaks of its row's own value.
func (c *Condition) Constrains() bool { return c.Root != nil && c.Root.Has(formula.Value) }

// Repeats reports whether the condition is a repetition.
func (c *Condition) Repeats() bool { return c.Root != nil && c.Root.Has(formula.Times) }

// Draft is a message in the making, with the outside facts that go with it.
type Draft struct {
	*Book
	Root *message.Node
	// Facts has the roles, Sparten and answers that steering has chosen, as the check takes them.
	Facts check.Options
}

// NewDraft returns a small message for the book.
func (b *Book) NewDraft() *Draft {
	facts := check.Options{Roles: map[string]string{}, Sparten: map[string]string{}, Assume: map[string]bool{}}
	return &Draft{Book: b, Root: b.Draft(), Facts: facts}
}

// Clone returns a copy that shares nothing which can change.
func (d *Draft) Clone() *Draft { return d.with(d.Root.Clone()) }

func (d *Draft) with(root *message.Node) *Draft {
	facts := d.Facts
	facts.Roles, facts.Sparten, facts.Assume = maps.Clone(facts.Roles), maps.Clone(facts.Sparten), maps.Clone(facts.Assume)
	return &Draft{Book: d.Book, Root: root, Facts: facts}
}

// Bytes prints the draft in its interchange.
func (d *Draft) Bytes() []byte { return d.Text(d.Root) }
