package docs

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
)

const coveragePath = "coverage/"

func (s *site) addCoverage() error {
	s.addPage(frame.Page{Path: coveragePath, Title: docsCoverage, Class: "narrow"}, func(p page) g.Node {
		return g.Group{
			heading(frame.T(docsCoverage), p.textLink(string(frame.Books), frame.BooksTitle)),
			h.P(h.Class("prose"), frame.T(docsCoverageLead)), g.Map(s.Editions, p.coverage),
		}
	})
	s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: docsCoverage, Path: coveragePath})
	return nil
}

func (p page) coverage(e *crossref.Edition) g.Node {
	total := map[book.ConditionKind]int{}
	rows := g.Map(e.Folders, func(f *crossref.Folder) g.Node {
		counts := map[book.ConditionKind]int{}
		for _, c := range f.Conditions {
			counts[c.Kind]++
			total[c.Kind]++
		}
		return coverageRow(p.textLink(conditionsPath(f), plain(folderName(f))), counts)
	})
	return g.Group{
		h.H2(h.ID(e.Name), g.Text(e.Name+" "), p.ageBadge(e)),
		h.Table(h.Class("list figures"),
			columns(docsType, docsFormulas, docsQuestions, docsUnread, docsHints, docsShare),
			h.TBody(rows), h.TFoot(coverageRow(frame.T(docsTotal), total))),
	}
}

func coverageRow(name g.Node, counts map[book.ConditionKind]int) g.Node {
	share := g.Text("–")
	if deciding := counts[book.Formula] + counts[book.Question] + counts[book.Unread]; deciding > 0 {
		// Rounded down, so that 100 % means all.
		percent := strconv.Itoa(100 * counts[book.Formula] / deciding)
		share = g.Group{h.Meter(h.Value(percent), h.Max("100"), h.Aria("hidden", "true")), g.Text(percent + "\u00a0%")}
	}
	return h.Tr(h.Th(g.Attr("scope", "row"), name),
		g.Map(kinds[:4], func(k book.ConditionKind) g.Node { return h.Td(g.Textf("%d", counts[k])) }), h.Td(share))
}
