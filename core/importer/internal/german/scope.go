package german

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact/directory"
)

// takeScope finds the one place that says where to look, and returns the others.
func (c *context) takeScope(s *selection, places []*place) ([]*place, error) {
	sets := func(p *place) bool { return p.determiner == same || p.whole != formula.Default }
	at := slices.IndexFunc(places, sets)
	if at < 0 {
		return places, nil
	}
	p, others := places[at], slices.Delete(slices.Clone(places), at, at+1)
	if slices.ContainsFunc(others, sets) {
		return nil, ErrUnread
	}
	switch {
	case p.whole != formula.Default:
		s.scope = p.whole
		// "in der Nachricht" is this one, but "in einer Nachricht" is any.
		if p.labels != nil || p.determiner == some || p.whole == formula.InSegment && p.determiner != same {
			return nil, ErrUnread
		}
		return others, nil
	case p.group == 0:
		return c.thisSegment(s, p, others)
	}
	return c.thisGroup(s, p, others)
}

// thisSegment reads "in diesem STS".
func (c *context) thisSegment(s *selection, p *place, others []*place) ([]*place, error) {
	step, err := c.step(p)
	if err != nil {
		return nil, err
	}
	s.scope = formula.InSegment
	own := func(n *book.Node) bool { return n.Kind != book.GroupNode && n.Row.Segment == p.tag }
	switch {
	case !every(c.uses, own):
		return nil, ErrUnread
	case step.Values != nil || step.Filter != nil:
		return append(others, p), nil
	case !c.areLabels(p.labels, segmentsOf(c.uses)):
		return nil, ErrUnread
	}
	return others, nil
}

// thisGroup reads "in dieser SG8", which may go on with a segment: that which opens the group, or the subject.
func (c *context) thisGroup(s *selection, p *place, others []*place) ([]*place, error) {
	group := p.group
	if group == innermost {
		if len(c.uses) == 0 || groupOf(c.uses[0]) == nil {
			return nil, ErrUnread
		}
		group = groupOf(c.uses[0]).Entry.Group
		if !every(c.uses, func(n *book.Node) bool { return groupOf(n) != nil && groupOf(n).Entry.Group == group }) {
			return nil, ErrUnread
		}
	}
	s.scope = formula.Scope(group)
	var openers []*book.Node
	for _, use := range c.uses {
		// On the group's own row, "dieser" points at nothing while the group is missing.
		if outer := rowpath.Enclosing(use, group); outer == use {
			return nil, ErrUnread
		} else if outer != nil {
			openers = append(openers, outer.Segment())
		}
	}
	if len(openers) == 0 {
		return nil, ErrUnread
	}
	if p.tag == "" || p.tag == openers[0].Row.Segment && p.values == nil && len(others) > 0 {
		if !c.areLabels(p.labels, openers) {
			return nil, ErrUnread
		}
		return others, nil
	}
	if p.tag != openers[0].Row.Segment {
		p.group = 0
	} else if len(others) > 0 {
		return c.thisVariant(s, p, openers, others)
	}
	return append([]*place{p}, others...), nil
}

// thisVariant reads "in derselben SG8 SEQ+Z01 das …". The qualifier is dropped where it says nothing new.
func (c *context) thisVariant(s *selection, p *place, openers []*book.Node, others []*place) ([]*place, error) {
	step, err := c.step(p)
	if err != nil {
		return nil, err
	}
	if every(openers, func(n *book.Node) bool { return alwaysMatches(n, step) }) && c.areLabels(p.labels, openers) {
		return others, nil
	}
	// A table may use the sentence in a variant that it does not name, and mean that one all the same.
	if !every(openers, func(n *book.Node) bool { return rowpath.Matches(n, step) }) {
		return nil, ErrUnread
	}
	s.contained = true
	return append([]*place{p}, others...), nil
}

func alwaysMatches(segment *book.Node, step formula.Step) bool {
	return step.Filter == nil && every(step.Values, func(m formula.Match) bool {
		element := elementAt(segment, m)
		return element != nil && len(element.Children) > 0 &&
			every(element.Children, func(code *book.Node) bool { return slices.Contains(m.Codes, code.Row.Code) })
	})
}

