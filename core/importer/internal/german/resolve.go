package german

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// selection is what the places of a clause come to.
type selection struct {
	scope     formula.Scope
	steps     []formula.Step // none if the clause reads the row's own segment
	found     []*book.Node   // the rows that the last step may select
	widened   bool           // "in einem …": any instance, not that of the row
	contained bool           // the subject is sought in a group that is not the row's: "im SEQ+Z01 das CCI"
	scattered bool           // one table has such segments in several groups
}

func (s *selection) path() string {
	return (&formula.Node{Op: formula.Segments, Path: s.steps}).String()
}

func (s *selection) term(element string) string { return strings.TrimSpace(s.path() + " " + element) }

func (s *selection) scoped(statement string) string {
	if s.scope == formula.Default {
		return statement
	}
	return "in " + s.scope.String() + ": " + statement
}

// resolve holds a clause's places, labels and element against the tables.
func (c *context) resolve(cl *clause) (*selection, error) {
	s := new(selection)
	chain, err := c.takeScope(s, cl.places)
	if err != nil {
		return nil, err
	}
	if chain, err = mergeGroups(chain); err != nil {
		return nil, err
	}
	if len(chain) == 0 {
		err = c.ownSegment(s, cl)
	} else {
		err = c.follow(s, chain, cl)
	}
	if err != nil {
		return nil, err
	}
	if cl.element != "" && len(elements(s.found, cl.element[2:])) == 0 {
		return nil, &MismatchError{s.term(cl.element)}
	}
	if !c.areLabels(cl.labels, s.found) {
		return nil, ErrUnread
	}
	return s, nil
}

// ownSegment takes an element without a segment for one of the row's own.
func (c *context) ownSegment(s *selection, cl *clause) error {
	has := func(n *book.Node) bool {
		return n.Kind != book.GroupNode && cl.element != "" && n.Segment().Layout.Find(cl.element[2:]) != nil
	}
	if len(c.uses) == 0 || !every(c.uses, has) || s.scope != formula.InSegment && s.scope != formula.Default {
		return ErrUnread
	}
	s.scope, s.found = formula.InSegment, segmentsOf(c.uses)
	return nil
}

// mergeGroups joins "eine SG29" and a later "LIN" to one place.
func mergeGroups(places []*place) ([]*place, error) {
	var chain []*place
	for i, p := range places {
		if p.tag != "" {
			chain = append(chain, p)
			continue
		}
		if i+1 == len(places) || p.labels != nil || p.group <= 0 || places[i+1].group != 0 && places[i+1].group != p.group {
			return nil, ErrUnread
		}
		next := places[i+1]
		next.group, next.determiner = p.group, max(p.determiner, next.determiner)
	}
	return chain, nil
}

// follow makes a path of the places: in their order, or with a last "in …" put first.
func (c *context) follow(s *selection, chain []*place, cl *clause) error {
	for _, p := range chain {
		step, err := c.step(p)
		if err != nil {
			return err
		}
		s.steps = append(s.steps, step)
	}
	s.found = c.selected(s.steps, true)
	if last := len(chain) - 1; len(s.found) == 0 && last > 0 && chain[last].inside {
		chain = append(chain[last:], chain[:last]...)
		s.steps = append(s.steps[last:], s.steps[:last]...)
		s.found = c.selected(s.steps, true)
	}
	if len(s.found) == 0 {
		return &MismatchError{s.path()}
	}
	if !c.labelsFit(s, chain, cl) || c.elementUnclear(chain, cl) {
		return ErrUnread
	}
	s.widened = chain[0].determiner == some
	s.contained = s.contained || len(chain) > 1 && slices.ContainsFunc(chain[:len(chain)-1], func(p *place) bool {
		return p.inside && p.determiner != same
	})
	if err := c.settleGroup(s, chain); err != nil {
		return err
	}
	return c.fitScope(s)
}

// elementUnclear reports an element that does not directly follow the last segment of the path,
// and that an earlier one has too.
func (c *context) elementUnclear(chain []*place, cl *clause) bool {
	last := len(chain) - 1
	return cl.element != "" && cl.elementOf != chain[last] && slices.ContainsFunc(chain[:last], func(p *place) bool {
		return c.segments[p.tag][0].Layout.Find(cl.element[2:]) != nil
	})
}

// labelsFit checks each place's labels. Sentences put the name of a CAV after its CCI and the other
// way round, so all rows of the path lend their names. Without a qualifier a label could be all that
// tells variants apart: then it must fit each.
func (c *context) labelsFit(s *selection, chain []*place, cl *clause) bool {
	var all []*book.Node
	for i := range chain {
		all = append(all, c.selected(s.steps[:i+1], true)...)
	}
	for i, p := range chain {
		if !c.areLabels(p.labels, all) {
			return false
		}
		if p.labels == nil || p.values != nil || p.determiner == same || i == len(chain)-1 && cl.test.codes != nil {
			continue
		}
		variants := filter(c.selected(s.steps[:i+1], true), func(n *book.Node) bool {
			return slices.ContainsFunc(s.found, func(last *book.Node) bool { return rowpath.Within(last, n.Parent) })
		})
		if !every(variants, func(n *book.Node) bool { return c.namesOf([]*book.Node{n}).named(p.labels[0]) }) {
			return false
		}
	}
	return true
}

func (n names) named(label string) bool { return strings.Contains(n.joined, squash(label)) }

// settleGroup deals with a segment that one table has in several groups, as INVOIC has the period
// of the invoice and that of each item: the label tells which is meant, if it is the name of just one.
func (c *context) settleGroup(s *selection, chain []*place) error {
	first := filter(c.selected(s.steps[:1], true), c.inUsingBook)
	for _, a := range first {
		s.scattered = s.scattered || slices.ContainsFunc(first, func(b *book.Node) bool {
			return a.Book == b.Book && a.Parent.Entry != b.Parent.Entry
		})
	}
	if !s.scattered || len(chain) > 1 || chain[0].labels == nil || s.scope != formula.Default {
		return nil
	}
	named := filter(first, func(n *book.Node) bool { return squash(n.Row.Name) == squash(chain[0].labels[0]) })
	if len(named) == 0 || !every(named, func(n *book.Node) bool { return n.Parent.Entry.Group == named[0].Parent.Entry.Group }) {
		return ErrUnread
	}
	if s.steps[0].Group = named[0].Parent.Entry.Group; s.steps[0].Group == 0 {
		s.steps[0].Group = formula.NoGroup
	}
	s.found, s.scattered = c.selected(s.steps, true), false
	return nil
}

func (c *context) inUsingBook(n *book.Node) bool {
	return len(c.uses) == 0 || slices.ContainsFunc(c.uses, func(use *book.Node) bool { return use.Book == n.Book })
}

// ungroup drops each step's group where the tables show that it adds nothing.
func (s *selection) ungroup(c *context) { s.ungroupFrom(c, 0) }

func (s *selection) ungroupFrom(c *context, first int) {
	for i := first; i < len(s.steps); i++ {
		bare := slices.Clone(s.steps)
		if bare[i].Group = 0; len(c.selected(bare, true)) == len(c.selected(s.steps, true)) {
			s.steps = bare
		}
	}
}
