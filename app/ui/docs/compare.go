package docs

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/internal/diff"
	"ahbcheck/internal/shelf"
	"ahbcheck/internal/text"
)

var stateNames = map[diff.State]text.T{
	diff.Added: text.DocsAdded, diff.Removed: text.DocsRemoved, diff.Changed: text.DocsChanged, diff.Renamed: text.DocsRenamed,
}

func stateBadge(state diff.State) g.Node {
	tone := map[diff.State]string{diff.Added: "ok", diff.Removed: "error", diff.Changed: "warning", diff.Renamed: "plain"}[state]
	return badge(tone, stateNames[state])
}

// bookID names a book in the address of a comparison.
func bookID(b *shelf.Book) string { return b.Folder.Folder() + "/" + b.Base() }

// comparePath leaves the second book to the reader if it is nil.
func comparePath(before, after *shelf.Book) string {
	path := string(frame.Compare) + "?a=" + bookID(before)
	if after != nil {
		path += "&b=" + bookID(after)
	}
	return path
}

func (s *site) addComparisons() error {
	s.addPage(frame.Page{
		Path: string(frame.Compare), Section: frame.Compare, Title: text.FrameCompare,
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
		s.addJSON(b.Page()+"outline.json", func() any { return diff.Of(b) })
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
	states := []diff.State{diff.Changed, diff.Added, diff.Removed, diff.Renamed}
	notice := func(id, tone string, t text.T) g.Node {
		return h.P(h.ID(id), h.Class("notice "+tone), g.Attr("hidden"), frame.T(t))
	}
	head := func(first ...text.T) g.Node {
		return h.THead(h.Tr(g.Map(first, func(t text.T) g.Node { return h.Th(frame.T(t)) }), h.Th(h.Class("side-a")), h.Th(h.Class("side-b"))))
	}
	changed := slices.DeleteFunc(slices.Clone(p.site.Editions), func(e *shelf.Edition) bool { return p.site.Before(e) == nil })
	return g.Group{
		heading(frame.T(text.FrameCompare)),
		h.P(h.Class("prose"), frame.T(text.DocsCompareLead)),
		h.P(h.Class("notice no-js"), frame.T(text.DocsCompareNeedsJS)),
		h.Div(h.Class("pickers needs-js"), p.picker("a", text.DocsFirstBook),
			h.Button(h.ID("swap"), h.Type("button"), frame.T(text.DocsSwap)), p.picker("b", text.DocsSecondBook)),
		h.Div(h.Role("status"), notice("failed", "error", text.DocsCompareError),
			notice("unknown", "warning", text.DocsCompareUnknown), notice("equal", "ok", text.DocsCompareEqual)),
		h.Div(h.ID("comparison"), g.Attr("hidden"),
			h.Div(h.Class("toolbar"), g.Map(states, func(state diff.State) g.Node {
				return h.Span(h.ID("count-"+string(state)), h.Strong(), g.Text(" "), stateBadge(state))
			}), checkbox("differences", text.DocsChangesOnly, true)),
			h.Table(h.ID("pairs"), h.Class("list pairs"), head(text.DocsSegment, text.DocsChange), h.TBody()),
			h.Section(h.ID("redefined"), h.H2(frame.T(text.DocsRedefined)), h.Table(h.Class("list redefined"), head(text.DocsNumber), h.TBody()))),
		g.If(len(changed) > 0, h.Section(h.Class("no-print"), h.H2(frame.T(text.DocsChangesPer)),
			h.Ul(h.Class("cards"), g.Map(changed, func(e *shelf.Edition) g.Node {
				return h.Li(p.textLink(changesPath(e), text.DocsChangesIn.With(e.Name)))
			})))),
	}
}

func (p page) picker(side string, label text.T) g.Node {
	return h.FieldSet(h.Legend(frame.T(label)),
		h.Select(h.ID("edition-"+side), frame.Attr("aria-label", text.DocsEdition),
			g.Map(p.site.Editions, func(e *shelf.Edition) g.Node { return h.Option(g.Text(e.Name)) })),
		h.Select(h.ID("book-"+side), frame.Attr("aria-label", text.DocsBook), h.Option(h.Value(""), frame.Plain(text.DocsChoose))))
}
