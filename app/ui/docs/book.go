package docs

import (
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

func (s *site) addBooks() error {
	for _, b := range s.Books {
		var sample func() (*compose.Example, error)
		if b.PID == "" {
			s.addNarrowed(b)
		} else {
			sample = s.addExample(b)
		}
		s.addPage(frame.Page{
			Path: b.Page(), Title: plain(bookTitle(b) + " · " + b.Edition), Modules: []string{"docs-table.js"},
			Description: folderName(b.Folder) + ", " + b.Edition + ": " + b.Name,
		}, func(p page) g.Node { return p.book(b, sample) })
		s.addDownloads(b)
	}
	return nil
}

func (p page) book(b *crossref.Book, sample func() (*compose.Example, error)) g.Node {
	newest := b.Siblings[0]
	head := g.Group{
		heading(g.Text(bookTitle(b)), p.trail(b.Folder)),
		p.ageNotice(b.Folder.Edition, g.If(newest != b, p.textLink(newest.Page(), docsNewest.With(newest.Edition)))),
		p.intro(b.Intro, b.Folder),
		p.facts(b),
		defectNotice(b),
	}
	if b.PID == "" {
		return append(head, p.contents(b, section{"structure", docsStructure}, section{"table", docsSegments}),
			h.H2(h.ID("structure"), frame.T(docsStructure)), diagram(b.Root),
			h.H2(h.ID("table"), frame.T(docsSegments)), h.P(h.Class("muted prose"), frame.T(docsMIGLegend)),
			p.migTable(b), p.bookConditions(b))
	}
	sections := []section{{"conditions", docsConditions}, {"example", docsExample}}
	if len(b.Conditions) == 0 {
		sections = sections[1:]
	}
	return append(head, p.contents(b, sections...), p.table(b, nil), p.envelope(b), p.bookConditions(b),
		h.Section(h.Class("no-print"), h.H2(h.ID("example"), frame.T(docsExample)), p.example(b, sample)))
}

func (p page) bookConditions(b *crossref.Book) g.Node {
	return g.If(len(b.Conditions) > 0, h.Section(h.Class("book-conditions"),
		h.H2(h.ID("conditions"), frame.T(docsConditions)),
		g.Map(b.Conditions, func(c *crossref.Condition) g.Node { return p.conditionInBook(c, b) })))
}

type section struct {
	anchor string
	title  lang.T
}

// contents is the line of links above the table: down the page, to the comparison and to the downloads.
func (p page) contents(b *crossref.Book, sections ...section) g.Node {
	compare := p.textLink(comparePath(b, nil), frame.CompareTitle)
	if older := b.Older(); older != nil {
		compare = p.textLink(comparePath(older, b), docsCompareTo.With(older.Edition))
	}
	return h.Nav(h.Class("contents no-print"), frame.Attr("aria-label", docsOnThisPage),
		g.Map(sections, func(s section) g.Node { return h.A(h.Href("#"+s.anchor), frame.T(s.title)) }),
		g.If(b.PID != "", h.A(h.Href(p.Href("")+"#form="+b.Key.Folder()+"/"+b.PID), frame.T(docsWrite))),
		compare, p.textLink(guidePath("reading"), docsHowToRead),
		h.Span(h.Class("downloads"), h.Span(h.Class("muted"), frame.T(docsDownload)),
			g.Map(downloads, func(d download) g.Node { return p.link(d.path(b), g.Attr("download"), g.Text(d.name)) })))
}

func (p page) facts(b *crossref.Book) g.Node {
	replies := joined(b.Replies, ", ", p.bookLink)
	if replies != nil && b.RepliesByName {
		replies = g.Group{replies, g.Text(" "), h.Span(h.Class("muted"), frame.T(docsByName))}
	}
	editions := joined(b.Siblings, ", ", func(other *crossref.Book) g.Node {
		if other == b {
			return h.Strong(g.Text(b.Edition))
		}
		return p.textLink(other.Page(), plain(other.Edition))
	})
	guides := slices.DeleteFunc(slices.Clone(p.site.guides), func(gd *guide) bool { return !gd.links[b.Page()] })
	return h.Dl(h.Class("facts"),
		g.If(b.PID == "", fact(docsName, textOrNil(b.Name))),
		fact(docsDirection, textOrNil(direction(b))),
		fact(docsSparte, textOrNil(b.Sparte)),
		fact(docsProcess, textOrNil(b.Process)),
		fact(processStepIn, p.stepsOfBook(b)),
		fact(docsGuide, joined(guides, ", ", func(gd *guide) g.Node { return p.textLink(guidePath(gd.name), gd.title) })),
		fact(docsSource, source(b)),
		g.If(len(b.Siblings) > 1, fact(docsEditions, editions)),
		fact(docsRequests, joined(b.Requests, ", ", p.bookLink)),
		fact(docsReplies, replies),
		fact(docsRefersTo, joined(b.Earlier, ", ", p.bookLink)),
		fact(docsFollowedBy, joined(b.Later, ", ", p.bookLink)))
}

func (p page) intro(markdown string, f *crossref.Folder) g.Node {
	return g.If(markdown != "", h.Div(h.Class("prose"), h.Lang("de"), p.prose(markdown, f.Folder(), "intro-")))
}

// direction names each sender once: "NB → LF/BIKO, LF → NB".
func direction(b *crossref.Book) string {
	var senders, ways []string
	for i := range min(len(b.From), len(b.To)) {
		if known := slices.Index(senders, b.From[i]); known >= 0 {
			ways[known] += "/" + b.To[i]
		} else {
			senders, ways = append(senders, b.From[i]), append(ways, b.From[i]+"\u00a0→\u00a0"+b.To[i])
		}
	}
	if ways == nil {
		return b.Direction
	}
	return strings.Join(ways, ", ")
}

func source(b *crossref.Book) g.Node {
	published := plain(b.Published)
	if t, err := time.Parse(time.DateOnly, b.Published); err == nil {
		published = day(t)
	}
	words := slices.DeleteFunc([]lang.T{plain(b.Source), published}, func(t lang.T) bool { return t.DE == "" })
	if b.Origin != "" {
		words = append(words, docsImported.With(b.Origin))
	}
	return joined(words, ", ", frame.T)
}

func defectNotice(b *crossref.Book) g.Node {
	var first *book.Node
	b.Root.Walk(func(n *book.Node) {
		if first == nil && n.Row.Defect != "" {
			first = n
		}
	})
	if first == nil {
		return nil
	}
	return h.P(h.Class("notice plain"), frame.T(docsDefects.With(b.Defects())), g.Text(" "),
		h.A(h.Class("no-print"), h.Href("#"+first.Anchor), frame.T(docsToFirst)))
}
