package join

import "ahbcheck/core/trace/internal/record"

// copyKey is the same for a record that is at hand twice, also inside an archive or a log of many interchanges.
type copyKey struct {
	head    record.Head // without what tells where it lies
	segment int         // counted from UNH
	content uint64
}

// withoutCopies keeps the first of each record, and gives it the others as its copies.
func withoutCopies(nodes []*Node) []*Node {
	kept, seen := nodes[:0], make(map[copyKey]*Node, len(nodes))
	for _, n := range nodes {
		key := copyKey{*n.Head, n.Segment - n.UNH, n.Content}
		key.head.File, key.head.UNH = "", 0
		if first := seen[key]; first != nil {
			n.Kind, first.copies = Repeats, append(first.copies, n)
			n.report(Duplicate, asNote, first, textCopy.With(first.File))
		} else {
			seen[key], kept = n, append(kept, n)
		}
	}
	return kept
}
