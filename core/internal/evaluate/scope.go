package evaluate

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
)

// bindPath settles where a path looks (docs/formulas.md, Scope).
func (b *Binder) bindPath(steps []formula.Step, s site) (*path, needs) {
	b.paths++
	p := &path{focus: s.focus, id: b.paths}
	filters := make([]needs, len(steps))
	for i := range steps {
		p.steps = append(p.steps, b.bindStep(&steps[i], s, &filters[i]))
	}
	p.reach, p.group = b.reach(steps[0], p.steps[0].places, s)
	n := needs{slow: true}
	switch {
	case p.followsFocus():
		n.foci = 1 << s.focus
	case p.reach == inGroup:
		n.depth = depthOf(rowpath.Enclosing(s.row, p.group))
	case p.reach == inUnit:
		n.depth = 1
	}
	focus := 0 // any that is free between two candidates
	for i := len(steps) - 1; i >= 0; i-- {
		p.filters.add(filters[i])
		p.indexed, focus = p.filters.foci != 0 || p.filters.depth > n.depth, max(focus, p.steps[i].focus)
		if i > 0 && p.indexed {
			p.steps[i].onward = &path{reach: inHolder, focus: focus, steps: p.steps[i:], id: p.id, filters: p.filters}
		}
	}
	p.opener = b.onlyOpener(p)
	n.add(p.filters)
	return p, n
}

// followsFocus reports whether it is the segment at the path's focus that settles its range, and not the open groups.
func (p *path) followsFocus() bool {
	return p.reach == inHolder || p.reach == inOwnPlace || p.reach == inGroup && p.focus != 0
}

func (b *Binder) reach(first formula.Step, places []want, s site) (reach, int) {
	switch {
	case s.scope == formula.InSegment:
		return inOwnPlace, 0
	case s.scope == formula.InMessage:
		return inMessage, 0
	case s.scope > 0 && s.focus != 0:
		return inGroup, int(s.scope)
	case s.scope > 0:
		// A partner or the document's date is still looked for in the header.
		if group := rowpath.Enclosing(s.row, int(s.scope)); group != nil && (rowpath.Holds(group, first) || !b.inHeader(places)) {
			return inGroup, int(s.scope)
		}
	case s.scope == formula.InUnit:
	case s.focus != 0:
		return inHolder, 0
	case !s.wide && rowpath.OwnGroup(s.row, first) != nil:
		return inGroup, first.Group
	}
	if !b.inVorgang(places) {
		return inMessage, 0
	}
	return inUnit, 0
}

func depthOf(group *book.Node) (depth int) {
	for ; group.Parent != nil; group = group.Parent {
		depth++
	}
	return depth
}

func (b *Binder) inVorgang(places []want) bool {
	return slices.ContainsFunc(b.grammar.Places[0].Children, func(p *nest.Place) bool { return p.Vorgang && places[p.ID] != 0 })
}

func (b *Binder) inHeader(places []want) bool {
	return !b.inVorgang(places) && slices.ContainsFunc(b.grammar.Places[0].Children, func(p *nest.Place) bool {
		return places[p.ID]&here != 0 && (p.Tag == nest.NAD || !p.Opens)
	})
}

func (b *Binder) bindStep(source *formula.Step, s site, n *needs) step {
	bound := step{tag: edifact.MakeTag(source.Tag), places: b.wanted(source, s.scope == formula.InMessage)}
	bound.inVorgang = b.inVorgang(bound.places)
	bound.inFrame = slices.ContainsFunc(b.grammar.Places[0].Children, func(p *nest.Place) bool { return !p.Vorgang && bound.places[p.ID] != 0 })
	for _, v := range source.Values {
		m := match{field: field{v.Element, v.Component}}
		for _, code := range v.Codes {
			m.keys = append(m.keys, nest.KeyOf(code))
		}
		bound.values = append(bound.values, m)
	}
	if source.Filter != nil {
		inner := b.enter(s, source.Tag)
		bound.focus, bound.filter = inner.focus, b.bind(source.Filter, inner)
		n.add(bound.filter.needs)
		n.foci &^= 1 << inner.focus
	}
	return bound
}

// wanted marks the places at which a step can match. What has no row satisfies no condition, so those
// are the places where the book has such a row, unless the step also looks at other books' Vorgänge.
func (b *Binder) wanted(s *formula.Step, otherBooks bool) []want {
	if places, ok := b.places[s]; ok {
		return places
	}
	places, tag := make([]want, len(b.grammar.Places)), edifact.MakeTag(s.Tag)
	for _, p := range b.grammar.Places[1:] {
		if p.Tag != tag || !s.AcceptsGroup(p.Group()) {
			continue
		}
		entry, top := p.Entry, p
		if p.Opens {
			entry = entry.Children[0]
		}
		for top.Depth > 0 {
			top = top.Outer
		}
		if p.Service() || otherBooks && top.Vorgang || slices.ContainsFunc(b.rows[entry], func(row *book.Node) bool { return rowpath.Matches(row, *s) }) {
			places[p.ID] |= here
			for outer := p.Outer; outer != nil; outer = outer.Outer {
				places[outer.ID] |= below
			}
		}
	}
	b.places[s] = places
	return places
}
