package check

import (
	"slices"

	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// near is how far from a gap the segments are looked for that its finding accounts for.
const near = 200

func (r *run) account(node int32) {
	if r.trial == nil {
		r.tree.Nodes[node].Flags |= nest.Claimed
	}
}

func (r *run) unclaimed(node int32) bool {
	return r.tree.Nodes[node].Flags&(nest.Hidden|nest.Claimed|nest.Implied) == nest.Hidden
}

// claim finds a segment near a gap that has no row where it stands and would fit w. It returns tree.Root
// if there is none.
func (r *run) claim(w *compile.Variant, gap int32) int32 {
	if !r.hidden {
		return nest.Root
	}
	t := &r.tree
	unit := t.Vorgang(r.env.Open[r.env.Depth])
	for c := max(nest.Root+1, gap-near); c < min(t.Nodes[unit].Next, gap+near); c++ {
		n := &t.Nodes[c]
		if !r.unclaimed(c) || c < unit && t.Vorgang(c) != nest.Root {
			continue
		}
		// A segment that is damaged, or whose tag is mistyped, stands for what is missing at its place.
		garbled := (n.Flags&nest.Damaged != 0 && (n.Tag == 0 || n.Tag == w.Place.Tag) || !t.Grammar.Has(n.Tag)) && gap-2 <= c && c <= gap+1
		fits := n.Tag == w.Place.Tag && (w.Qualifier == nil && n.Flags&nest.Stray != 0 || w.Qualifier != nil && r.names(c, w))
		if garbled || fits {
			r.account(c)
			return c
		}
	}
	return nest.Root
}

// claimStandIn finds a segment without a row just where w belongs, whose qualifier may thus be wrong.
// The MIG of the version would tell, so with one there is nothing to guess.
func (r *run) claimStandIn(w *compile.Variant, gap int32) int32 {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	if !r.hidden || w.Layer != compile.AHB || w.Parent.Lower.Layer == compile.MIG {
		return nest.Root
	}
	c := gap - 1
	for c > group && nodes[c].Parent != group {
		c = nodes[c].Parent
	}
	if c == group || nodes[c].Place != w.Place.ID || !r.unclaimed(c) {
		return nest.Root
	}
	r.account(c)
	return c
}

// claimFollowers finds the segments that would have one of these rows, had a lost segment before them not
// left them in the group above. It returns the first, or tree.Root.
func (r *run) claimFollowers(rows []*compile.Variant, gap int32) (first int32) {
	nodes, group := r.tree.Nodes, r.env.Open[r.env.Depth]
	for c := max(group+1, gap-near); r.hidden && c < gap; c++ {
		if !r.unclaimed(c) || !r.fitsAny(c, rows) {
			continue
		}
		if r.account(c); first == nest.Root {
			first = c
		}
		c = nodes[c].Next - 1
	}
	return first
}

func (r *run) fitsAny(node int32, rows []*compile.Variant) bool {
	return slices.ContainsFunc(rows, func(w *compile.Variant) bool {
		return w.Place.Tag == r.tree.Nodes[node].Tag && (w.Qualifier == nil || r.names(node, w)) || r.fitsAny(node, w.Children)
	})
}

// followers are the rows whose segments find their place only after w.
func followers(w *compile.Variant) []*compile.Variant {
	if w.Place.Tag == nest.UNS {
		return w.Parent.Children[w.Row:]
	}
	return w.Children
}
