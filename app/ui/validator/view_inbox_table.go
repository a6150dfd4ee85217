//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/trace"
)

// viewInboxTable draws one page of the rows that pass the filter.
func (a *App) viewInboxTable() g.Node {
	s := &a.inbox
	rows := s.model.Select(s.filter, s.order)
	matches := a.say(inboxMatches, a.count(len(rows)), a.count(len(s.model.Rows)))
	if s.model.Awaited == 0 {
		a.draw("spoken", g.Text(matches))
	}
	filtered := a.viewUrgent()
	if s.filter != (inbox.Filter{}) {
		filtered = g.Group{g.Text(matches + " "), button(h.Class("plain"), does("inbox", "clear"), a.words(inboxClear))}
	}
	if len(rows) == 0 {
		nothing := inboxNoRows
		if s.model.Awaited > 0 {
			nothing = inboxNoRowsYet
		}
		return g.Group{a.viewCauseFilter(), h.Div(h.Class("muted nothing"), h.P(a.words(nothing)), h.P(filtered))}
	}
	heading := func(by inbox.Column, title lang.T) g.Node {
		direction := "ascending"
		if s.order.Descending {
			direction = "descending"
		}
		return h.Th(h.Class("in-"+string(by)), g.Attr("scope", "col"), g.If(s.order.By == by, h.Aria("sort", direction)),
			button(does("inbox", "sort", string(by)), a.words(title)))
	}
	from, to := a.inboxList.span(len(rows))
	return g.Group{
		a.viewCauseFilter(),
		a.viewInboxFoot(filtered, len(rows)),
		h.Table(h.Aria("label", a.say(inboxRows)),
			h.THead(h.Tr(heading(inbox.ByProcess, inboxProcess), heading(inbox.ByPartner, inboxPartner), heading(inbox.ByLocation, inboxLocation),
				heading(inbox.ByDate, inboxDate), heading(inbox.ByAmount, inboxAmount), heading(inbox.ByVerdict, inboxVerdict),
				heading(inbox.ByState, inboxCaseState), heading(inbox.ByFile, inboxFile))),
			h.TBody(g.Map(rows[from:to], a.viewInboxRow))),
	}
}

// viewUrgent says where to begin: it counts the rows that need someone, and a click leaves only those.
func (a *App) viewUrgent() g.Node {
	var buttons g.Group
	add := func(verb, value string, offered []inbox.Choice, name lang.T, tone string) {
		if i := slices.IndexFunc(offered, func(c inbox.Choice) bool { return c.Value == value }); i >= 0 {
			buttons = append(buttons, button(h.Class("plain"), does("inbox", verb, value),
				h.Span(classes("badge", tone), g.Text(a.count(offered[i].Rows)+" × "+a.say(name)))))
		}
	}
	choices := a.inbox.model.Choices()
	name, tone := verdictLook(check.Invalid)
	add("verdict", string(check.Invalid), choices.Verdicts, name, tone)
	for _, state := range []inbox.State{inbox.State(trace.Contradictory), inbox.State(trace.Rejected), inbox.Overdue, inbox.Faulty} {
		name, tone = stateLook(state)
		add("state", string(state), choices.States, name, tone)
	}
	return g.If(buttons != nil, h.Span(h.Class("urgent"), a.words(inboxUrgent), buttons))
}

// viewInboxFoot is shown below a list, but stands before it, so that the Tab key need not pass all its rows.
func (a *App) viewInboxFoot(remark g.Node, total int) g.Node {
	pager := a.viewPager("inbox", a.inboxList, total)
	return g.If(remark != nil || pager != nil, h.Div(h.Class("foot"), h.Span(remark), pager))
}

func (a *App) viewCauseFilter() g.Node {
	name := a.inbox.filter.Cause
	if name == "" {
		return nil
	}
	words := a.say(inboxCauseGone)
	if c, found := a.causeNamed(name); found && c.Across != nil {
		words = a.say(c.Across.Code.Title)
	} else if found {
		words = joinFacts(strings.TrimSpace(c.Type+" "+c.Place()), c.First.Text)
	} else if a.inbox.model.Awaited > 0 {
		words = "…"
	}
	return h.P(h.Class("notice"), a.words(inboxOnlyCause, words), g.Text(" "),
		button(h.Class("plain"), does("inbox", "cause", ""), h.Aria("label", a.say(inboxDropCause)), h.Title(a.say(inboxDropCause)), g.Text("×")))
}

// aside is the second line of a cell.
func aside(text string) g.Node { return g.If(text != "", h.Small(g.Text(text))) }

