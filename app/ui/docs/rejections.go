package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/internal/rejection"
	"ahbcheck/internal/text"
)

// addRejections plans the page that explains the error codes of CONTRL and APERAK.
func (s *site) addRejections() error {
	kinds := []struct {
		typ     string
		reasons []text.Reason
	}{{"APERAK", text.AperakReasons}, {"CONTRL", text.ContrlReasons}}
	var tables g.Group
	for _, kind := range kinds {
		tables = append(tables, h.H2(g.Text(kind.typ)), reasonTable(kind.typ, kind.reasons))
		for _, r := range kind.reasons {
			s.entries = append(s.entries, searchEntry{
				rankPage, r.Code, plain("%s %s %s").With(kind.typ, r.Code, r.Meaning), text.RejectCodes, rejection.CodesPage + "#" + rejection.Anchor(kind.typ, r.Code),
			})
		}
	}
	at := frame.Page{Path: rejection.CodesPage, Section: frame.Guides, Title: text.RejectCodes, Description: text.RejectCodesLead.DE, Class: "narrow", Styles: []string{"trees.css"}}
	s.addPage(at, func(p page) g.Node {
		return g.Group{heading(frame.T(text.RejectCodes), p.textLink(string(frame.Guides), text.FrameGuides)), h.P(frame.T(text.RejectCodesLead)), tables}
	})
	return nil
}

func reasonTable(typ string, reasons []text.Reason) g.Node {
	line := func(label, words text.T) g.Node {
		return h.P(h.Span(h.Class("muted"), frame.T(label), g.Text(": ")), frame.T(words))
	}
	return h.Table(h.Class("list decision"), columns(text.DocsCode, text.TreeMeaning), h.TBody(g.Map(reasons, func(r text.Reason) g.Node {
		anchor := rejection.Anchor(typ, r.Code)
		return h.Tr(h.ID(anchor), h.Td(h.A(h.Href("#"+anchor), h.Code(g.Text(r.Code)))),
			h.Td(h.P(h.Strong(frame.T(r.Meaning))), line(text.RejectCause, r.Cause), line(text.RejectRemedy, r.Remedy)))
	})))
}
