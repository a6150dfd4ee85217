package german

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// repetition says how often the row's group or segment occurs.
type repetition struct {
	bounds  string  // "1..n"
	subject *place  // nil if the sentence does not name it
	allows  bool    // it says "kann" or "darf"
	per     *clause // nil for the parent group
}

var (
	repetitionSentence = seq(or(
		seq(opt(opt(subject), modal), howOften, opt(per), given),
		seq(subject, modal, per, howOften, given),
		seq(per, comma, opt(modal), or(seq(opt(subject), howOften), seq(howOften, subject)), given)), repeats)
	// repetitionSequel follows a guard.
	repetitionSequel = seq(modal, subject, howOften, opt(per), given, repeats)

	// "kann" and "darf" set no minimum, so they are read with a maximum only.
	modal = or(say("ist|muss"), seq(say("kann|darf"), do(func(d *draft) { d.repetition.allows = true })))
	given = or(say("anzugeben"), say("angegeben werden"))

	subject = or(
		seq(opt(say("die|das|diese|dieses")), say("Segment|Segmentgruppe|Segment bzw. Segmentgruppe")),
		seq(begin, newPlace, say("die|das|diese|dieses"), labelled, do(func(d *draft) { d.repetition.subject = d.place() })))

	howOften = seq(or(
		seq(opt(say("genau")), frequency, bounds("%[1]s..%[1]s")),
		seq(atLeast, frequency, bounds("%s..n")),
		seq(atMost, frequency, bounds("0..%s")),
		seq(say("nur"), means(say("einmal"), "1"), bounds("0..%s")),
		seq(atLeast, frequency, say("und"), atMost, frequency, bounds("%s..%s"))))

	each = say("je|pro|für jede|für jedes|für jeden")
	per  = seq(begin, or(
		seq(each, newPlace, labelled),
		seq(each, idNoun, or(
			seq(locative, elementRule),
			seq(say("aus dem"), elementRule, say("der|des"), newPlace, labelled)))),
		do(func(d *draft) { d.repetition.per = d.open }))
	// idNoun is checked like a label: "Messlokations-ID" must be what the element holds.
	idNoun = or(say("ID"), digitsID, take(token(`\pL+- ?ID`), func(d *draft, noun string) { d.open.labels = append(d.open.labels, noun) }))

	repeats = do(func(d *draft) {
		d.require(!d.repetition.allows || strings.HasPrefix(d.repetition.bounds, "0.."))
		d.consequence = d.repetition.formula
	})
)

func bounds(template string) rule {
	return do(func(d *draft) { d.repetition.bounds = fill(template, d.popAll()) })
}

func (r repetition) formula(c *context) (string, error) {
	// Tables repeat a segment's condition on its elements, which do not repeat by themselves.
	rows := filter(c.uses, func(n *book.Node) bool { return elementOf(n) == nil })
	if len(rows) == 0 && len(c.uses) > 0 {
		return "", ErrUnread
	}
	c = &context{c.Tables, rows, c.bare}
	if err := c.checkSubject(r.subject); err != nil {
		return "", err
	}
	if r.per == nil {
		return "times " + r.bounds, nil
	}
	per, err := c.per(r.per)
	return "times " + r.bounds + " per " + per, err
}

// checkSubject makes sure that the sentence repeats the very row that uses it.
func (c *context) checkSubject(p *place) error {
	if p == nil {
		return nil
	}
	if p.whole != formula.Default || p.group == innermost {
		return ErrUnread
	}
	step := formula.Step{Group: p.group}
	if p.tag != "" {
		var err error
		if step, err = c.step(p); err != nil {
			return err
		}
	}
	fits := func(n *book.Node) bool {
		if p.tag == "" {
			return (n.Kind == book.GroupNode || rowpath.Opens(n)) && groupOf(n).Entry.Group == p.group
		}
		return rowpath.Matches(n.Segment(), step)
	}
	if step.Filter != nil || !every(c.uses, fits) || !c.areLabels(p.labels, segmentsOf(c.uses)) {
		return ErrUnread
	}
	return nil
}

// per tells "je SG8 SEQ+Z01" around the row, which is a scope, from one beside it, which is counted.
func (c *context) per(cl *clause) (string, error) {
	p := cl.places[0]
	switch {
	case cl.element != "":
	case p.labels == nil && (p.whole == formula.InMessage || p.tag == "UNH" && p.values == nil):
		return "message", nil
	case p.whole == formula.InUnit && p.labels == nil && len(c.uses) > 0:
		if group := vorgangOf(c.uses[0]); group != nil && c.allWithin(group.Entry.Group) {
			return fmt.Sprint("SG", group.Entry.Group), nil
		}
	case p.group > 0 && p.values == nil && c.allWithin(p.group):
		var openers []*book.Node
		for _, use := range c.uses {
			openers = append(openers, rowpath.Enclosing(use, p.group).Segment())
		}
		if c.areLabels(p.labels, openers) && every(openers, func(n *book.Node) bool { return p.tag == "" || p.tag == n.Row.Segment }) {
			return fmt.Sprint("SG", p.group), nil
		}
	}
	s, err := c.resolve(cl)
	if err != nil {
		return "", err
	}
	if s.scope != formula.Default || cl.negations > 0 || len(c.uses) == 0 {
		return "", ErrUnread
	}
	around := func(n *book.Node) bool {
		return slices.ContainsFunc(s.found, func(opener *book.Node) bool {
			return rowpath.Opens(opener) && rowpath.Within(n, opener.Parent)
		})
	}
	switch inside := filter(c.uses, around); {
	case len(inside) == 0 && !slices.ContainsFunc(c.uses, func(n *book.Node) bool {
		return rowpath.Opens(s.found[0]) && rowpath.Enclosing(n.Parent, s.found[0].Parent.Entry.Group) != nil
	}):
		s.ungroup(c)
		by := c.by(s.found, cl.element)
		if cl.test.predicate != "" {
			return fmt.Sprintf("each(%s[%s] %s)%s", s.path(), fmt.Sprintf(cl.test.predicate, cl.element), cl.element, by), nil
		}
		return "each(" + s.term(cl.element) + ")" + by, nil
	case len(inside) == len(c.uses) && cl.element == "" && !s.scattered:
		if group := s.found[0].Parent.Entry.Group; c.allWithin(group) {
			return fmt.Sprint("SG", group), nil
		}
	}
	return "", ErrUnread
}

// allWithin reports whether every row that uses the condition lies in such a group, and is not that group.
func (c *context) allWithin(group int) bool {
	return every(c.uses, func(n *book.Node) bool { return rowpath.Enclosing(n.Parent, group) != nil })
}

func segmentsOf(rows []*book.Node) []*book.Node {
	segments := make([]*book.Node, len(rows))
	for i, n := range rows {
		segments[i] = n.Segment()
	}
	return segments
}
