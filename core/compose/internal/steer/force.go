package steer

import (
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/role"
	"ahbcheck/core/message"
)

// forceCondition makes a condition true or false at a place. Where the message cannot decide it, it answers the question.
func (s *search) forceCondition(c *Condition, p Place, want bool, then next) bool {
	met := func() bool { return s.truthOf(c, p) == expr.Of(want) }
	finish := func() bool {
		if s.truthOf(c, p) == expr.Unknown {
			return decide(s, s.Facts.Assume, c.Number, want, func() bool { return s.keep(met, then) })
		}
		return s.keep(met, then)
	}
	if c.Root == nil || met() {
		return finish()
	}
	return s.force(s.viewAt(p), c.Root, want, finish)
}

// force makes a statement true or false. What only an answer can decide is left as it is.
func (s *search) force(v view, n *formula.Node, want bool, then next) bool {
	v, n = v.shift(n)
	met := func() bool { return v.truth(n) == expr.Of(want) }
	switch n.Op {
	case formula.Not:
		return s.force(v, n.Args[0], !want, then)
	case formula.Xor, formula.If:
		return s.force(v, spelledOut(n), want, then)
	case formula.And, formula.Or:
		return s.forceParts(v, n, want, then)
	case formula.Ask:
		return then()
	case formula.InList:
		if s.List(n.Text) == nil {
			return then()
		}
	default:
	}
	done := func() bool { return s.keep(met, then) }
	if met() {
		return done()
	}
	switch n.Op {
	case formula.True, formula.False:
		return false
	case formula.Present:
		return s.forcePresence(v, n.Args[0], want, done)
	case formula.Times:
		return len(n.Args) > 0 && s.forcePresence(v, n.Args[0], want, done)
	case formula.Filled:
		return s.forcePresence(v, n.Args[0], want, done)
	case formula.All:
		return s.forceAll(v, n, want, done)
	case formula.Unique:
		return s.forceUnique(v, n.Args[0], want, done)
	case formula.Compare:
		return s.forceComparison(v, n, want, done)
	default:
		return s.forcePredicate(v, n, want, done)
	}
}

// forceParts steers all parts of "and" or "or" where it needs all, and else any one; first those that need no change.
func (s *search) forceParts(v view, n *formula.Node, want bool, then next) bool {
	if (n.Op == formula.And) == want {
		return each(n.Args, func(part *formula.Node, then next) bool { return s.force(v, part, want, then) }, then)
	}
	parts := metFirst(n.Args, func(part *formula.Node) bool { return v.truth(part) == expr.Of(want) })
	return slices.ContainsFunc(parts, func(part *formula.Node) bool { return s.force(v, part, want, then) })
}

func metFirst[T any](items []T, met func(T) bool) []T {
	var first, rest []T
	for _, item := range items {
		if met(item) {
			first = append(first, item)
		} else {
			rest = append(rest, item)
		}
	}
	return append(first, rest...)
}

// forcePresence gives a path a segment or a term a value, or takes all away.
func (s *search) forcePresence(v view, n *formula.Node, want bool, then next) bool {
	if want {
		return s.supply(v, n, false, then)
	}
	return s.starve(v, n, then)
}

func (s *search) forceAll(v view, n *formula.Node, want bool, then next) bool {
	steer := func(segment *message.Node, then next) bool { return s.force(v.into(segment), n.Args[1], want, then) }
	if want {
		return each(v.read(n.Args[0]), steer, then) || s.starve(v, n.Args[0], then)
	}
	breakOne := func() bool {
		return slices.ContainsFunc(v.read(n.Args[0]), func(segment *message.Node) bool { return steer(segment, then) })
	}
	return breakOne() || s.supply(v, n.Args[0], true, breakOne)
}

func (s *search) forceUnique(v view, term *formula.Node, want bool, then next) bool {
	if want {
		return s.vary(v, term, then)
	}
	return s.supply(v, term, false, func() bool {
		return s.supply(v, term, true, func() bool { return s.assign(v, term, v.terms(term)[:1], then) })
	})
}

