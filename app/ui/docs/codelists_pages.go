package docs

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/lang"
)

func (p page) codeListOverview() g.Node {
	var rows g.Group
	for _, l := range p.site.sortedCodeLists() {
		for _, t := range l.versions {
			rows = append(rows, h.Tr(h.Td(p.link(l.path(), german(l.title()))), h.Td(g.Text(t.Version+" "), listBadges(t)),
				h.Td(g.Text(strconv.Itoa(countCodes(t)))), h.Td(g.Text(strings.Join(t.Editions, ", ")))))
		}
	}
	others := slices.DeleteFunc(p.site.sortedCodeLists(), func(l *codeList) bool { return l.versions != nil })
	return g.Group{
		heading(frame.T(listsTitle), p.textLink(string(frame.Books), frame.BooksTitle)),
		h.P(h.Class("prose"), frame.T(listsLead)),
		scrolling(listsTitle, h.Table(h.Class("list versions"), columns(docsName, listsVersion, listsCodes, listsInForce), h.TBody(rows))),
		h.H2(frame.T(listsSelections)), h.P(h.Class("prose"), frame.T(listsSelectionsLead)),
		h.Ul(h.Class("columns"), g.Map(others, func(l *codeList) g.Node { return h.Li(p.listLink(l.name)) })),
	}
}

func countCodes(t *lists.Table) int {
	codes := map[string]bool{}
	for _, row := range t.Rows {
		codes[row.Code] = true
	}
	return len(codes)
}

func scrolling(label lang.T, table g.Node) g.Node {
	return h.Div(h.Class("scrolls"), h.TabIndex("0"), h.Role("region"), frame.Attr("aria-label", label), table)
}

func listBadges(t *lists.Table) g.Node {
	return g.Group{g.If(t.Draft, badge("warning", listsDraft)), g.Text(" "), g.If(!t.Complete, badge("warning", listsIncomplete))}
}

func (p page) listLink(name string) g.Node { return p.link(lists.Page(name), g.Text(name)) }

func (l *codeList) draw(p page) g.Node {
	content := g.Group{
		heading(german(l.title()), p.textLink(string(frame.Books), frame.BooksTitle), p.textLink(lists.Page(""), listsTitle)),
		g.If(l.imported != nil, h.P(h.Class("notice question"), frame.T(listsImported.With(l.name)))),
		h.Dl(h.Class("facts"), fact(listsTakenFrom, joined(l.parts, "; ", p.listPart)),
			fact(listsSelections, joined(l.selections, ", ", func(s *codeList) g.Node { return p.listLink(s.name) }))),
	}
	uses, count := p.listUses(l)
	if count > 0 {
		content = append(content, h.P(h.A(h.Href("#uses"), frame.T(listsToUses.With(count)))))
	}
	switch {
	case l.versions != nil:
		content = append(content, p.listVersions(l))
	case l.parts != nil || l.imported != nil:
		content = append(content, p.selectedCodes(l))
	default:
		content = append(content, p.absentList(l))
	}
	return append(content, g.If(count > 0, g.Group{h.H2(h.ID("uses"), frame.T(docsUsedIn)), uses}))
}

func (p page) listPart(part listPart) g.Node {
	return g.Group{p.listLink(part.table.name), g.If(part.where != "", g.Group{g.Text(" "), h.Code(g.Text(part.where))}),
		g.If(strings.Contains(part.where, "= own"), frame.T(listsOwn)), g.If(part.length != "", frame.T(listsCut.With(part.length)))}
}

