package docs

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/ahbdocs/proven"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
)

const coveragePath = "coverage/"

func (s *site) addCoverage() error {
	record, err := proven.Record()
	if err != nil {
		return err
	}
	s.addPage(frame.Page{Path: coveragePath, Title: docsCoverage, Class: "narrow"}, func(p page) g.Node {
		return g.Group{
			heading(frame.T(docsCoverage), p.textLink(string(frame.Books), frame.BooksTitle)),
			h.P(h.Class("prose"), frame.T(docsCoverageLead)),
			g.Map(s.Editions, func(e *crossref.Edition) g.Node { return g.Group{p.coverage(e), p.proof(e, record)} }),
		}
	})
	s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: docsCoverage, Path: coveragePath})
	return nil
}

// covered counts conditions. One that is checked only in part counts as that, and not under its kind.
type covered struct {
	formulas, questions, unread int
	partial, outside            int // the second among the first
	hints, checkedHints         int // likewise
}

func (n *covered) add(c *crossref.Condition) {
	switch {
	case c.Kind == book.Hint:
		if n.hints++; isCheckedHint(c) {
			n.checkedHints++
		}
	case c.Partial():
		if n.partial++; c.Gap.Outside {
			n.outside++
		}
	case c.Kind == book.Formula:
		n.formulas++
	case c.Kind == book.Question:
		n.questions++
	case c.Kind == book.Unread:
		n.unread++
	}
}

func (p page) coverage(e *crossref.Edition) g.Node {
	var total covered
	rows := g.Map(e.Folders, func(f *crossref.Folder) g.Node {
		var counts covered
		for _, c := range f.Conditions {
			counts.add(c)
			total.add(c)
		}
		return coverageRow(p.textLink(conditionsPath(f), plain(folderName(f))), counts)
	})
	return g.Group{
		h.H2(h.ID(e.Name), g.Text(e.Name+" "), p.ageBadge(e)),
		h.Table(h.Class("list figures"),
			columns(docsType, docsFormulas, docsQuestions, docsPartial, docsPartialOutside, docsUnread, docsHints, docsHintsChecked, docsShare),
			h.TBody(rows), h.TFoot(coverageRow(frame.T(docsTotal), total))),
	}
}

func coverageRow(name g.Node, n covered) g.Node {
	share := g.Text("–")
	if deciding := n.formulas + n.questions + n.partial + n.unread; deciding > 0 {
		// Rounded down, so that 100 % means all.
		percent := strconv.Itoa(100 * n.formulas / deciding)
		share = g.Group{h.Meter(h.Value(percent), h.Max("100"), h.Aria("hidden", "true")), g.Text(percent + "\u00a0%")}
	}
	figures := []int{n.formulas, n.questions, n.partial, n.outside, n.unread, n.hints, n.checkedHints}
	return h.Tr(h.Th(g.Attr("scope", "row"), name), g.Map(figures, func(figure int) g.Node { return h.Td(g.Textf("%d", figure)) }), h.Td(share))
}
