package apply

import (
	"bytes"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// duplicate warns of a segment or group that repeats an earlier one, where no MIG says how often it may occur.
func (r *repetitions) duplicate(node int32, w *compile.Variant, count *seen) {
	countedByTable, overLimit := w.Repeats || w.Counted, int(count.wanted) > w.Limit.Max // both have findings of their own
	groupWithoutTable := w.Place.Opens && w.Layer != compile.AHB
	if countedByTable || overLimit || groupWithoutTable || w.Place.Vorgang {
		return
	}
	const window = 32
	nodes := r.tree.Nodes
	other, words := max(count.first, node-window), textDuplicate
	if nodes[node].Next > node+1 {
		other, words = count.last, textDuplicateGroup // a time series has too many to look further
	}
	for ; other < node; other++ {
		if nodes[other].Parent != nodes[node].Parent || !r.sameText(other, node) {
			continue
		}
		if f := r.report(finding.Fault{Code: codes.SegmentDuplicate, Severity: finding.Warning, Layer: w.Layer, Row: w.Node, At: finding.AtSegment(node)}); f != nil {
			f.Say(words, r.label(node), r.tree.Number(other))
		}
		return
	}
}

// sameText compares two nodes with all that they hold.
func (r *repetitions) sameText(a, b int32) bool {
	t := r.tree
	x, y := &t.Nodes[a], &t.Nodes[b]
	return bytes.Equal(t.Data[x.Start:t.Nodes[x.Next-1].End], t.Data[y.Start:t.Nodes[y.Next-1].End])
}

// doubledOpener reports the first segment of a group written twice in a row, which leaves the first instance
// without all that it needs. The node is a group instance that holds nothing.
func (r *repetitions) doubledOpener(node int32, w *compile.Variant) bool {
	t := r.tree
	if int(node)+1 == len(t.Nodes) || w.Place.Vorgang {
		return false
	}
	n, next := &t.Nodes[node], &t.Nodes[node+1]
	twice := next.Place == n.Place && n.Flags&nest.Implied == 0 && bytes.Equal(t.Data[n.Start:n.End], t.Data[next.Start:next.End])
	secondHasContent := next.Next > node+2
	if !twice || !secondHasContent || !slices.ContainsFunc(w.Children, func(child *compile.Variant) bool { return child.Required }) {
		return false
	}
	broken := finding.Fault{Code: codes.TooOften, Severity: finding.Error, Layer: w.Layer, Row: w.Node, At: finding.AtSegment(node)}
	if f := r.report(broken); f != nil {
		f.Say(textDoubledOpener, r.label(node))
	}
	return true
}
