//go:build !lean

package validator

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// drawInboxViews draws all but the notices. The search box has a panel of its own that never changes, so that
// the user can type while the table does; web/validator/later-inbox.js gives it its text.
func (a *App) drawInboxViews() {
	s, here := &a.inbox, a.inbox.here()
	var search, filters, body g.Node
	switch here.view {
	case viewCauses:
		filters, body = a.viewCauseKinds(), a.viewCauses()
	case viewCase:
		body = a.viewCase(a.rowNamed(here.row))
	case viewLocation:
		body = a.viewLocation(here.location)
	default:
		search = h.Input(h.ID("inbox-query"), h.Type("search"), plainInput(), h.Aria("label", a.say(inboxSearch)), h.Placeholder(a.say(inboxSearch)))
		f := drawnFilters{s.filters.html, s.model.Choices(), s.filter.Lists(), a.lang}
		if f != s.filters {
			f.html = render(a.viewInboxFilters())
		}
		s.filters, filters, body = f, g.Raw(f.html), a.viewInboxTable()
	}
	a.draw("inbox-head", a.viewInboxHead())
	a.draw("inbox-search", search)
	a.draw("inbox-filters", filters)
	a.draw("inbox-body", h.Div(h.Class("inbox-"+here.view), g.Attr("translate", "no"), h.Data("search", s.filter.Search),
		h.Data("view", fmt.Sprint(here.view, here.row, here.location)), h.Data("part", fmt.Sprint(a.inboxList.page, s.order, s.filter, s.kind)), body))
}

// leads is a button that leaves the view. On the way back, it has the focus again.
func (a *App) leads(class string, tip lang.T, words ...any) func(content ...g.Node) g.Node {
	line := action("inbox", words...)
	return func(content ...g.Node) g.Node {
		return button(classes("leads", class), g.Attr("data-do", line), g.If(tip.DE != "", h.Title(a.say(tip))),
			g.If(line == a.inbox.here().leftBy, g.Attr("data-here")), g.Group(content))
	}
}

// some counts things that have another word for one.
func (a *App) some(n int, one, many lang.T) string {
	if n == 1 {
		return a.say(one)
	}
	return a.say(many, a.count(n))
}

func (a *App) viewInboxHead() g.Node {
	s := &a.inbox
	tab := func(view string, title lang.T, count int) g.Node {
		return button(h.Class("tab"), does("inbox", "tab", view), flag("pressed", s.trail[0].view == view), a.words(title),
			h.Span(h.Class("badge plain"), g.Text(a.count(count))))
	}
	where := g.Group{tab(viewTable, inboxRows, len(s.model.Rows)), tab(viewCauses, inboxCauses, len(s.model.Causes()))}
	if len(s.trail) > 1 {
		where = g.Group{button(h.ID("inbox-back"), does("inbox", "back"), a.words(inboxBack))}
	}
	size := joinFacts(a.some(len(a.files), inboxOneFile, inboxFiles), when(s.model.Awaited == 0, a.some(len(s.model.Cases), inboxOneCase, inboxCases)))
	quiet := h.Class("quiet")
	return g.Group{
		h.H1(a.words(pageInbox), g.Text(" "), h.Small(g.Text(size))),
		h.Div(h.Class("where"), where),
		h.Div(h.Class("tools"),
			button(quiet, h.Data("command", "open"), a.words(pageOpen)),
			button(quiet, h.Data("close", "all"), a.words(pageCloseAll)),
			button(quiet, does("open", cmp.Or(a.byID[s.left], a.files[0]).id), a.words(inboxToFiles))),
	}
}

// viewInboxState says what the inbox does not know.
func (a *App) viewInboxState() g.Node {
	var notices g.Group
	notice := func(tone string, content ...g.Node) {
		notices = append(notices, h.Div(classes("notice", tone), g.Group(content)))
	}
	var read, due int
	var unchecked []*inbox.File
	for _, f := range a.files {
		if a.entryIsDue(f) {
			due++
		} else if f.entry.Verdict == "" && !f.entry.Unread() {
			unchecked = append(unchecked, f.entry.File)
		}
		if f.entry != nil {
			read++
		}
	}
	words := a.say(inboxRenewing)
	if read < len(a.files) {
		words = a.say(inboxReading, a.count(read), a.count(len(a.files)))
	}
	retry := button(h.Class("plain"), does("retry"), a.words(pageRetry))
	if due > 0 && a.paused {
		notice("warning", a.words(pageCancelled), g.Text(" "+when(read < len(a.files), words)), retry)
	} else if due > 0 {
		notice("", h.Progress(h.Aria("label", a.say(pageWorking)), h.Max(strconv.Itoa(len(a.files))), h.Value(strconv.Itoa(len(a.files)-due))), g.Text(" "+words))
	}
	if unread := a.inbox.model.Unread; unread != nil {
		notice("warning", a.words(inboxUnread, a.some(len(unread), inboxOneFile, inboxFiles)), retry, a.viewFailures(unread))
	}
	if unchecked != nil {
		notice("warning", a.words(inboxUnchecked, a.some(len(unchecked), inboxOneFile, inboxFiles)), retry, a.viewFailures(unchecked))
	}
	return notices
}

