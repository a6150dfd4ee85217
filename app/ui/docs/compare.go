package docs

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/comparison"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/lang"
)

var stateNames = map[comparison.State]lang.T{
	comparison.Added: docsAdded, comparison.Removed: docsRemoved, comparison.Changed: docsChanged, comparison.Renamed: docsRenamed,
	comparison.Unclear: docsUnclear,
}

func stateBadge(state comparison.State) g.Node {
	tone := map[comparison.State]string{comparison.Added: "ok", comparison.Removed: "error", comparison.Changed: "warning", comparison.Renamed: "plain", comparison.Unclear: "question"}[state]
	return badge(tone, stateNames[state])
}

// bookID names a book in the address of a comparison.
func bookID(b *crossref.Book) string { return b.Folder.Folder() + "/" + b.Base() }

// comparePath leaves the second book to the reader if it is nil.
func comparePath(before, after *crossref.Book) string {
	path := string(frame.Compare) + "?a=" + bookID(before)
	if after != nil {
		path += "&b=" + bookID(after)
	}
	return path
}

func (s *site) addComparisons() error {
	s.addPage(frame.Page{
		Path: string(frame.Compare), Section: frame.Compare, Title: frame.CompareTitle,
		Styles: []string{"compare.css"}, Modules: []string{"compare.js"},
	}, page.compare)
	s.addJSON(string(frame.Compare)+"books.json", func() any {
		list := make([][2]string, len(s.Books))
		for i, b := range s.Books {
			list[i] = [2]string{bookID(b), bookTitle(b)}
		}
		return list
	})
	for _, b := range s.Books {
		s.addJSON(b.Page()+"outline.json", func() any { return comparison.Of(b) })
	}
	for _, e := range s.Editions {
		if s.Before(e) != nil {
			s.addChanges(e)
		}
	}
	return nil
}

// compare is the frame that web/compare.js fills. All its words are here.
func (p page) compare() g.Node {
	states := []comparison.State{comparison.Changed, comparison.Added, comparison.Removed, comparison.Unclear, comparison.Renamed}
	notice := func(id, tone string, t lang.T) g.Node {
		return h.P(h.ID(id), h.Class("notice "+tone), g.Attr("hidden"), frame.T(t))
	}
	head := func(first ...lang.T) g.Node {
		return h.THead(h.Tr(g.Map(first, func(t lang.T) g.Node { return h.Th(frame.T(t)) }), h.Th(h.Class("side-a")), h.Th(h.Class("side-b"))))
	}
	changed := slices.DeleteFunc(slices.Clone(p.site.Editions), func(e *crossref.Edition) bool { return p.site.Before(e) == nil })
	return g.Group{
		heading(frame.T(frame.CompareTitle)),
		h.P(h.Class("prose"), frame.T(docsCompareLead)),
		h.P(h.Class("notice no-js"), frame.T(docsCompareNeedsJS)),
		h.Div(h.Class("pickers needs-js"), p.picker("a", docsFirstBook),
			h.Button(h.ID("swap"), h.Type("button"), frame.T(docsSwap)), p.picker("b", docsSecondBook)),
		h.Div(h.Role("status"), notice("failed", "error", docsCompareError),
			notice("unknown", "warning", docsCompareUnknown), notice("equal", "ok", docsCompareEqual)),
		h.Div(h.ID("comparison"), g.Attr("hidden"),
			h.Div(h.Class("toolbar"), g.Map(states, func(state comparison.State) g.Node {
				return h.Span(h.ID("count-"+string(state)), h.Strong(), g.Text(" "), stateBadge(state))
			}), checkbox("differences", docsChangesOnly, true)),
			h.Table(h.ID("pairs"), h.Class("list pairs"), head(docsSegment, docsChange), h.TBody()),
			h.P(h.Class("muted prose"), frame.T(docsCounting)),
			h.Section(h.ID("redefined"), h.H2(frame.T(docsRedefined)), h.Table(h.Class("list redefined"), head(docsNumber), h.TBody()))),
		g.If(len(changed) > 0, h.Section(h.Class("no-print"), h.H2(frame.T(docsChangesPer)),
			h.Ul(h.Class("cards"), g.Map(changed, func(e *crossref.Edition) g.Node {
				return h.Li(p.textLink(changesPath(e), docsChangesIn.With(e.Name)))
			})))),
	}
}

func (p page) picker(side string, label lang.T) g.Node {
	return h.FieldSet(h.Legend(frame.T(label)),
		h.Select(h.ID("edition-"+side), frame.Attr("aria-label", docsEdition),
			g.Map(p.site.Editions, func(e *crossref.Edition) g.Node { return h.Option(g.Text(e.Name)) })),
		h.Select(h.ID("book-"+side), frame.Attr("aria-label", docsBook), h.Option(h.Value(""), frame.Plain(docsChoose))))
}
