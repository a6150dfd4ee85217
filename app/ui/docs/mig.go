package docs

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
)

// diagram draws a MIG's structure as boxes: segments in their order, and a frame around each group.
func diagram(parent *book.Node) g.Node {
	return h.Ul(g.If(parent.Parent == nil, h.Class("diagram")), g.Map(parent.Children, func(n *book.Node) g.Node {
		facts := h.Small(g.Text(" " + n.Row.Status + " " + repeats(n)))
		if n.Kind == book.SegmentNode {
			return h.Li(h.A(h.Href("#"+n.Anchor), frame.Attr("title", rowName(n)), h.Code(g.Text(n.Label())), facts))
		}
		return h.Li(h.Class("group"),
			h.A(h.Href("#"+n.Anchor), h.Code(g.Text(n.Row.Group)), facts, g.Text(" "), frame.T(rowName(n))), diagram(n))
	}))
}

func repeats(n *book.Node) string {
	if n.Row.Max < 2 {
		return ""
	}
	return "×" + strconv.Itoa(n.Row.Max)
}

func migStatus(n *book.Node) g.Node {
	class := map[string]string{"M": "m", "R": "m", "D": "m if", "O": "k", "C": "k", "N": "k"}[n.Row.Status]
	return g.If(n.Row.Status != "", h.B(h.Class(class), g.Text(n.Row.Status)))
}

// layout is an element's positions and format, or how often a group or segment may occur.
func layout(n *book.Node) g.Node {
	if n.Kind != book.ElementNode {
		return g.If(n.Row.Max > 1, frame.T(docsUpTo.With(n.Row.Max)))
	}
	var positions []string
	fields := usedFields(n)
	for _, field := range fields {
		position := strconv.Itoa(field.Element + 1)
		if field.Composite != "" {
			position += ":" + strconv.Itoa(field.Component+1)
		}
		positions = append(positions, position)
	}
	first, format := fields[0], n.Row.Format
	if format == "" && n.Row.Status != "N" {
		format = first.Format.String()
	}
	return h.Div(h.Class("layout"), h.Span(g.Text(strings.Join(positions, ", "))), h.Code(g.Text(format)), h.Span(g.Text(first.Composite)))
}

// usedFields are the places that a MIG's row stands for. The directory may have its data element in several
// composites, as NAD has 3055 for the party and for the region. The rows follow the segment's order, so the row means
// the first place after that of the row above, with its repeats in the same composite.
func usedFields(n *book.Node) (used []directory.Field) {
	all, first := n.Parent.Layout.Fields, -1
	for _, row := range n.Parent.Children {
		first = row.Fields[max(0, slices.IndexFunc(row.Fields, func(i int) bool { return i > first }))]
		if row == n {
			break
		}
	}
	for _, i := range n.Fields {
		if all[i].Composite == all[first].Composite {
			used = append(used, all[i])
		}
	}
	return used
}

// migSegment is what a MIG adds under a segment's name: an example, and the AHB rows that narrow it.
func (t *table) migSegment(n *book.Node) g.Node {
	places := t.Folder.Narrowed[n]
	return g.Group{
		h.P(h.Code(h.Class("sample"), g.Text(t.samples[n]))),
		g.If(places != nil, h.P(h.Class("note"), frame.T(docsUsedIn), g.Text(" "),
			t.fewPlaces(places, t.Page.Path+n.Anchor+"/", func(at crossref.Place) g.Node {
				return t.link(at.Node.Doc(), g.Text(at.Book.PID))
			}))),
	}
}

func (s *site) addNarrowed(mig *crossref.Book) {
	mig.Root.Walk(func(n *book.Node) {
		places := mig.Folder.Narrowed[n]
		if len(places) <= few {
			return
		}
		title := n.Label() + " " + n.Row.Name
		s.addPage(frame.Page{Path: mig.Page() + n.Anchor + "/", Title: plain(title + " · " + bookTitle(mig))}, func(p page) g.Node {
			return g.Group{heading(g.Text(title), p.trail(mig.Folder), p.textLink(n.Doc(), plain("MIG"))), p.allPlaces(places)}
		})
	})
}
