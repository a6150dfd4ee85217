package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/ebd"
)

// listedCodes shows a list of answer codes in the order of its source.
func listedCodes(t *ebd.Tree) g.Node {
	anchored := map[string]bool{} // a list can name a code twice
	row := func(o ebd.Outcome) g.Node {
		anchor := ebd.CodeAnchor(o.Code)
		id := g.If(!anchored[anchor], h.ID(anchor))
		anchored[anchor] = true
		return h.Tr(id, h.Td(h.A(h.Href("#"+anchor), h.Code(g.Text(o.Code)))), h.Td(g.Text(o.Usage)), h.Td(
			h.P(g.If(o.Cluster != "", badge("plain", plain(o.Cluster))), g.Text(" "), german(o.Meaning)),
			g.If(o.Hint != "", h.P(h.Class("muted"), german(o.Hint))),
			g.If(o.Condition != "", h.P(h.Class("muted"), german(o.Condition)))))
	}
	return g.Group{
		h.H2(frame.T(treeCodes)),
		h.Table(h.Class("list decision"), columns(docsCode, answerUsage, treeMeaning), h.TBody(g.Map(t.Listed, row))),
		h.P(h.Class("muted"), frame.T(answerListLead)),
	}
}
