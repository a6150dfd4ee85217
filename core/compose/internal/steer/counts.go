package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/message"
)

// Count is how the instances of a row stand to a repetition.
type Count uint8

// The counts.
const (
	Right         Count = iota
	TooMany             // in all, or for one thing
	TooFew              // but there is one
	Misreferenced       // the total is right, but one thing has the instance of another
)

// Counted wants the instances of a row to stand in some way to a repetition.
type Counted struct {
	Repetition *formula.Node
	Count      Count
	Things     int // for a repetition "for each": of how many things at least
}

// PackageCount returns the repetition that a package stands for on a code.
func PackageCount(e *expr.Expr) *formula.Node {
	return &formula.Node{Op: formula.Times, Min: e.Min, Max: e.Max}
}

// thing is one of what a repetition counts with "each": a segment, or a value.
type thing struct {
	segment *message.Node
	value   value
}

func countsSegments(times *formula.Node) bool { return times.Args[0].Unscoped().Op == formula.Segments }

func (v view) things(times *formula.Node) (things []thing) {
	if countsSegments(times) {
		for _, segment := range v.read(times.Args[0]) {
			things = append(things, thing{segment: segment})
		}
		return things
	}
	for _, a := range different(v.terms(times.Args[0])) {
		things = append(things, thing{a.from.segment, a})
	}
	return things
}

// reference returns the statement that an instance refers to a thing, and where to read it.
func (v view) reference(times *formula.Node, instance *message.Node, t thing) (view, *formula.Node) {
	by := times.Args[1]
	if by.Type() != formula.Statement {
		by = &formula.Node{Op: formula.Compare, Text: "=", Args: []*formula.Node{by, {Op: formula.Literal, Text: t.value.text}}}
	}
	w := v.into(t.segment).into(opener(instance))
	if by.Op != formula.And {
		return w, by
	}
	// A key that the thing lacks, such as the Zeitraum-ID in a table without periods, tells nothing apart.
	keyed := slices.DeleteFunc(slices.Clone(by.Args), func(equation *formula.Node) bool {
		return equation.Op == formula.Compare && w.terms(equation.Args[1]) == nil
	})
	return w, node(formula.And, keyed...)
}

// inForce returns the "times" of a repetition that applies here, or nil.
func (v view) inForce(n *formula.Node) (view, *formula.Node) {
	switch v, n = v.shift(n); {
	case n.Op == formula.Times:
		return v, n
	case n.Op != formula.If:
	case v.truth(n.Args[0]) == expr.True:
		return v.inForce(n.Args[1])
	case len(n.Args) == 3 && v.truth(n.Args[0]) == expr.False:
		return v.inForce(n.Args[2])
	}
	return v, nil
}

// counted lists the instances of the row that a repetition counts together with the one at hand.
func (v view) counted(times *formula.Node) []*message.Node {
	within := v.In
	switch each := len(times.Args) > 0; {
	case times.Scope > 0:
		within = enclosing(v.Segment, int(times.Scope))
	case each && v.scope > 0:
		within = enclosing(v.In, int(v.scope))
	case each && !times.Args[0].Has(formula.This) && vorgang(v.In) != nil:
		within = vorgang(v.In)
	case each && !times.Args[0].Has(formula.This), times.Scope == formula.InMessage:
		within = v.Root
	}
	if within == nil {
		within = v.In
	}
	return slices.DeleteFunc(instances(within, WholeRow(v.Row)), func(n *message.Node) bool {
		return !v.there(Place{v.Row, n.Parent(), opener(n)})
	})
}

// shares counts the instances for each thing. Where they are not told apart, that is one sum for so many things.
func (v view) shares(times *formula.Node) (counts []int, things int) {
	have := v.counted(times)
	switch len(times.Args) {
	case 0:
		return []int{len(have)}, 1
	case 1:
		return []int{len(have)}, len(v.things(times))
	}
	for _, t := range v.things(times) {
		counts = append(counts, len(slices.DeleteFunc(slices.Clone(have), func(n *message.Node) bool {
			w, refers := v.reference(times, n, t)
			return w.truth(refers) != expr.True
		})))
	}
	return counts, 1
}