func (a *App) viewFailures(files []*inbox.File) g.Node {
	const mostNamed = 3 // the table has all
	return h.Ul(g.Map(files[:min(len(files), mostNamed)], func(f *inbox.File) g.Node {
		return h.Li(h.Strong(g.Text(f.Name)), g.Text(": "+a.say(f.Failure)),
			button(h.Class("plain"), h.Data("close", strconv.Itoa(f.ID)), h.Aria("label", a.say(pageCloseFile, f.Name)), a.words(pageClose)))
	}))
}

func (a *App) viewInboxFilters() g.Node {
	filter, choices := a.inbox.filter, a.inbox.model.Choices()
	choose := func(verb string, label lang.T, chosen string, offered []inbox.Choice, name func(string) string) g.Node {
		if chosen != "" && !slices.ContainsFunc(offered, func(c inbox.Choice) bool { return c.Value == chosen }) {
			offered = append([]inbox.Choice{{Value: chosen}}, offered...) // or the table would be empty for no visible reason
		}
		return h.Select(does("inbox", verb), h.Aria("label", a.say(label)), g.If(chosen != "", h.Class("chosen")),
			h.Option(h.Value(""), g.Text(a.say(label)+": "+a.say(inboxAll))),
			g.Map(offered, func(c inbox.Choice) g.Node {
				return h.Option(h.Value(c.Value), g.If(c.Value == chosen, h.Selected()), g.Text(name(c.Value)+" ("+a.count(c.Rows)+")"))
			}))
	}
	itself := func(value string) string { return value }
	return g.Group{
		choose("process", inboxProcess, filter.Process, choices.Processes, itself),
		choose("partner", inboxPartner, filter.Partner, choices.Partners, itself),
		choose("verdict", inboxVerdict, filter.Verdict, choices.Verdicts, func(value string) string { return a.verdictName(check.Verdict(value)) }),
		choose("state", inboxCaseState, filter.State, choices.States, func(value string) string { return a.stateName(inbox.State(value)) }),
		button(does("inbox", "export"), h.Title(a.say(inboxExportTip)), a.words(inboxExport)),
	}
}

func (a *App) verdictName(v check.Verdict) string {
	name, _ := verdictLook(v)
	return a.say(name)
}

func (a *App) stateName(state inbox.State) string {
	name, _ := stateLook(state)
	return a.say(name)
}

func (a *App) verdictBadge(v check.Verdict) g.Node {
	name, tone := verdictLook(v)
	return h.Span(classes("badge", tone), a.words(name))
}

func (a *App) stateBadge(c *inbox.Case) g.Node {
	name, tone := stateLook(c.Shown)
	return h.Span(classes("badge", tone), h.Data("case", string(c.Shown)), a.words(name))
}

// day and clock write German time, and nothing for the zero time.
func (a *App) day(t time.Time) string {
	return when(!t.IsZero(), legaltime.German(t).Format(a.say(pageDateLayout)))
}

func (a *App) clock(t time.Time) string {
	return when(!t.IsZero(), legaltime.German(t).Format(a.say(pageDateLayout)+", 15:04"))
}

// euros writes an amount with at least its cents. The books allow no other currency.
func (a *App) euros(n decimal.Number) string {
	const cents, mostUnits = -2, 1e17
	for n.Exp > cents && n.Abs().Units < mostUnits {
		n.Units, n.Exp = n.Units*10, n.Exp-1
	}
	return a.number(n) + "\u00A0€"
}

// eurosOf is euros for an amount as package trace gives it.
func (a *App) eurosOf(amount string) string {
	if n, ok := decimal.Parse([]byte(amount), '.'); ok {
		return a.euros(n)
	}
	return amount
}
