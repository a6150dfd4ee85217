package evaluate

import (
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
)

// This file owns PATH[index < this(index)], by which a formula speaks of the groups before its own. No two places
// ask the same and each selects many, so neither a name nor an index helps. But what one selects starts with what
// the one before it has selected.

// earlier lists the candidates of such a path, and tells how many it selects here. For any other path, and in a small
// range, it returns nil.
func (e *Env) earlier(p *path) (m *memo, n int) {
	x := p.steps[0].filter
	if !p.indexed || len(p.steps) > 1 || x.op != formula.Compare || x.sign&^equal != less || !e.large(e.rangeOf(p)) {
		return nil, 0
	}
	focus, own, sought := p.steps[0].focus, x.args[0], x.args[1]
	if own.op != formula.Index || own.focus != focus || sought.op != formula.Index || sought.focus == focus {
		return nil, 0
	}
	m, filled := e.keep(ofEarlier, p.id, e.rangeOf(p))
	if !filled {
		m.nodes = e.allCandidates(p)
		for i, node := range m.nodes {
			e.foci[focus] = node
			m.numbers = append(m.numbers, int32(e.index(own)))
			m.mixed = m.mixed || i > 0 && m.numbers[i] < m.numbers[i-1]
		}
		slices.Sort(m.numbers)
	}
	end := int32(e.index(sought))
	if x.sign&equal != 0 {
		end++
	}
	n, _ = slices.BinarySearch(m.numbers, end)
	return m, n
}

// allEarlier is Env.all for such a path. It goes on after the candidates that have passed where the same was asked.
func (e *Env) allEarlier(x *Expr) (truth expr.Truth, ok bool) {
	body, trace := x.args[1], e.Trace
	m, n := e.earlier(x.args[0].path)
	if m == nil || m.mixed || body.outside {
		return truth, false
	}
	e.Trace = nil
	start := e.beginName(ofPassed, x.args[0].path.id, e.rangeOf(x.args[0].path))
	e.spellInput(body, x.foci)
	passed, _ := e.keepNamed(start)
	for ; int(passed.instance) < n; passed.instance++ {
		if e.foci[x.focus] = m.nodes[passed.instance]; e.Truth(body) != expr.True {
			break
		}
	}
	if e.Trace = trace; n == 0 {
		return expr.True, true
	}
	// The first that fails, or else the last, decides and is what a trace shows.
	e.foci[x.focus] = m.nodes[min(int(passed.instance), n-1)]
	e.found(e.foci[x.focus])
	return e.Truth(body), true
}
