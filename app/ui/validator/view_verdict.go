package validator

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/internal/labels"
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// subjects is how many use cases the verdict line names.
const subjects = 3

// verdictLook returns a verdict's name, and its tone in base.css.
func verdictLook(v check.Verdict) (name lang.T, tone string) {
	switch v {
	case check.Valid:
		return pageValid, "ok"
	case check.Open:
		return pageOpenEnded, "question"
	case check.Invalid:
		return pageInvalid, "error"
	case check.Unchecked:
		return pageUnchecked, "warning"
	}
	return pageNoVerdict, "plain"
}

func (a *App) counts(counts []int) string {
	var parts []string
	for i, n := range counts {
		if n == 1 {
			parts = append(parts, "1 "+a.say(severities[i].one))
		} else if n > 1 {
			parts = append(parts, a.count(n)+" "+a.say(severities[i].many))
		}
	}
	return strings.Join(parts, ", ")
}

func (a *App) spokenVerdict(s *summary) string {
	name, _ := verdictLook(s.verdict)
	return a.say(name) + ". " + a.counts(s.counts[:])
}

func (a *App) viewVerdict(d *document) g.Node {
	name, tone := verdictLook(d.report.Verdict)
	head := h.Strong(classes("badge result", tone), h.Data("verdict", cmp.Or(string(d.report.Verdict), "none")), a.words(name))
	if d.report.Verdict == "" {
		return h.Div(h.Class("headline"), head, h.Span(h.Class("failure"), a.words(d.failure)),
			g.If(d.input != nil, button(does("retry"), a.words(pageRetry))))
	}
	r := d.report
	test := h.Span(a.words(pageNoTest))
	if r.Test {
		test = h.Span(h.Class("badge warning test"), a.words(pageTest))
	}
	headline := h.Div(h.Class("headline"), head, h.Span(h.Class("counts"), g.Text(a.counts(d.summary.counts[:]))), a.viewSubjects(r, "./"))
	if len(r.Messages) == 0 {
		return headline
	}
	return g.Group{
		headline,
		h.Div(h.Class("facts"),
			a.viewEditions(r),
			button(h.Class("plain"), does(tabMigration), a.words(migrationEntry)),
			g.If(a.rulesDate(r) != "", h.Span(h.Class("rules-date"), g.Text(a.rulesDate(r)))),
			g.If(len(r.Messages) > 1, h.Span(a.words(pageMessages, a.count(len(r.Messages))))),
			test,
			h.Span(g.Text(a.layers(r))),
			h.Span(h.Class("tally"), g.Text(a.tally(r.Tally)))),
	}
}

// tally says how far the conditions that the check met could be decided.
func (a *App) tally(t check.Tally) string {
	words := a.say(pageTally, t.Decided, t.Open, t.Unread)
	if t.Partial > 0 {
		words += "; " + a.say(labels.Partial(t.Partial))
	}
	return words
}

// subject is a use case that an input holds.
type subject struct {
	kind, pid string
	book      book.Meta // zero if none was applied
}

func subjectsOf(r *check.Report) []subject {
	var list []subject
	seen := map[string]bool{}
	for _, m := range r.Messages {
		pids := m.PIDs
		if len(pids) == 0 {
			pids = []string{""}
		}
		for _, pid := range pids {
			s := subject{kind: m.Type + " " + m.Version, pid: pid}
			if seen[s.kind+" "+pid] {
				continue
			}
			seen[s.kind+" "+pid] = true
			if i := slices.IndexFunc(m.Books, func(b book.Meta) bool { return b.PID != "" && (b.PID == pid || pid == "") }); i >= 0 {
				s.book = m.Books[i]
			}
			list = append(list, s)
		}
	}
	return list
}

func (a *App) viewSubjects(r *check.Report, root string) g.Node {
	list := subjectsOf(r)
	var nodes g.Group
	for i, s := range list[:min(len(list), subjects)] {
		use := g.Text(s.pid)
		if s.book.PID != "" {
			use = h.A(h.Href(root+s.book.Page()), g.Text(strings.TrimSpace(s.pid+" "+s.book.Name)))
		}
		nodes = append(nodes, h.Span(h.Class("subject"), g.If(i == 0 || s.kind != list[i-1].kind, h.B(g.Text(s.kind+" "))), use), g.Text(" "))
	}
	if more := len(list) - subjects; more > 0 {
		nodes = append(nodes, h.Span(h.Class("muted"), a.words(pageMore, a.count(more))))
	}
	return nodes
}

// layers names those that were applied to every message.
func (a *App) layers(r *check.Report) string {
	var names []string
	for _, layer := range []string{"Syntax", "MIG", "AHB"} {
		id := strings.ToLower(layer)
		if !slices.ContainsFunc(r.Messages, func(m check.Message) bool { return !slices.Contains(m.Checked, id) }) {
			names = append(names, layer)
		}
	}
	if r.Verdict == check.Unchecked && len(names) > 1 {
		return a.say(pageLayers, names[0]) + "; " + a.say(pageStandIn, strings.Join(names[1:], ", "))
	}
	said := []string{a.say(pageLayers, strings.Join(names, ", "))}
	for i := range r.Messages {
		if absent := labels.AbsentLayer(&r.Messages[i]); absent.DE != "" && !slices.Contains(said, a.say(absent)) {
			said = append(said, a.say(absent))
		}
	}
	return strings.Join(said, "; ")
}

// rulesDate says how old the oldest book is that a message was checked against.
func (a *App) rulesDate(r *check.Report) string {
	oldest := ""
	for _, m := range r.Messages {
		if m.Published != "" && (oldest == "" || m.Published < oldest) {
			oldest = m.Published
		}
	}
	if day := bookage.Published(oldest); day.DE != "" {
		return a.say(bookage.AsOf.With(day))
	}
	return ""
}

func editionsUsed(r *check.Report) string {
	var used []string
	for _, m := range r.Messages {
		if m.Edition != "" && !slices.Contains(used, m.Edition) {
			used = append(used, m.Edition)
		}
	}
	return strings.Join(used, ", ")
}

// viewEditions offers the editions that have books of the first message's type, newest first.
func (a *App) viewEditions(r *check.Report) g.Node {
	var keys []book.Key
	if typ := r.Messages[0].Type; typ != "" {
		keys, _ = a.books.KeysOf(typ) // the check has loaded this list
	}
	chosen := a.file.edition
	automatic := a.say(pageAutomatic)
	if used := editionsUsed(r); chosen == "" && used != "" {
		automatic = used + " (" + automatic + ")"
	}
	options := g.Group{h.Option(h.Value(""), g.Text(automatic))}
	for _, key := range slices.Backward(slices.CompactFunc(keys, func(x, y book.Key) bool { return x.Edition == y.Edition })) {
		options = append(options, h.Option(h.Value(key.Edition), g.If(key.Edition == chosen, h.Selected()), g.Text(key.Edition)))
	}
	return h.Label(a.words(pageEdition), h.Select(does("edition"), options))
}
