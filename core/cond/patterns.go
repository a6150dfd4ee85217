package cond

import (
	"slices"
	"strings"

	"ahbcheck/core/cond/formula"
)

// Pattern is a path to segments, outermost step first. Each step looks inside the group that the step
// before opens or lies in. formula.Tree follows it in any tree, and rowpath.Select in that of a book.
type Pattern []formula.Step

// String returns the pattern as a formula writes it: "CCI+++ZB4 / CAV+ZF1".
func (p Pattern) String() string {
	steps := make([]string, len(p))
	for i, step := range p {
		steps[i] = step.Pattern()
	}
	return strings.Join(steps, " / ")
}

// Patterns returns the paths that the formula looks at, each once and without filters. A path inside
// brackets begins with the steps that lead to the brackets.
func (f *Formula) Patterns() []Pattern {
	var c collector
	c.node(f.root, nil)
	return c.found
}

type collector struct{ found []Pattern }

// node collects the paths in n. within holds the candidates of the brackets around n, innermost last.
func (c *collector) node(n *formula.Node, within []Pattern) {
	switch n.Op {
	case formula.This:
		within = nil
	case formula.Outer:
		within = within[:max(len(within)-1, 0)]
	case formula.In:
		if len(within) > 0 && n.Scope != formula.InSegment {
			within = append(slices.Clone(within[:len(within)-1]), nil)
		}
	case formula.All:
		first := len(c.found)
		c.node(n.Args[0], within)
		var candidate Pattern
		if selection := n.Args[0]; selection.Op == formula.Segments {
			candidate = extend(innermost(within), selection.Path)
		} else if first < len(c.found) {
			candidate = c.found[first]
		}
		c.node(n.Args[1], append(slices.Clip(within), candidate))
		return
	case formula.Times:
		if n.Equations() != nil {
			c.node(n.Args[0], within)
			c.node(n.Args[1], append(slices.Clip(within), extend(innermost(within), n.Args[0].Path), nil))
			return
		}
	default:
	}
	if len(n.Path) > 0 {
		c.path(n.Path, within)
	}
	for _, arg := range n.Args {
		c.node(arg, within)
	}
}

func (c *collector) path(steps []formula.Step, within []Pattern) {
	whole := extend(innermost(within), steps)
	if !slices.ContainsFunc(c.found, func(p Pattern) bool { return p.String() == whole.String() }) {
		c.found = append(c.found, whole)
	}
	for i, step := range steps {
		if step.Filter != nil {
			c.node(step.Filter, append(slices.Clip(within), extend(innermost(within), steps[:i+1])))
		}
	}
}

func innermost(within []Pattern) Pattern {
	if len(within) == 0 {
		return nil
	}
	return within[len(within)-1]
}

func extend(p Pattern, steps []formula.Step) Pattern {
	p = slices.Clone(p)
	for _, step := range steps {
		step.Filter = nil
		p = append(p, step)
	}
	return p
}
