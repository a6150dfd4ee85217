package german

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

// guard writes the formula of a sentence's "Wenn" part.
func (c *context) guard(d *draft) (string, error) {
	last := d.clauses[len(d.clauses)-1]
	// A sentence without its verb may have been cut off before "nicht vorhanden".
	if !last.verb && !last.test.complete && d.consequence == nil {
		return "", ErrUnread
	}
	if len(d.clauses) == 1 {
		return c.statement(last)
	}
	if !unambiguous(d) {
		return "", ErrUnread
	}
	parts := make([]string, len(d.clauses))
	for i, cl := range d.clauses {
		if d.neither {
			if cl.negations++; !cl.test.empty() || cl.party != "" {
				return "", ErrUnread
			}
		}
		part, err := c.statement(cl)
		if err != nil {
			return "", err
		}
		parts[i] = "(" + part + ")"
	}
	return strings.Join(parts, map[string]string{"und": " and ", "oder": " or "}[d.connectives[0]]), nil
}

// unambiguous reports whether joined clauses have one reading: one kind of connective, and no
// negation, scope, count or outer group that might reach from one clause into the next.
func unambiguous(d *draft) bool {
	elliptic, negated := false, false
	for _, cl := range d.clauses {
		if len(cl.places) != 1 || cl.places[0].tag == "" || cl.places[0].determiner == same || cl.leading || cl.either {
			return false
		}
		if cl.places[0].inside && cl.element == "" && cl.party == "" { // "in einem X und Y"
			return false
		}
		elliptic = elliptic || !cl.verb && !cl.test.complete
		negated = negated || cl.negations > 0 || cl.count != ""
	}
	return len(slices.Compact(slices.Clone(d.connectives))) == 1 && (!elliptic || !negated)
}

func (c *context) statement(cl *clause) (string, error) {
	negated := cl.negations == 1
	if cl.negations > 1 || negated && (cl.either || cl.count != "") {
		return "", ErrUnread
	}
	s, err := c.resolve(cl)
	if err != nil {
		return "", err
	}
	// "Wenn in einem X das Y nicht vorhanden" may mean that no X has it, or that one lacks it.
	if negated && !cl.leading && (s.contained || s.widened) {
		return "", ErrUnread
	}
	if c.aboutOwnSegment(s, cl) && cl.party == "" {
		if negated && s.steps[0].Group == 0 {
			return "", ErrUnread
		}
		s.scope = formula.InSegment
	}
	if c.looksPastHead(s) {
		s.scope = formula.InMessage
	}
	if s.widened || cl.count != "" {
		c.widen(s)
	} else if !negated && cl.party == "" && len(s.steps) > 0 {
		c.narrow(s)
	}
	if s.scope == formula.Default && cl.party == "" {
		s.ungroupFrom(c, 1) // the first step's group may narrow the scope
	} else {
		s.ungroup(c)
	}
	positive, err := c.positive(s, cl)
	if err != nil {
		return "", err
	}
	if negated {
		positive = negate(positive)
	}
	return s.scoped(positive), nil
}

// positive writes a clause without its negation and scope.
func (c *context) positive(s *selection, cl *clause) (string, error) {
	switch {
	case cl.party != "":
		if len(s.steps) != 1 || s.steps[0].Tag != "NAD" || s.steps[0].Values == nil || len(s.steps[0].Values[0].Codes) != 1 ||
			s.scope != formula.Default {
			return "", ErrUnread
		}
		return fmt.Sprintf(cl.party, s.path()), nil
	case cl.count != "":
		if len(s.steps) != 1 || cl.element != "" || !cl.test.empty() || s.scope == formula.InSegment {
			return "", ErrUnread
		}
		return "count(" + s.path() + ") " + cl.count, nil
	case s.scope != formula.InSegment:
		return c.tested(s, cl)
	}
	parts, err := c.ownValues(s)
	if err != nil {
		return "", err
	}
	if s.steps = nil; cl.element != "" || !cl.test.empty() {
		// With a qualifier that can fail, a negation might cover it or not.
		if parts != nil && cl.negations > 0 {
			return "", ErrUnread
		}
		last, err := c.tested(s, cl)
		return strings.Join(append(parts, last), " and "), err
	}
	if parts == nil {
		return "", ErrUnread
	}
	return strings.Join(parts, " and "), nil
}

// ownValues writes a pattern as tests of the row's own segment, without those that cannot fail.
func (c *context) ownValues(s *selection) ([]string, error) {
	var parts []string
	for _, step := range s.steps {
		layout := s.found[0].Layout
		for _, m := range step.Values {
			single := formula.Step{Values: []formula.Match{m}}
			if every(c.uses, func(n *book.Node) bool { return alwaysMatches(n.Segment(), single) }) {
				continue
			}
			element := elementAt(s.found[0], m)
			if element == nil {
				return nil, ErrUnread
			}
			name := "DE" + rowpath.ElementID(element)
			if all := layout.Find(rowpath.ElementID(element)); len(all) > 1 {
				name += fmt.Sprint("#", 1+slices.IndexFunc(all, func(i int) bool {
					return layout.Fields[i].Element == m.Element && layout.Fields[i].Component == m.Component
				}))
			}
			parts = append(parts, name+" is "+codeAlternatives(m.Codes))
		}
		if step.Filter != nil {
			parts = append(parts, step.Filter.String())
		}
	}
	return parts, nil
}

// tested writes what a clause says of the selected segments or their element.
func (c *context) tested(s *selection, cl *clause) (string, error) {
	term := s.term(cl.element)
	switch {
	case cl.test.instant:
		if s.found[0].Row.Segment != "DTM" || cl.element != "" && cl.element != "DE2380" || s.scattered || cl.negations > 0 {
			return "", ErrUnread
		}
		if s.steps == nil {
			return fmt.Sprintf(cl.test.predicate, "DE2380"), nil
		}
		return fmt.Sprintf(cl.test.predicate, s.path()), nil
	case cl.element == "" && cl.test.empty():
		return "present(" + term + ")", nil
	case cl.element == "":
		return "", ErrUnread
	case cl.test.empty():
		return "filled(" + term + ")", nil
	case cl.element == "DE2380" && strings.HasPrefix(cl.test.predicate, "%[1]s <"),
		cl.element == "DE2380" && strings.HasPrefix(cl.test.predicate, "%[1]s >"):
		return "", ErrUnread // a date is no number
	case cl.test.codes == nil:
		return fmt.Sprintf(cl.test.predicate, term), nil
	}
	rows := elements(s.found, cl.element[2:])
	if s.steps == nil {
		rows = elements(c.segments[s.found[0].Row.Segment], cl.element[2:])
	}
	for _, code := range cl.test.codes {
		if !slices.ContainsFunc(rows, func(n *book.Node) bool { return len(n.Children) == 0 || lists(n, code) }) {
			return "", &MismatchError{term + " " + code}
		}
	}
	if row := rows[0]; len(cl.test.codes) == 1 && len(row.Children) == 0 && isNumeric(row) {
		return term + " = " + cl.test.codes[0], nil
	}
	return term + " is " + codeAlternatives(cl.test.codes), nil
}

// isNumeric counts a quantity too, which newer directories declare as text.
func isNumeric(element *book.Node) bool {
	return element.Parent.Layout.Fields[element.Fields[0]].Format.Kind == 'n' || rowpath.ElementID(element) == "6060"
}

func negate(statement string) string {
	if root, err := formula.Parse(statement); err == nil && root.Op == formula.Is {
		root.Negated = true
		return root.String()
	}
	return "not (" + statement + ")"
}