// Met implements Goal.
func (g Counted) Met(d *Draft, p Place) bool {
	v, times := d.viewAt(p).inForce(g.Repetition)
	if times == nil || p.Segment == nil || len(times.Args) > 0 && len(v.things(times)) < max(g.Things, 1) {
		return false
	}
	counts, things := v.shares(times)
	many, few := times.Max >= 0 && slices.Max(counts) > times.Max*things, slices.Min(counts) < times.Min*things
	switch total := len(v.counted(times)); g.Count {
	case TooMany:
		return many && !few
	case TooFew:
		return few && !many
	case Misreferenced:
		return (many || few) && len(counts) > 1 && total == len(counts)*max(times.Min, 1)
	default:
		return !many && !few
	}
}

func (g Counted) pursue(s *search, p Place, then next) bool {
	done := func() bool { return s.keep(func() bool { return g.Met(s.Draft, p) }, then) }
	if g.Met(s.Draft, p) {
		return done()
	}
	return p.Segment != nil && g.pursueCase(s, s.viewAt(p), g.Repetition, done)
}

// pursueCase tries each "times" of a repetition with guards.
func (g Counted) pursueCase(s *search, v view, n *formula.Node, then next) bool {
	if v, n = v.shift(n); n.Op == formula.Times {
		return s.gather(v, n, max(g.Things, 1), func() bool {
			return g.Count == Right && s.complete(v, n, then) || g.populate(s, v, n, then)
		})
	}
	for i := 1; n.Op == formula.If && i < len(n.Args); i++ {
		if s.force(v, n.Args[0], i == 1, func() bool { return g.pursueCase(s, v, n.Args[i], then) }) {
			return true
		}
	}
	return false
}

// gather sees to it that a repetition has so many things to count, which its references tell apart.
func (s *search) gather(v view, times *formula.Node, least int, then next) bool {
	if len(times.Args) == 0 {
		return then()
	}
	count := node(formula.Distinct, times.Args[0])
	if countsSegments(times) {
		count.Op = formula.Count
	}
	return s.recount(v, count, max(least, len(v.things(times))), func() bool { return s.tellApart(v, times, then) })
}

// tellApart gives the second thing another key than the first, if equations refer to both alike.
func (s *search) tellApart(v view, times *formula.Node, then next) bool {
	things := v.things(times)
	if len(times.Args) < 2 || times.Args[1].Type() != formula.Statement || len(things) < 2 {
		return then()
	}
	var keys []*formula.Node
	times.Args[1].Walk(func(n *formula.Node) {
		if n.Op == formula.Outer {
			keys = append(keys, n.Args[0])
		}
	})
	first, second := v.into(things[0].segment), v.into(things[1].segment)
	keyed := func(key *formula.Node, then next) bool {
		return s.supply(first, key, false, func() bool { return s.supply(second, key, false, then) }) || then()
	}
	return each(keys, keyed, func() bool {
		differs := func(key *formula.Node) bool {
			return len(different(slices.Concat(first.terms(key), second.terms(key)))) > 1
		}
		if slices.ContainsFunc(keys, differs) {
			return then()
		}
		return slices.ContainsFunc(keys, func(key *formula.Node) bool {
			now := second.terms(key)
			return now != nil && now[0].from.segment != nil && s.setAny(now[0].from, s.others(now[0].from), func() bool { return differs(key) && then() })
		})
	})
}

// plan lists, for each instance that is wanted, the index of the thing that it stands for.
func (g Counted) plan(times *formula.Node, things int) (plan []int) {
	for t := range things {
		n := max(times.Min, 1)
		if g.Count == TooMany && t == 0 {
			n = times.Max + 1
		} else if g.Count == TooMany && len(times.Args) == 1 {
			n = times.Max
		}
		plan = append(plan, slices.Repeat([]int{t}, max(n, 0))...)
	}
	switch last := len(plan) - 1; {
	case last < 0 || last > 10*mostCounted:
		return nil
	case g.Count == TooFew:
		return plan[:last]
	case g.Count == Misreferenced:
		plan[last] = 0
	}
	return plan
}

