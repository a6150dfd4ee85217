package validator

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/rejection"
)

const tabReplies = "replies"

var stanceTones = map[rejection.Stance]string{
	rejection.Agree: "error", rejection.Disagree: "ok", rejection.Depends: "question", rejection.Undecided: "plain", rejection.Lost: "warning",
}

func (d *document) claims() (n int) {
	for _, e := range d.exchanges {
		n += len(e.Claims)
	}
	return n
}

func (a *App) viewReplies() g.Node {
	from, to := a.claimList.span(a.doc.claims())
	var sections g.Group
	for i, e := range a.doc.exchanges {
		var items g.Group
		for n := max(from, 0); n < min(to, len(e.Claims)); n++ {
			items = append(items, a.viewClaim(claimed{i, n}))
		}
		from, to = from-len(e.Claims), to-len(e.Claims)
		// The replies to one original leave the same errors unreported.
		again := len(e.Unreported) > 0 && slices.ContainsFunc(a.doc.exchanges[i+1:], func(later exchange) bool {
			return later.original == e.original && len(later.Unreported) == len(e.Unreported) && later.Unreported[0].Offset == e.Unreported[0].Offset
		})
		sections = append(sections, h.Section(h.Class("exchange"), a.viewExchangeHead(e),
			g.If(items != nil, h.Ol(h.Class("findings"), items)), g.Iff(!again, func() g.Node { return a.viewUnreported(e) })))
	}
	return g.Group{sections, a.viewPager("claims", a.claimList, a.doc.claims())}
}

func (a *App) viewExchangeHead(e exchange) g.Node {
	other := func(f *file, label lang.T) g.Node {
		return g.Iff(f != nil && f != a.file, func() g.Node { return button(h.Class("plain"), does("open", f.id), a.words(label, a.nameOf(f))) })
	}
	return h.Div(h.Class("summary"), other(e.reply, rejectFrom), other(e.original, rejectAbout),
		g.Map(e.Summary, func(line string) g.Node { return h.P(g.Text(line)) }),
		g.If(e.original == nil && e.Verdict == check.Invalid, h.P(h.Class("muted"), a.words(rejectDropIt))))
}

func (a *App) viewClaim(at claimed) g.Node {
	c := a.doc.exchanges[at.exchange].Claims[at.claim]
	fact := func(label lang.T, lines ...string) g.Node {
		lines = slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return line == "" })
		return g.If(len(lines) > 0, g.Group{h.Dt(a.words(label)), h.Dd(g.Map(lines, func(line string) g.Node { return h.P(g.Text(line)) }))})
	}
	selected := a.claimed == at
	return h.Li(classes("finding claim", string(c.Severity), when(selected, "selected")), h.Data("code", c.Code), h.Data("stance", string(c.Stance)),
		button(h.Class("what"), does("claim", at.exchange, at.claim), g.If(selected, h.Aria("current", "true")),
			h.Span(h.Class("head"), h.Span(h.Class("severity"), g.Text(c.Label)), g.Text(" "),
				g.If(c.Stance != "", h.Span(classes("badge", stanceTones[c.Stance]), a.words(rejectStances[string(c.Stance)]))), g.Text(" "),
				g.If(c.Segment > 0, h.Span(h.Class("where"), a.words(pageSegment, c.Segment)))),
			h.Span(h.Class("text"), g.Text(c.Meaning))),
		h.Dl(fact(labels.RejectOurs, c.Judgement), g.If(selected || c.Stance == "", g.Group{
			fact(rejectRule, c.Rules...), fact(labels.RejectWhere, c.Where), fact(labels.RejectSaid, c.Said...), g.If(c.Ours == nil, fact(labels.RejectCause, c.Cause)),
			fact(labels.RejectRemedy, c.Remedy), fact(labels.RejectHint, c.Hint), fact(labels.RejectWay, c.Path...),
		})),
		h.Div(h.Class("actions"), link(c.Doc, h.Class("doc"), a.words(rejectLookUp))))
}

func (a *App) viewUnreported(e exchange) g.Node {
	if len(e.Unreported) == 0 {
		return nil
	}
	listed := e.Unreported[:min(len(e.Unreported), pageSize)]
	return h.Div(h.Class("unreported"), h.H3(a.words(labels.RejectUnreported)),
		h.Ol(h.Class("findings"), g.Map(listed, func(f check.Finding) g.Node {
			return h.Li(h.Class("finding error"), button(h.Class("what"), does("unreported", e.original.id, f.Offset, f.Code),
				h.Span(h.Class("head"), h.Span(h.Class("severity"), g.Text(a.severityName(f.Severity))), g.Text(" "),
					h.Span(h.Class("where"), a.words(pageSegment, f.Segment))),
				h.Span(h.Class("text"), g.Text(f.Text))))
		})),
		g.If(len(e.Unreported) > len(listed), h.P(h.Class("muted"), a.words(pageMore, a.count(len(e.Unreported)-len(listed))))))
}

func (s segmentReading) edition() string {
	if s.node == nil {
		return ""
	}
	return s.node.Book.Edition
}

// viewAnswerCodes shows what the answer codes of a segment mean, and the questions that lead to them.
func (a *App) viewAnswerCodes(s segmentReading) g.Node {
	return g.Map(s.Fields[:min(len(s.Fields), 30)], func(f message.Field) g.Node {
		answer := s.Answer(f, a.trees)
		if answer.Ends == nil {
			return nil
		}
		end := answer.Ends[0]
		return h.Div(h.Class("answer-code"),
			h.P(link(answer.Doc(), g.Text(end.Code+":"+answer.Tree.Name)), g.Text(" "+answer.Meaning())),
			g.If(answer.Tree.Edition != s.edition(), h.P(h.Class("muted"), a.words(ebd.OfEdition, answer.Tree.Edition))),
			g.If(answer.Tree.IsList(), g.Map(answer.Ends, func(listed ebd.Turn) g.Node {
				return g.If(listed.Hint+listed.Condition != "", h.P(h.Class("muted"), h.Lang("de"), g.Text(listed.Hint+" "+listed.Condition)))
			})),
			g.If(answer.Ambiguous(), g.Group{h.P(a.words(ebd.SeveralSteps, len(answer.Ends))),
				h.Ul(g.Map(answer.Steps(a.lang), func(line string) g.Node { return h.Li(g.Text(line)) }))}),
			g.If(!answer.Tree.IsList() && !answer.Ambiguous(), h.Details(h.Summary(a.words(labels.TreePath)), h.Ol(g.Map(answer.Tree.Path(end), func(turn ebd.Turn) g.Node {
				return h.Li(g.Text(turn.Question+" "), h.B(a.words(ebd.AnswerWord(turn.Answer))))
			})))))
	})
}
