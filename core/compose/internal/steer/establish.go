package steer

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/message"
)

// supply sees to it that a path selects a segment, or that a term has a value; with more, one more than now.
func (s *search) supply(v view, n *formula.Node, more bool, then next) bool {
	switch v, n = v.shift(n); {
	case n.Op == formula.Segments:
		if !more && v.read(n) != nil {
			return then()
		}
		return s.establish(v, n.Path, more, func(*message.Node) bool { return then() })
	case !more && v.terms(n) != nil:
		return then()
	case n.Op == formula.Value, n.Op == formula.Element && n.Path == nil:
		return !more && s.fill(v.slotsOf(n), then)
	case n.Op == formula.Element:
		return s.establish(v, n.Path, more, func(segment *message.Node) bool { return s.fill(slots(segment, n.Text, n.Occurrence), then) })
	case n.Op == formula.Index, n.Op == formula.Previous:
		return v.group() != nil && s.precede(v.group(), then)
	case n.Op == formula.Either:
		return slices.ContainsFunc(n.Args, func(term *formula.Node) bool { return s.supply(v, term, more, then) })
	case len(n.Args) == 0:
		return false
	}
	if n.Op == formula.Arithmetic && n.Args[1].Op != formula.Duration {
		return s.supply(v, n.Args[0], more, func() bool { return s.supply(v, n.Args[1], false, then) })
	}
	return s.supply(v, n.Args[0], more, then)
}

// fill gives the first of some fields that has a row a plausible value, unless it has one.
func (s *search) fill(fields []slot, then next) bool {
	i := slices.IndexFunc(fields, func(at slot) bool { return s.element(at) != nil })
	if i < 0 {
		return false
	}
	if fields[i].text() != "" {
		return then()
	}
	return s.set(fields[i], s.plausible(fields[i])[0], then)
}

// precede puts a new instance of its row before a group.
func (s *search) precede(group *message.Node, then next) bool {
	parent := group.Parent()
	return parent != nil && s.add(parent, group.Row(), func(added *message.Node) bool {
		parent.Insert(slices.Index(parent.Children(), group), added)
		return then()
	})
}

// establish makes a path select a segment, and goes on with that. If fresh is set, the segment is a new one:
// in a new group of the first step, or else of a later one.
func (s *search) establish(v view, path []formula.Step, fresh bool, then func(*message.Node) bool) bool {
	from, unit := v.start(path[0])
	if from == nil {
		return false
	}
	for _, way := range rowpath.Select(from.Row(), path) {
		in := from
		if unit != nil && rowpath.Within(way[0], unit.Row()) {
			in = unit
		}
		if !fresh && s.follow(v, in, path, way, -1, then) {
			return true
		}
		for step := 0; fresh && step < len(path); step++ {
			if s.follow(v, in, path, way, step, then) {
				return true
			}
		}
	}
	return false
}

// follow gives each step of a path a segment of its row in way. That of the step with the index fresh is a new one.
func (s *search) follow(v view, in *message.Node, path []formula.Step, way []*book.Node, fresh int, then func(*message.Node) bool) bool {
	step := path[0]
	goOn := func(segment *message.Node) bool {
		if len(path) == 1 {
			return then(segment)
		}
		return s.follow(v, segment.Parent(), path[1:], way[1:], fresh-1, then)
	}
	suit := func(segment *message.Node) bool {
		// Twice, since a new code gives the segment's free values anew.
		return each(slices.Concat(step.Values, step.Values), func(m formula.Match, then next) bool { return s.match(segment, m, then) }, func() bool {
			if step.Filter == nil {
				return goOn(segment)
			}
			return s.force(v.into(segment), step.Filter, true, func() bool { return goOn(segment) })
		})
	}
	if s.reach(in, way[0], fresh == 0, suit) {
		return true
	}
	// What cannot repeat in its group may stand in a second group.
	holder := WholeRow(way[0]).Parent
	return fresh == 0 && holder != in.Row() && s.reach(in, holder, true, func(group *message.Node) bool { return s.reach(group, way[0], false, suit) })
}

func slotOf(segment *message.Node, m formula.Match) (slot, bool) {
	for i, field := range segment.Row().Layout.Fields {
		if field.Element == m.Element && field.Component == m.Component {
			return slot{segment, i}, true
		}
	}
	return slot{}, false
}

// match gives a segment one of the values that a step asks for at a place.
func (s *search) match(segment *message.Node, m formula.Match, then next) bool {
	at, ok := slotOf(segment, m)
	switch {
	case !ok:
		return false
	case m.Codes == nil:
		return s.fill([]slot{at}, then)
	}
	return s.setAny(at, metFirst(m.Codes, func(code string) bool { return code == at.text() }), then)
}

// starve leaves a path without a segment, or a term without a value.
func (s *search) starve(v view, n *formula.Node, then next) bool {
	switch v, n = v.shift(n); n.Op {
	case formula.Segments:
		return s.thin(v, n.Path, 0, then)
	case formula.Element:
		empty := func(a value, then next) bool { return s.set(a.from, "", then) }
		// A segment may say nothing without its value, so that it has to go as a whole.
		return n.Path != nil && s.thin(v, n.Path, 0, then) || each(v.terms(n), empty, then)
	default:
		return len(n.Args) > 0 && s.starve(v, n.Args[0], then)
	}
}

// thin changes or removes segments until a path can be followed in no more than so many ways. It prefers near
// misses: a filter that fails, or another code.
func (s *search) thin(v view, path []formula.Step, most int, then next) bool {
	ways := v.ways(path)
	if len(ways) <= most {
		return then()
	}
	goOn := func() bool { return len(v.ways(path)) < len(ways) && s.thin(v, path, most, then) }
	for i, segment := range slices.Backward(ways[len(ways)-1]) {
		if filter := path[i].Filter; filter != nil && s.force(v.into(segment), filter, false, goOn) {
			return true
		}
		if values := path[i].Values; len(values) > 0 && s.mismatch(segment, values[len(values)-1], goOn) || s.remove(segment, goOn) {
			return true
		}
	}
	return false
}

// mismatch gives a segment another value than a step asks for, or none where that is no qualifier.
func (s *search) mismatch(segment *message.Node, m formula.Match, then next) bool {
	at, ok := slotOf(segment, m)
	if !ok {
		return false
	}
	others := s.plausible(at)
	if tree := s.treeAfter(at); tree != nil {
		others = append(others, tree.Codes()...)
	}
	others = slices.DeleteFunc(others, m.Accepts)
	others = others[:min(len(others), few)]
	if s.element(at) != segment.Row().Qualifier() {
		others = append(others, "")
	}
	return s.setAny(at, others, then)
}
