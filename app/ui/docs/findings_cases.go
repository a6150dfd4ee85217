package docs

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/codeexamples"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/trace"
)

// addCaseFindings adds a page for each code of the findings across files.
func (s *site) addCaseFindings() error {
	books := library.New(codeexamples.Books()...)
	for _, c := range trace.Codes() {
		example, err := codeexamples.Case(books, c)
		if err != nil {
			return err
		}
		s.addPage(frame.Page{Path: findingPath(c), Section: frame.Guides, Title: c.Title, Description: c.Help.DE, Class: "narrow"},
			func(p page) g.Node { return p.caseFinding(c, example) })
		s.entries = append(s.entries, searchEntry{rankPage, c.Name, c.Title, plain("%s %s").With(docsFinding, c.Name), findingPath(c)})
	}
	return nil
}

func (p page) caseFinding(c *codes.Code, example codeexamples.CaseExample) g.Node {
	found := example.Finding
	nodes := g.Group{
		p.finding(c, nil, shownFinding{}), h.P(frame.T(docsAcrossFiles)), h.H2(frame.T(docsExample)), h.P(frame.T(docsCaseExample)),
		h.P(h.Class("notice "+string(found.Severity)), g.Text(found.File+": "), frame.T(found.Text)),
	}
	for _, f := range example.Files {
		var place check.Finding
		if f.Name == found.File {
			place.Code = c.Name
			place.Offset, place.Length = message.Read(f.Input).Segment(found.Segment).Place()
		}
		nodes = append(nodes, h.H3(g.Text(f.Name)), h.Pre(h.TabIndex("0"), excerpt(f.Input, place)))
	}
	return nodes
}

var (
	docsAcrossFiles = lang.T{
		DE: "Dieser Befund entsteht erst, wenn mehrere Dateien zu Fällen zusammengefügt werden: im Browser oder mit „ahbcheck trace“. Am Ergebnis der einzelnen Datei ändert er nichts.",
		EN: `This finding arises only when several files are joined into cases: in the browser, or with "ahbcheck trace". It does not change the verdict on a single file.`,
	}
	docsCaseExample = lang.T{DE: "Die Nachrichten sind auf das gekürzt, was hier zählt.", EN: "The messages are cut down to what matters here."}
)
