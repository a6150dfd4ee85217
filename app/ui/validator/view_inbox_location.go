//go:build !lean

package validator

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/lang"
	"ahbcheck/core/message/series"
	"ahbcheck/core/trace"
)

// locationValues is the series of the location in view. The inbox keeps no others, as they are most of their files.
type locationValues struct {
	location string
	series   []filedSeries
}

// filedSeries is a series with its place among those of its file.
type filedSeries struct {
	*series.Series
	file  *inbox.File
	index int
}

// valuesAt reads the series of a location from the files of some rows, and sorts them by product and time.
func (a *App) valuesAt(id string, rows []*inbox.Row) []filedSeries {
	kept := &a.inbox.values
	if kept.location == id {
		return kept.series
	}
	*kept = locationValues{location: id}
	done := map[*inbox.File]bool{}
	for _, r := range rows {
		if r.Type != "MSCONS" || done[r.File] {
			continue
		}
		done[r.File] = true
		for i, s := range series.Extract(a.read(a.byID[r.File.ID]).input) {
			if s.Location == id {
				kept.series = append(kept.series, filedSeries{s, r.File, i})
			}
		}
	}
	slices.SortStableFunc(kept.series, func(x, y filedSeries) int {
		return cmp.Or(cmp.Compare(x.Product, y.Product), cmp.Compare(x.Meter, y.Meter), cmp.Compare(x.Values[0].Start, y.Values[0].Start))
	})
	return kept.series
}

func (a *App) viewLocation(id string) g.Node {
	if a.inbox.model.Awaited > 0 {
		return nil // the notice says why
	}
	cases, rows := a.inbox.model.AtLocation(id)
	values := a.valuesAt(id, rows)
	a.draw("spoken", g.Text(a.say(inboxLocation)+" "+id))
	// One pager turns both lists, which are seldom long.
	from, to := a.inboxList.span(max(len(cases), len(values)))
	nothing := func(words lang.T) g.Node { return h.P(h.Class("muted"), a.words(words)) }
	heading := func(title lang.T) g.Node { return h.Th(g.Attr("scope", "col"), a.words(title)) }
	return g.Group{
		a.viewInboxFoot(nil, max(len(cases), len(values))),
		h.Article(h.Header(h.H2(g.Text(a.say(inboxLocation)+" "+id)), h.P(h.Class("about"), g.Text(customersOf(rows)))),
			h.H3(a.words(inboxCasesHere)),
			g.If(cases == nil, nothing(inboxNoCases)),
			g.If(len(cases) > from, h.Table(
				h.THead(h.Tr(heading(inboxProcess), heading(inboxPartner), heading(inboxDate), heading(inboxLastStep), heading(inboxCaseState))),
				h.TBody(g.Map(cases[min(from, len(cases)):min(to, len(cases))], a.viewCaseRow)))),
			h.H3(a.words(inboxValues)),
			g.If(values == nil, nothing(inboxNoValues)),
			h.Div(h.Class("all-series"), g.Map(values[min(from, len(values)):min(to, len(values))], a.viewFiledSeries))),
	}
}

// customersOf names the first few customers of some rows.
func customersOf(rows []*inbox.Row) string {
	const mostNamed = 5
	var names []string
	for _, r := range rows {
		if r.Customer != "" && len(names) <= mostNamed && !slices.Contains(names, r.Customer) {
			names = append(names, r.Customer)
		}
	}
	return lang.Some(names, mostNamed)
}

func (a *App) viewCaseRow(c *inbox.Case) g.Node {
	first, last := c.Steps[0], c.Steps[len(c.Steps)-1]
	// A receipt may be a step of several cases, and so does not name this one.
	own := max(slices.IndexFunc(c.Steps, func(s trace.Step) bool { return a.inbox.model.RowOf(s.Transaction).Case == c }), 0)
	return h.Tr(
		h.Td(h.Class("in-process"), h.Strong(g.Text(cmp.Or(c.Process, first.Type))), aside(useCaseName(first.Transaction, c.Process))),
		h.Td(h.Class("in-partner"), a.viewPartners(first.Transaction)),
		h.Td(h.Class("in-date"), g.Text(a.clock(first.Time)), aside(a.keyDate(first.Transaction)), aside(a.eurosOf(first.Amount))),
		h.Td(h.Data("head", a.say(inboxLastStep)), g.If(len(c.Steps) > 1, g.Group{g.Text(a.clock(last.Time)), aside(useCaseName(last.Transaction, ""))})),
		h.Td(h.Class("in-state"), a.viewStateLink(a.inbox.model.RowOf(c.Steps[own].Transaction), c, "opener")))
}

func (a *App) viewFiledSeries(s filedSeries) g.Node {
	p := newPlot(s.Series)
	head := h.H4(g.Text(joinFacts(when(s.Meter != "", a.say(pageMeter, s.Meter)), s.Product, a.productName(s.Series))))
	source := h.P(a.leads("", inboxOpenFile, "series", s.file.ID, s.index)(g.Text(s.file.Name)), g.Text(" "), a.verdictBadge(s.file.Verdict))
	if v := s.Values[0]; len(s.Values) == 1 {
		kind := valueKinds[kindOf(v)]
		return h.Div(h.Class("values"), head, h.P(h.Class("muted"), g.Text(a.timesOf(v))),
			h.Dl(a.viewFigure(kind.class, cmp.Or(kind.one, lang.T{DE: "QTY+" + v.Kind}), when(v.Numeric, a.amount(s.Series, v.Number)))), source)
	}
	return h.Div(h.Class("values"), head, g.If(p.timed, h.P(h.Class("muted"), g.Text(a.period(p.Period)))), a.viewPlot(p, len(s.Values)),
		h.Dl(a.viewFigure("", inboxValues, a.count(len(s.Values))), g.If(p.gaps != nil, a.viewFigure("gap", pageGaps, a.count(len(p.gaps)))),
			a.viewTotal(s.Series), a.viewFigure("", pageExtremes, a.number(p.low)+" / "+a.amount(s.Series, p.high))),
		source)
}
