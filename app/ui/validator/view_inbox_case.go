//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"sort"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
)

// viewCase draws the case of a row as a timeline: the partner who began on the left, the other on the right.
func (a *App) viewCase(r *inbox.Row) g.Node {
	if a.inbox.model.Awaited > 0 {
		return nil // the notice says why
	} else if r == nil || r.Case == nil {
		return h.P(h.Class("muted nothing"), a.words(inboxGone))
	}
	c, first := r.Case, r.Case.Steps[0]
	a.draw("spoken", g.Text(joinFacts(c.Process, a.stateName(c.Shown))))
	lane := func(role, id string) g.Node {
		return h.Div(h.Strong(g.Text(cmp.Or(role, a.say(inboxAnyRole)))), g.Text(" "), h.Span(g.Text(id)))
	}
	findings := map[*trace.Transaction][]trace.Finding{}
	for _, f := range c.Findings {
		findings[f.At] = append(findings[f.At], f)
	}
	from, to := a.inboxList.span(len(c.Steps))
	return g.Group{
		a.viewInboxFoot(nil, len(c.Steps)),
		h.Article(a.viewCaseHead(c),
			h.Div(h.Class("lanes"), lane(first.FromRole, first.From), lane(first.ToRole, first.To)),
			h.Ol(h.Class("timeline"),
				g.Map(c.Steps[from:to], func(s trace.Step) g.Node { return a.viewStep(s, first, findings[s.Transaction]) }),
				g.If(to == len(c.Steps), a.viewAwaitedStep(c))),
			g.If(slices.ContainsFunc(c.Steps, func(s trace.Step) bool { return !s.Due.IsZero() }), h.P(h.Class("muted"), a.words(inboxOnlyTimes)))),
	}
}

func (a *App) viewCaseHead(c *inbox.Case) g.Node {
	customer := ""
	for _, s := range c.Steps {
		customer = cmp.Or(customer, s.Customer)
	}
	pages := c.Processes()
	return h.Header(
		h.H2(g.Text(cmp.Or(c.Process, c.Steps[0].Type)+" "), a.stateBadge(c)),
		h.P(h.Class("about"),
			g.If(c.Location != "", h.Span(g.Text(a.say(inboxLocation)+" "), a.viewLocationLink(c.Location))),
			g.If(customer != "", h.Span(g.Text(customer))),
			g.If(pages != nil, h.Span(a.words(inboxCourse), g.Map(pages, func(p *process.Process) g.Node {
				return g.Group{g.Text(" "), link(p.Page(), a.words(p.Title))}
			})))))
}

// viewCaseOfFile stands beside an open file, which may be valid by itself and wrong in its case. It is about the
// Geschäftsvorfall with the caret, and is there while the inbox knows all files.
func (a *App) viewCaseOfFile() g.Node {
	if a.inbox.model == nil || a.file.entry == nil {
		return nil
	}
	rows, here := a.file.entry.Rows, a.caretSegment()
	r := rows[max(sort.Search(len(rows), func(i int) bool { return rows[i].Segment > here })-1, 0)]
	if r.Case == nil {
		return nil
	}
	return h.P(h.Class("case-of-file"), h.Span(g.Text(a.say(inboxCaseOf, joinFacts(r.Process, when(len(rows) > 1, r.Location))))), a.viewStateLink(r, r.Case, ""))
}

// wayOf is the class of a step's arrow.
func wayOf(from, to string, first trace.Step) string {
	if from == first.From || from != first.To && to == first.To {
		return "forth"
	}
	return "back"
}

