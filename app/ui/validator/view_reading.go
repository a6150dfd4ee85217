package validator

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/lang"
)

// viewReading shows the segment with the caret in plain words, and beside it the rule for the element.
func (a *App) viewReading() g.Node {
	r := a.doc.row(a.cursor.row)
	switch r.kind {
	case segmentRow:
		return a.viewSegmentReading(r)
	case ghostRow:
		var rule g.Node
		if n := r.ghost.Node; n != nil {
			rule = a.viewRule(n)
		}
		return g.Group{
			h.Div(h.Class("fields"), h.H3(g.Text(a.gloss(r, a.doc.chars(r)))), h.P(h.Class("muted"), a.words(pageGhostHelp))),
			h.Div(h.Class("rule"), rule),
		}
	default:
		return h.P(h.Class("muted nothing"), a.words(pagePickElement))
	}
}

func (a *App) viewSegmentReading(r row) g.Node {
	s := a.readSegment(a.doc.chars(r))
	field, _ := a.fieldAtCaret(s.rowText)
	var rows g.Group
	fields := slices.Clone(s.Fields[1:min(len(s.Fields), 100)])
	if field.Element >= 0 && !slices.ContainsFunc(fields, samePlace(field)) {
		fields = append(fields, field)
		sort.SliceStable(fields, func(i, j int) bool { return fields[i].Element < fields[j].Element })
	}
	for _, f := range fields {
		if here := samePlace(field)(f); f.Length > 0 || here {
			rows = append(rows, a.viewField(s.element(f), here))
		}
	}
	var path, rule, offers, answers g.Node
	if s.node != nil {
		path = h.Span(h.Class("muted"), g.Text(groupPath(s.node)))
	}
	switch e := s.element(field); {
	case field.Element >= 0 && e.node != nil:
		rule = a.viewElementRule(e)
	case field.Element < 0 && s.node != nil:
		rule = g.Group{g.Iff(rowpath.Opens(s.node), func() g.Node { return a.viewRule(s.node.Parent) }), a.viewRule(s.node)}
	case a.doc.report.Verdict != "":
		rule = h.P(h.Class("muted"), a.words(pageNoRow))
	}
	if full {
		answers = a.viewAnswerCodes(s)
	}
	if full && field.Element >= 0 {
		e := s.element(field)
		rule, offers = g.Group{a.viewEntry(s, e), rule}, a.viewListedCodes(s, e)
	}
	return g.Group{
		h.Div(h.Class("fields"), h.H3(h.Code(g.Text(s.Tag())), g.Text(" "+s.name()+" "), path), h.Div(h.Class("table"), rows), offers),
		h.Div(h.Class("rule"), h.TabIndex("0"), h.Role("group"), h.Aria("label", a.say(pageRuleFor)), answers, rule),
	}
}

func (a *App) viewField(e elementReading, here bool) g.Node {
	value := h.Code(g.Text(e.Value))
	if e.Length == 0 {
		value = h.Em(h.Class("muted"), a.words(pageEmpty))
	}
	meaning := g.Text(e.meaning)
	if e.node != nil && len(e.node.Children) > 0 && e.code == nil && e.Length > 0 {
		meaning = h.Em(a.words(pageNotAllowed))
	}
	return button(h.Class("field"), does("field", e.Offset), g.If(here, h.Aria("current", "true")),
		h.Span(h.Class("id"), g.Text(e.id)), h.Span(h.Class("name"), g.Text(e.name)),
		h.Span(h.Class("value"), value, g.Text(" "), h.Span(h.Class("meaning"), meaning)))
}

func (a *App) viewElementRule(e elementReading) g.Node {
	if len(e.node.Children) == 0 {
		return a.viewRule(e.node)
	}
	return g.Group{
		a.viewRule(cmp.Or(e.code, e.node)),
		h.H4(a.words(pageAllowed)),
		h.Div(h.Class("table codes"), g.Map(e.node.Children, func(code *book.Node) g.Node {
			return button(h.Class("field"), does("code", code.Row.Code), g.If(code == e.code, h.Aria("current", "true")),
				h.Title(a.say(pageReplace)+" "+code.Row.Code),
				h.Code(g.Text(code.Row.Code)), h.Span(g.Text(code.Row.Name)), h.Span(h.Class("id"), g.Text(when(code.Row.Status != "X", code.Row.Status))))
		})),
	}
}

// viewRule shows a row of a book: its status, and its conditions in words.
func (a *App) viewRule(n *book.Node) g.Node {
	source := cmp.Or(when(n.Book.PID != "", "AHB "+n.Book.PID), "MIG "+n.Book.Version)
	return g.Group{
		h.P(h.Class("status"), link(n.Doc(), g.Text(source+" · "+n.Label())),
			g.If(n.Row.Status != "", h.Code(g.Text(n.Row.Status))), g.If(n.Row.Format != "", h.Code(g.Text(n.Row.Format))),
			h.Span(h.Class("muted"), a.words(statusMeaning(n)))),
		g.Map(a.conditionsOf(n), func(c condition) g.Node {
			sentence := g.Text(c.sentence)
			if full {
				sentence = linkLists(c.sentence, a.listsOf(n, c.number))
			}
			return h.P(h.Class("condition"), h.Code(g.Text("["+c.number+"]")), h.Span(sentence))
		}),
		g.If(n.Row.Note != "", h.P(h.Class("muted"), g.Text(n.Row.Note))),
	}
}

// statusMeaning explains a status of one word; the conditions beside it have their own sentences.
func statusMeaning(n *book.Node) lang.T {
	status, conditions, _ := strings.Cut(n.Row.Status, " ")
	meaning := lang.T{}
	switch mig := n.Book.PID == ""; {
	case len(n.Cell) > 1 || n.Kind == book.CodeNode:
	case status == "Muss", status == "M", status == "X", status == "R":
		meaning = pageRequired
	case status == "Soll", status == "S":
		meaning = pageExpected
	case status == "Kann", status == "K", mig && (status == "O" || status == "C"):
		meaning = pageOptional
	case mig && status == "D":
		meaning = pageDependent
	case mig && status == "N":
		meaning = pageUnused
	}
	if conditions != "" && meaning.DE != "" {
		return pageConditional.With(meaning)
	}
	return meaning
}
