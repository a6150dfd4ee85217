package validator

import (
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// A browser's own Print does not wait for a worker. So the shell asks for the report in a quiet moment, and keeps
// it until Frame.Printable says that it is out of date (web/validator/print.js).
//
// Every new check of a file gives it a new summary. That is how this file knows what has changed.

// section is a file's part of the report, and what it was made from.
type section struct {
	html    string
	summary *summary
	lang    lang.Lang
}

// paper is what the report in the shell was made from.
type paper struct {
	summaries []*summary
	lang      lang.Lang
}

func (a *App) printable() bool {
	return a.file != nil && a.paper.lang == a.lang &&
		slices.EqualFunc(a.files, a.paper.summaries, func(f *file, s *summary) bool { return f.summary == s })
}

func (a *App) hasSection(f *file) bool {
	return f.summary != nil && f.section.summary == f.summary && f.section.lang == a.lang
}

func (a *App) sectionOf(f *file) string {
	if !a.hasSection(f) {
		f.section = section{render(a.viewReportOf(f, a.listedInFull(f))), f.summary, a.lang}
	}
	return f.section.html
}

// preparePaper works on the report for a moment, and hands it over if it is done.
func (a *App) preparePaper() {
	a.draw("paper", nil)
	if a.file == nil {
		return
	}
	a.load()
	end := time.Now().Add(moment)
	for _, f := range a.files {
		if f.summary == nil && a.paused {
			continue // its section only says so
		}
		if f.summary == nil || !a.hasSection(f) && time.Now().After(end) {
			return
		}
		a.sectionOf(f)
	}
	a.handPaper()
}

func (a *App) handPaper() {
	a.draw("paper", a.viewReport())
	a.paper = paper{lang: a.lang}
	for _, f := range a.files {
		if f.summary == nil && !a.paused { // nothing would tell when its section is out of date
			return
		}
		a.paper.summaries = append(a.paper.summaries, f.summary)
	}
}

func (a *App) viewReport() g.Node {
	var sections strings.Builder
	exchanges := a.allExchanges()
	for _, f := range a.files {
		sections.WriteString(render(h.Section(g.Raw(a.sectionOf(f)), g.Map(exchanges[f], a.viewExchangeReport))))
	}
	return h.Div(h.Class("report"), h.H1(a.words(pageReportTitle)), g.Raw(sections.String()),
		h.P(h.Class("small"), a.words(pageReportMade, a.moment(time.Now().Unix(), legaltime.Minute)), g.Text(" "), a.words(labels.Independent)))
}
