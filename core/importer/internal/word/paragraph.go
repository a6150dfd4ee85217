package word

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxStops    = 64  // Word's own limit
	defaultTab  = 709 // twips between Word's implicit tab stops
	narrowGlyph = 70  // twips that a character of the tables' 9 pt type takes at least, on average
)

type paragraph struct {
	lines   []line
	heading int

	indent, firstLine int
	stops             []stop
	open              []chunk // of the line being read; each but the first follows a tab
}

type stop struct {
	x      int
	starts bool
}

type chunk struct {
	text []byte
	bold bool
}

func (s *scanner) paragraph(start tag) *paragraph {
	p := &paragraph{open: []chunk{{}}}
	s.content(start, func(t tag) {
		switch string(t.name) {
		case "pPr":
			s.each(t, func(t tag) { s.property(p, t) })
		case "r":
			s.run(p, t)
		}
	})
	s.count()
	p.endLine()
	return p
}

func (s *scanner) property(p *paragraph, t tag) {
	switch string(t.name) {
	case "pStyle":
		// Word drops the Ü from the ID of the German style.
		name := strings.TrimPrefix(strings.ToLower(t.attr("val")), "ü")
		if stem := strings.TrimRight(name, digits); (stem == "berschrift" || stem == "heading") && len(name) == len(stem)+1 {
			p.heading = int(name[len(stem)] - '0')
		}
	case "outlineLvl":
		if level := t.number("val"); 0 <= level && level < 9 {
			p.heading = level + 1
		}
	case "ind":
		p.indent, p.firstLine = t.number("left", "start"), t.number("firstLine")-t.number("hanging")
	case "tabs":
		s.each(t, func(t tag) {
			if kind := t.attr("val"); kind != "clear" && kind != "bar" && len(p.stops) < maxStops {
				p.stops = append(p.stops, stop{t.number("pos"), kind == "left" || kind == "start"})
			}
		})
		slices.SortFunc(p.stops, func(a, b stop) int { return a.x - b.x })
	}
}

// symbols are the characters of the Symbol font that expressions and conditions use.
var symbols = map[string]string{"F0D9": "∧", "F0DA": "∨", "F0A3": "≤", "F0B3": "≥", "F0B9": "≠", "F0AE": "→", "F0E0": "→"}

func (s *scanner) run(p *paragraph, run tag) {
	bold, hidden := false, false
	s.each(run, func(t tag) {
		if hidden {
			return
		}
		switch string(t.name) {
		case "rPr":
			s.each(t, func(t tag) {
				switch string(t.name) {
				case "b":
					bold = t.on()
				case "vanish":
					hidden = hidden || t.on()
				default:
					hidden = hidden || s.hides != nil && s.hides(t)
				}
			})
		case "t":
			p.write(strings.ReplaceAll(s.text(t), "\u00AD", ""), bold)
		case "noBreakHyphen":
			p.write("-", bold)
		case "sym":
			symbol, known := symbols[strings.ToUpper(t.attr("char"))]
			if !known {
				symbol = "\uFFFD"
			}
			p.write(symbol, bold)
		case "tab":
			s.count()
			p.open = append(p.open, chunk{})
		case "br", "cr":
			s.count()
			p.endLine()
		}
	})
}

func (p *paragraph) write(text string, bold bool) {
	last := &p.open[len(p.open)-1]
	last.text = append(last.text, text...)
	last.bold = last.bold || bold && strings.TrimSpace(text) != ""
}

// endLine gives each chunk its tab stop. Where a paragraph has more stops than tabs, a tab passes
// those that the text before it has overrun.
func (p *paragraph) endLine() {
	var l line
	at, stops, loose := stop{p.indent + p.firstLine, true}, p.stops, false
	for i, c := range p.open {
		if i > 0 {
			end := at.x + narrowGlyph*utf8.RuneCount(p.open[i-1].text)/min(i, 2)
			for len(stops) > len(p.open)-i && stops[0].x <= end {
				stops = stops[1:]
			}
			if loose = len(stops) == 0; loose {
				at = stop{(end/defaultTab + 1) * defaultTab, true}
			} else {
				at, stops = stops[0], stops[1:]
			}
		}
		if text := tidy(string(c.text)); text != "" {
			l = append(l, piece{text, at.x, c.bold, at.starts, loose})
		}
	}
	p.lines = append(p.lines, l)
	p.open, p.firstLine = append(p.open[:0], chunk{}), 0
}
