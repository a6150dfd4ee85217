package check

import (
	"bytes"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// duplicate warns of a segment or group that repeats an earlier one, where no MIG says how often it may occur.
func (r *run) duplicate(node int32, w *compile.Variant, count *seen) {
	if w.Repeats || w.Counted || int(count.wanted) > w.Limit.Max || w.Place.Opens && w.Layer != compile.AHB || w.Place.Vorgang {
		return
	}
	const window = 32
	nodes := r.tree.Nodes
	other, words := max(count.first, node-window), checkDuplicate
	if nodes[node].Next > node+1 {
		other, words = count.last, checkDuplicateGroup // a time series has too many to look further
	}
	for ; other < node; other++ {
		if nodes[other].Parent != nodes[node].Parent || !r.sameText(other, node) {
			continue
		}
		if f := r.report(fault{code: codes.SegmentDuplicate, severity: Warning, layer: w.Layer, row: w.Node, at: segmentAt(node)}); f != nil {
			r.say(f, words, r.label(node), r.tree.Number(other))
		}
		return
	}
}

// sameText compares two nodes with all that they hold.
func (r *run) sameText(a, b int32) bool {
	t := &r.tree
	x, y := &t.Nodes[a], &t.Nodes[b]
	return bytes.Equal(t.Data[x.Start:t.Nodes[x.Next-1].End], t.Data[y.Start:t.Nodes[y.Next-1].End])
}

// stutters reports the first segment of a group written twice in a row, which leaves the first instance
// without all that it needs.
func (r *run) stutters(node int32, w *compile.Variant) bool {
	t := &r.tree
	if int(node)+1 == len(t.Nodes) || w.Place.Vorgang || r.trial != nil {
		return false
	}
	n, next := &t.Nodes[node], &t.Nodes[node+1]
	if next.Place != n.Place || next.Next == node+2 || n.Flags&nest.Implied != 0 || !bytes.Equal(t.Data[n.Start:n.End], t.Data[next.Start:next.End]) ||
		!slices.ContainsFunc(w.Children, func(child *compile.Variant) bool { return child.Required }) {
		return false
	}
	if f := r.report(fault{code: codes.TooOften, severity: Error, layer: w.Layer, row: w.Node, at: segmentAt(node)}); f != nil {
		r.say(f, checkStutter, r.label(node))
	}
	return true
}
