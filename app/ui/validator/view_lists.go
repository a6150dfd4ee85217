package validator

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// The tabs beside the message.
const (
	tabFindings  = "findings"
	tabUnits     = "units"
	tabValues    = "values"
	tabMigration = "migration"
	tabPlain     = "plain"
	tabForm      = "form"
	tabRespond   = "respond"
)

type tab struct {
	name  string
	title lang.T
	count int // shown if above 0
	view  func() g.Node
}

// tabs lists those that the open file has something for.
func (a *App) tabs() []tab {
	r := a.doc.report
	tabs := []tab{{tabFindings, pageFindings, len(a.doc.groups), a.viewFindings}}
	if full && a.doc.exchanges != nil {
		tabs = append(tabs, tab{tabReplies, rejectTitle, a.doc.claims(), a.viewReplies})
	}
	if len(r.Units) > 1 {
		tabs = append(tabs, tab{tabUnits, pageUnits, len(r.Units), a.viewUnits})
	}
	if slices.ContainsFunc(r.Messages, func(m check.Message) bool { return m.Type == "MSCONS" }) {
		tabs = append(tabs, tab{tabValues, pageValues, 0, a.viewValues})
	}
	tabs = append(tabs, tab{tabPlain, pagePlain, 0, a.viewPlain})
	if len(r.Messages) > 0 {
		tabs = append(tabs, tab{tabForm, formTitle, 0, a.viewForm})
	}
	if slices.ContainsFunc(r.Messages, func(m check.Message) bool { return len(m.PIDs) > 0 }) {
		tabs = append(tabs, tab{tabRespond, respondTitle, 0, a.viewRespond})
	}
	if full && a.migration != nil {
		tabs = append(tabs, tab{tabMigration, migrationTitle, 0, a.viewMigration})
	}
	return tabs
}

func (a *App) viewSide() (bar, panel g.Node) {
	tabs := a.tabs()
	open := tabs[max(slices.IndexFunc(tabs, func(t tab) bool { return t.name == a.tab }), 0)]
	steps := h.Span(h.Class("stepper"),
		button(h.Class("plain"), does("step", -1), h.Title(a.say(pagePreviousFinding)), h.Aria("label", a.say(pagePreviousFinding)), g.Text("↑")),
		button(h.Class("plain"), does("step", 1), h.Title(a.say(pageNextFinding)), h.Aria("label", a.say(pageNextFinding)), g.Text("↓")))
	return g.Group{
		g.Map(tabs, func(t tab) g.Node {
			return button(h.Class("tab"), does("tab", t.name), flag("pressed", t.name == open.name), a.words(t.title),
				g.If(t.count > 0, h.Span(h.Class("badge plain"), g.Text(a.count(t.count)))))
		}),
		g.If(len(a.doc.groups) > 1, steps),
		a.viewCaseOfFile(),
	}, open.view()
}

const pageSize = 100

// pager is the part of a long list that is shown.
type pager struct {
	page   int
	faulty bool // only the entries with findings
}

func (p pager) span(total int) (from, to int) {
	from = max(min(p.page, (total-1)/pageSize), 0) * pageSize
	return from, min(from+pageSize, total)
}

// turnPage shows a page of a list, or with "faulty" switches its filter.
func (a *App) turnPage(list, page string) {
	p := map[string]*pager{"files": &a.fileList, "units": &a.unitList, "findings": &a.groupList, "claims": &a.claimList, "inbox": &a.inboxList}[list]
	if full && list == tabMigration && a.migration != nil {
		p = &a.migration.causes
	}
	if p == nil {
		return
	}
	if p.page, _ = strconv.Atoi(page); page == "faulty" {
		p.faulty = !p.faulty
	}
}

func (a *App) viewPager(list string, p pager, total int) g.Node {
	if total <= pageSize {
		return nil
	}
	from, to := p.span(total)
	turn := func(by int, enabled bool, label lang.T, sign string) g.Node {
		return button(h.Class("plain"), h.ID(list+"-turn"+strconv.Itoa(by)), does("list", list, from/pageSize+by), g.If(!enabled, h.Disabled()),
			h.Aria("label", a.say(label)), g.Text(sign))
	}
	return h.Div(h.Class("stepper pager"), turn(-1, from > 0, pagePrevious, "‹"),
		a.words(pageRange, a.count(from+1), a.count(to), a.count(total)), turn(1, to < total, pageNext, "›"))
}

