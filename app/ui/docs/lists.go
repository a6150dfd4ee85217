package docs

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/internal/shelf"
	"ahbcheck/internal/text"
)

// addLists plans the home of the books, and a list for each edition and each folder.
func (s *site) addLists() error {
	s.addPage(frame.Page{Path: string(frame.Books), Title: text.FrameBooks, Description: text.DocsHomeLead.DE}, page.home)
	for _, e := range s.Editions {
		title := plain("%s %s").With(text.DocsEdition, e.Name)
		s.addPage(frame.Page{Path: editionPath(e), Title: title}, func(p page) g.Node {
			return g.Group{
				heading(frame.T(title), p.textLink(string(frame.Books), text.FrameBooks)),
				p.ageNotice(e, nil), p.editionLinks(e), p.bookList(e.Folders),
			}
		})
		s.entries = append(s.entries, searchEntry{Rank: rankPage, Key: e.Name, Title: title, Path: editionPath(e)})
	}
	for _, f := range s.Folders {
		s.addPage(frame.Page{Path: folderPath(f), Title: plain(folderName(f) + " · " + f.Edition.Name)}, func(p page) g.Node {
			return g.Group{heading(g.Text(folderName(f)), p.trail(f)[:2]), p.ageNotice(f.Edition, nil), p.bookList([]*shelf.Folder{f})}
		})
		s.entries = append(s.entries, searchEntry{rankPage, f.Type, plain(folderName(f)), plain(f.Edition.Name), folderPath(f)})
	}
	return nil
}

func (p page) home() g.Node {
	current := p.site.InForce(p.site.Now)
	lacking := current != "" && !slices.ContainsFunc(p.site.Editions, func(e *shelf.Edition) bool { return e.Name == current })
	return g.Group{
		heading(frame.T(text.FrameBooks)),
		h.P(h.Class("prose"), frame.T(text.DocsHomeLead), g.Text(" "), p.textLink(guidePath("reading"), text.DocsHowToRead)),
		g.If(lacking, h.P(h.Class("notice warning"), frame.T(text.DocsLacksNewest.With(current)))),
		h.Ul(h.Class("cards"), frame.Attr("aria-label", text.DocsEditions), g.Map(p.site.Editions, func(e *shelf.Edition) g.Node {
			return h.Li(p.link(editionPath(e), h.Strong(g.Text(e.Name))), g.Text(" "), p.ageBadge(e), p.editionLinks(e))
		})),
		h.H2(frame.T(text.DocsUseCases)),
		p.bookList(p.site.Folders),
	}
}

func (p page) editionLinks(e *shelf.Edition) g.Node {
	return h.Div(h.Class("edition-links"),
		h.P(h.Class("muted"), g.If(!e.Start.IsZero(), g.Group{frame.T(text.DocsFrom.With(day(e.Start))), g.Text(" · ")}),
			frame.T(text.DocsBookCount.With(len(e.Books)))),
		h.P(g.If(p.site.Before(e) != nil, g.Group{p.textLink(changesPath(e), text.DocsChanges), g.Text(" · ")}),
			g.If(p.treesLink(e) != nil, g.Group{p.treesLink(e), g.Text(" · ")}),
			p.textLink(coveragePath+"#"+e.Name, text.DocsCoverage)))
}

func (p page) bookList(folders []*shelf.Folder) g.Node {
	var editions, types, processes, senders, receivers []string
	for _, f := range folders {
		editions, types = append(editions, f.Edition.Name), append(types, f.Type)
		for _, b := range f.Books {
			processes, senders, receivers = append(processes, b.Process), append(senders, b.From...), append(receivers, b.To...)
		}
	}
	return g.Group{
		filterBar(choice("edition", text.DocsEdition, editions), choice("type", text.DocsType, types),
			choice("process", text.DocsProcess, processes),
			choice("from", text.DocsSender, senders), choice("to", text.DocsReceiver, receivers)),
		h.Table(h.Class("list books"), columns(plain("PID"), text.DocsName, text.DocsDirection, text.DocsProcess),
			g.Map(folders, p.folderRows)),
		noRows(),
	}
}

func (p page) folderRows(f *shelf.Folder) g.Node {
	return h.TBody(h.Class("items"), h.Data("edition", f.Edition.Name), h.Data("type", f.Type),
		h.Tr(h.Th(h.ColSpan("4"), g.Attr("scope", "rowgroup"), p.textLink(folderPath(f), plain(folderName(f))),
			h.Span(h.Class("muted"), g.Text(" "+f.Edition.Name+" ")), p.ageBadge(f.Edition),
			g.If(len(f.Conditions) > 0, p.link(conditionsPath(f), h.Class("aside"), frame.T(text.DocsConditions))))),
		g.Map(f.Books, func(b *shelf.Book) g.Node {
			name := plain(b.Name)
			if b.PID == "" {
				name = text.DocsMIG
			}
			return h.Tr(h.Class("item"), h.Data("process", b.Process),
				h.Data("from", strings.Join(b.From, "|")), h.Data("to", strings.Join(b.To, "|")),
				h.Td(p.textLink(b.Page(), plain(bookNumber(b)))), h.Td(frame.T(name)),
				h.Td(g.Text(direction(b))), h.Td(g.Text(b.Process)))
		}))
}
