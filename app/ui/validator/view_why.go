package validator

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/expr"
	"ahbcheck/internal/codes"
	"ahbcheck/internal/text"
)

// decidingSegments is how many of the segments that decided a condition are linked.
const decidingSegments = 6

func (a *App) viewWhy(gr group, f *check.Finding) g.Node {
	var help g.Node
	if code := codes.Named(f.Code); code != nil {
		help = h.P(a.words(code.Help))
	}
	return h.Div(h.Class("why"),
		g.Iff(f.Why != nil, func() g.Node { return h.Ul(h.Class("tree"), a.viewReason(f.Why)) }),
		help,
		g.If(f.Aperak != "" && f.Severity == check.Error, h.P(a.words(text.PageAperak, f.Aperak))),
		g.If(gr.total > len(gr.findings), h.P(a.words(text.PageListed, a.count(len(gr.findings))))))
}

func (a *App) viewReason(w *check.Why) g.Node {
	// Hints that stand beside one condition are its footnotes, and need no branch of their own.
	decides := func(part *check.Why) bool { return !part.Hint }
	if i := slices.IndexFunc(w.Parts, decides); w.Label == "" && i >= 0 && !slices.ContainsFunc(w.Parts[i+1:], decides) {
		annotated := *w.Parts[i]
		annotated.Parts = slices.Concat(annotated.Parts, w.Parts[:i], w.Parts[i+1:])
		return a.viewReason(&annotated)
	}
	truth, look := text.PageUnknown, "question"
	switch {
	case w.Hint:
		truth, look = text.PageHint, "note"
	case w.Truth == expr.True:
		truth, look = text.PageTrue, "ok"
	case w.Truth == expr.False:
		truth, look = text.PageFalse, "error"
	}
	label := h.Code(g.Text(w.Label))
	if w.Doc != "" {
		label = link(w.Doc, label)
	}
	return h.Li(
		h.Div(h.Span(classes("truth", look), h.Title(a.say(truth)), h.Span(h.Class("visually-hidden"), g.Text(a.say(truth)+": "))),
			h.Span(g.If(w.Hint, h.Class("muted")), label, g.Text(" "+cmp.Or(w.Sentence, a.say(branchWords(w)))+" "),
				g.Map(w.Segments[:min(len(w.Segments), decidingSegments)], func(number int) g.Node {
					return button(h.Class("plain"), does("segment", number), a.words(text.PageSegment, number))
				}))),
		g.If(len(w.Parts) > 0, h.Ul(g.Map(w.Parts, a.viewReason))))
}

func branchWords(w *check.Why) text.T {
	switch w.Label {
	case expr.And.Symbol():
		return text.PageAnd
	case expr.Or.Symbol():
		return text.PageOr
	case expr.Xor.Symbol():
		return text.PageXor
	case "":
		return text.PageTogether
	}
	if w.Condition != "" {
		return text.T{}
	}
	return text.PageStatusOfRow
}
