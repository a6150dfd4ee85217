package validator

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

func (a *App) viewFindings() g.Node {
	d := a.doc
	from, to := a.groupList.span(len(d.groups))
	var items g.Group
	for i := from; i < to; i++ {
		items = append(items, a.viewGroup(i))
	}
	var content g.Node
	switch {
	case len(items) > 0:
		content = g.Group{h.Ol(h.Class("findings"), items), a.viewPager("findings", a.groupList, len(d.groups))}
	case d.report.Verdict != "":
		content = h.Div(h.Class("nothing"), h.Strong(a.words(pageNoFindings)),
			g.If(d.report.Verdict == check.Valid, h.P(h.Class("muted"), a.words(pageAllMet))))
	}
	meaning := map[check.Verdict]lang.T{check.Open: pageOpenMeans, check.Unchecked: pageUncheckedMeans}[d.report.Verdict]
	return g.Group{g.If(meaning.DE != "", h.P(h.Class("meaning"), a.words(meaning))), content, a.viewAnswers()}
}

func (a *App) viewGroup(index int) g.Node {
	gr := a.doc.groups[index]
	current, occurrence := a.selection()
	selected := current == index
	if !selected {
		occurrence = 0
	}
	f := gr.findings[occurrence]
	place := strings.TrimSpace(f.Tag + " " + when(f.Element != "", "DE"+f.Element))
	var lists, offer g.Node
	if full {
		offer = a.viewMigrationOffer(f)
		lists = g.Map(a.listsOf(f.Node, f.Conditions...), func(name string) g.Node { return a.listLink(name, h.Class("doc")) })
	}
	return h.Li(classes("finding", string(f.Severity), when(selected, "selected")), h.Data("code", f.Code),
		button(h.Class("what"), does("finding", index), g.If(selected, h.Aria("current", "true")),
			h.Span(h.Class("head"), h.Span(h.Class("severity"), g.Text(a.severityName(f.Severity))), g.Text(" "),
				h.Code(g.Text(place)), g.Text(" "), h.Span(h.Class("where"), g.Text(a.where(gr)))),
			h.Span(h.Class("text"), g.Text(f.Text))),
		a.viewChoices(f.Ask),
		h.Div(h.Class("actions"),
			a.viewFix(index, occurrence), offer,
			button(h.Class("plain"), does("why", index), flag("expanded", selected && a.why), a.words(pageWhy)),
			g.If(f.Doc != "", link(f.Doc, h.Class("doc"), a.words(pageRule))), lists,
			g.If(selected && len(gr.findings) > 1, a.viewStepper(index, occurrence))),
		g.Iff(selected && a.why, func() g.Node { return a.viewWhy(gr, f) }),
	)
}

func (a *App) where(gr group) string {
	if first := gr.first().Segment; gr.total > 1 {
		return a.say(pageRepeats, a.count(gr.total), first)
	} else if first > 0 {
		return a.say(pageSegment, first)
	}
	return ""
}

func (a *App) viewStepper(index, occurrence int) g.Node {
	return h.Span(h.Class("stepper"),
		button(h.Class("plain"), h.ID("occurrence-previous"), does("occurrence", index, occurrence-1), h.Aria("label", a.say(pagePrevious)), g.Text("‹")),
		a.words(pageOccurrence, a.count(occurrence+1), a.count(a.doc.groups[index].total)),
		button(h.Class("plain"), h.ID("occurrence-next"), does("occurrence", index, occurrence+1), h.Aria("label", a.say(pageNext)), g.Text("›")))
}

func (a *App) viewFix(index, occurrence int) g.Node {
	findings, name := a.doc.groups[index].findings, a.doc.groups[index].name()
	fix := findings[occurrence].Fix
	if f := findings[occurrence]; fix == nil {
		return g.If(insertable(f), button(h.Class("fix"), does("insert", name, occurrence), a.words(pageInsertSegment, f.Tag)))
	}
	label := g.Group{a.words(pageReplace), g.Text(" "), h.Code(g.Text(fix.With))}
	if fix.With == "" {
		label = g.Group{a.words(pageRemove)}
	} else if fix.Length == 0 {
		label[0] = a.words(pageInsert)
	}
	fixable := 0
	for _, f := range findings {
		if f.Fix != nil {
			fixable++
		}
	}
	return g.Group{
		button(h.Class("fix"), does("fix", name, occurrence), label),
		g.If(fixable > 1, button(h.Class("fix"), does("fix", name, "all"), a.words(pageFixAll, a.count(fixable)))),
	}
}

func (a *App) viewChoices(ask *check.Ask) g.Node {
	if ask == nil {
		return nil
	}
	switch ask.Kind {
	case "role", "sparte":
		return h.Div(h.Class("choices"), g.Map(ask.Choices, func(choice string) g.Node {
			return button(does("partner", ask.Kind, ask.Subject, choice), g.Text(choice))
		}))
	case "yesno":
		return h.Div(h.Class("choices"),
			button(does("assume", ask.Subject, "yes"), a.words(pageYes)),
			button(does("assume", ask.Subject, "no"), a.words(pageNo)))
	}
	return nil
}
