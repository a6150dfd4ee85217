package formula

import (
	"errors"
	"fmt"
	"slices"
)

// Limits, far above what a rule book needs.
const (
	maxLength  = 8000 // bytes of a formula
	maxDepth   = 30   // levels of its tree
	maxInteger = 999999
)

// Parse reads a formula. The error says what was expected, and where.
func Parse(src string) (*Node, error) {
	return parseWhole(src, "the end of the formula", (*parser).formula, check)
}

// parseWhole reads all of src by one rule of the grammar, and verifies the result.
func parseWhole(src, end string, rule func(*parser) *Node, verify func(*Node) error) (*Node, error) {
	if len(src) > maxLength {
		return nil, fmt.Errorf("the formula is longer than %d bytes", maxLength)
	}
	p := parser{scanner: scanner{src: src}}
	n := rule(&p)
	if p.skip(); p.pos < len(src) {
		p.expected(end)
	}
	if p.err != nil {
		return nil, p.err
	}
	if err := verify(n); err != nil {
		return nil, err
	}
	return n, nil
}

var errTooDeep = errors.New("the formula is nested too deeply")

// parser reads statements and terms by one grammar; check tells them apart afterwards.
type parser struct {
	scanner
	depth int
}

func (p *parser) formula() *Node { return p.chain(Or) }

func (p *parser) chain(op Op) *Node {
	if op == Not {
		return p.prefixed()
	}
	args := []*Node{p.chain(op - 1)}
	for p.accept(connective(op)) {
		args = append(args, p.chain(op-1))
	}
	if len(args) == 1 {
		return args[0]
	}
	return &Node{Op: op, Args: args}
}

func connective(op Op) string { return [...]string{And: "and", Xor: "xor", Or: "or"}[op] }

func (p *parser) prefixed() *Node {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > 3*maxDepth:
		p.fail("%v", errTooDeep)
		return &Node{}
	case p.accept("not"):
		return &Node{Op: Not, Args: []*Node{p.prefixed()}}
	case p.accept("in"):
		n := &Node{Op: In, Scope: p.scope()}
		p.expect(":")
		n.Args = []*Node{p.formula()}
		return n
	case p.accept("if"):
		n := &Node{Op: If, Args: []*Node{p.formula()}}
		p.expect("then")
		n.Args = append(n.Args, p.formula())
		if p.accept("else") {
			n.Args = append(n.Args, p.formula())
		}
		return n
	case p.accept("times"):
		return p.times()
	}
	return p.predicate(p.sum())
}

func (p *parser) scope() Scope {
	for scope := InSegment; scope >= InMessage; scope-- {
		if p.accept(scope.String()) {
			return scope
		}
	}
	group := p.group()
	if group == 0 {
		p.expected("segment, unit, message or a group such as SG8")
	}
	return Scope(group)
}

func (p *parser) times() *Node {
	n := &Node{Op: Times, Min: p.integer(), Max: -1}
	p.expect("..")
	if !p.accept("n") {
		if n.Max = p.integer(); n.Max < n.Min {
			p.fail("the maximum %d is below the minimum %d", n.Max, n.Min)
		}
	}
	if !p.accept("per") {
		return n
	}
	if !p.accept("each") {
		if n.Scope = p.scope(); n.Scope == InSegment || n.Scope == InUnit {
			p.fail("a repetition counts per group, per message or per each(…)")
		}
		return n
	}
	n.Args = []*Node{p.bracketed()}
	if p.accept("by") {
		n.Args = append(n.Args, p.chain(And))
	}
	return n
}

// predicate reads what is said about subject, if anything is.
func (p *parser) predicate(subject *Node) *Node {
	n := &Node{Args: []*Node{subject}}
	for _, sign := range [...]string{"<=", ">=", "!=", "<", ">", "="} {
		if p.accept(sign) {
			return &Node{Op: Compare, Text: sign, Args: []*Node{subject, p.sum()}}
		}
	}
	switch {
	case p.accept("is"):
		p.is(n)
		return n
	case p.accept("matches"):
		n.Op = Matches
		if p.accept("obis") {
			n.Op = MatchesOBIS
		}
	case p.accept("contains"):
		n.Op = Contains
	case p.accept("starts"):
		n.Op = Starts
	case p.accept("ends"):
		n.Op = Ends
	case p.accept("in"):
		p.expect("list")
		n.Op, n.Text = InList, p.quoted()
		return n
	default:
		return subject
	}
	for more := true; more; more = p.accept("|") {
		n.Codes = append(n.Codes, p.quoted())
	}
	return n
}

func (p *parser) is(n *Node) {
	n.Negated = p.accept("not")
	switch w := p.word(); {
	case slices.Contains(Formats(), w):
		p.pos += len(w)
		n.Op, n.Text = IsFormat, w
	case looksLikeKeyword(w):
		// Taking a misspelt format for a code would make a rule that no value meets.
		p.fail("%q is no format; write a code in lower case in double quotes", w)
	default:
		n.Op, n.Codes = Is, p.codes()
	}
}

func looksLikeKeyword(w string) bool { return w != "" && 'a' <= w[0] && w[0] <= 'z' }
