package validator

import (
	"cmp"
	_ "embed" // for the report's styles
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/sheet"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// ReportStyles is the look of a report, both saved and printed from the page.
//
//go:embed report.css
var ReportStyles string

// quoted is how many characters of a segment a report shows.
const quoted = 300

// report covers all files, as "html", "json", "csv" or "print". It checks them anew with the command's
// options, so that the JSON is the command's.
func (a *App) report(format string) {
	name := a.say(pageReportName)
	if len(a.files) == 1 && a.file.name != "" {
		name = a.stem(a.file) + "-" + name
	}
	var (
		json     []byte
		csv      sheet.CSV
		sections strings.Builder
	)
	csv.Row(strings.Split(a.say(pageReportHead), "|")...)
	for _, f := range a.files {
		o := a.options(f)
		o.Outline = format != "json"
		switch r := a.check(f, o); format {
		case "json":
			json = appendReport(json, a.nameOf(f), r.report, a.say(r.failure))
		case "csv":
			a.addRows(&csv, f, newDocument(r))
		default:
			sections.WriteString(render(a.viewReportOf(f, newDocument(r))))
		}
	}
	body := h.Div(h.Class("report"), h.H1(a.words(pageReportTitle)), g.Raw(sections.String()),
		h.P(h.Class("small"), a.words(pageReportMade, a.moment(time.Now().Unix(), legaltime.Minute)), g.Text(" "), a.words(labels.Independent)))
	switch format {
	case "json":
		a.frame.Save = &Download{name + ".json", "application/json", json}
	case "csv":
		a.frame.Save = &Download{name + ".csv", "text/csv", csv.Bytes()}
	case "html":
		a.frame.Save = &Download{name + ".html", "text/html", []byte(render(a.reportFile(body)))}
	default:
		a.draw("paper", body)
		a.frame.Then = "print"
	}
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

func (a *App) addRows(csv *sheet.CSV, f *file, d *document) {
	verdict, _ := verdictLook(d.report.Verdict)
	if len(d.groups) == 0 {
		csv.Row(a.nameOf(f), a.say(verdict), "", "", "", "", "", "", "", "", "", a.say(d.failure), "", "")
	}
	for _, gr := range d.groups {
		for i, finding := range gr.findings {
			before, part, after := d.quote(finding)
			unit := d.unitOf(finding)
			csv.Row(a.nameOf(f), a.say(verdict), a.severityName(finding.Severity), finding.Code, finding.Aperak, unit.PID, unit.ID,
				strconv.Itoa(finding.Segment), finding.Tag, finding.Element, when(i == 0, strconv.Itoa(gr.total)), finding.Text,
				before+part+after, when(finding.Doc != "", a.root+finding.Doc))
		}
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
	return h.Section(
		h.H2(g.Text(a.nameOf(f))),
		h.P(h.Strong(h.Class(tone), a.words(verdict)), g.Text(" "+a.counts(d.summary.counts[:]))),
		h.P(a.viewSubjects(r, a.root)),
		h.P(h.Class("small"), g.Text(facts)),
		g.Map(d.groups, func(gr group) g.Node {
			finding := gr.first()
			before, part, after := d.quote(finding)
			unit := d.unitOf(finding)
			return h.Article(
				h.P(h.Strong(h.Class(string(finding.Severity)), g.Text(a.severityName(finding.Severity))),
					h.Span(h.Class("small"), g.Text(" "+a.where(gr)+when(unit.ID != "", " · "+unit.ID)+when(finding.Aperak != "", " · APERAK "+finding.Aperak)+" "),
						g.If(finding.Doc != "", h.A(h.Href(a.root+finding.Doc), a.words(pageRule))))),
				h.P(g.Text(finding.Text)),
				g.If(before+part+after != "", h.Pre(g.Text(before), h.Mark(g.Text(part)), g.Text(after))))
		}))
}
