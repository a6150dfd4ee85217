//go:build !lean

package validator

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/book/process"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

// unfoldedCodes is how many codes an answer shows without a click.
const unfoldedCodes = 4

func (a *App) viewRespond() g.Node {
	found := a.offered()
	if found.err != nil {
		return h.P(h.Class("muted nothing"), g.Text(a.say(lang.OfError(found.err))))
	}
	mixed := slices.ContainsFunc(found.offers, func(o compose.Offer) bool { return o.Request != found.offers[0].Request })
	return h.Div(h.ID("respond"), h.P(h.Class("muted"), a.words(respondLead)), a.viewAlike(),
		g.Map(found.offers, func(o compose.Offer) g.Node { return a.viewResponse(o, mixed) }))
}

// viewAlike lets the user choose the files that get the same answer.
func (a *App) viewAlike() g.Node {
	alike, along := a.alike(), a.responding().along
	if len(alike) == 0 {
		return nil
	}
	box := func(which any, checked bool, label g.Node) g.Node {
		return h.Label(h.Input(h.Type("checkbox"), does("respond-along", which), g.If(checked, h.Checked())), label)
	}
	all := !slices.ContainsFunc(alike, func(f *file) bool { return !along[f] })
	return h.FieldSet(h.Legend(a.words(respondAlong)),
		g.If(len(alike) > 1, box("all", all, h.B(a.words(respondAll, a.count(len(alike)))))),
		h.Div(g.Map(alike[:min(len(alike), pageSize)], func(f *file) g.Node { return box(f.id, along[f], h.Span(g.Text(a.nameOf(f)))) }),
			g.If(len(alike) > pageSize, h.Span(h.Class("muted"), a.words(pageMore, a.count(len(alike)-pageSize))))))
}

// viewResponse shows a message that may follow. Mixed says that the file has requests of several PIDs.
func (a *App) viewResponse(o compose.Offer, mixed bool) g.Node {
	tone := map[process.Kind]string{process.Confirms: "ok", process.Rejects: "error"}[o.Kind]
	head := h.H3(h.Span(classes("badge", tone, when(tone == "", "plain")), a.words(labels.OfLink(o.Kind))), g.Text(" "),
		h.Span(h.Lang("de"), g.Text(o.Name)), g.Text(" "), h.Code(g.Text(when(mixed, o.Request+" → ")+o.PID)))
	codes := h.Ul(g.Map(o.Codes, func(c compose.AnswerCode) g.Node {
		return h.Li(button(does("respond", o.PID, c.Code+":"+c.Tree),
			h.Code(g.Text(c.Code)), h.Span(h.Lang("de"), g.Text(c.Meaning)), h.Small(g.Text(c.Tree))))
	}))
	switch {
	case o.Err != nil:
		return h.Section(head, h.P(h.Class("muted"), g.Text(a.say(lang.OfError(o.Err)))))
	case len(o.Codes) == 0:
		return h.Section(head, button(does("respond", o.PID), h.Aria("label", a.say(respondWriteThis, o.PID)), a.words(respondWrite)))
	case len(o.Codes) <= unfoldedCodes:
		return h.Section(head, codes)
	default:
		return h.Section(head, h.Details(h.Summary(a.words(respondCodes, a.count(len(o.Codes)))), codes))
	}
}

var (
	respondLead = lang.T{
		DE: "Die Antwort öffnet sich als Testdatei im Formular. Ob ein Grund zutrifft, entscheiden Sie.",
		EN: "The answer opens in the form, as a test file. Whether a reason holds is for you to say.",
	}
	respondAlong      = lang.T{DE: "Ebenso beantworten", EN: "Give the same answer to"}
	respondAll        = lang.T{DE: "Alle gleichartigen Dateien (%s)", EN: "All files of this kind (%s)"}
	respondWrite      = lang.T{DE: "Schreiben", EN: "Write"}
	respondWriteThis  = lang.T{DE: "Schreiben: %s", EN: "Write: %s"}
	respondCodes      = lang.T{DE: "Einen von %s Gründen wählen", EN: "Choose one of %s reasons"}
	respondNotWritten = lang.T{DE: "Es wurde keine Antwort geschrieben.", EN: "No answer was written."}
)
