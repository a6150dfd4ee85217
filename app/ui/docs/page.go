package docs

import (
	"io"
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/lang"
)

// page is the page being drawn.
type page struct {
	frame.Page
	site *site
}

func editionPath(e *crossref.Edition) string { return "ahb/" + e.Name + "/" }
func folderPath(f *crossref.Folder) string   { return "ahb/" + f.Folder() + "/" }
func folderName(f *crossref.Folder) string   { return f.Type + " " + f.Version }

// plain is a text that is the same in both languages.
func plain(s string) lang.T { return lang.T{DE: s} }

var day = bookage.Day

// link leads to a path of the site.
func (p page) link(target string, content ...g.Node) g.Node {
	return h.A(h.Href(p.Href(target)), g.Group(content))
}

func (p page) textLink(target string, t lang.T) g.Node { return p.link(target, frame.T(t)) }

func (p page) bookLink(b *crossref.Book) g.Node { return p.link(b.Page(), g.Text(bookTitle(b))) }

// bookNumber is the PID, or what stands in for it: APERAK and CONTRL have only names.
func bookNumber(b *crossref.Book) string {
	if b.PID == "" {
		return "MIG"
	}
	if strings.Trim(b.PID, "0123456789") != "" {
		return b.Type
	}
	return b.PID
}

func bookTitle(b *crossref.Book) string {
	if b.PID == "" {
		return "MIG " + folderName(b.Folder)
	}
	return bookNumber(b) + " " + b.Name
}

// heading is the path to the page, then its title.
func heading(title g.Node, trail ...g.Node) g.Node {
	return g.Group{
		g.If(len(trail) > 0, h.Nav(h.Class("trail"), frame.Attr("aria-label", docsPath), g.Group(trail))),
		h.H1(title),
	}
}

// trail leads from the home of the books down to a folder.
func (p page) trail(f *crossref.Folder) g.Group {
	return g.Group{
		p.textLink(string(frame.Books), frame.BooksTitle),
		p.textLink(editionPath(f.Edition), plain(f.Edition.Name)),
		p.textLink(folderPath(f), plain(folderName(f))),
	}
}

// joined draws items with a separator between them, and is nil for none.
func joined[T any](items []T, separator string, draw func(T) g.Node) g.Node {
	if len(items) == 0 {
		return nil
	}
	nodes := make(g.Group, 0, 2*len(items))
	for _, item := range items {
		nodes = append(nodes, draw(item), g.Text(separator))
	}
	return nodes[:len(nodes)-1]
}

// fact is an entry of a description list, left out if it has no value.
func fact(name lang.T, value g.Node) g.Node {
	return g.If(value != nil, h.Div(h.Dt(frame.T(name)), h.Dd(value)))
}

// failure makes the page fail with err.
func failure(err error) g.Node { return g.NodeFunc(func(io.Writer) error { return err }) }

func textOrNil(s string) g.Node { return g.If(s != "", g.Text(s)) }

func badge(tone string, t lang.T) g.Node { return h.Span(h.Class("badge "+tone), frame.T(t)) }

func columns(names ...lang.T) g.Node {
	return h.THead(h.Tr(g.Map(names, func(name lang.T) g.Node { return h.Th(frame.T(name)) })))
}

// during shows content only between two days, of which a zero one is no bound. A site outlives its build,
// so docs.js decides again by the reader's clock.
func (p page) during(from, until time.Time, content g.Node) g.Node {
	bound := func(name string, t time.Time) g.Node { return g.If(!t.IsZero(), h.Data(name, t.Format(time.DateOnly))) }
	now := p.site.Now
	return h.Span(h.Class("during"), bound("from", from), bound("until", until),
		g.If(now.Before(from) || !until.IsZero() && !now.Before(until), g.Attr("hidden")), content)
}

// byAge draws one of three things: before an edition is in force, while it is, and after.
func (p page) byAge(e *crossref.Edition, before, while, after g.Node) g.Node {
	if e.Start.IsZero() {
		return nil
	}
	return g.Group{
		g.If(before != nil, p.during(time.Time{}, e.Start, before)),
		g.If(while != nil, p.during(e.Start, e.End, while)),
		g.If(!e.End.IsZero(), p.during(e.End, time.Time{}, after)),
	}
}

func (p page) ageBadge(e *crossref.Edition) g.Node {
	return p.byAge(e, badge("question", docsComing), badge("ok", docsInForce), badge("plain", docsOutdated))
}

// ageNotice warns of an edition that is not in force. More, which may be nil, follows the warning.
func (p page) ageNotice(e *crossref.Edition, more g.Node) g.Node {
	return p.byAge(e,
		h.Span(h.Class("notice question"), frame.T(docsIsComing.With(e.Name, day(e.Start)))), nil,
		h.Span(h.Class("notice warning"), frame.T(docsIsOutdated.With(e.Name, day(e.End))), g.Text(" "), more))
}

// filterBar holds the controls with which docs.js filters the items of the page's list.
func filterBar(controls ...g.Node) g.Node {
	return g.Group{filteredNotice(),
		h.Div(h.Class("toolbar needs-js"), h.ID("filter"), filterInput(), g.Group(controls), h.Output(h.Class("muted")))}
}

// filteredNotice takes the place of a toolbar on paper; docs-words.js writes into it what is set.
func filteredNotice() g.Node {
	return h.P(h.ID("filtered"), h.Class("notice warning"), g.Attr("hidden"), h.Strong(frame.T(docsFiltered)), g.Text(" "), h.Output(),
		h.Span(h.Class("folded"), g.Attr("hidden"), frame.T(docsFolded)))
}

func filterInput() g.Node {
	return h.Input(h.Type("search"), h.Name("q"), h.AutoComplete("off"),
		frame.Attr("aria-label", docsFilter), frame.Attr("placeholder", docsFilter))
}

// choice filters by the items' attribute data-<name>. It is left out if there is nothing to choose.
func choice(name string, label lang.T, values []string) g.Node {
	values = slices.Compact(slices.DeleteFunc(slices.Sorted(slices.Values(values)), func(v string) bool { return v == "" }))
	return g.If(len(values) > 1, choiceOf(name, label, g.Map(values, func(v string) g.Node { return h.Option(g.Text(v)) })))
}

func choiceOf(name string, label lang.T, options g.Node) g.Node {
	return h.Select(h.Name(name), frame.Attr("aria-label", label),
		h.Option(h.Value(""), frame.Plain(docsAny.With(label))), options)
}

func noRows() g.Node {
	return h.P(h.ID("no-rows"), h.Class("muted"), g.Attr("hidden"), frame.T(docsNoRows))
}

func checkbox(name string, label lang.T, checked bool) g.Node {
	return h.Label(h.Class("check-"+name), h.Input(h.Type("checkbox"), h.Name(name), g.If(checked, h.Checked())), frame.T(label))
}

// message shows an EDIFACT file of the site, with links to check and to save it.
func (p page) message(path string, shown g.Node) g.Node {
	return g.Group{
		h.P(h.Class("actions"),
			h.A(h.Class("button primary"), h.Href(p.Href("")+"#example="+path), frame.T(docsOpen)),
			h.A(h.Class("button"), h.Href(p.Href(path)), g.Attr("download"), frame.T(docsDownload))),
		h.Pre(h.Class("message"), shown),
	}
}
