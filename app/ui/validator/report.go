package validator

import (
	"cmp"
	_ "embed" // for the report's styles
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/sheet"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// ReportStyles is the look of a report, both saved and printed from the page.
//
//go:embed report.css
var ReportStyles string

// quoted is how many characters of a segment a report shows.
const quoted = 300

// report covers all files and the replies among them, as "html", "json", "csv" or "print".
func (a *App) report(format string) {
	name := a.say(pageReportName)
	if len(a.files) == 1 && a.file.name != "" {
		name = a.stem(a.file) + "-" + name
	}
	switch {
	case format == "json" && len(a.files) > 1:
		a.frame.Save = &Download{name + ".jsonl", "application/jsonl", a.reportJSON()}
	case format == "json":
		a.frame.Save = &Download{name + ".json", "application/json", a.reportJSON()}
	case format == "csv":
		a.frame.Save = &Download{name + ".csv", "text/csv", a.reportCSV()}
	case format == "html":
		a.frame.Save = &Download{name + ".html", "text/html", []byte(render(a.reportFile(a.viewReport())))}
	default:
		a.handPaper()
		a.frame.Then = "print"
	}
}

func (a *App) reportJSON() (lines []byte) {
	exchanges := a.allExchanges()
	for _, f := range a.files {
		d := a.listedInFull(f)
		report, ok := withoutRepeatedRemarks(d.report)
		if !ok {
			d = a.listedAnew(f)
			report = d.report
		}
		var more []member
		if exchanges[f] != nil {
			more = append(more, member{"replies", objects(exchanges[f], a.exchangeObject)})
		}
		lines = appendReport(lines, a.nameOf(f), report, a.say(d.failure), more...)
	}
	return lines
}

func (a *App) reportCSV() []byte {
	var csv sheet.CSV
	csv.Row(strings.Split(a.say(pageReportHead), "|")...)
	exchanges := a.allExchanges()
	for _, f := range a.files {
		d := a.listedInFull(f)
		verdict, _ := verdictLook(d.report.Verdict)
		a.addRows(&csv, f, d, a.say(verdict))
		for _, e := range exchanges[f] {
			a.addExchangeRows(&csv, e, a.say(verdict))
		}
	}
	return csv.Bytes()
}

func (a *App) reportFile(body g.Node) g.Node {
	return h.Doctype(h.HTML(h.Lang(string(cmp.Or(a.lang, lang.German))),
		h.Head(h.Meta(h.Charset("utf-8")),
			h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content("default-src 'none'; style-src 'unsafe-inline'")),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.TitleEl(a.words(pageReportTitle)), h.StyleEl(g.Raw(ReportStyles))),
		h.Body(body)))
}

// quote returns the segment that a finding lies in: before the faulty part, that part, and after it.
func (d *document) quote(f *check.Finding) (before, part, after string) {
	if f.Segment < 1 || f.Segment > len(d.report.Outline) || f.Absent {
		return "", "", ""
	}
	if d.text == nil {
		d.text = message.Read(d.input)
	}
	line := d.report.Outline[f.Segment-1]
	chars := d.text.Chars(int(line.Offset), int(line.Length))
	from, to := 0, 0
	for i, c := range chars {
		if c.Offset < f.Offset {
			from = i + 1
		}
		if c.Offset < f.Offset+f.Length {
			to = i + 1
		}
	}
	to = min(to, from+quoted)
	return shown(chars[max(from-quoted, 0):from]), shown(chars[from:to]), shown(chars[to:min(to+quoted, len(chars))])
}

func (d *document) unitOf(f *check.Finding) check.Unit {
	if f.Unit < 0 || f.Unit >= len(d.report.Units) {
		return check.Unit{}
	}
	return d.report.Units[f.Unit]
}

// places returns the findings of a group that a report lists. A question or a note counts once, as on the page.
func (gr group) places() []*check.Finding {
	if severities[rank(gr.first().Severity)].counted {
		return gr.findings
	}
	return gr.findings[:1]
}

