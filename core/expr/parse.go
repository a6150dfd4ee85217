package expr

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// maxDepth is far above the six levels of brackets that real tables reach.
const maxDepth = 50

// Parse reads a status cell. It is strict: mending what sources get wrong is the importers' job.
func Parse(cell string) (Cell, error) {
	p := parser{src: cell}
	var clauses Cell
	for p.skip(); p.pos < len(p.src) || len(clauses) == 0; p.skip() {
		status := Status(p.word())
		switch status {
		case Muss, Soll, Kann, X, M, S, K, O, U:
			p.pos += len(status)
		default:
			return nil, p.fault("expected a status such as Muss or X")
		}
		clause := Clause{Status: status}
		if p.atOperand() {
			var err error
			if clause.Expr, err = p.binary(Or); err != nil {
				return nil, err
			}
		}
		clauses = append(clauses, clause)
	}
	return clauses, nil
}

// ParseExpr reads an expression that has no status, such as a package's prerequisite.
func ParseExpr(s string) (*Expr, error) {
	p := parser{src: s}
	e, err := p.binary(Or)
	if err != nil {
		return nil, err
	}
	if p.skip(); p.pos < len(s) {
		return nil, p.fault("expected an operator")
	}
	return e, nil
}

type parser struct {
	src        string
	pos, depth int
}

func (p *parser) fault(what string) error {
	return fmt.Errorf("%s at character %d of %q", what, utf8.RuneCountInString(p.src[:p.pos])+1, p.src)
}

func (p *parser) skip() {
	for p.pos < len(p.src) && strings.IndexByte(" \t\r\n", p.src[p.pos]) >= 0 {
		p.pos++
	}
}

func (p *parser) word() string {
	end := p.pos
	for end < len(p.src) && 'a' <= p.src[end]|0x20 && p.src[end]|0x20 <= 'z' {
		end++
	}
	return p.src[p.pos:end]
}

func (p *parser) atOperand() bool {
	p.skip()
	return p.pos < len(p.src) && (p.src[p.pos] == '[' || p.src[p.pos] == '(')
}

// operator consumes op if it comes next. An old book's letter is an operator only before an operand;
// otherwise it is the next status.
func (p *parser) operator(op Op) bool {
	if op == Then {
		return p.atOperand()
	}
	p.skip()
	if strings.HasPrefix(p.src[p.pos:], op.Symbol()) {
		p.pos += len(op.Symbol())
		return true
	}
	start := p.pos
	if p.word() == [...]string{And: "U", Xor: "X", Or: "O"}[op] {
		p.pos++
		if p.atOperand() {
			return true
		}
		p.pos = start
	}
	return false
}

func (p *parser) binary(op Op) (*Expr, error) {
	if op < Then {
		return p.operand()
	}
	var args []*Expr
	for len(args) == 0 || p.operator(op) {
		arg, err := p.binary(op - 1)
		if err != nil {
			return nil, err
		}
		args = append(args, arg)
	}
	if len(args) == 1 {
		return args[0], nil
	}
	return &Expr{Op: op, Args: args}, nil
}

func (p *parser) operand() (*Expr, error) {
	if !p.atOperand() {
		return nil, p.fault("expected a condition")
	}
	if p.src[p.pos] == '[' {
		inner, _, closed := strings.Cut(p.src[p.pos+1:], "]")
		e := reference(inner)
		if !closed || e == nil {
			return nil, p.fault("expected a condition such as [12], [UB1] or [4P0..1]")
		}
		p.pos += len(inner) + 2
		return e, nil
	}
	if p.depth++; p.depth > maxDepth {
		return nil, p.fault("more than " + strconv.Itoa(maxDepth) + " levels of brackets")
	}
	p.pos++
	e, err := p.binary(Or)
	if err != nil {
		return nil, err
	}
	if p.skip(); !strings.HasPrefix(p.src[p.pos:], ")") {
		return nil, p.fault("expected )")
	}
	p.pos++
	p.depth--
	return e, nil
}

// reference reads what stands between square brackets, or returns nil.
func reference(s string) *Expr {
	for _, prefix := range []string{"", "UB", "R"} {
		if rest, ok := strings.CutPrefix(s, prefix); ok && count(rest) >= 0 {
			return &Expr{Op: Ref, Name: s}
		}
	}
	number, bounds, ok := strings.Cut(s, "P")
	if !ok || count(number) < 0 {
		return nil
	}
	e := &Expr{Op: Package, Name: number + "P", Max: Unbounded}
	if bounds == "" {
		return e
	}
	least, most, _ := strings.Cut(bounds, "..")
	e.Min = count(least)
	if most != "n" {
		if e.Max = count(most); e.Max < e.Min {
			return nil
		}
	}
	if e.Min < 0 {
		return nil
	}
	return e
}

// count reads an unsigned number, or returns -1.
func count(s string) int {
	n, err := strconv.ParseUint(s, 10, 24)
	if err != nil {
		return -1
	}
	return int(n)
}
