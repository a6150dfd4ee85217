package docs

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
)

// addLists plans the home of the books, and a list for each edition and each folder.
func (s *site) addLists() error {
	s.addPage(frame.Page{Path: string(frame.Books), Title: frame.BooksTitle, Description: docsHomeLead.DE}, page.home)
	for _, e := range s.Editions {
		title := plain("%s %s").With(docsEdition, e.Name)
		s.addPage(frame.Page{Path: editionPath(e), Title: title}, func(p page) g.Node {
			return g.Group{
				heading(frame.T(title), p.textLink(string(frame.Books), frame.BooksTitle)),
				p.ageNotice(e, nil), p.editionLinks(e), p.bookList(e.Folders),
			}
		})
		s.entries = append(s.entries, searchEntry{Rank: rankPage, Key: e.Name, Title: title, Path: editionPath(e)})
	}
	for _, f := range s.Folders {
		s.addPage(frame.Page{Path: folderPath(f), Title: plain(folderName(f) + " · " + f.Edition.Name)}, func(p page) g.Node {
			return g.Group{heading(g.Text(folderName(f)), p.trail(f)[:2]), p.ageNotice(f.Edition, nil), p.bookList([]*crossref.Folder{f})}
		})
		s.entries = append(s.entries, searchEntry{rankPage, f.Type, plain(folderName(f)), plain(f.Edition.Name), folderPath(f)})
	}
	return nil
}

func (p page) home() g.Node {
	current := library.InForce(p.site.Calendar, p.site.Now)
	lacking := current != "" && !slices.ContainsFunc(p.site.Editions, func(e *crossref.Edition) bool { return e.Name == current })
	return g.Group{
		heading(frame.T(frame.BooksTitle)),
		h.P(h.Class("prose"), frame.T(docsHomeLead), g.Text(" "), p.textLink(guidePath("reading"), docsHowToRead),
			g.Text(" · "), p.textLink(lists.Page(""), listsTitle)),
		g.If(lacking, h.P(h.Class("notice warning"), frame.T(docsLacksNewest.With(current)))),
		h.Ul(h.Class("cards"), frame.Attr("aria-label", docsEditions), g.Map(p.site.Editions, func(e *crossref.Edition) g.Node {
			return h.Li(p.link(editionPath(e), h.Strong(g.Text(e.Name))), g.Text(" "), p.ageBadge(e), p.editionLinks(e))
		})),
		h.H2(frame.T(docsUseCases)),
		p.bookList(p.site.Folders),
	}
}

func (p page) editionLinks(e *crossref.Edition) g.Node {
	return h.Div(h.Class("edition-links"),
		h.P(h.Class("muted"), g.If(!e.Start.IsZero(), g.Group{frame.T(docsFrom.With(day(e.Start))), g.Text(" · ")}),
			frame.T(docsBookCount.With(len(e.Books)))),
		h.P(g.If(p.site.Before(e) != nil, g.Group{p.textLink(changesPath(e), docsChanges), g.Text(" · ")}),
			g.If(p.treesLink(e) != nil, g.Group{p.treesLink(e), g.Text(" · ")}),
			p.textLink(coveragePath+"#"+e.Name, docsCoverage)))
}

func (p page) bookList(folders []*crossref.Folder) g.Node {
	var editions, types, sparten, processes, senders, receivers []string
	for _, f := range folders {
		editions, types = append(editions, f.Edition.Name), append(types, f.Type)
		for _, b := range f.Books {
			sparten = append(sparten, b.Sparte)
			processes, senders, receivers = append(processes, b.Process), append(senders, b.From...), append(receivers, b.To...)
		}
	}
	return g.Group{
		filterBar(choice("edition", docsEdition, editions), choice("type", docsType, types),
			choice("sparte", docsSparte, sparten), choice("process", docsProcess, processes),
			choice("from", docsSender, senders), choice("to", docsReceiver, receivers)),
		h.Table(h.Class("list books"), columns(plain("PID"), docsName, docsDirection, docsProcess),
			g.Map(folders, p.folderRows)),
		noRows(),
	}
}

func (p page) folderRows(f *crossref.Folder) g.Node {
	return h.TBody(h.Class("items"), h.Data("edition", f.Edition.Name), h.Data("type", f.Type),
		h.Tr(h.Th(h.ColSpan("4"), g.Attr("scope", "rowgroup"), p.textLink(folderPath(f), plain(folderName(f))),
			h.Span(h.Class("muted"), g.Text(" "+f.Edition.Name+" ")), p.ageBadge(f.Edition),
			g.If(len(f.Conditions) > 0, p.link(conditionsPath(f), h.Class("aside"), frame.T(docsConditions))))),
		g.Map(f.Books, func(b *crossref.Book) g.Node {
			name := plain(b.Name)
			if b.PID == "" {
				name = docsMIG
			}
			return h.Tr(h.Class("item"), h.Data("sparte", cmp.Or(b.Sparte, "*")), h.Data("process", b.Process),
				h.Data("from", strings.Join(b.From, "|")), h.Data("to", strings.Join(b.To, "|")),
				h.Td(p.textLink(b.Page(), plain(bookNumber(b)))), h.Td(frame.T(name)),
				h.Td(g.Text(direction(b))), h.Td(g.Text(b.Process)))
		}))
}