func joinFacts(facts ...string) string {
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), " · ")
}

func (a *App) placeOf(d *document, f *check.Finding) string {
	return joinFacts(when(f.Segment > 0, a.say(pageSegment, f.Segment)), d.unitOf(f).ID)
}

func (a *App) addRows(csv *sheet.CSV, f *file, d *document, verdict string) {
	remark := func(text string) {
		csv.Row(a.nameOf(f), verdict, "", "", "", "", "", "", "", "", "", text, "", "", "", "")
	}
	if len(d.groups) == 0 {
		remark(a.say(d.failure))
	}
	for _, gr := range d.groups {
		for i, finding := range gr.places() {
			before, part, after := d.quote(finding)
			unit := d.unitOf(finding)
			csv.Row(a.nameOf(f), verdict, a.severityName(finding.Severity), finding.Code, finding.Aperak, unit.PID, unit.ID,
				strconv.Itoa(finding.Segment), finding.Tag, finding.Element, when(i == 0, strconv.Itoa(gr.total)), finding.Text,
				before+part+after, when(finding.Doc != "", a.root+finding.Doc), "", "")
		}
	}
	if n := unlisted(d.report); n > 0 {
		remark(a.say(pageMore, a.count(n)))
	}
}

func (a *App) viewReportOf(f *file, d *document) g.Node {
	r := d.report
	verdict, tone := verdictLook(r.Verdict)
	facts := a.say(d.failure)
	if len(r.Messages) > 0 {
		facts = when(editionsUsed(r) != "", a.say(pageEdition)+" "+editionsUsed(r)+" · ") +
			when(a.rulesDate(r) != "", a.rulesDate(r)+" · ") + when(r.Test, a.say(pageTest)+" · ") +
			a.layers(r) + " · " + a.tally(r.Tally)
	}
	return g.Group{
		h.H2(g.Text(a.nameOf(f))),
		h.P(h.Strong(h.Class(tone), a.words(verdict)), g.Text(" "+a.counts(d.summary.counts[:]))),
		h.P(a.viewSubjects(r, a.root)),
		h.P(h.Class("small"), g.Text(facts)),
		g.Map(d.groups, func(gr group) g.Node { return a.viewGroupReport(d, gr) }),
		g.If(unlisted(r) > 0, h.P(a.words(pageMore, a.count(unlisted(r))))),
	}
}

// viewGroupReport words a fault once, and lists its places. A place has words of its own only if they differ.
func (a *App) viewGroupReport(d *document, gr group) g.Node {
	first, places := gr.first(), gr.places()
	head := g.Group{
		h.P(h.Strong(h.Class(string(first.Severity)), g.Text(a.severityName(first.Severity))),
			h.Span(h.Class("small"), g.Text(" "+joinFacts(a.where(gr), when(len(places) == 1, d.unitOf(first).ID), when(first.Aperak != "", "APERAK "+first.Aperak))+" "),
				g.If(first.Doc != "", h.A(h.Href(a.root+first.Doc), a.words(pageRule))))),
	}
	if len(places) == 1 {
		return h.Article(head, h.P(g.Text(first.Text)), viewQuote(d.quote(first)))
	}
	alike := !slices.ContainsFunc(places, func(f *check.Finding) bool { return f.Text != first.Text })
	return h.Article(h.Class("repeated"), head, g.If(alike, h.P(g.Text(first.Text))), h.Ol(g.Map(places, func(f *check.Finding) g.Node {
		return h.Li(h.Span(h.Class("small"), g.Text(a.placeOf(d, f)+" ")), g.If(!alike, g.Text(f.Text)), viewQuote(d.quote(f)))
	})))
}

func viewQuote(before, part, after string) g.Node {
	return g.If(before+part+after != "", h.Pre(g.Text(before), h.Mark(g.Text(part)), g.Text(after)))
}
