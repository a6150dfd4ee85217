package apply

import (
	"slices"

	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
)

// A missing segment often leaves a trace: it stands elsewhere, its qualifier is wrong, or what should follow it
// has lost its place. These searches find such segments, so that one finding explains both. Each returns nest.Root
// if there is none.

// near is how far from a gap they look.
const near = 200

func (p *presence) unexplained(node int32) bool {
	return p.tree.Nodes[node].Flags&(nest.Hidden|nest.Explained|nest.Implied) == nest.Hidden && p.meant[node] == nil
}

// findMisplaced finds a segment near a gap that has no row where it stands and would fit w.
func (p *presence) findMisplaced(w *compile.Variant, gap int32) int32 {
	if !p.matcher.Rowless() {
		return nest.Root
	}
	t := p.tree
	unit := t.Vorgang(p.env.Open[p.env.Depth])
	for c := max(nest.Root+1, gap-near); c < min(t.Nodes[unit].Next, gap+near); c++ {
		if !p.unexplained(c) || c < unit && t.Vorgang(c) != nest.Root {
			continue
		}
		if atGap := gap-2 <= c && c <= gap+1; atGap && p.garbled(c, w) || p.wouldFit(c, w) {
			p.listener.explained(c)
			return c
		}
	}
	return nest.Root
}

// garbled reports whether a segment may be w, damaged or with a mistyped tag.
func (p *presence) garbled(node int32, w *compile.Variant) bool {
	n := &p.tree.Nodes[node]
	return n.Flags&nest.Damaged != 0 && (n.Tag == 0 || n.Tag == w.Place.Tag) || !p.tree.Grammar.Has(n.Tag)
}

// wouldFit reports whether a segment is w but for its place. Without a qualifier, only one that is out of order is.
func (p *presence) wouldFit(node int32, w *compile.Variant) bool {
	switch n := &p.tree.Nodes[node]; {
	case n.Tag != w.Place.Tag:
		return false
	case w.Qualifier == nil:
		return n.Flags&nest.Stray != 0
	}
	return match.HasQualifier(p.tree, node, w)
}

// findStandIn finds a segment without a row just where w belongs, whose qualifier may thus be wrong.
func (p *presence) findStandIn(w *compile.Variant, gap int32) int32 {
	nodes, group := p.tree.Nodes, p.env.Open[p.env.Depth]
	if !p.matcher.Rowless() || w.Layer != compile.AHB {
		return nest.Root
	}
	c := gap - 1
	for c > group && nodes[c].Parent != group {
		c = nodes[c].Parent
	}
	if c == group || nodes[c].Place != w.Place.ID || !p.unexplained(c) {
		return nest.Root
	}
	p.listener.explained(c)
	return c
}

// findMisqualified finds a segment at w's place in the directory whose qualifier the MIG of the version lacks. It is
// in error anyway, and that error can name w as what may have been meant.
func (p *presence) findMisqualified(w *compile.Variant, gap int32) (nearest int32) {
	nodes, group := p.tree.Nodes, p.env.Open[p.env.Depth]
	mig := migOf(w.Parent)
	if mig == nil || w.Qualifier == nil || w.Layer == compile.AHB && !p.matcher.Rowless() {
		return nest.Root
	}
	for c := max(group+1, gap-near); c < min(nodes[group].Next, gap+near); c++ {
		n := &nodes[c]
		if n.Parent != group || n.Place != w.Place.ID || n.Row != 0 || n.Flags&(nest.Stray|nest.Damaged|nest.Implied|nest.Moved|nest.Explained) != 0 {
			continue
		}
		if w.Place.Vorgang && !p.reading.Covers(c) || p.meant[c] != nil || p.migRow(c, mig) != nil {
			continue
		}
		if nearest == nest.Root || c < gap {
			nearest = c
		}
	}
	return nearest
}

// findFollowers finds the segments that would have one of these rows, had a lost segment before them not
// left them in the group above. It returns the first.
func (p *presence) findFollowers(rows []*compile.Variant, gap int32) (first int32) {
	nodes, group := p.tree.Nodes, p.env.Open[p.env.Depth]
	for c := max(group+1, gap-near); p.matcher.Rowless() && c < gap; c++ {
		if !p.unexplained(c) || !p.fitsAny(c, rows) {
			continue
		}
		if p.listener.explained(c); first == nest.Root {
			first = c
		}
		c = nodes[c].Next - 1
	}
	return first
}

func (p *presence) fitsAny(node int32, rows []*compile.Variant) bool {
	return slices.ContainsFunc(rows, func(w *compile.Variant) bool {
		return w.Place.Tag == p.tree.Nodes[node].Tag && (w.Qualifier == nil || match.HasQualifier(p.tree, node, w)) || p.fitsAny(node, w.Children)
	})
}

// followers are the rows whose segments find their place only after w.
func followers(w *compile.Variant) []*compile.Variant {
	if w.Place.Tag == nest.UNS {
		return w.Parent.Children[w.Row:]
	}
	return w.Children
}
