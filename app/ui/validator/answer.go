package validator

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/outbox"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// savedAnswer is the last answer that was made, with the name under which it was saved.
type savedAnswer struct {
	*rejection.Answer
	name string
}

// answer saves what a strict receiver would send for the open file, and shows it.
func (a *App) answer() {
	if a.doc.report.Verdict == "" {
		return
	}
	original := a.inFull(a.file)
	if original == nil {
		return
	}
	answer, err := a.desk.Answer(original, rejection.AnswerOptions{Sparten: a.options(a.file).Sparten})
	if err != nil {
		a.notice = h.P(h.Class("notice warning"), a.words(lang.OfError(err)))
		return
	}
	if answer.Text == nil {
		a.notice = h.P(h.Class("notice warning answer"), a.viewRemarks(answer.Remarks))
		return
	}
	// A click saves one file. So several interchanges share one, and the notice offers each by itself.
	a.answered = savedAnswer{answer, outbox.Name(answer.Text)}
	if len(answer.Interchanges) > 1 {
		a.answered.name = strings.Join(answer.Types, "_") + "_" + a.stem(a.file) + ".edi"
	}
	a.frame.Save = &Download{a.answered.name, ediType, answer.Text}
	a.notice = a.viewAnswer(false)
}

// saveAnswerPart saves one interchange of the last answer, under BDEW's name.
func (a *App) saveAnswerPart(i int) {
	if last := a.answered; last.Answer != nil && i >= 0 && i < len(last.Interchanges) {
		a.frame.Save = &Download{outbox.Name(last.Interchanges[i]), ediType, last.Interchanges[i]}
		a.notice = a.viewAnswer(true)
	}
}

func (a *App) viewRemarks(remarks []lang.T) g.Node {
	return g.Map(remarks, func(remark lang.T) g.Node { return g.Text(" " + a.say(remark)) })
}

func (a *App) viewAnswer(open bool) g.Node {
	const shownBytes, mostOffered = 1 << 16, 20
	last := a.answered
	var parts g.Group
	for i, part := range last.Interchanges[:min(len(last.Interchanges), mostOffered)] {
		parts = append(parts, h.Li(button(h.Class("plain"), does("answerpart", i), g.Text(outbox.Name(part)))))
	}
	return h.Details(h.Class("notice ok answer"), g.If(open, g.Attr("open")),
		h.Summary(a.words(answerSaved, last.name), a.viewRemarks(last.Remarks)),
		g.If(len(parts) > 1, g.Group{h.P(a.words(answerApart, a.count(len(last.Interchanges)))), h.Ul(parts)}),
		h.Pre(h.TabIndex("0"), g.Text(edifact.Excerpt(last.Text, 0, min(len(last.Text), shownBytes)))))
}
