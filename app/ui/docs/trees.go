package docs

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/internal/labels"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/lang"
)

// addTrees plans the pages of the decision trees, and links to them the rows that name one.
func (s *site) addTrees() error {
	forest := ebd.Of(s.Library)
	s.trees = map[string][]*ebd.Tree{}
	searchable := map[string]bool{} // a code that several editions repeat is found once
	for _, e := range s.Editions {
		trees, err := forest.All(e.Name)
		if err != nil {
			return err
		} else if trees == nil {
			continue
		}
		s.trees[e.Name] = trees
		s.addPage(frame.Page{Path: ebd.ListPage(e.Name), Title: plain("%s %s").With(treesTitle, e.Name), Styles: []string{"trees.css"}},
			func(p page) g.Node { return p.treeList(e) })
		users := treeUsers(e)
		for _, t := range trees {
			s.pageOf[t.File()], s.sparteOf[t.Page()] = t.Page(), treeSparte(t, users[t.Name])
			sheet := frame.Page{Path: t.Page(), Title: plain(treeTitle(t) + " · " + e.Name), Styles: []string{"trees.css"}}
			if t.Steps != nil {
				sheet.Modules = []string{"trees.js"}
			}
			s.addPage(sheet, func(p page) g.Node { return p.decisionTree(e, t, users[t.Name]) })
			s.addTreeEntries(t, searchable)
		}
	}
	s.codeLink = func(n *book.Node) string {
		if t := s.treeNamed(n.Book.Edition, n.Row.Code); t != nil {
			return t.Page()
		}
		return ""
	}
	return nil
}

func (s *site) treeNamed(edition, name string) *ebd.Tree {
	if !ebd.IsName(name) {
		return nil
	}
	if i := slices.IndexFunc(s.trees[edition], func(t *ebd.Tree) bool { return t.Name == name }); i >= 0 {
		return s.trees[edition][i]
	}
	return nil
}

// treeUsers lists the AHB tables that name each tree.
func treeUsers(e *crossref.Edition) map[string][]*crossref.Book {
	users := map[string][]*crossref.Book{}
	for _, b := range e.Books {
		for _, row := range b.Rows {
			if ebd.IsName(row.Code) && b.PID != "" && !slices.Contains(users[row.Code], b) {
				users[row.Code] = append(users[row.Code], b)
			}
		}
	}
	return users
}

// treeSparte is told by the name of a list, and by the books that use a tree.
func treeSparte(t *ebd.Tree, users []*crossref.Book) string {
	return map[string]string{"S_": "Strom", "G_": "Gas", "E_": commonSparte(users)}[t.Name[:2]]
}

func treeTitle(t *ebd.Tree) string { return t.Name + " " + t.Title }

func treeKind(t *ebd.Tree) lang.T {
	if t.IsList() {
		return answerList
	}
	return treeColumn
}

func (s *site) addTreeEntries(t *ebd.Tree, seen map[string]bool) {
	s.entries = append(s.entries, searchEntry{rankPage, t.Name, plain(treeTitle(t)), plain("%s · %s").With(treeKind(t), t.Edition), t.Page()})
	for _, code := range t.Codes() {
		const most = 100
		key, meaning := code+":"+t.Name, []rune(t.Ends(code)[0].Meaning)
		if len(meaning) > most {
			meaning = append(meaning[:most], '…')
		}
		if title := key + " " + string(meaning); !seen[title] {
			seen[title] = true
			s.entries = append(s.entries, searchEntry{rankCode, key, plain(title), plain("%s · %s").With(treeKind(t), t.Edition), t.Page() + "#" + ebd.CodeAnchor(code)})
		}
	}
}

// treesLink leads to an edition's trees, if it has any.
func (p page) treesLink(e *crossref.Edition) g.Node {
	return g.If(p.site.trees[e.Name] != nil, p.textLink(ebd.ListPage(e.Name), treesTitle))
}

func (p page) editionTrail(e *crossref.Edition) g.Group {
	return g.Group{p.textLink(string(frame.Books), frame.BooksTitle), p.textLink(editionPath(e), plain(e.Name))}
}