// listVersions gives each code's anchor to its first row in the newest version that has it.
func (p page) listVersions(l *codeList) g.Node {
	anchored := map[string]bool{}
	var heads, tables g.Group
	for _, t := range l.versions {
		head := g.Group{
			h.Dl(h.Class("facts"), fact(listsVersion, g.If(t.Version != "" || !t.Complete, g.Group{g.Text(t.Version + " "), listBadges(t)})),
				fact(listsInForce, textOrNil(strings.Join(t.Editions, ", "))), fact(docsSource, g.If(t.Source != "", german(t.Source))),
				fact(listsPlaceholders, g.If(t.Placeholders != "", h.Code(g.Text(t.Placeholders))))),
			h.P(h.Class("prose"), frame.T(listWeight(t))), p.twinProse(plain(t.Note), "lists"),
		}
		rows := g.Map(t.Rows, func(row lists.Row) g.Node {
			_, anchor, _ := strings.Cut(lists.Entry{Table: t, Row: row}.Doc(), "#")
			id := g.If(!anchored[anchor], h.ID(anchor))
			anchored[anchor] = true
			return codeRow(row, t.Columns, id, h.Href("#"+anchor))
		})
		if len(l.versions) == 1 {
			heads = head
		} else {
			tables = append(tables, h.H2(frame.T(listsVersion), g.Text(" "+t.Version)), head)
		}
		tables = append(tables, g.If(len(rows) > 0, codeTable(t.Name+" "+t.Version, t.Columns, rows)))
	}
	if len(anchored) == 0 {
		return g.Group{heads, tables, h.P(h.Class("muted"), frame.T(listsNoCodes))}
	}
	return g.Group{heads, h.Div(filterBar(), tables, noRows())}
}

// listWeight says what follows if a message has a code that the table lacks.
func listWeight(t *lists.Table) lang.T {
	if slices.ContainsFunc(t.Editions, t.Binds) {
		return listsBinds
	}
	return listsNeverBinds
}

func codeTable(label string, properties []string, rows g.Group) g.Node {
	names := []lang.T{docsCode, docsName}
	for _, property := range properties {
		names = append(names, plain(property))
	}
	return scrolling(plain(label), h.Table(h.Class("list listed"), columns(names...), h.TBody(h.Lang("de"), rows)))
}

// codeRow links the code unless href is nil.
func codeRow(row lists.Row, properties []string, id, href g.Node) g.Node {
	code := h.Code(g.Text(row.Code))
	if href != nil {
		code = h.A(href, code)
	}
	return h.Tr(h.Class("item"), id, h.Td(code), h.Td(g.Text(row.Name)), g.Map(properties, func(column string) g.Node {
		return h.Td(g.Text(strings.Join(row.Properties[column], ", ")))
	}))
}

// selectedCodes shows what a name stands for in the edition in force, in all use cases.
func (p page) selectedCodes(l *codeList) g.Node {
	list, err := p.site.shelf.List(l.name, library.InForce(p.site.Calendar, p.site.Now), "")
	if err != nil {
		return failure(err)
	} else if list == nil || len(list.Samples()) == 0 {
		return h.P(h.Class("muted"), frame.T(listsNoCodes))
	}
	rows := g.Map(list.Entries(), func(e lists.Entry) g.Node {
		return codeRow(e.Row, nil, nil, g.If(e.Table != nil, h.Href(p.Href(e.Doc()))))
	})
	return h.Div(filterBar(), codeTable(l.name, nil, rows), noRows())
}

// absentList leads on if the name is that of a list of answer codes.
func (p page) absentList(l *codeList) g.Node {
	editions := slices.DeleteFunc(slices.Clone(p.site.Editions), func(e *crossref.Edition) bool { return p.site.treeNamed(e.Name, l.name) == nil })
	if len(editions) == 0 {
		return h.P(h.Class("notice question"), frame.T(listsAbsent.With(l.name)))
	}
	return h.Dl(h.Class("facts"), fact(listsAnswerCodes, joined(editions, ", ", func(e *crossref.Edition) g.Node {
		return p.link(p.site.treeNamed(e.Name, l.name).Page(), g.Text(e.Name))
	})))
}

// listUses lists the rows that use a list, with the newest edition unfolded.
func (p page) listUses(l *codeList) (editions g.Group, count int) {
	for _, e := range p.site.Editions {
		var places []crossref.Place
		for _, b := range e.Books {
			b.Root.Walk(func(n *book.Node) {
				if l.usedBy(n) {
					places = append(places, crossref.Place{Book: b, Node: n})
				}
			})
		}
		if places != nil {
			editions = append(editions, h.Details(g.If(count == 0, g.Attr("open")),
				h.Summary(frame.T(listsUsesIn.With(e.Name, len(places)))), p.placeTable(places)))
			count += len(places)
		}
	}
	return editions, count
}
