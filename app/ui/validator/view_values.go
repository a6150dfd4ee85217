package validator

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

// The most series to choose from, and the most gaps or readings that are listed. The CSV has all.
const (
	offeredSeries = 2000
	listedValues  = 20
)

func (a *App) seriesName(s *series.Series) string {
	return joinFacts(s.Location, when(s.Meter != "", a.say(pageMeter, s.Meter)), s.Product, a.productName(s))
}

func (a *App) amount(s *series.Series, n decimal.Number) string {
	return strings.TrimSpace(a.number(n) + " " + s.Unit)
}

// viewFigure is one line of the list below the plot, with the colour of a class if there is one.
func (a *App) viewFigure(class string, name lang.T, value string) g.Node {
	return g.Group{h.Dt(g.If(class != "", h.Span(classes("swatch", class))), a.words(name)), h.Dd(g.Text(value))}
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
	csv := h.P(button(does("values"), a.words(pageValuesCSV)), a.viewSheetOffer())
	if v := s.Values[0]; len(s.Values) == 1 && len(p.gaps) == 0 {
		kind := valueKinds[kindOf(v)]
		return h.Div(h.Class("values"), head, h.P(h.Class("muted"), g.Text(a.timesOf(v))),
			h.Dl(a.viewFigure(kind.class, cmp.Or(kind.one, lang.T{DE: "QTY+" + v.Kind}), when(v.Numeric, a.amount(s, v.Number)))), csv)
	}
	var counts g.Group
	for i, kind := range valueKinds {
		counts = append(counts, g.If(p.counts[i] > 0 || kind.class != "other", a.viewFigure(kind.class, kind.many, a.count(p.counts[i]))))
	}
	return h.Div(h.Class("values"), head,
		h.Figure(h.Span(h.Class("axis"), g.Text(a.amount(s, p.high))), a.viewPlot(p, len(s.Values)),
			g.If(p.readings, h.Span(h.Class("axis"), g.Text(a.amount(s, p.low)))),
			g.If(p.timed, h.FigCaption(h.Class("axis"),
				h.Span(g.Text(a.moment(p.Start, legaltime.Minute))), h.Span(g.Text(a.moment(p.End, legaltime.Minute)))))),
		h.Dl(counts,
			g.If(!p.readings || p.gaps != nil, a.viewFigure("gap", pageGaps, a.count(len(p.gaps)))),
			g.If(p.reversed != nil, a.viewFigure("reversed", pageReversed, a.count(len(p.reversed)))),
			g.If(p.timed && p.timeless > 0, a.viewFigure("", pageTimeless, a.count(p.timeless))),
			a.viewTotal(s), a.viewFigure("", pageExtremes, a.number(p.low)+" / "+a.amount(s, p.high))),
		a.viewFlawLinks(pageGap, p.gaps), a.viewFlawLinks(pageReversed, p.reversed),
		g.Iff(p.readings, func() g.Node { return a.viewMeterReadings(s) }),
		csv)
}

// viewTotal adds amounts, and subtracts meter readings.
func (a *App) viewTotal(s *series.Series) g.Node {
	switch s.Measure() {
	case series.Amounts:
		return a.viewFigure("", pageSum, a.amount(s, s.Sum()))
	case series.Readings:
		var total decimal.Number
		advances := s.Advances()
		for _, advance := range advances {
			if advance.Number.Units < 0 { // the register has run over, or a reading is wrong
				return a.viewFigure("", pageDifference, a.say(pageReadingFalls, a.moment(advance.End, legaltime.Minute)))
			}
			total = total.Add(advance.Number)
		}
		return g.If(advances != nil, a.viewFigure("", pageDifference, a.amount(s, total)))
	default:
		return nil
	}
}

func (a *App) viewFlawLinks(name lang.T, flaws []series.Stretch) g.Node {
	return g.Map(flaws[:min(len(flaws), listedValues)], func(flaw series.Stretch) g.Node {
		return button(h.Class("plain gap-link"), does("segment", int(flaw.Segment)), g.Text(a.say(name)+": "+a.period(flaw.Period)))
	})
}

func (a *App) viewMeterReadings(s *series.Series) g.Node {
	listed, advances := s.Values[:min(len(s.Values), listedValues)], advancesOf(s)
	return g.Group{
		h.Ol(h.Class("meter-readings"), g.Map(listed, func(v series.Value) g.Node {
			advance, known := advances[v.Segment]
			return h.Li(button(h.Class("plain"), does("segment", int(v.Segment)), g.Text(cmp.Or(when(v.Numeric, a.amount(s, v.Number)), "?"))),
				g.If(known, g.Text(" ("+when(advance.Units >= 0, "+")+a.number(advance)+")")),
				h.Div(h.Class("muted"), g.Text(a.timesOf(v))))
		})),
		g.If(len(s.Values) > len(listed), h.P(h.Class("muted"), a.words(pageMore, a.count(len(s.Values)-len(listed))))),
	}
}

// advancesOf gives for the segment of each meter reading its difference from the one before.
func advancesOf(s *series.Series) map[int32]decimal.Number {
	if s.Measure() != series.Readings {
		return nil
	}
	bySegment := map[int32]decimal.Number{}
	for _, advance := range s.Advances() {
		bySegment[advance.Segment] = advance.Number
	}
	return bySegment
}
