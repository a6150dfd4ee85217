package validator

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/sheet"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// allExchanges explains every reply among the files, against each original at hand. They are by the reply's file.
func (a *App) allExchanges() map[*file][]exchange {
	all := map[*file][]exchange{}
	if a.aloneWithValues() {
		return all
	}
	opened := map[*file]*rejection.File{nil: nil}
	var explanations []*rejection.Explanation
	for _, reply := range a.files {
		for _, original := range a.originalsOf(reply) {
			e := exchange{reply: reply, original: original}
			if e.Explanation = a.explain(e, opened); e.Explanation == nil {
				continue // the report says why that file has no verdict
			}
			if e.Original != nil && original == nil {
				e.original = reply
			}
			all[reply], explanations = append(all[reply], e), append(explanations, e.Explanation)
		}
	}
	if len(explanations) > 1 {
		rejection.Reconcile(explanations...)
	}
	return all
}

// originalsOf lists the files that a reply is about. Nil among them stands for the reply by itself.
func (a *App) originalsOf(reply *file) (originals []*file) {
	own := a.linksOf(reply)
	if !own.Replies() {
		return nil
	}
	if own.Answers(own) {
		return []*file{nil}
	}
	for _, f := range a.files {
		if f != reply && a.isAbout(own, a.linksOf(f)) {
			originals = append(originals, f)
		}
	}
	if originals == nil {
		return []*file{nil}
	}
	return originals
}

// originalName is "" if the original is not at hand.
func (a *App) originalName(e exchange) string {
	if e.original == nil {
		return ""
	}
	return a.nameOf(e.original)
}

// originalOf lets a report quote the original. Without one, the claims have no place, and it is empty.
func originalOf(e exchange) *document {
	if e.Original == nil {
		return newDocument(result{})
	}
	return &document{input: e.Original.Input, report: e.Original.Report}
}

// quoteClaim quotes the segment of our own finding if one agrees, since that knows whether the segment is there.
func (d *document) quoteClaim(c *rejection.Claim) (before, part, after string) {
	switch {
	case c.Ours != nil:
		return d.quote(c.Ours)
	case c.Length == 0 && c.Position == 0:
		return "", "", ""
	}
	return d.quote(&c.Finding)
}

func (a *App) viewExchangeReport(e exchange) g.Node {
	original := originalOf(e)
	return h.Div(h.Class("reply"),
		h.H3(a.words(rejectTitle), g.If(e.original != nil, g.Text(" · "+a.say(rejectAbout, a.originalName(e))))),
		g.Map(e.Summary, func(line string) g.Node { return h.P(g.Text(line)) }),
		g.Map(e.Claims, func(c *rejection.Claim) g.Node {
			fact := func(label lang.T, lines ...string) g.Node {
				text := strings.Join(lines, " · ")
				return g.If(text != "", h.P(h.Span(h.Class("small"), a.words(label), g.Text(": ")), g.Text(text)))
			}
			return h.Article(
				h.P(h.Strong(h.Class(string(c.Severity)), g.Text(c.Label)),
					h.Span(h.Class("small"), g.Text(" "+joinFacts(a.say(rejectStances[string(c.Stance)]), when(c.Segment > 0, a.say(pageSegment, c.Segment)))+" "),
						g.If(c.Doc != "", h.A(h.Href(a.root+c.Doc), a.words(rejectLookUp))))),
				h.P(g.Text(c.Meaning)),
				fact(labels.RejectOurs, c.Judgement), fact(rejectRule, c.Rules...), fact(labels.RejectWhere, c.Where), fact(labels.RejectSaid, c.Said...),
				g.If(c.Ours == nil, fact(labels.RejectCause, c.Cause)), fact(labels.RejectRemedy, c.Remedy), fact(labels.RejectHint, c.Hint), fact(labels.RejectWay, c.Path...),
				viewQuote(original.quoteClaim(c)))
		}),
		g.If(e.Unlisted > 0, h.P(a.words(pageMore, a.count(e.Unlisted)))),
		g.If(len(e.Unreported) > 0, g.Group{h.H4(a.words(labels.RejectUnreported)), h.Ul(g.Map(e.Unreported, func(f check.Finding) g.Node {
			return h.Li(h.Span(h.Class("small"), g.Text(a.placeOf(original, &f)+" ")), g.Text(f.Text))
		}))}))
}

// addExchangeRows writes a row for each claim. Its place is one in the original.
func (a *App) addExchangeRows(csv *sheet.CSV, e exchange, verdict string) {
	original, name := originalOf(e), a.nameOf(e.reply)
	csv.Row(name, verdict, a.say(rejectTitle), "", "", "", "", "", "", "", "", strings.Join(e.Summary, " "), "", "", a.originalName(e), "")
	for _, c := range e.Claims {
		before, part, after := original.quoteClaim(c)
		var unit check.Unit
		if i := slices.IndexFunc(original.report.Units, func(u check.Unit) bool { return u.First <= c.Segment && c.Segment <= u.Last }); i >= 0 {
			unit = original.report.Units[i]
		}
		csv.Row(name, verdict, a.say(rejectTitle), c.Label, c.Aperak, unit.PID, unit.ID, when(c.Segment > 0, strconv.Itoa(c.Segment)), c.Tag, c.Element, "",
			joinFacts(c.Meaning, c.Where, strings.Join(c.Said, " "), c.Judgement), before+part+after, when(c.Doc != "", a.root+c.Doc),
			a.originalName(e), a.say(rejectStances[string(c.Stance)]))
	}
}
