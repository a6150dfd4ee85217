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
	trees := s.addTreeChanges(e)
	s.addPage(frame.Page{Path: changesPath(e), Section: frame.Compare, Title: title}, func(p page) g.Node {
		return g.Group{
			heading(frame.T(title), p.textLink(string(frame.Compare), frame.CompareTitle)),
			h.P(h.Class("prose"), frame.T(docsChangesLead)),
			h.Div(h.Class("scrolls"), h.Table(h.Class("list figures"),
				columns(docsType, docsAgainst, docsChangedBooks, docsUnclearBooks, docsSameBooks, docsNewBooks, docsGoneBooks, docsNewConditions, docsRedefined),
				h.TBody(g.Map(changes, func(c func() *comparison.Changes) g.Node { return p.changesRow(c()) })))),
			trees(p),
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
		g.Map([]int{len(c.Changed), len(c.Unclear), len(c.Same), len(c.New), len(c.Gone), len(c.NewConditions), len(c.Redefined)}, func(n int) g.Node {
			return h.Td(g.If(n == 0, h.Class("muted")), g.Textf("%d", n))
		}))
}

func (p page) folderChanges(c *comparison.Changes) g.Node {
	books := func(title lang.T, list []*crossref.Book) g.Node {
		return g.If(len(list) > 0, g.Group{h.H2(frame.T(title)),
			h.Ul(h.Class("columns"), g.Map(list, func(b *crossref.Book) g.Node { return h.Li(p.bookLink(b)) }))})
	}
	changed := func(title lang.T, list []comparison.ChangedBook) g.Node {
		return g.If(len(list) > 0, g.Group{h.H2(frame.T(title)),
			g.Map(list, func(b comparison.ChangedBook) g.Node { return p.bookChanges(b, len(list) <= few) })})
	}
	return g.Group{
		h.P(h.Class("prose"), frame.T(docsChangesLead), g.Text(" "), frame.T(docsCounting)),
		books(docsNewBooks, c.New), books(docsGoneBooks, c.Gone),
		changed(docsChangedBooks, c.Changed), changed(docsUnclearBooks, c.Unclear),
		g.Iff(len(c.NewConditions) > 0, func() g.Node { return p.newConditions(c) }),
		g.Iff(len(c.Redefined) > 0, func() g.Node { return p.redefined(c) }),
		books(docsSameBooks, c.Same),
	}
}

// stateCounts says how many of some differences have each state.
func stateCounts[T any](differences []T, stateOf func(T) comparison.State) g.Node {
	counts := map[comparison.State]int{}
	for _, d := range differences {
		counts[stateOf(d)]++
	}
	return g.Map([]comparison.State{comparison.Changed, comparison.Added, comparison.Removed, comparison.Unclear}, func(state comparison.State) g.Node {
		return g.If(counts[state] > 0, g.Group{g.Text(" "), h.Span(h.Class("count"), g.Textf("%d ", counts[state]), stateBadge(state))})
	})
}

func (p page) bookChanges(c comparison.ChangedBook, open bool) g.Node {
	counts := stateCounts(c.Pairs, func(pair comparison.Pair) comparison.State { return pair.State })
	more := len(c.Pairs) - listedChanges
	return h.Details(h.Class("changes"), h.ID("pid-"+c.After.Base()), g.If(open, g.Attr("open")), h.Summary(g.Text(bookTitle(c.After)), counts),
		h.Table(h.Class("list"), columns(docsChange, plain(c.Before.Edition), plain(c.After.Edition)),
			h.TBody(g.Map(c.Pairs[:min(len(c.Pairs), listedChanges)], func(pair comparison.Pair) g.Node {
				return h.Tr(h.Td(stateBadge(pair.State)), p.side(pair.Old, c.Before, pair.New, c.After), p.side(pair.New, c.After, pair.Old, c.Before))
			}))),
		h.P(g.If(more > 0, g.Group{frame.T(docsAndMore.With(more)), g.Text(" · ")}),
			p.textLink(comparePath(c.Before, c.After), docsSideBySide)))
}

// side draws a row with the conditions that its partner in the other book lacks, and with what its source has lost.
func (p page) side(r *comparison.Row, b *crossref.Book, partner *comparison.Row, other *crossref.Book) g.Node {
	if r == nil {
		return h.Td()
	}
	var shared []*crossref.Condition
	if partner != nil {
		shared = other.Of(partner.Node)
	}
	return h.Td(p.rowLink(r.Node), g.Text(" "+r.Name+" "), h.Strong(g.Text(r.Status)),
		g.Map(b.Of(r.Node), func(c *crossref.Condition) g.Node {
			same := func(theirs *crossref.Condition) bool { return comparison.Meaning(theirs) == comparison.Meaning(c) }
			return g.If(!slices.ContainsFunc(shared, same), h.P(g.Text("["+c.Number+"] "), frame.T(c.Gist()), lostWording(c)))
		}),
		g.If(r.Node.Row.Defect != "", h.P(h.Strong(frame.T(docsDefect)), g.Text(" "), german(r.Node.Row.Defect))))
}

func (p page) newConditions(c *comparison.Changes) g.Node {
	return g.Group{
		h.H2(h.ID("new-conditions"), frame.T(docsNewConditions)),
		h.Table(h.Class("list redefined"), columns(docsNumber, plain(c.After.Edition.Name)),
			h.TBody(g.Map(c.NewConditions, func(added *crossref.Condition) g.Node {
				return h.Tr(h.Td(p.textLink(added.Doc(), plain("["+added.Number+"]"))), h.Td(frame.T(added.Gist()), lostWording(added)))
			}))),
	}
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
