package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// addRejections plans the page that explains the error codes of CONTRL and APERAK.
func (s *site) addRejections() error {
	var tables g.Group
	for _, typ := range []string{"APERAK", "CONTRL"} {
		tables = append(tables, h.H2(g.Text(typ)), reasonTable(typ, reason.All(typ)))
		for _, r := range reason.All(typ) {
			s.entries = append(s.entries, searchEntry{
				rankPage, r.Code, plain("%s %s %s").With(typ, r.Code, r.Meaning), rejectCodes, reason.Page + "#" + reason.Anchor(typ, r.Code),
			})
		}
	}
	at := frame.Page{Path: reason.Page, Section: frame.Guides, Title: rejectCodes, Description: rejectCodesLead.DE, Class: "narrow", Styles: []string{"trees.css"}}
	s.addPage(at, func(p page) g.Node {
		return g.Group{heading(frame.T(rejectCodes), p.textLink(string(frame.Guides), frame.GuidesTitle)), h.P(frame.T(rejectCodesLead)), tables}
	})
	return nil
}

func reasonTable(typ string, reasons []reason.Reason) g.Node {
	line := func(label, words lang.T) g.Node {
		return h.P(h.Span(h.Class("muted"), frame.T(label), g.Text(": ")), frame.T(words))
	}
	return h.Table(h.Class("list decision"), columns(docsCode, treeMeaning), h.TBody(g.Map(reasons, func(r reason.Reason) g.Node {
		anchor := reason.Anchor(typ, r.Code)
		return h.Tr(h.ID(anchor), h.Td(h.A(h.Href("#"+anchor), h.Code(g.Text(r.Code)))),
			h.Td(h.P(h.Strong(frame.T(r.Meaning))), line(labels.RejectCause, r.Cause), line(labels.RejectRemedy, r.Remedy)))
	})))
}
