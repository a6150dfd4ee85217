package formula

import (
	"slices"
	"strings"
)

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