func (a *App) viewInboxRow(r *inbox.Row) g.Node {
	cell := func(column inbox.Column, content ...g.Node) g.Node {
		return h.Td(h.Class("in-"+string(column)), g.Group(content))
	}
	var hit g.Node
	if found, ok := r.Hit(a.inbox.filter.Search); ok {
		hit = h.Small(h.Class("hit"), a.words(inboxFound, found.Tag), h.Mark(g.Text(found.Values)))
	}
	return h.Tr(
		cell(inbox.ByProcess, a.leads("opener", inboxOpenFile, "open", r.File.ID, r.Index)(g.Text(cmp.Or(r.Process, a.say(inboxNoMessage)))),
			aside(cmp.Or(useCaseName(r.Transaction, r.Process), a.say(r.File.Failure))),
			aside(when(r.Amount != nil, a.reference(r.Transaction))), // a REMADV's rows have its number, and differ only in this
			aside(strings.TrimSpace(r.Code+" "+a.say(r.Meaning))), hit),
		cell(inbox.ByPartner, a.viewPartners(r.Transaction)),
		cell(inbox.ByLocation, a.viewLocationLink(r.Location), aside(r.Customer)),
		cell(inbox.ByDate, g.Text(a.clock(r.Time)), aside(a.keyDate(r.Transaction))),
		cell(inbox.ByAmount, a.viewAmount(r)),
		cell(inbox.ByVerdict, a.verdictBadge(r.Verdict), aside(a.faultsOf(r))),
		cell(inbox.ByState, a.viewStateLink(r, r.Case, "")),
		cell(inbox.ByFile, h.Title(r.File.Name), h.Span(g.El("bdi", g.Text(r.File.Name))), aside(joinFacts(when(r.Test, a.say(inboxTest)), r.ID))))
}

// useCaseName names a transaction, without saying again what stands above it.
func useCaseName(t *trace.Transaction, above string) string {
	if t.Name == "" && above == t.Type+" "+t.PID {
		return ""
	}
	return strings.TrimSpace(cmp.Or(t.PID, when(t.Type != above, t.Type)) + " " + when(above != t.Name && above != t.Type+" "+t.Name, t.Name))
}

func (a *App) viewPartners(t *trace.Transaction) g.Node {
	partner := func(way lang.T, id, role string) g.Node {
		return g.If(id != "", h.Div(h.Span(h.Class("way"), g.Text(a.say(way)+" ")), g.Text(id+" "), h.Span(h.Class("muted"), g.Text(role))))
	}
	return g.Group{partner(inboxFrom, t.From, t.FromRole), partner(inboxTo, t.To, t.ToRole)}
}

func (a *App) viewLocationLink(id string) g.Node {
	if id == "" {
		return nil
	}
	return a.leads("", inboxOpenPlace, viewLocation, id)(g.Text(id))
}

// reference names the earlier Vorgang or document that a transaction is about.
func (a *App) reference(t *trace.Transaction) string {
	return when(t.Refers != "", a.say(inboxRefers, t.Refers))
}

// keyDate is the date that a transaction is about, with its name.
func (a *App) keyDate(t *trace.Transaction) string {
	return when(!t.Date.IsZero(), a.say(t.DateName)+" "+a.day(t.Date))
}

// viewAmount shows beside a payment what was due, if that is more or less.
func (a *App) viewAmount(r *inbox.Row) g.Node {
	if r.Amount == nil {
		return nil
	}
	due, ok := decimal.Parse([]byte(r.Transaction.Amount), '.')
	order, _ := due.Compare(*r.Amount)
	return g.Group{g.Text(a.euros(*r.Amount)), aside(when(ok && order != 0, a.say(inboxOfAmount, a.euros(due))))}
}

// faultsOf counts a row's errors and warnings.
func (a *App) faultsOf(r *inbox.Row) string {
	return joinFacts(a.counts([]int{r.Errors, r.Warnings}), when(r.InvalidElsewhere(), a.say(inboxFileInvalid)))
}

// viewStateLink leads from a row to its case, and says what is most worth knowing of that.
func (a *App) viewStateLink(r *inbox.Row, c *inbox.Case, class string) g.Node {
	if c == nil {
		return nil
	}
	remark := aside(when(!c.Due.IsZero(), a.say(inboxDueShort, a.clock(c.Due))))
	if f := c.Gravest; f != nil && !c.StateSays(f) && (remark == nil || f.Severity != check.Note) {
		remark = h.Small(classes("toned", string(f.Severity)), a.words(f.Code.Title))
	}
	return g.Group{a.leads(class, inboxOpenCase, viewCase, r.File.ID, r.Index)(a.stateBadge(c)), remark}
}
