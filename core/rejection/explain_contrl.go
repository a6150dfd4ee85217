package rejection

import (
	"cmp"
	"slices"
	"strconv"

	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

// receiversCodes are those of 0085 that rest on what the receiver has on file.
var receiversCodes = []string{"7", "23", "25", "26"}

// pointer is where the segments of a CONTRL have led so far.
type pointer struct {
	counters
	in      *interchange
	message *digest
	where   []string
	trouble string
}

// number reads a counter: 0 if it is absent, and -1 if it is none.
func number(s string) int {
	if n, err := strconv.Atoi(s); s == "" || err == nil && n > 0 {
		return n
	}
	return -1
}

// withCode reads a code, and a position from one of the elements after it.
func (p pointer) withCode(s *message.Node, code, position int) pointer {
	p.code, p.element, p.component = s.Value(code, 0), number(s.Value(position, 0)), number(s.Value(position, 1))
	if position > code+1 {
		p.service = s.Value(code+1, 0)
	}
	return p
}

func (x *explaining) readContrl(m *digest) {
	var file, message, segment pointer
	for n := m.first; n <= m.last; n++ {
		s, next := x.reply.segment(n), x.reply.segment(min(n+1, m.last)).Tag()
		// A level that rejects, and has neither a code nor a level below it, still makes a claim.
		claim := func(p pointer, action, below string) {
			if p.code != "" || action == rejected && next != below {
				x.claimContrl(n, p)
			}
		}
		switch s.Tag() {
		case "UCI":
			file = x.readUCI(s, next)
			message, segment = file, file
			claim(file.withCode(s, 4, 6), s.Value(3, 0), "UCM")
		case "UCM":
			message = x.readUCM(s, file)
			segment = message
			claim(message.withCode(s, 3, 5), s.Value(2, 0), "UCS")
		case "UCS":
			segment = message
			segment.segment, segment.code = cmp.Or(number(s.Value(0, 0)), -1), s.Value(1, 0)
			if next != "UCD" {
				claim(segment, rejected, "UCD")
			}
		case "UCD":
			claim(segment.withCode(s, 0, 1), rejected, "")
		}
	}
	if file.where == nil {
		x.claimContrl(m.first, file)
	}
}

func (x *explaining) readUCI(s *message.Node, next string) (p pointer) {
	reference := writable(s.Value(0, 0), numberChars)
	if s.Value(3, 0) == rejected || s.Value(4, 0) != "" || next == "UCM" {
		x.note(rejectContrl, reference)
	} else {
		x.note(rejectContrlFine, reference)
	}
	p.in, p.trouble = x.match(reference, partiesOf(s.Value(1, 0), s.Value(2, 0)))
	if p.in != nil && next != "UCM" { // otherwise the message decides
		x.concerns(p.in)
	}
	p.where = []string{x.say(rejectAtFile, reference)}
	return p
}

func (x *explaining) readUCM(s *message.Node, p pointer) pointer {
	reference := identifier(s.Value(0, 0), referenceChars)
	p.where = append(slices.Clip(p.where), x.say(rejectAtMessage, reference))
	if p.in == nil {
		return p
	}
	for _, m := range p.in.find(messageKey{reference: reference}) {
		// Of two messages with one reference, the faulty one is meant.
		if p.message == nil || !x.hasNewFault(p.message) && x.hasNewFault(m) {
			p.message = m
		}
	}
	switch typ := s.Value(1, 0); {
	case p.message == nil:
		p.in, p.trouble = nil, x.say(rejectNoMessage, reference)
	case typ != "" && typ != identifier(p.message.typ, typeChars):
		p.in, p.trouble = nil, x.say(rejectOtherType, writable(typ, typeChars), identifier(p.message.typ, typeChars))
	default:
		x.concerns(p.in)
	}
	return p
}

func (x *explaining) hasNewFault(m *digest) bool {
	return slices.ContainsFunc(m.findings, func(f *check.Finding) bool { return f.Severity == check.Error && !x.claimed[f] })
}

func (x *explaining) whereOf(p pointer) []string {
	where := slices.Clone(p.where)
	switch {
	case p.service != "":
		where = append(where, writable(p.service, 3))
	case p.segment > 0 && p.gap():
		where = append(where, x.say(rejectAtGap, strconv.Itoa(p.segment)))
	case p.segment > 0:
		where = append(where, x.say(rejectAtSegment, strconv.Itoa(p.segment)))
	}
	if p.element > 0 {
		where = append(where, x.say(rejectAtElement, p.element))
	}
	if p.component > 0 {
		where = append(where, x.say(rejectAtComponent, p.component))
	}
	return where
}

func (x *explaining) claimContrl(source int, p pointer) {
	c := newClaim(source, x.whereOf(p))
	defer x.add(c)
	x.word(c, contrl, p.code)
	if c.Kind = "syntax"; p.segment == 0 {
		c.Kind = "envelope"
	}
	if p.in == nil || p.segment != 0 && p.message == nil {
		c.lose(p.trouble)
		return
	}
	if m := p.message; p.segment < 0 || m != nil && p.segment > m.last-m.first+1 {
		c.lose(x.say(rejectPastEnd, x.reply.counterAt(source, p), m.last-m.first+1))
		return
	}
	ours, other := x.agreeing(p)
	if ours != nil && (p.code == "26") == (x.counted[ours].code == "26") && !slices.Contains(receiversCodes[:3], p.code) {
		x.agree(c, ours)
	} else if trouble := x.markCounted(c, p); trouble != "" {
		c.lose(trouble)
	} else if slices.Contains(receiversCodes, p.code) && p.message == nil {
		x.depend(c)
	} else if x.defend(c, x.Original.scopeAt(p), contrl); other != nil && c.Stance == Disagree {
		c.Judgement = x.say(rejectOtherKind) + x.say(rejectAlso, other.Text)
	}
}

// scopeAt returns the scope of a pointer's message, or nil for the envelope.
func (f *File) scopeAt(p pointer) *scope {
	if p.message == nil {
		return nil
	}
	return f.whole(p.message)
}

// counterAt is the segment counter as the CONTRL writes it.
func (f *File) counterAt(source int, p pointer) string {
	for ; p.segment < 0 && source > 1; source-- {
		if s := f.segment(source); s.Tag() == "UCS" {
			return `"` + writable(s.Value(0, 0), referenceChars) + `"`
		}
	}
	return strconv.Itoa(p.segment)
}
