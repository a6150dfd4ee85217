package formula

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Limits, far above what a rule book needs.
const (
	MaxLength  = 8000 // bytes of a formula
	MaxDepth   = 30   // levels of its tree
	maxInteger = 999999
)

// Parse reads a formula. The error says what was expected, and where.
func Parse(src string) (*Node, error) {
	if len(src) > MaxLength {
		return nil, fmt.Errorf("the formula is longer than %d bytes", MaxLength)
	}
	p := parser{scanner: scanner{src: src}}
	n := p.formula()
	if p.skip(); p.pos < len(src) {
		p.expected("the end of the formula")
	}
	if p.err != nil {
		return nil, p.err
	}
	if err := check(n); err != nil {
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
	case p.depth > 3*MaxDepth:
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
		n.Args = append(n.Args, p.sum())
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

func (p *parser) sum() *Node {
	return p.arithmetic("+", "-", func() *Node { return p.arithmetic("*", "div", p.primary) })
}

func (p *parser) arithmetic(one, other string, operand func() *Node) *Node {
	n := operand()
	for {
		sign := one
		if !p.accept(one) {
			if sign = other; !p.accept(other) {
				return n
			}
		}
		n = &Node{Op: Arithmetic, Text: sign, Args: []*Node{n, operand()}}
	}
}

func (p *parser) bracketed() *Node {
	p.expect("(")
	n := p.formula()
	p.expect(")")
	return n
}

func (p *parser) primary() *Node {
	w := p.word()
	switch c := p.peek(); {
	case c == '(':
		return p.bracketed()
	case c == '"':
		return &Node{Op: Literal, Text: p.quoted()}
	case c == '-' || isDigit(c):
		return p.number()
	case isElement(w):
		return p.element(nil)
	case isTag(w) || strings.HasPrefix(w, "SG"):
		path := p.path()
		if isElement(p.word()) {
			return p.element(path)
		}
		return &Node{Op: Segments, Path: path}
	}
	return p.named(w)
}

func (p *parser) named(w string) *Node {
	n := &Node{}
	switch {
	case p.accept("true"):
	case p.accept("false"):
		n.Op = False
	case p.accept("value"):
		n.Op = Value
	case p.accept("created"):
		n.Op = Created
	case p.accept("index"):
		n.Op = Index
		if p.accept("(") {
			if n.Scope = Scope(p.group()); n.Scope == Default {
				p.expected("a group such as SG9")
			}
			p.expect(")")
		}
	case p.accept("date"):
		p.expect("(")
		n.Op, n.Text = Date, p.quoted()
		p.expect(")")
	case p.accept("ask"):
		n.Op, n.Text, n.English = Ask, p.labelled("de"), p.labelled("en")
	case p.accept("all"):
		p.expect("(")
		n.Op, n.Args = All, []*Node{p.formula()}
		p.expect(":")
		n.Args = append(n.Args, p.formula())
		p.expect(")")
	case w != "" && slices.Contains(calls[:], w):
		p.pos += len(w)
		p.expect("(")
		n.Op, n.Args = Op(slices.Index(calls[:], w)), []*Node{p.formula()}
		for p.accept(",") {
			n.Args = append(n.Args, p.formula())
		}
		p.expect(")")
	default:
		p.expected("a statement, a term or a path")
	}
	return n
}

func (p *parser) labelled(label string) string {
	p.expect(label)
	p.expect(":")
	return p.quoted()
}

func (p *parser) number() *Node {
	start := p.pos
	p.accept("-")
	if p.run(isDigit) == "" {
		p.expected("a number")
	}
	if p.peek() == '.' {
		if p.pos++; p.run(isDigit) == "" {
			p.expected("digits after the decimal point")
		}
	}
	written := p.src[start:p.pos]
	if strings.Contains(written, " ") {
		p.fail("a blank follows the sign of a number")
	}
	switch unit := strings.TrimSuffix(p.word(), "s"); unit {
	case "minute", "hour", "day", "workday", "month", "year":
		p.pos = start
		n := &Node{Op: Duration, Min: p.integer(), Text: unit}
		if !p.accept(unit) {
			p.expect(unit + "s")
		}
		return n
	}
	return &Node{Op: Number, Text: written}
}

func (p *parser) element(path []Step) *Node {
	n := &Node{Op: Element, Path: path, Text: p.run(isWord)[len("DE"):]}
	if p.peek() == '#' {
		p.pos++
		if n.Occurrence = p.integer(); n.Occurrence == 0 {
			p.fail("occurrences count from 1")
		}
	}
	return n
}

func (p *parser) path() []Step {
	path := []Step{p.step()}
	for p.accept("/") {
		path = append(path, p.step())
	}
	return path
}

func (p *parser) step() Step {
	step := Step{Group: NoGroup}
	if !p.accept("SG0") {
		step.Group = p.group()
	}
	if step.Tag = p.word(); !isTag(step.Tag) {
		p.expected("a segment's tag")
		return step
	}
	p.pos += len(step.Tag)
	step.Values = p.values()
	if p.peek() == '[' {
		p.pos++
		step.Filter = p.formula()
		p.expect("]")
	}
	return step
}

// values reads "+7++E01|E03" after a tag.
func (p *parser) values() []Match {
	var values []Match
	at := Match{Element: -1}
	for {
		switch {
		case p.peek() == '+':
			at = Match{Element: at.Element + 1}
		case p.peek() == ':' && at.Element >= 0 && !strings.HasPrefix(p.src[p.pos:], ": "):
			// A colon before a blank belongs to all(path: formula).
			at.Component++
		default:
			return values
		}
		p.pos++
		switch c := p.peek(); {
		case c == '*':
			p.pos++
			values = append(values, at)
		case c == '"' || isCode(c):
			values = append(values, Match{at.Element, at.Component, p.codes()})
		}
	}
}
