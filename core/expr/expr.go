package expr

import (
	"slices"
	"strconv"
	"strings"
)

// Status is the word that starts a clause.
type Status string

// Muss, Soll and Kann stand on groups and segments, the letters on data elements and codes.
const (
	Muss Status = "Muss"
	Soll Status = "Soll"
	Kann Status = "Kann"
	X    Status = "X"
	M    Status = "M"
	S    Status = "S"
	K    Status = "K"
	O    Status = "O" // old books: may be combined with other codes
	U    Status = "U" // old books: all codes so marked must occur
)

// Binding reports whether the absence of something with this status can be an error.
func (s Status) Binding() bool { return s != Soll && s != Kann && s != S && s != K }

// Clause is one status with its expression, which is nil if there is none.
type Clause struct {
	Status Status
	Expr   *Expr
}

// Cell is the content of a status cell.
type Cell []Clause

// Op is the kind of an expression.
type Op uint8

// The kinds of expressions; the operators are in the order of their binding, tightest first.
const (
	Ref     Op = iota // a condition: [950], [UB1], [R1]
	Package           // [4P0..1]
	Then              // juxtaposition
	And
	Xor
	Or
)

// Symbol is the sign of an operator, and empty for juxtaposition and for what is no operator.
func (o Op) Symbol() string { return [...]string{And: "∧", Xor: "⊻", Or: "∨"}[o] }

// Unbounded is the Max of a package that has none.
const Unbounded = -1

// Expr is a condition, a package, or an operator with two or more arguments.
type Expr struct {
	Op       Op
	Name     string // "950", "UB1", "4P"
	Min, Max int    // of a package
	Args     []*Expr
}

// String prints the cell in today's notation.
func (c Cell) String() string {
	parts := make([]string, len(c))
	for i, clause := range c {
		parts[i] = string(clause.Status)
		if clause.Expr != nil {
			parts[i] += " " + clause.Expr.String()
		}
	}
	return strings.Join(parts, " ")
}

// Names lists the cell's conditions and packages, each once, in the order written.
func (c Cell) Names() []string {
	var names []string
	for _, clause := range c {
		names = clause.Expr.appendNames(names)
	}
	return names
}

// Names lists the expression's conditions and packages, each once, in the order written.
func (e *Expr) Names() []string { return e.appendNames(nil) }

func (e *Expr) appendNames(names []string) []string {
	if e == nil {
		return names
	}
	if e.Name != "" && !slices.Contains(names, e.Name) {
		names = append(names, e.Name)
	}
	for _, arg := range e.Args {
		names = arg.appendNames(names)
	}
	return names
}

// String prints the expression, with brackets around every inner operator but a juxtaposition.
func (e *Expr) String() string {
	if e.Op == Ref {
		return "[" + e.Name + "]"
	}
	if e.Op == Package {
		most := "n"
		if e.Max != Unbounded {
			most = strconv.Itoa(e.Max)
		}
		return "[" + e.Name + strconv.Itoa(e.Min) + ".." + most + "]"
	}
	parts := make([]string, len(e.Args))
	for i, arg := range e.Args {
		parts[i] = arg.String()
		if arg.Op > Then || arg.Op == e.Op {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	if e.Op == Then {
		return strings.Join(parts, " ")
	}
	return strings.Join(parts, " "+e.Op.Symbol()+" ")
}
