package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/message"
)

// isSyntax reports whether a finding is an error that a CONTRL reports. The check names the AHB's row for
// some faults that break the UN directory or the MIG as well, and a receiver meets those first.
func (a *answering) isSyntax(finding *check.Finding) (bool, error) {
	code := codes.Named(finding.Code)
	switch {
	case finding.Severity != check.Error:
		return false, nil
	case finding.Message < 0 || finding.Segment == 0 || slices.Contains(serviceTags, finding.Tag):
		return true, nil
	case code == codes.PIDMissing: // APERAK AHB 1.1, footnote 3
		return true, nil
	case finding.Layer != "ahb": // what values say about each other is never a matter of syntax
		return finding.Kind != "time" && finding.Kind != "consistency", nil
	case segmentRow(finding.Node) == nil:
		return false, nil
	}
	switch code {
	case codes.SegmentMissing:
		return a.lacksSegment(finding)
	case codes.ElementMissing:
		return a.lacksElement(finding)
	case codes.CodeNotAllowed:
		return a.lacksInMIG(finding)
	}
	return false, nil
}

// guide is what the MIG of a table's version says about the table's rows.
type guide struct {
	rows  map[*book.Node]*book.Node // the MIG's segment for each of the table's
	users map[*book.Node]int        // how many of the table's segments narrow each of the MIG's
	coded map[codedKey][]*book.Node // the MIG's data elements, over all variants
}

type codedKey struct{ group, segment, element string }

type guideKey struct{ mig, table book.Key }

// guideFor returns the guide for a row of a message's table. It is empty if that MIG is not at hand.
func (d *Desk) guideFor(checked *check.Message, row *book.Node) (guide, error) {
	mig, found := bookOf(checked, "")
	if !found {
		return guide{}, nil
	}
	return d.guides.Get(guideKey{mig.Key, row.Book.Key}, func() (guide, error) {
		tree, err := d.books.Tree(mig.Key)
		if err != nil {
			return guide{}, err
		}
		g := guide{check.MIGRows(tree, rootOf(row)), map[*book.Node]int{}, map[codedKey][]*book.Node{}}
		for _, narrowed := range g.rows {
			g.users[narrowed]++
		}
		tree.Walk(func(n *book.Node) {
			if n.Kind == book.ElementNode && n.Row.Status != "N" {
				id, _, _ := strings.Cut(n.Row.Element, "#")
				key := codedKey{n.Row.Group, n.Row.Segment, id}
				g.coded[key] = append(g.coded[key], n)
			}
		})
		return g, nil
	})
}

func required(migRow *book.Node) bool { return migRow.Row.Status == "M" || migRow.Row.Status == "R" }

// lacksSegment reports whether the UN directory or the MIG demands a missing segment or group.
func (a *answering) lacksSegment(finding *check.Finding) (bool, error) {
	row, m := segmentRow(finding.Node), a.File.messages[finding.Message]
	if entry := finding.Node.Entry; entry != nil && entry.Required && !a.hasVariant(m, row, finding.Tag) {
		return true, nil
	}
	g, err := a.guideFor(&a.Report.Messages[m.index], row)
	narrowed := g.rows[row]
	if narrowed == nil || g.users[narrowed] > 1 { // another of the table's rows may satisfy the MIG's
		return false, err
	}
	if rowpath.Opens(narrowed) {
		narrowed = narrowed.Parent
	}
	return required(narrowed), nil
}

// hasVariant reports whether a message has a segment that takes the same place in the UN directory as a row.
func (f *File) hasVariant(m *digest, row *book.Node, tag string) bool {
	for _, kind := range f.whole(m).variants() {
		if kind.row == nil && kind.tag == tag || kind.row != nil && kind.row.Entry == row.Entry {
			return true
		}
	}
	return false
}

// lacksElement reports whether the UN directory or the MIG demands a missing data element.
func (a *answering) lacksElement(finding *check.Finding) (bool, error) {
	_, field, _ := a.elementOf(finding)
	due := field.Composite == "" || field.CompositeRequired || a.filled(finding.Segment, field.Element)
	if field.Required && due {
		return true, nil
	}
	// The books have no status for a composite. One that the table demands without a condition counts as due.
	if !due && len(finding.Node.Cell.Names()) > 0 {
		return false, nil
	}
	g, err := a.guideFor(&a.Report.Messages[finding.Message], finding.Node)
	narrowed := g.rows[segmentRow(finding.Node)]
	return narrowed != nil && slices.ContainsFunc(narrowed.Children, func(e *book.Node) bool {
		return required(e) && len(e.Fields) > 0 && narrowed.Layout.Fields[e.Fields[0]].Element == field.Element &&
			narrowed.Layout.Fields[e.Fields[0]].Component == field.Component
	}), err
}

func (f *File) filled(n, element int) bool {
	return slices.ContainsFunc(f.segment(n).Fields(), func(field message.Field) bool { return field.Element == element && field.Length > 0 })
}

// lacksInMIG reports whether the MIG of a message's version has codes for an element, but in no variant this one.
func (a *answering) lacksInMIG(finding *check.Finding) (bool, error) {
	g, err := a.guideFor(&a.Report.Messages[finding.Message], finding.Node)
	if g.coded == nil {
		return false, err
	}
	_, field, value := a.elementOf(finding)
	variants := g.coded[codedKey{finding.Node.Row.Group, finding.Tag, field.ID}]
	admits := func(n *book.Node) bool {
		return n.Children == nil || slices.ContainsFunc(n.Children, func(code *book.Node) bool { return code.Row.Code == value })
	}
	return variants != nil && !slices.ContainsFunc(variants, admits), nil
}
