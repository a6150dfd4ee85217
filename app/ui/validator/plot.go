package validator

import (
	"cmp"
	"math"
	"slices"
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
	plotMark              = 6.0 // the side of a meter reading's mark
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
	timed     bool             // otherwise Period counts values, since their times span nothing
	readings  bool             // the values are drawn as a line, whose axis need not start at 0
	reversed  []series.Stretch // the values that end before they start
	timeless  int              // how many values have no time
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
	p := &plot{Period: series.Period{Start: math.MaxInt64, End: math.MinInt64}, gaps: s.Gaps(), readings: s.Measure() == series.Readings}
	numeric := false
	for _, v := range s.Values {
		p.counts[kindOf(v)]++
		// A faulty time has no say in the axis.
		switch {
		case v.Start == 0:
			p.timeless++
		case v.End < v.Start:
			p.reversed = append(p.reversed, series.Stretch{Period: v.Period, Segment: v.Segment})
		default:
			p.Start, p.End = min(p.Start, v.Start), max(p.End, v.End)
		}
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
	if p.timed = p.Start < p.End; !p.timed {
		p.Period = series.Period{End: int64(len(s.Values))}
	}
	p.gather(s.Values)
	return p
}

func (p *plot) gather(values []series.Value) {
	slots := map[int]int{}
	for i, v := range values {
		if !v.Numeric || p.timed && (v.Start == 0 || v.End < v.Start) {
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
	low, high := float(p.low), float(p.high)
	if !p.readings {
		low, high = min(low, 0), max(high, 0)
	}
	if low == high {
		return plotHeight
	}
	return (high - value) / (high - low) * plotHeight
}

// box is a rectangle in the plot's units.
type box struct{ x, y, width, height float64 }

// column is the box of a stretch of time, never too small to be seen.
func (p *plot) column(at series.Period, top, bottom float64) box {
	return box{p.x(at.Start), top, max(p.x(at.End)-p.x(at.Start), 2), max(bottom-top, 2)}
}

func plotUnits(value float64) string { return strconv.FormatFloat(value, 'f', 2, 64) }

// draw keeps the box inside the plot. A click on it leads to a segment.
func (b box) draw(class string, segment int32, label string) g.Node {
	return g.El("rect", g.Attr("class", class),
		g.Attr("x", plotUnits(max(min(b.x, plotWidth-b.width), 0))), g.Attr("y", plotUnits(max(min(b.y, plotHeight-b.height), 0))),
		g.Attr("width", plotUnits(b.width)), g.Attr("height", plotUnits(b.height)),
		does("segment", int(segment)), g.El("title", g.Text(label)))
}

// point is where a meter reading lies.
func (p *plot) point(b bar) (x, y float64) { return p.x(b.End), p.y(float(b.value.Number)) }

// line joins meter readings.
func (p *plot) line() g.Node {
	var points []string
	for _, b := range slices.SortedFunc(slices.Values(p.bars), func(a, b bar) int { return cmp.Compare(a.End, b.End) }) {
		x, y := p.point(b)
		points = append(points, plotUnits(x)+","+plotUnits(y))
	}
	return g.El("polyline", g.Attr("points", strings.Join(points, " ")))
}

func (a *App) viewPlot(p *plot, values int) g.Node {
	shapes := g.Group{g.Iff(p.readings, p.line)}
	for _, b := range p.bars {
		label := strings.TrimSpace(a.timesOf(b.value) + " " + a.say(valueKinds[b.kind].one) + " " + a.number(b.value.Number))
		shape := p.column(b.Period, p.y(b.high), p.y(b.low))
		if p.readings {
			x, y := p.point(b)
			shape = box{x - plotMark/2, y - plotMark/2, plotMark, plotMark}
		}
		shapes = append(shapes, shape.draw(valueKinds[b.kind].class, b.value.Segment, label))
	}
	if p.timed {
		shapes = append(shapes, a.viewFlaws(p, "gap", pageGap, p.gaps), a.viewFlaws(p, "reversed", pageReversed, p.reversed))
	}
	return g.El("svg", g.Attr("viewBox", "0 0 400 170"), g.Attr("preserveAspectRatio", "none"), g.Attr("role", "img"),
		g.Attr("aria-label", a.say(pagePlot, a.count(values), a.number(p.low), a.number(p.high))), shapes)
}

// viewFlaws draws gaps or reversed intervals over the whole height, at most one in the room of a bar.
func (a *App) viewFlaws(p *plot, class string, name lang.T, flaws []series.Stretch) (shapes g.Group) {
	drawn := map[int]bool{}
	for _, flaw := range flaws {
		at := series.Period{Start: max(min(flaw.Start, p.End), p.Start), End: flaw.End}
		if slot := int(p.x(max(at.Start, at.End)) / plotWidth * plotBars); !drawn[slot] {
			drawn[slot] = true
			shapes = append(shapes, p.column(at, 0, plotHeight).draw(class, flaw.Segment, a.say(name)+": "+a.period(flaw.Period)))
		}
	}
	return shapes
}

// timesOf words the time of a value. That of a reading has a name, since a reading may have two.
func (a *App) timesOf(v series.Value) string {
	var parts []string
	if v.Start != v.End || v.Start != cmp.Or(v.Valid.At, v.Read.At) {
		parts = append(parts, a.period(v.Period))
	}
	if v.Valid.At != 0 {
		parts = append(parts, a.say(pageValidAt)+" "+a.moment(v.Valid.At, v.Valid.Precision))
	}
	if v.Read.At != 0 {
		parts = append(parts, a.say(pageReadAt)+" "+a.moment(v.Read.At, v.Read.Precision))
	}
	return strings.Join(parts, " · ")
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
