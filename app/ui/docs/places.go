package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
)

// few is how many links to rows stand in place. More get a page of their own, or the pages of UTILMD
// would hold tens of thousands.
const few = 6

func (p page) fewPlaces(places []crossref.Place, more string, draw func(crossref.Place) g.Node) g.Node {
	if len(places) <= few {
		return joined(places, ", ", draw)
	}
	books := map[*crossref.Book]bool{}
	for _, at := range places {
		books[at.Book] = true
	}
	if len(books) == 1 {
		return p.textLink(more, docsUsesInOne.With(len(places), places[0].Book.PID))
	}
	return p.textLink(more, docsUses.With(len(places), len(books)))
}

func (p page) allPlaces(places []crossref.Place) g.Node {
	return g.Group{h.H2(frame.T(docsUsedIn)), p.placeTable(places)}
}

// placeTable lists rows, which come book by book.
func (p page) placeTable(places []crossref.Place) g.Node {
	rows := make(g.Group, len(places))
	for i, at := range places {
		first := i == 0 || places[i-1].Book != at.Book
		rows[i] = h.Tr(g.If(!first, h.Class("continued")), h.Td(g.If(first, p.bookLink(at.Book))),
			h.Td(p.rowLink(at.Node), g.Text(" "), frame.T(rowName(at.Node))), h.Td(g.Text(at.Node.Cell.String())))
	}
	return h.Table(h.Class("list"), columns(docsBook, docsRows, docsStatus), h.TBody(rows))
}

func (p page) rowLink(n *book.Node) g.Node {
	return p.link(n.Doc(), h.Class("row"), g.Text(placeLabel(n)))
}

// placeLabel adds the group to a row's label, and its variant where the label alone would be one of many.
func placeLabel(n *book.Node) string {
	if n.Kind == book.GroupNode {
		return n.Label()
	}
	segment := n.Segment()
	if group := segment.Parent; group.Kind == book.GroupNode && group.Children[0] != segment && segment.Qualifier() == nil {
		return group.Label() + " › " + n.Label()
	} else if group.Kind == book.GroupNode {
		return group.Row.Group + " " + n.Label()
	}
	return n.Label()
}