func (a *App) viewStep(s, first trace.Step, findings []trace.Finding) g.Node {
	r := a.inbox.model.RowOf(s.Transaction)
	badge := func(shown bool, tone string, words lang.T) g.Node {
		return g.If(shown, g.Group{g.Text(" "), h.Span(classes("badge", tone), a.words(words))})
	}
	consents := inboxConsents
	if s.Kind == trace.Receipt {
		consents = inboxReceived
	}
	facts := joinFacts(when(s.Part > 0, a.say(inboxPart, s.Part)), when(s.Items != nil, a.say(inboxItems, a.count(len(s.Items)))),
		when(s.Location() != r.Case.Location, s.Location()), a.eurosOf(s.Amount), when(s.Paid != "", a.say(inboxPays, a.eurosOf(s.Paid))),
		a.keyDate(s.Transaction), when(!s.Due.IsZero(), a.say(inboxDueBy, a.clock(s.Due))))
	way := a.say(inboxFrom) + " " + cmp.Or(s.FromRole, s.From) + " " + a.say(inboxTo) + " " + cmp.Or(s.ToRole, s.To)
	return h.Li(classes("step", wayOf(s.From, s.To, first), when(s.Void, "void"), when(s.Kind == trace.Receipt, "receipt")),
		h.Div(h.Class("time"), g.Text(a.clock(s.Time))),
		h.Div(h.Class("sent"),
			h.Div(h.Class("arrow"), h.Span(h.Class("visually-hidden"), g.Text(way+": ")),
				a.leads("opener", inboxOpenFile, "open", r.File.ID, r.Index)(g.Text(useCaseName(s.Transaction, ""))),
				badge(s.Consents && s.Kind != trace.Delivers, "ok", consents), badge(s.Refuses, "error", inboxRefuses), badge(s.Kind == trace.Cancels, "plain", inboxCancels),
				badge(s.Kind == trace.Repeats, "plain", inboxRepeat), badge(s.Void, "warning", inboxVoid)),
			g.If(facts != "", h.P(g.Text(facts))),
			g.If(!s.Asked.IsZero(), h.P(h.Class("changed"), h.Mark(a.words(inboxChanged, a.day(s.Asked))))),
			g.If(s.Code != "", h.P(h.Code(g.Text(s.Code)), g.Text(" "+a.say(s.Meaning)))),
			h.P(h.Class("muted"), g.Text(joinFacts(r.File.Name, s.ID, a.reference(s.Transaction), when(s.Test, a.say(inboxTest)))+" "), a.verdictBadge(r.Verdict), g.Text(" "+a.faultsOf(r))),
			g.Map(findings, a.viewCaseFinding)))
}

func (a *App) viewCaseFinding(f trace.Finding) g.Node {
	var other g.Node
	if r := a.inbox.model.RowOf(f.Other); r != nil {
		other = a.leads("plain", inboxOpenFile, "open", r.File.ID, r.Index)(g.Text(r.File.Name))
	}
	return h.Div(classes("notice across", string(f.Severity), when(f.Severity == "note", "plain")), h.Data("code", f.Code.Name),
		h.Strong(g.Text(a.severityName(f.Severity)+": "+a.say(f.Code.Title)+". ")), a.words(f.Text),
		h.Div(h.Class("actions"), other, a.viewCodeLink(f.Code)))
}

// viewAwaitedStep is the answer that has yet to come.
func (a *App) viewAwaitedStep(c *inbox.Case) g.Node {
	if c.State != trace.Waiting {
		return nil
	}
	words, why, way := a.say(inboxNoDue), inboxAwaited, ""
	if !c.Due.IsZero() {
		words = a.say(inboxDueBy, a.clock(c.Due))
	} else if slices.ContainsFunc(c.Steps, func(s trace.Step) bool { return s.Part > 0 }) {
		words, why = a.say(inboxNoPart), inboxPartAwaited
	}
	// Only a deadline tells which step is open, unless there is but one.
	open := slices.IndexFunc(c.Steps, func(s trace.Step) bool { return len(c.Steps) == 1 || !c.Due.IsZero() && s.Due.Equal(c.Due) })
	if open >= 0 && why == inboxAwaited {
		way = wayOf(c.Steps[open].To, c.Steps[open].From, c.Steps[0])
	}
	return h.Li(classes("step awaited", way), h.Div(h.Class("time")),
		h.Div(h.Class("sent"), h.Div(h.Class("arrow"), g.Text(words)), h.P(h.Class("muted"), a.words(why))))
}
