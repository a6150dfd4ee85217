package validator

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

// The plot's size in its own units, and the most bars that it draws.
const (
	plotWidth, plotHeight = 400.0, 170.0
	plotBars              = 200
)

// The kinds of values, from the least to the most remarkable: a bar of several shows the last that it holds.
var valueKinds = [...]struct {
	class     string
	one, many lang.T
}{
	{"true", pageTrueValue, pageTrueValues},
	{"other", lang.T{}, pageOtherValues},
	{"substitute", pageSubstitute, pageSubstitutes},
}

func kindOf(v series.Value) int {
	switch v.Kind {
	case series.True:
		return 0
	case series.Substitute:
		return 2
	}
	return 1
}

// plot is a series reduced to what can be seen.
type plot struct {
	series.Period
	timed     bool // every value has a time; otherwise Period counts values
	low, high decimal.Number
	counts    [len(valueKinds)]int
	gaps      []series.Stretch
	bars      []bar
}

type bar struct {
	series.Period
	low, high float64
	kind      int
	value     series.Value // the most remarkable, or else the highest
}

func float(n decimal.Number) float64 { return float64(n.Units) * math.Pow10(int(n.Exp)) }

func newPlot(s *series.Series) *plot {
	p := &plot{Period: series.Period{Start: math.MaxInt64, End: math.MinInt64}, timed: true, gaps: s.Gaps()}
	numeric := false
	for _, v := range s.Values {
		p.counts[kindOf(v)]++
		p.timed = p.timed && v.Start != 0 && v.End >= v.Start
		p.Start, p.End = min(p.Start, v.Start), max(p.End, v.End)
		if v.Numeric && (!numeric || float(v.Number) < float(p.low)) {
			p.low = v.Number
		}
		if v.Numeric && (!numeric || float(v.Number) > float(p.high)) {
			p.high = v.Number
		}
		numeric = numeric || v.Numeric
	}
	for _, gap := range p.gaps {
		p.Start, p.End = min(p.Start, gap.Start), max(p.End, gap.End)
	}
	if p.timed = p.timed && p.Start < p.End; !p.timed {
		p.Period = series.Period{End: int64(len(s.Values))}
	}
	p.gather(s.Values)
	return p
}

func (p *plot) gather(values []series.Value) {
	slots := map[int]int{}
	for i, v := range values {
		if !v.Numeric {
			continue
		}
		at, y := v.Period, float(v.Number)
		if !p.timed {
			at = series.Period{Start: int64(i), End: int64(i + 1)}
		}
		slot := int(p.x(at.Start) / plotWidth * plotBars)
		n, seen := slots[slot]
		if !seen {
			slots[slot] = len(p.bars)
			p.bars = append(p.bars, bar{at, min(y, 0), max(y, 0), kindOf(v), v})
			continue
		}
		b := &p.bars[n]
		if kind := kindOf(v); kind > b.kind || kind == b.kind && y > float(b.value.Number) {
			b.kind, b.value = kind, v
		}
		b.Start, b.End, b.low, b.high = min(b.Start, at.Start), max(b.End, at.End), min(b.low, y), max(b.high, y)
	}
}

func (p *plot) x(at int64) float64 { return float64(at-p.Start) / float64(p.End-p.Start) * plotWidth }

func (p *plot) y(value float64) float64 {
	low, high := min(float(p.low), 0), max(float(p.high), 0)
	if low == high {
		return plotHeight
	}
	return (high - value) / (high - low) * plotHeight
}

// rect draws a stretch of time, never too small to be seen.
func (p *plot) rect(class string, at series.Period, top, bottom float64, content ...g.Node) g.Node {
	width, height := max(p.x(at.End)-p.x(at.Start), 2), max(bottom-top, 2)
	unit := func(name string, value float64) g.Node { return g.Attr(name, strconv.FormatFloat(value, 'f', 2, 64)) }
	return g.El("rect", g.Attr("class", class), unit("x", min(p.x(at.Start), plotWidth-width)), unit("y", min(top, plotHeight-height)),
		unit("width", width), unit("height", height), g.Group(content))
}

func (a *App) viewPlot(p *plot, values int) g.Node {
	var shapes g.Group
	for _, b := range p.bars {
		label := strings.TrimSpace(a.period(b.value.Period) + " " + a.say(valueKinds[b.kind].one) + " " + a.number(b.value.Number))
		shapes = append(shapes, p.rect(valueKinds[b.kind].class, b.Period, p.y(b.high), p.y(b.low),
			does("segment", int(b.value.Segment)), g.El("title", g.Text(label))))
	}
	drawn := -1
	for _, gap := range p.gaps {
		if slot := int(p.x(gap.End) / plotWidth * plotBars); p.timed && slot != drawn {
			drawn = slot
			shapes = append(shapes, p.rect("gap", gap.Period, 0, plotHeight,
				does("segment", int(gap.Segment)), g.El("title", g.Text(a.say(pageGap)+": "+a.period(gap.Period)))))
		}
	}
	return g.El("svg", g.Attr("viewBox", "0 0 400 170"), g.Attr("preserveAspectRatio", "none"), g.Attr("role", "img"),
		g.Attr("aria-label", a.say(pagePlot, a.count(values), a.number(p.low), a.number(p.high))), shapes)
}

func (a *App) period(p series.Period) string {
	switch {
	case p.Start == 0:
		return ""
	case p.Start == p.End:
		return a.moment(p.Start, legaltime.Minute)
	}
	return a.moment(p.Start, legaltime.Minute) + " – " + a.moment(p.End, legaltime.Minute)
}
