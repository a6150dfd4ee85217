//go:build !lean

package validator

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/inbox"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// kindAcross stands beside the severities, for the findings across files.
const kindAcross = "across"

func (a *App) causesOf(kind string) []inbox.Cause {
	return slices.DeleteFunc(slices.Clone(a.inbox.model.Causes()), func(c inbox.Cause) bool {
		return kind != "" && kind != string(c.Severity) && (kind != kindAcross || c.Across == nil)
	})
}

// viewCauseKinds narrows the causes. A day has hundreds, and its few questions would lie behind all warnings.
func (a *App) viewCauseKinds() g.Node {
	var buttons g.Group
	add := func(kind, name string) {
		if n := len(a.causesOf(kind)); n > 0 || kind == a.inbox.kind {
			buttons = append(buttons, button(does("inbox", "kind", kind), flag("pressed", kind == a.inbox.kind), g.Text(name+" ("+a.count(n)+")")))
		}
	}
	add("", a.say(inboxAllCauses))
	for _, s := range severities {
		add(string(s.name), a.severityName(s.name))
	}
	add(kindAcross, a.say(inboxAcross))
	return g.If(len(buttons) > 1 || a.inbox.kind != "", h.Div(h.Class("kinds"), buttons))
}

func (a *App) viewCauses() g.Node {
	all := a.causesOf(a.inbox.kind)
	if len(all) == 0 {
		nothing := inboxNoCauses
		if m := a.inbox.model; len(m.Causes()) > 0 {
			nothing = inboxNoSuchCause
		} else if m.Awaited > 0 || m.Unread != nil {
			nothing = inboxNoCausesYet
		}
		return h.P(h.Class("muted nothing"), a.words(nothing))
	}
	from, to := a.inboxList.span(len(all))
	return g.Group{a.viewInboxFoot(nil, len(all)), h.Ol(g.Map(all[from:to], a.viewCause))}
}

func (a *App) viewCause(c inbox.Cause) g.Node {
	const mostPIDs = 6
	title, text := lang.T{DE: c.Code}, c.First.Text
	example, rule := a.leads("plain", lang.T{}, "example", c.Name), g.If(c.First.Doc != "", link(c.First.Doc, h.Class("doc"), a.words(pageRule)))
	if f := c.Across; f != nil {
		r := a.inbox.model.RowOf(f.At)
		title, text = f.Code.Title, a.say(f.Text)
		example, rule = a.leads("plain", lang.T{}, viewCase, r.File.ID, r.Index), a.viewCodeLink(f.Code)
	} else if code := codes.Named(c.Code); code != nil {
		title = code.Title
	}
	var choices g.Node
	if ask := c.First.Ask; ask != nil && ask.Kind != "yesno" { // a yes or no holds for one file only
		choices = a.viewChoices(ask)
	}
	place := joinFacts(strings.TrimSpace(c.Type+" "+when(c.Type != "", c.Place())), lang.Some(c.PIDs, mostPIDs))
	return h.Li(classes("finding", string(c.Severity)), h.Data("code", c.Code),
		h.Div(h.Class("head"), h.Span(h.Class("severity"), g.Text(a.severityName(c.Severity))), g.Text(" "), h.Strong(a.words(title)), g.Text(" "),
			h.Code(g.Text(place)), g.Text(" "),
			h.Span(h.Class("where"), a.words(inboxOften, a.count(c.Count), a.some(len(c.Files), inboxOneFile, inboxFiles)))),
		h.Div(h.Class("text"), g.Text(text)), choices,
		h.Div(h.Class("actions"), button(h.Class("plain"), does("inbox", "cause", c.Name), a.words(inboxAffected)), example(a.words(inboxExample)), rule))
}

// viewCodeLink leads to the page that explains a finding across files.
func (a *App) viewCodeLink(code *codes.Code) g.Node {
	return link("findings/"+code.Name+"/", h.Class("doc"), a.words(inboxMeaning))
}