// populate adds or removes instances, and sets their references, as the plan says.
func (g Counted) populate(s *search, v view, times *formula.Node, then next) bool {
	things := []thing{{}}
	if len(times.Args) > 0 {
		things = v.things(times)
	}
	plan, own := g.plan(times, len(things)), whole(v.Segment)
	have := metFirst(v.counted(times), func(n *message.Node) bool { return n == own })
	if len(plan) == 0 {
		return false
	}
	var serve func(i int) bool
	serve = func(i int) bool {
		refer := func(instance *message.Node) bool {
			if len(times.Args) < 2 {
				return serve(i + 1)
			}
			w, refers := v.reference(times, instance, things[plan[i]])
			return s.force(w, refers, true, func() bool { return serve(i + 1) })
		}
		switch {
		case i >= len(plan) && i >= len(have):
			return then()
		case i >= len(plan): // it may serve another repetition
			return len(times.Args) == 2 && then() || s.remove(opener(have[i]), func() bool { return serve(i + 1) })
		case i < len(have):
			return refer(have[i])
		}
		return s.addLike(v.Place, refer)
	}
	return serve(0)
}

// complete adds an instance for each thing that has too few. It leaves the other instances alone, since they may
// serve another repetition of the row. It is false if no thing lacks one.
func (s *search) complete(v view, times *formula.Node, then next) bool {
	if len(times.Args) < 2 || v.Segment == nil {
		return false
	}
	var lacking []thing
	counts, _ := v.shares(times)
	for i, t := range v.things(times) {
		if counts[i] < times.Min {
			lacking = append(lacking, t)
		}
	}
	return lacking != nil && each(lacking, func(t thing, then next) bool {
		return s.addLike(v.Place, func(added *message.Node) bool {
			w, refers := v.reference(times, added, t)
			return s.force(w, refers, true, func() bool { return s.holdValues(added, then) || then() })
		})
	}, then)
}

// holdValues steers each value in a new instance towards its row's status, as a qualifier must follow the ID beside it.
func (s *search) holdValues(instance *message.Node, then next) bool {
	var wrong []Place
	for segment := range instance.Segments() {
		for _, element := range segment.Row().Children {
			if p := (Place{element, whole(segment).Parent(), segment}); s.there(p) && Not(s.Status(element).Holds).Met(s.Draft, p) {
				wrong = append(wrong, p)
			}
		}
	}
	return wrong != nil && each(wrong, func(p Place, then next) bool { return s.pursueAt(p, s.Status(p.Row).Holds, then) }, then)
}

// addLike adds another instance of a place's group or segment. For the row of a code, it has that code.
func (s *search) addLike(p Place, then func(*message.Node) bool) bool {
	return s.add(p.In, WholeRow(p.Row), func(added *message.Node) bool {
		if p.Row.Kind <= book.SegmentNode {
			return then(added)
		}
		return There(true).pursue(s, Place{p.Row, p.In, opener(added)}, func() bool { return then(added) })
	})
}

// Lacking wants no segment in the message to have the row's code.
type Lacking struct{}

// Met implements Goal.
func (Lacking) Met(d *Draft, p Place) bool {
	return p.Segment != nil && !slices.ContainsFunc(d.Places(p.Row), d.there)
}

func (g Lacking) pursue(s *search, p Place, then next) bool {
	lose := func(other Place, then next) bool {
		if other.Segment == nil || !s.there(other) {
			return then()
		}
		return other != p && s.remove(other.Segment, then) || There(false).pursue(s, other, then)
	}
	return each(s.Places(p.Row), lose, func() bool { return s.keep(func() bool { return g.Met(s.Draft, p) }, then) })
}
