package formula

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/internal/dates"
)

// Type is the sort of thing that a node stands for.
type Type uint8

// The types. Plain values are texts, which count as numbers where they read as such.
const (
	Statement Type = iota
	Selection
	Plain
	Instant
	Period
	Fact
)

// String names the type as an error about a formula does.
func (t Type) String() string {
	return [...]string{"a statement", "a path", "a value", "an instant", "a duration", "an outside fact"}[t]
}

// Type returns what n stands for.
func (n *Node) Type() Type {
	switch n.Op {
	case In, This, Outer, Previous, Either, Least, Greatest, Arithmetic:
		return n.Args[0].Type()
	case Segments:
		return Selection
	case Date, Created, Time, DayStart, MonthStart, YearStart:
		return Instant
	case Duration:
		return Period
	case Role, Sparte, Cluster:
		return Fact
	}
	if n.Op < In {
		return Statement
	}
	return Plain
}

// checker finds what the grammar lets through but has no meaning.
type checker struct{ err error }

// position is where in the tree a node stands.
type position struct {
	depth    int
	brackets int  // filters around it
	top      bool // a repetition may stand here
}

func check(n *Node) error {
	var c checker
	c.node(n, position{top: true})
	c.want(n, Statement)
	return c.err
}

func (c *checker) fail(n *Node, format string, args ...any) {
	if c.err == nil {
		c.err = fmt.Errorf("%.60s: %s", n, fmt.Sprintf(format, args...))
	}
}

func (c *checker) want(n *Node, types ...Type) {
	if !slices.Contains(types, n.Type()) {
		c.fail(n, "is %v, where %v is needed", n.Type(), types[0])
	}
}

func (c *checker) node(n *Node, at position) {
	if at.depth > maxDepth {
		c.err = errTooDeep
		return
	}
	for _, step := range n.Path {
		if step.Filter != nil {
			c.node(step.Filter, position{depth: at.depth + 1, brackets: at.brackets + 1})
			c.want(step.Filter, Statement)
		}
	}
	for i, arg := range n.Args {
		inner := position{at.depth + 1, at.brackets, at.top && (n.Op == In || n.Op == If && i > 0)}
		switch {
		case i == 1 && (n.Op == All || n.Equations() != nil):
			inner.brackets++
		case n.Op == This:
			inner.brackets = 0
		case n.Op == Outer:
			inner.brackets--
		}
		c.node(arg, inner)
	}
	switch {
	case n.Op == Times && !at.top:
		c.fail(n, `a repetition stands alone, or after "then" or "else"`)
	case n.Op == Outer && at.brackets < 1:
		c.fail(n, "stands outside any brackets")
	case n.Op == If && len(n.Args) == 3 && n.Args[1].Has(Times) != n.Args[2].Has(Times):
		c.fail(n, "only one branch is a repetition")
	}
	c.arity(n)
	if c.err == nil {
		c.operands(n)
		c.text(n)
	}
}

func (c *checker) arity(n *Node) {
	if int(n.Op) >= len(calls) || calls[n.Op] == "" {
		return
	}
	if n.Op == Either {
		if len(n.Args) < 2 {
			c.fail(n, "takes two terms or more")
		}
		return
	}
	want := 1
	switch n.Op {
	case Round:
		want = 2
	case Part, Property:
		want = 3
	}
	if len(n.Args) != want {
		c.fail(n, "takes %d arguments", want)
	}
	for _, arg := range n.Args[1:] {
		switch {
		case n.Op == Property:
			if arg.Op != Literal || strings.TrimSpace(arg.Text) == "" {
				c.fail(arg, "must be the name of a list or of a column, in double quotes")
			}
		case arg.Op != Number || len(arg.Text) > 3 || !every(arg.Text, isDigit):
			c.fail(arg, "must be a whole number below 1000")
		case n.Op == Part && strings.Trim(arg.Text, "0") == "":
			c.fail(n, "characters count from 1")
		}
	}
}

func (c *checker) operands(n *Node) {
	if len(n.Args) == 0 {
		return
	}
	first := n.Args[0]
	switch n.Op {
	case Not, And, Xor, Or, If:
		for _, arg := range n.Args {
			c.want(arg, Statement)
		}
	case In:
		c.want(first, Statement, Selection, Plain, Instant)
	case Present, Count:
		c.want(first, Selection)
	case All:
		c.want(first, Selection)
		c.want(n.Args[1], Statement)
	case Times:
		c.want(first, Plain, Selection)
		if n.Equations() != nil {
			c.equations(n)
		} else if len(n.Args) == 2 {
			c.want(first, Plain)
			c.want(n.Args[1], Plain)
		}
	case Either:
		for _, arg := range n.Args {
			c.want(arg, Plain)
		}
	case Is:
		c.want(first, Plain, Fact)
	case Time, Role, Sparte:
		c.want(first, Plain, Selection)
	case DayStart, MonthStart, YearStart:
		c.want(first, Instant)
	case Filled, Unique, Distinct, IsFormat, Least, Greatest, This, Outer, Previous:
		c.want(first, Plain, Instant)
	case Compare:
		c.want(first, Plain, Instant)
		c.want(n.Args[1], first.Type())
	case Arithmetic:
		if first.Type() == Instant && (n.Text == "+" || n.Text == "-") {
			c.want(n.Args[1], Period)
			return
		}
		c.want(first, Plain)
		c.want(n.Args[1], Plain)
	default:
		c.want(first, Plain)
	}
}

// equations verifies that what follows "by" can be looked up: each side reads one of the two things alone.
func (c *checker) equations(times *Node) {
	if times.Args[0].Path == nil {
		c.fail(times.Args[0], `needs a path, since "by" has equations`)
	}
	for _, n := range times.Equations() {
		if n.Op != Compare || n.Text != "=" || n.Args[0].Type() != Plain || n.Args[0].Has(Outer) || n.Args[1].Op != Outer && n.Args[1].Op != Literal {
			c.fail(n, `after "by", an equation is written term = outer(term), or term = "text"`)
		}
	}
}

func (c *checker) text(n *Node) {
	switch n.Op {
	case Date:
		if _, ok := dates.Read(dates.ISO, n.Text); !ok {
			c.fail(n, "a date is written 2024-04-03")
		}
	case InList, Ask:
		if strings.TrimSpace(n.Text) == "" {
			c.fail(n, "the text is empty")
		}
	}
	for _, code := range n.Codes {
		if _, ok := ParseShape(code); n.Op == Matches && !ok {
			c.fail(n, `a shape is written like "n1-n2-n1-n8"`)
		}
		if _, ok := ParseOBIS([]byte(code), true); n.Op == MatchesOBIS && !ok {
			c.fail(n, `an OBIS pattern is written like "1-b:1.29.0"`)
		}
		if code == "" {
			c.fail(n, "the text is empty")
		}
	}
}
