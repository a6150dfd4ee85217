package validator

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
)

// decidingSegments is how many of the segments that decided a condition are linked.
const decidingSegments = 6

func (a *App) viewWhy(gr group, f *check.Finding) g.Node {
	if !full { // the lean engine has neither the tree nor the help
		return a.viewAwaited()
	}
	var help g.Node
	if code := codes.Named(f.Code); code != nil {
		help = h.P(a.words(code.Help))
	}
	return h.Div(h.Class("why"),
		g.Iff(f.Why != nil, func() g.Node { return h.Ul(h.Class("tree"), a.viewReason(f.Why)) }),
		help,
		g.If(f.Aperak != "" && f.Severity == check.Error, h.P(a.words(pageAperak, f.Aperak))),
		g.If(gr.total > len(gr.findings), h.P(a.words(pageListed, a.count(len(gr.findings))))))
}

func (a *App) viewReason(w *check.Why) g.Node {
	// Hints that stand beside one condition are its footnotes, and need no branch of their own.
	decides := func(part *check.Why) bool { return !part.Hint }
	if i := slices.IndexFunc(w.Parts, decides); w.Label == "" && i >= 0 && !slices.ContainsFunc(w.Parts[i+1:], decides) {
		annotated := *w.Parts[i]
		annotated.Parts = slices.Concat(annotated.Parts, w.Parts[:i], w.Parts[i+1:])
		return a.viewReason(&annotated)
	}
	truth, look := pageUnknown, "question"
	switch {
	case w.Hint:
		truth, look = pageHint, "note"
	case w.Truth == expr.True:
		truth, look = pageTrue, "ok"
	case w.Truth == expr.False:
		truth, look = pageFalse, "error"
	}
	label := h.Code(g.Text(w.Label))
	if w.Doc != "" {
		label = link(w.Doc, label)
	}
	return h.Li(
		h.Div(h.Span(classes("truth", look), h.Title(a.say(truth)), h.Span(h.Class("visually-hidden"), g.Text(a.say(truth)+": "))),
			h.Span(g.If(w.Hint, h.Class("muted")), label, g.Text(" "+cmp.Or(w.Sentence, a.say(branchWords(w)))+" "),
				g.If(w.Gap != "", h.Em(g.Text(w.Gap+" "))),
				g.Map(w.Segments[:min(len(w.Segments), decidingSegments)], func(number int) g.Node {
					return button(h.Class("plain"), does("segment", number), a.words(pageSegment, number))
				}))),
		g.If(len(w.Parts) > 0, h.Ul(g.Map(w.Parts, a.viewReason))))
}

func branchWords(w *check.Why) lang.T {
	switch w.Label {
	case expr.And.Symbol():
		return pageAnd
	case expr.Or.Symbol():
		return pageOr
	case expr.Xor.Symbol():
		return pageXor
	case "":
		return pageTogether
	}
	if w.Condition != "" {
		return lang.T{}
	}
	return pageStatusOfRow
}
