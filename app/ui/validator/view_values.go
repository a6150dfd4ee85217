package validator

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/sheet"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

// The most series to choose from, and the most gaps that are listed. The CSV has all.
const (
	offeredSeries = 2000
	listedGaps    = 20
)

func (a *App) seriesName(s *series.Series) string {
	return strings.Trim(s.Location+" · "+s.Product+" · "+a.productName(s), " ·")
}

func (a *App) viewValues() g.Node {
	if !full {
		return a.viewAwaited()
	}
	all := a.doc.values()
	if len(all) == 0 {
		return h.P(h.Class("muted nothing"), a.words(pageNoValues))
	}
	chosen := max(min(a.series, len(all)-1), 0)
	s := all[chosen]
	p := newPlot(s)
	head := h.H3(g.Text(a.seriesName(s)))
	if len(all) > 1 {
		var options g.Group
		for i, s := range all[:min(len(all), offeredSeries)] {
			options = append(options, h.Option(h.Value(strconv.Itoa(i)), g.If(i == chosen, h.Selected()), g.Text(strconv.Itoa(i+1)+". "+a.seriesName(s))))
		}
		head = h.Select(does("series"), h.Aria("label", a.say(pageSeries)), options)
	}
	amount := func(n decimal.Number) string { return strings.TrimSpace(a.number(n) + " " + s.Unit) }
	fact := func(class string, name lang.T, value string) g.Node {
		return g.Group{h.Dt(g.If(class != "", h.Span(classes("swatch", class))), a.words(name)), h.Dd(g.Text(value))}
	}
	csv := h.P(button(does("values"), a.words(pageValuesCSV)))
	if v := s.Values[0]; len(s.Values) == 1 && len(p.gaps) == 0 {
		kind := valueKinds[kindOf(v)]
		return h.Div(h.Class("values"), head, h.P(h.Class("muted"), g.Text(a.period(v.Period))),
			h.Dl(fact(kind.class, cmp.Or(kind.one, lang.T{DE: "QTY+" + v.Kind}), when(v.Numeric, amount(v.Number)))), csv)
	}
	var facts g.Group
	for i, kind := range valueKinds {
		facts = append(facts, g.If(p.counts[i] > 0 || kind.class != "other", fact(kind.class, kind.many, a.count(p.counts[i]))))
	}
	return h.Div(h.Class("values"), head,
		h.Figure(h.Span(h.Class("axis"), g.Text(amount(p.high))), a.viewPlot(p, len(s.Values)),
			g.If(p.timed, h.FigCaption(h.Class("axis"),
				h.Span(g.Text(a.moment(p.Start, legaltime.Minute))), h.Span(g.Text(a.moment(p.End, legaltime.Minute)))))),
		h.Dl(facts, fact("gap", pageGaps, a.count(len(p.gaps))),
			fact("", pageSum, amount(s.Sum())), fact("", pageExtremes, a.number(p.low)+" / "+amount(p.high))),
		g.Map(p.gaps[:min(len(p.gaps), listedGaps)], func(gap series.Stretch) g.Node {
			return button(h.Class("plain gap-link"), does("segment", int(gap.Segment)), g.Text(a.say(pageGap)+": "+a.period(gap.Period)))
		}),
		csv)
}

// saveValues writes all series with their gaps. The time in UTC tells apart the hour that occurs twice.
func (a *App) saveValues() {
	var csv sheet.CSV
	csv.Row(strings.Split(a.say(pageValuesHead), "|")...)
	begin := func(s *series.Series, p series.Period) {
		csv.Text(s.Location)
		csv.Text(s.Product)
		for _, t := range []time.Time{legaltime.German(time.Unix(p.Start, 0)), legaltime.German(time.Unix(p.End, 0)), time.Unix(p.Start, 0).UTC()} {
			csv.Text(when(p.Start != 0, t.Format("02.01.2006 15:04")))
		}
	}
	for _, s := range a.doc.values() {
		gaps := s.Gaps()
		gapsBefore := func(at int64) {
			for ; len(gaps) > 0 && gaps[0].End <= at; gaps = gaps[1:] {
				begin(s, gaps[0].Period)
				csv.Row("", "", "", a.say(pageGap), "")
			}
		}
		for _, v := range s.Values {
			gapsBefore(v.Start)
			begin(s, v.Period)
			csv.Number(when(v.Numeric, v.Number.Format('.')))
			csv.Row(s.Unit, v.Kind, a.say(valueKinds[kindOf(v)].one), strconv.Itoa(int(v.Segment)))
		}
		gapsBefore(1 << 62)
	}
	a.frame.Save = &Download{a.stem(a.file) + "-" + a.say(pageValuesName) + ".csv", "text/csv", csv.Bytes()}
}
