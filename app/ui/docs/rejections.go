package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// addRejections plans the page that explains the error codes of CONTRL and APERAK.
func (s *site) addRejections() error {
	kinds := []struct {
		typ     string
		reasons []rejection.Reason
	}{{"APERAK", rejection.AperakReasons}, {"CONTRL", rejection.ContrlReasons}}
	var tables g.Group
	for _, kind := range kinds {
		tables = append(tables, h.H2(g.Text(kind.typ)), reasonTable(kind.typ, kind.reasons))
		for _, r := range kind.reasons {
			s.entries = append(s.entries, searchEntry{
				rankPage, r.Code, plain("%s %s %s").With(kind.typ, r.Code, r.Meaning), rejectCodes, rejection.CodesPage + "#" + rejection.Anchor(kind.typ, r.Code),
			})
		}
	}
	at := frame.Page{Path: rejection.CodesPage, Section: frame.Guides, Title: rejectCodes, Description: rejectCodesLead.DE, Class: "narrow", Styles: []string{"trees.css"}}
	s.addPage(at, func(p page) g.Node {
		return g.Group{heading(frame.T(rejectCodes), p.textLink(string(frame.Guides), frame.GuidesTitle)), h.P(frame.T(rejectCodesLead)), tables}
	})
	return nil
}

func reasonTable(typ string, reasons []rejection.Reason) g.Node {
	line := func(label, words lang.T) g.Node {
		return h.P(h.Span(h.Class("muted"), frame.T(label), g.Text(": ")), frame.T(words))
	}
	return h.Table(h.Class("list decision"), columns(docsCode, treeMeaning), h.TBody(g.Map(reasons, func(r rejection.Reason) g.Node {
		anchor := rejection.Anchor(typ, r.Code)
		return h.Tr(h.ID(anchor), h.Td(h.A(h.Href("#"+anchor), h.Code(g.Text(r.Code)))),
			h.Td(h.P(h.Strong(frame.T(r.Meaning))), line(labels.RejectCause, r.Cause), line(labels.RejectRemedy, r.Remedy)))
	})))
}
