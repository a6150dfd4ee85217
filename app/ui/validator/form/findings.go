package form

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
)

// place hands a finding to its field, or else to its item. One about a part that is not in view is left out.
func (f *Form) place(finding *check.Finding) {
	if finding.Absent && finding.Node != nil && f.placeAbsent(finding) {
		return
	}
	it := f.owners[finding.Segment]
	if it == nil {
		if s := f.Text.Segment(finding.Segment); s == nil || s.Parent() == f.Message.Node.Parent() {
			f.Envelope.Findings = append(f.Envelope.Findings, finding)
		}
		return
	}
	for _, field := range it.Fields {
		if !finding.Absent && field.Element == finding.Position-1 && field.Component == max(finding.Component-1, 0) {
			field.Findings = append(field.Findings, finding)
			return
		}
	}
	it.Findings = append(it.Findings, finding)
}

// placeAbsent shows a row that a finding misses where it would stand. It reports whether that settles the finding.
func (f *Form) placeAbsent(finding *check.Finding) (settled bool) {
	row := finding.Node.Segment()
	if row == nil {
		return false
	}
	row = rowpath.Whole(row)
	// The finding has the number that the segment would get, so the one before it lies in the same group.
	before := f.Text.Segment(finding.Segment - 1)
	for n := before; n != nil; n = n.Parent() {
		if !sameGroup(n.Row(), row.Parent) {
			continue
		}
		parent := f.owners[n.Number()]
		for parent != nil && parent.Node != n {
			parent = parent.Parent
		}
		if parent != nil {
			gap := f.gap(parent, row)
			gap.Findings = append(gap.Findings, finding)
		}
		return true
	}
	return false
}

// sameGroup reports whether two rows stand for one group. The header of a message is checked by the table
// of each of its Vorgänge, and by the MIG.
func sameGroup(a, b *book.Node) bool {
	return a == b || a != nil && a.Book != b.Book && a.Kind == b.Kind && a.Kind != book.SegmentNode && a.Entry == b.Entry
}

// gap returns the item that stands for a missing row, and adds it if it is new.
func (f *Form) gap(parent *Item, row *book.Node) *Item {
	it := f.offer(parent, row)
	if !slices.Contains(parent.Items, it) {
		at := slices.IndexFunc(parent.Items, func(other *Item) bool { return other.Node != nil && follows(other.Node, row) })
		if at < 0 {
			at = len(parent.Items)
		}
		parent.Items = slices.Insert(parent.Items, at, it)
	}
	return it
}
