package docs

import (
	"slices"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/comparison"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/lang"
)

// listedChanges is how many changes of a book stand on the static page; the comparison has them all.
const listedChanges = 15

func changesPath(e *crossref.Edition) string      { return "changes/" + e.Name + "/" }
func folderChangesPath(f *crossref.Folder) string { return "changes/" + f.Folder() + "/" }

func (s *site) addChanges(e *crossref.Edition) {
	title := docsChangesIn.With(e.Name)
	changes := make([]func() *comparison.Changes, len(e.Folders))
	for i, f := range e.Folders {
		changes[i] = sync.OnceValue(func() *comparison.Changes { return comparison.Since(s.Graph, f) })
		name := docsChangesIn.With(folderName(f))
		s.addPage(frame.Page{Path: folderChangesPath(f), Section: frame.Compare, Title: plain("%s · %s").With(name, e.Name), Styles: []string{"compare.css"}},
			func(p page) g.Node {
				return g.Group{
					heading(frame.T(name), p.textLink(string(frame.Compare), frame.CompareTitle), p.textLink(changesPath(e), title)),
					p.folderChanges(changes[i]()),
				}
			})
	}
	s.addPage(frame.Page{Path: changesPath(e), Section: frame.Compare, Title: title}, func(p page) g.Node {
		return g.Group{
			heading(frame.T(title), p.textLink(string(frame.Compare), frame.CompareTitle)),
			h.P(h.Class("prose"), frame.T(docsChangesLead)),
			h.Div(h.Class("scrolls"), h.Table(h.Class("list figures"),
				columns(docsType, docsAgainst, docsChangedBooks, docsSameBooks, docsNewBooks, docsGoneBooks, docsRedefined),
				h.TBody(g.Map(changes, func(c func() *comparison.Changes) g.Node { return p.changesRow(c()) })))),
		}
	})
	s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: title, Path: changesPath(e)})
}

func (p page) changesRow(c *comparison.Changes) g.Node {
	against := g.Text("–")
	if c.Before != nil {
		against = p.textLink(folderPath(c.Before), plain(c.Before.Version+" · "+c.Before.Edition.Name))
	}
	return h.Tr(h.Th(g.Attr("scope", "row"), p.textLink(folderChangesPath(c.After), plain(folderName(c.After)))), h.Td(against),
		g.Map([]int{len(c.Changed), len(c.Same), len(c.New), len(c.Gone), len(c.Redefined)}, func(n int) g.Node {
			return h.Td(g.If(n == 0, h.Class("muted")), g.Textf("%d", n))
		}))
}

func (p page) folderChanges(c *comparison.Changes) g.Node {
	books := func(title lang.T, list []*crossref.Book) g.Node {
		return g.If(len(list) > 0, g.Group{h.H2(frame.T(title)),
			h.Ul(h.Class("columns"), g.Map(list, func(b *crossref.Book) g.Node { return h.Li(p.bookLink(b)) }))})
	}
	return g.Group{
		h.P(h.Class("prose"), frame.T(docsChangesLead)),
		books(docsNewBooks, c.New), books(docsGoneBooks, c.Gone),
		g.If(len(c.Changed) > 0, h.H2(frame.T(docsChangedBooks))),
		g.Map(c.Changed, func(changed comparison.ChangedBook) g.Node { return p.bookChanges(changed, len(c.Changed) <= few) }),
		g.Iff(len(c.Redefined) > 0, func() g.Node { return p.redefined(c) }),
		books(docsSameBooks, c.Same),
	}
}

func (p page) bookChanges(c comparison.ChangedBook, open bool) g.Node {
	counts := g.Map([]comparison.State{comparison.Changed, comparison.Added, comparison.Removed}, func(state comparison.State) g.Node {
		n := len(slices.DeleteFunc(slices.Clone(c.Pairs), func(pair comparison.Pair) bool { return pair.State != state }))
		return g.If(n > 0, g.Group{g.Text(" "), h.Span(h.Class("count"), g.Textf("%d ", n), stateBadge(state))})
	})
	more := len(c.Pairs) - listedChanges
	return h.Details(h.Class("changes"), g.If(open, g.Attr("open")), h.Summary(g.Text(bookTitle(c.After)), counts),
		h.Table(h.Class("list"), columns(docsChange, plain(c.Before.Edition), plain(c.After.Edition)),
			h.TBody(g.Map(c.Pairs[:min(len(c.Pairs), listedChanges)], func(pair comparison.Pair) g.Node {
				return h.Tr(h.Td(stateBadge(pair.State)), p.side(pair.Old, c.Before, c.After), p.side(pair.New, c.After, c.Before))
			}))),
		h.P(g.If(more > 0, g.Group{frame.T(docsAndMore.With(more)), g.Text(" · ")}),
			p.textLink(comparePath(c.Before, c.After), docsSideBySide)))
}

// side draws a row with those of its conditions whose number means something else in the other book.
func (p page) side(r *comparison.Row, b, other *crossref.Book) g.Node {
	if r == nil {
		return h.Td()
	}
	return h.Td(p.rowLink(r.Node), g.Text(" "+r.Name+" "), h.Strong(g.Text(r.Status)),
		g.Map(b.Of(r.Node), func(c *crossref.Condition) g.Node {
			namesake := other.Folder.Condition(c.Number)
			return g.If(namesake != nil && comparison.Meaning(namesake.In(other)) != comparison.Meaning(c), h.P(g.Text("["+c.Number+"] "), frame.T(c.Gist())))
		}))
}

func (p page) redefined(c *comparison.Changes) g.Node {
	return g.Group{
		h.H2(frame.T(docsRedefined)),
		h.Table(h.Class("list redefined"), columns(docsNumber, plain(c.Before.Edition.Name), plain(c.After.Edition.Name)),
			h.TBody(g.Map(c.Redefined, func(after *crossref.Condition) g.Node {
				return h.Tr(h.Td(p.textLink(after.Doc(), plain("["+after.Number+"]"))),
					h.Td(frame.T(c.Before.Condition(after.Number).Gist())), h.Td(frame.T(after.Gist())))
			}))),
	}
}
