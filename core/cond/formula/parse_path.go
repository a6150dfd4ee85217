package formula

import (
	"strings"
)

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
