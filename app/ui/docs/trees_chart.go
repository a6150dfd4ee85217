package docs

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/ebd"
)

// The measures of a chart's wires, in pixels. web/trees.css lays the boxes against them.
const (
	laneWidth  = 9
	laneMargin = 14 // between the innermost lane and the questions, with room for an arrow
	spineInset = 18 // from a question's left edge to the wire below it
	wireLevel  = 17 // from the top of a line to its level wires
	branch     = 10 // from the spine to an answer
)

// treeChart draws a tree as a flow chart, beside the panel in which web/trees.js walks it.
func (p page) treeChart(t *ebd.Tree) g.Node {
	c := layOut(t)
	var steps, lines g.Group
	for i, line := range c.lines {
		if line.outcome == nil {
			lines = g.Group{h.ID(ebd.StepAnchor(line.step.Number)), h.Div(h.Class("line asks"), c.wires(i), question(line.step))}
		} else {
			lines = append(lines, p.answer(t, line, c.wires(i)))
		}
		if line.last {
			steps = append(steps, h.Li(lines))
		}
	}
	return h.Div(h.Class("walkable"), walkPanel(t),
		h.Section(h.H2(h.ID("steps"), frame.T(treeSteps)), h.Ol(h.Class("chart"), steps)))
}

func question(step *ebd.Step) g.Node {
	return h.Div(h.Class("box"), h.A(h.Class("number"), h.Href("#"+ebd.StepAnchor(step.Number)), g.Text(step.Number)),
		h.Div(g.If(step.Preface != "", h.P(h.Class("muted"), german(step.Preface))), h.P(german(step.Question))))
}

func (p page) answer(t *ebd.Tree, line chartLine, wires g.Node) g.Node {
	word, next := ebd.AnswerWord(line.outcome.Answer), g.Node(nil)
	if word.DE == "" {
		word = treeGoOn
	}
	if line.next != nil {
		next = h.Data("next", ebd.StepAnchor(line.next.Number))
	}
	return h.Div(h.Class("line answer"), next, wires,
		h.Div(h.Class("leads"), h.B(h.Class("word"), frame.T(word)),
			g.Iff(line.next != nil && !line.onward, func() g.Node { return h.Span(h.Class("jump"), stepLink(line.next.Number)) }),
			p.result(t, line)))
}

// result is what an answer gives: a code, a remark, another tree to go on with, or just the end.
func (p page) result(t *ebd.Tree, line chartLine) g.Node {
	o := line.outcome
	if o.Code == "" && o.Meaning == "" && o.Hint == "" {
		return g.If(line.next == nil, h.Div(h.Class("result end"), frame.T(treeEnd)))
	}
	class, meaning := "result", german(o.Meaning)
	switch {
	case o.Code == "":
	case ebd.InCluster(o.Cluster, "Ablehnung"):
		class += " error"
	case ebd.InCluster(o.Cluster, "Zustimmung"):
		class += " ok"
	}
	for _, name := range t.Refers {
		if other := p.site.treeNamed(t.Edition, name); other != nil && o.Code == "" && strings.Contains(o.Meaning, name) {
			meaning = p.link(other.Page(), german(o.Meaning))
		}
	}
	return h.Div(h.Class(class),
		h.P(g.If(o.Code != "", h.A(h.Class("code"), h.Href("#"+ebd.CodeAnchor(o.Code)), g.Text(o.Code))), g.Text(" "),
			g.If(o.Cluster != "", h.Strong(german(o.Cluster))), meaning),
		g.If(o.Hint != "", h.P(h.Class("hint"), german(o.Hint))))
}

// wires draws all that passes through the left margin of one line. Its height is that of the line's text.
func (c chart) wires(at int) g.Node {
	const top, bottom = "0", "100%"
	line, level := c.lines[at], strconv.Itoa(wireLevel)
	edge := c.width*laneWidth + laneMargin*min(c.width, 1)
	spine := edge + spineInset
	x := func(l *lane) int { return edge - laneMargin - l.column*laneWidth }
	var parts g.Group
	wire := func(x1 int, y1 string, x2 int, y2 string) {
		parts = append(parts, g.El("line", g.Attr("x1", strconv.Itoa(x1)), g.Attr("y1", y1), g.Attr("x2", strconv.Itoa(x2)), g.Attr("y2", y2)))
	}
	path := func(format string, numbers ...any) g.Node {
		return g.El("path", g.Attr("d", fmt.Sprintf(format, numbers...)))
	}

	for _, l := range c.lanes {
		switch {
		case at == l.first:
			wire(x(l), level, x(l), bottom)
		case at == l.last:
			wire(x(l), top, x(l), level)
		case l.first < at && at < l.last:
			wire(x(l), top, x(l), bottom)
		}
	}
	width := edge
	if line.outcome == nil {
		if line.lane != nil {
			wire(x(line.lane), level, edge, level)
			parts = append(parts, path("M%d %dl-7-4v8z", edge, wireLevel))
		}
	} else {
		from, to := spine, bottom
		if line.lane != nil {
			from = x(line.lane)
			parts = append(parts, g.El("circle", g.Attr("cx", strconv.Itoa(from)), g.Attr("cy", level), g.Attr("r", "2.5")))
		}
		if line.last && !line.onward {
			to = level
		}
		width = spine + branch
		wire(spine, top, spine, to)
		wire(from, level, width, level)
		if line.last && line.onward {
			// A path knows no percentages, so the arrow is drawn in a frame that starts at the bottom.
			parts = append(parts, h.SVG(g.Attr("y", bottom), path("M%d 0l-4-7h8z", spine)))
		}
	}
	// The outer box takes the width from the empty picture, and the height from the text beside it.
	return h.Div(h.Class("wires"), h.Aria("hidden", "true"), h.SVG(h.Width(strconv.Itoa(width)), h.Height("1")), h.SVG(h.Class("drawn"), parts))
}

// walkPanel is the frame that web/trees.js fills from the chart. All its words are here.
func walkPanel(t *ebd.Tree) g.Node {
	button := func(id string, label g.Node) g.Node { return h.Button(h.ID(id), h.Type("button"), label) }
	return h.Section(h.ID("walk"), h.Class("needs-js no-print"), h.Data("tree", t.Name),
		h.H2(frame.T(treeWalk)),
		h.Div(h.Class("panel"),
			h.Div(h.ID("walk-now"), h.TabIndex("-1"), h.Div(h.ID("walk-question")),
				h.P(h.ID("walk-end"), g.Attr("hidden"), h.Strong(frame.T(treeWalked)))),
			h.Div(h.ID("walk-answers")),
			h.Div(h.ID("walk-results"), h.Role("status")),
			h.P(h.Class("actions"), button("walk-back", frame.T(treeBack)), button("walk-again", frame.T(treeAgain))),
			h.Ol(h.ID("walk-trail"), frame.Attr("aria-label", treeTrail))))
}