// fitScope makes sure that the path can lead somewhere from the rows that use it.
func (c *context) fitScope(s *selection) error {
	switch {
	case s.scope == formula.InSegment:
		if len(s.steps) > 1 || !every(c.uses, func(n *book.Node) bool { return n.Kind != book.GroupNode && n.Row.Segment == s.steps[0].Tag }) {
			return ErrUnread
		}
		if !slices.ContainsFunc(c.uses, func(n *book.Node) bool { return slices.Contains(s.found, n.Segment()) }) {
			return ErrUnread
		}
	case s.scope > formula.Default:
		reached := filter(s.found, func(n *book.Node) bool {
			return slices.ContainsFunc(c.uses, func(use *book.Node) bool {
				group := rowpath.Enclosing(use, int(s.scope))
				return group != nil && rowpath.Within(n, group)
			})
		})
		if len(reached) == 0 {
			return &MismatchError{s.scoped(s.path())}
		}
		s.scattered = false
	}
	return nil
}

// widen sets the scope for counts and for "in einem …", which look beyond the row's own group. From
// the header, which belongs to no Vorgang, they look at the whole message.
func (c *context) widen(s *selection) {
	if s.scope != formula.Default {
		return
	}
	s.scope = formula.InUnit
	top := func(n *book.Node) int {
		for n.Parent.Parent != nil {
			n = n.Parent
		}
		if n.Kind != book.GroupNode {
			return 0
		}
		return n.Entry.Group
	}
	if !slices.ContainsFunc(c.uses, func(use *book.Node) bool { return top(use) == top(s.found[0]) }) {
		s.scope = formula.InMessage
	}
}

// narrow keeps a prerequisite for a group or segment to the row's own item, where the tables have
// what it names nowhere else, or it names the segment that opens the item. Otherwise one item with a
// discount would demand its amount of all items; of the two readings this is the one that cannot raise
// a false error.
func (c *context) narrow(s *selection) {
	if s.scope != formula.Default || !every(c.uses, func(n *book.Node) bool { return elementOf(n) == nil }) {
		return
	}
	first := c.selected(s.steps[:1], true)
	inBookOf := func(row *book.Node) []*book.Node {
		return filter(first, func(n *book.Node) bool { return n.Book == row.Book })
	}
	holdsAll := func(group *book.Node) bool {
		return slices.Contains(first, group.Segment()) || every(inBookOf(group), func(n *book.Node) bool { return rowpath.Within(n, group) })
	}
	// A table that lacks what is named says nothing about where it lies.
	for _, use := range filter(c.uses, func(n *book.Node) bool { return len(inBookOf(n)) > 0 }) {
		for group := groupOf(use.Parent); group != nil && !isVorgang(group); group = groupOf(group.Parent) {
			number := group.Entry.Group
			if !holdsAll(group) || !every(c.uses, func(other *book.Node) bool {
				outer := rowpath.Enclosing(other, number)
				return outer == nil || outer != other && holdsAll(outer)
			}) {
				continue
			}
			if number != s.steps[0].Group {
				s.scope = formula.Scope(number)
			}
			return
		}
	}
}

// looksPastHead reports whether rows in the head of a list name what only the list's Vorgänge have.
// The unit of a head does not reach those.
func (c *context) looksPastHead(s *selection) bool {
	return s.scope == formula.Default && len(c.uses) > 0 && every(c.uses, func(use *book.Node) bool {
		head := vorgangOf(use)
		named := filter(s.found, func(n *book.Node) bool { return n.Book == use.Book })
		return head != nil && len(named) > 0 && every(named, func(n *book.Node) bool {
			other := vorgangOf(n)
			return other != nil && slices.Index(head.Parent.Children, other) > slices.Index(head.Parent.Children, head)
		})
	})
}

func vorgangOf(n *book.Node) *book.Node {
	for n = groupOf(n); n != nil && !isVorgang(n); {
		n = groupOf(n.Parent)
	}
	return n
}

// isVorgang reports whether a group is the Geschäftsvorfall of a message that can hold several.
func isVorgang(group *book.Node) bool {
	return group.Parent.Kind == book.MessageNode && directory.OpensVorgang(group.Book.Type, group.Entry.Tag)
}

// aboutOwnSegment reports whether the clause describes the segment of every row that uses it, by
// another element than the row's: "Wenn IMD+X vorhanden", on a text in that IMD.
func (c *context) aboutOwnSegment(s *selection, cl *clause) bool {
	return len(c.uses) > 0 && len(s.steps) == 1 && s.scope == formula.Default && !s.widened && cl.count == "" &&
		every(c.uses, func(use *book.Node) bool {
			element := elementOf(use)
			return element != nil && slices.Contains(s.found, use.Segment()) && "DE"+rowpath.ElementID(element) != cl.element &&
				!slices.ContainsFunc(s.steps[0].Values, func(m formula.Match) bool { return elementAt(use.Segment(), m) == element })
		})
}