// forceComparison gives one side a value at or beside one of the other side. It prefers the side with the row's own value.
func (s *search) forceComparison(v view, n *formula.Node, want bool, then next) bool {
	sides := [][2]*formula.Node{{n.Args[0], n.Args[1]}, {n.Args[1], n.Args[0]}}
	change := func() bool {
		if v.compares(n) == want && then() {
			return true
		}
		for i, side := range sides {
			fits := func(a value) bool {
				return want == slices.ContainsFunc(v.terms(side[1]), func(b value) bool { return accepts(n.Text, a.compare(b)*(1-2*i)) })
			}
			candidates := slices.DeleteFunc(s.around(v.terms(side[1]), v.terms(side[0])), func(a value) bool { return !fits(a) })
			if s.assign(v, side[0], candidates, then) {
				return true
			}
		}
		return false
	}
	if s.supply(v, n.Args[0], false, func() bool { return s.supply(v, n.Args[1], false, change) }) {
		return true
	}
	// A comparison without a value on one side is false; one with a maximum may need a second value to differ from.
	return slices.ContainsFunc(n.Args, func(side *formula.Node) bool {
		return !want && !n.Has(formula.Value) && s.starve(v, side, then) || s.supply(v, side, true, change)
	})
}

// forcePredicate steers a statement about one term, such as "is" or "matches".
func (s *search) forcePredicate(v view, n *formula.Node, want bool, then next) bool {
	term, some := n.Args[0], want != n.Negated // whether some value is to meet it, or none
	if !some && !n.Has(formula.Value) && v.terms(term) == nil {
		return then()
	}
	change := func() bool {
		switch term.Unscoped().Op {
		case formula.Role:
			return s.forceFact(v, n, s.Facts.Roles, role.All(), some, then)
		case formula.Sparte:
			return s.forceFact(v, n, s.Facts.Sparten, []string{"Strom", "Gas"}, some, then)
		case formula.Cluster:
			return s.forceCluster(v, n, some, then)
		default:
		}
		if v.truth(n) == expr.Of(want) && then() {
			return true
		}
		candidates := slices.DeleteFunc(s.samples(v, n), func(a value) bool { return v.meets(n, a) != expr.Of(some) })
		return s.assign(v, term, candidates, then)
	}
	return s.supply(v, term, false, change) || some && s.supply(v, term, true, change) || !some && !n.Has(formula.Value) && s.starve(v, term, then)
}

// forceFact chooses the role or the Sparte of a partner: one of the statement's codes, or another.
func (s *search) forceFact(v view, n *formula.Node, facts map[string]string, choices []string, among bool, then next) bool {
	partners := v.terms(n.Args[0])
	if partners == nil {
		return false
	}
	// The roles between which the use case is sent come first.
	choices = metFirst(choices, func(choice string) bool {
		head := s.Table().Book
		return slices.Contains(head.From, choice) || slices.Contains(head.To, choice)
	})
	return slices.ContainsFunc(choices, func(choice string) bool {
		return slices.Contains(n.Codes, choice) == among && decide(s, facts, partners[0].text, choice, then)
	})
}

// forceCluster chooses an answer code of a cluster or outside it, from the tree at hand or another that the row allows.
func (s *search) forceCluster(v view, n *formula.Node, inside bool, then next) bool {
	answers := v.terms(n.Args[0])
	if answers == nil {
		return false
	}
	at := answers[0].from
	choose := func() bool {
		tree := s.treeAfter(at)
		return tree != nil && slices.ContainsFunc(tree.Codes(), func(code string) bool {
			return v.is(n, value{text: code, from: at}) == expr.Of(inside) && s.set(at, code, then)
		})
	}
	name := slot{at.segment, at.field + 1}
	return choose() || s.setAny(name, s.plausible(name), choose)
}