func (p page) treeList(e *crossref.Edition) g.Node {
	return g.Group{
		heading(frame.T(treesTitle), p.editionTrail(e)), p.ageNotice(e, nil), h.P(frame.T(treesLead)), filterBar(),
		h.Table(h.Class("list trees"), columns(treeOrList, docsName, treeProcess, treeRole, treeCodes),
			h.TBody(g.Map(p.site.trees[e.Name], func(t *ebd.Tree) g.Node {
				return h.Tr(h.Class("item"), h.Td(p.link(t.Page(), g.Text(t.Name))), h.Td(g.Text(t.Title)), h.Td(g.Text(t.Process)),
					h.Td(g.Text(t.Role)), h.Td(g.Text(strconv.Itoa(len(t.Codes())))))
			}))),
		noRows(),
	}
}

func (p page) decisionTree(e *crossref.Edition, t *ebd.Tree, users []*crossref.Book) g.Node {
	refer := func(name string) g.Node {
		if other := p.site.treeNamed(e.Name, name); other != nil {
			return p.link(other.Page(), g.Text(treeTitle(other)))
		}
		return g.Text(name)
	}
	user := func(b *crossref.Book) g.Node { return p.link(b.Page(), h.Title(b.Name), g.Text(b.PID)) }
	nodes := g.Group{
		heading(g.Text(treeTitle(t)), p.editionTrail(e), p.treesLink(e)), p.ageNotice(e, nil),
		h.Dl(h.Class("facts"), fact(treeProcess, textOrNil(t.Process+" "+t.Section)), fact(treeRole, textOrNil(t.Role)),
			fact(treeUsedIn, joined(users, ", ", user)), fact(processStepIn, p.stepsOfTree(e, t)),
			fact(treeRefers, joined(t.Refers, ", ", refer)), fact(treeSource, textOrNil(t.Source)),
			fact(treePublished, textOrNil(t.Published))),
		g.If(t.Partial != "", h.P(h.Class("notice"), frame.T(treePartial), g.Text(" "), german(t.Partial))),
		g.If(t.Remark != "", h.P(h.Class("notice"), h.Lang("de"), g.Text(t.Remark))),
	}
	if t.Listed != nil {
		return append(nodes, listedCodes(t))
	}
	if t.Steps != nil {
		nodes = append(nodes, g.If(t.Codes() != nil, h.Nav(h.Class("contents no-print"), frame.Attr("aria-label", docsOnThisPage),
			h.A(h.Href("#steps"), frame.T(treeSteps)), h.A(h.Href("#codes"), frame.T(treeCodes)))), p.treeChart(t))
	}
	if codes := t.Codes(); codes != nil {
		nodes = append(nodes, h.H2(h.ID("codes"), frame.T(treeCodes)), h.Table(h.Class("list decision"), columns(docsCode, treeMeaning),
			h.TBody(g.Map(codes, func(code string) g.Node { return answerCodeRow(t, code) }))))
	}
	return nodes
}

func german(s string) g.Node { return g.If(s != "", h.Span(h.Lang("de"), g.Text(s+" "))) }

func stepLink(number string) g.Node {
	return h.A(h.Href("#"+ebd.StepAnchor(number)), frame.T(treeStep.With(number)))
}

func answerCodeRow(t *ebd.Tree, code string) g.Node {
	anchor := ebd.CodeAnchor(code)
	return h.Tr(h.ID(anchor), h.Td(h.A(h.Href("#"+anchor), h.Code(g.Text(code)))), h.Td(g.Map(t.Ends(code), func(end ebd.Turn) g.Node {
		return h.Div(
			h.P(g.If(end.Cluster != "", badge("plain", plain(end.Cluster))), g.Text(" "), german(end.Meaning), stepLink(end.Number)),
			g.If(end.Hint != "", h.P(h.Class("muted"), german(end.Hint))),
			h.Details(h.Summary(frame.T(labels.TreePath)), h.Ol(g.Map(t.Path(end), func(turn ebd.Turn) g.Node {
				return h.Li(german(turn.Question), h.B(frame.T(ebd.AnswerWord(turn.Answer))))
			}))))
	})))
}