func (a *App) viewFilter(list string, p pager) g.Node {
	return h.Label(h.Input(h.Type("checkbox"), does("list", list, "faulty"), g.If(p.faulty, h.Checked())), a.words(pageOnlyFaulty))
}

func (a *App) viewUnits() g.Node {
	units := a.doc.report.Units
	var listed []int
	faulty := 0
	for i, u := range units {
		if faulty += min(u.Errors, 1); !a.unitList.faulty || u.Errors+u.Warnings+u.Questions > 0 {
			listed = append(listed, i)
		}
	}
	from, to := a.unitList.span(len(listed))
	here := a.doc.row(a.cursor.row).segments + 1
	return g.Group{
		h.Div(h.Class("list-head"), h.Span(a.words(pageUnitsSum, a.count(faulty), a.count(len(units)))), a.viewFilter("units", a.unitList)),
		h.Div(h.Class("table units"), g.Map(listed[from:to], func(i int) g.Node {
			u := units[i]
			counts := []int{u.Errors, u.Warnings, u.Questions}
			tone, outcome := "plain", a.say(pageNoFindings)
			if worst := slices.IndexFunc(counts, func(n int) bool { return n > 0 }); worst >= 0 {
				tone, outcome = string(severities[worst].name), a.counts(counts)
			}
			return button(h.Class("field"), does("unit", i), g.If(u.First <= here && here <= u.Last, h.Aria("current", "true")),
				h.Code(g.Text(u.ID)), h.Span(h.Class("id"), g.Text(u.PID)), h.Span(h.Span(classes("badge", tone), g.Text(outcome))))
		})),
		a.viewPager("units", a.unitList, len(listed)),
	}
}

// viewFiles lists the files with their verdicts, unless the only one is open.
func (a *App) viewFiles() g.Node {
	if len(a.files) == 0 || len(a.files) == 1 && a.file != nil || a.inboxShown() {
		return nil
	}
	var listed []*file
	totals, waiting := map[check.Verdict]int{}, 0
	for _, f := range a.files {
		if f.summary == nil {
			waiting++
		} else {
			totals[f.summary.verdict]++
		}
		if !a.fileList.faulty || f.summary != nil && (f.summary.verdict != check.Valid || f.summary.counts[1] > 0) {
			listed = append(listed, f)
		}
	}
	var badges g.Group
	for _, verdict := range []check.Verdict{check.Invalid, check.Open, check.Unchecked, check.Valid, ""} {
		if name, tone := verdictLook(verdict); totals[verdict] > 0 {
			badges = append(badges, h.Span(classes("badge", tone), g.Text(a.count(totals[verdict])+" "+a.say(name))))
		}
	}
	from, to := a.fileList.span(len(listed))
	return g.Group{
		h.Div(h.Class("list-head"), h.H2(g.Text(a.say(pageFiles)+" "), h.Span(h.Class("muted"), g.Text(a.count(len(a.files))))),
			button(h.Class("plain"), h.Data("close", "all"), a.words(pageCloseAll))),
		button(h.Class("primary"), does("inbox"), a.words(pageInbox)),
		h.Div(h.Class("totals"), badges,
			g.If(waiting > 0, h.Progress(h.Aria("label", a.say(pageWorking)), h.Max(strconv.Itoa(len(a.files))), h.Value(strconv.Itoa(len(a.files)-waiting)))),
			g.If(len(a.files) > 5 || a.fileList.faulty, a.viewFilter("files", a.fileList))),
		h.Ul(g.Map(listed[from:to], a.viewFile)),
		a.viewPager("files", a.fileList, len(listed)),
	}
}

func (a *App) viewFile(f *file) g.Node {
	tone, outcome, subject := "plain", a.say(pageWaiting), ""
	if s := f.summary; s != nil {
		var name lang.T
		name, tone = verdictLook(s.verdict)
		counts := a.counts(s.counts[:3])
		outcome, subject = a.say(name)+when(counts != "", ": "+counts), s.subject
	}
	name := a.nameOf(f)
	return h.Li(classes("file", tone),
		button(h.Class("what"), does("open", f.id), g.If(f == a.file, h.Aria("current", "true")), h.Title(name),
			h.Span(h.Class("name"), g.Text(name)), h.Span(h.Class("edited"), a.words(pageEdited)),
			h.Span(h.Class("muted"), g.Text(subject)), h.Span(h.Class("outcome"), g.Text(outcome))),
		button(h.Class("plain"), h.Data("close", strconv.Itoa(f.id)), h.Aria("label", a.say(pageCloseFile, name)), g.Text("×")))
}
