package docs

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/internal/labels"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
)

// A sequence diagram is a list of steps, each of which says in words who sends what. Lines and arrows are only
// styles (web/processes.css), so that it wraps, prints, and can be read aloud.

// mostLanes is how many roles the style sheet can place side by side.
const mostLanes = 6

// lanesOf lists the roles of a process as they first appear.
func lanesOf(pr *process.Process) (lanes []string) {
	for _, step := range pr.Steps {
		for _, role := range []string{step.From, step.To} {
			if !slices.Contains(lanes, role) {
				lanes = append(lanes, role)
			}
		}
	}
	return lanes
}

func laneName(lane string) lang.T { return lang.T{DE: lane, EN: englishLanes[lane]} }

// roleLegend spells out the abbreviations. One lane may stand for several roles: "NB, LF".
func roleLegend(pr *process.Process) g.Node {
	var roles []string
	for role := range strings.SplitSeq(strings.Join(lanesOf(pr), ", "), ", ") {
		if labels.Role(role).DE != "" && !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	return joined(roles, ", ", func(role string) g.Node { return g.Group{h.B(g.Text(role + " ")), frame.T(labels.Role(role))} })
}

func (p page) sequence(pr *process.Process) g.Node {
	lanes, editions := lanesOf(pr), p.site.editionsOf(pr)
	if len(lanes) > mostLanes {
		return failure(fmt.Errorf("the diagram has room for %d roles, not for %d", mostLanes, len(lanes)))
	}
	return h.Div(h.Class(fmt.Sprintf("sequence lanes-%d", len(lanes))),
		h.Div(h.Class("roles"), h.Aria("hidden", "true"),
			h.Div(g.Map(lanes, func(lane string) g.Node { return h.Span(frame.T(laneName(lane))) }))),
		h.Ol(frame.Attr("aria-label", processSteps), g.Map(pr.Steps, func(step *process.Step) g.Node {
			from, to := slices.Index(lanes, step.From), slices.Index(lanes, step.To)
			return h.Li(h.ID(step.Anchor()), arrow(step, from, to), p.stepFacts(step, editions))
		})))
}

// arrow is a step's name over its way from one lane to another.
func arrow(step *process.Step, from, to int) g.Node {
	heads := "right"
	if to < from {
		heads = "left"
	}
	return h.Div(h.Class(fmt.Sprintf("way first-%d last-%d", min(from, to), max(from, to))),
		h.H2(h.Span(h.A(h.Href("#"+step.Anchor()), g.Text(step.Number)), g.Text(" "), frame.T(step.Title))),
		h.Div(h.Class("arrow "+heads)))
}

func (p page) stepFacts(step *process.Step, editions []*crossref.Edition) g.Node {
	messages := frame.T(processAnyMessage)
	if len(step.PIDs) > 0 {
		messages = lines(step.PIDs, func(pid string) g.Node { return p.tablesOf(pid, editions) })
	}
	return h.Dl(
		fact(docsDirection, frame.T(processFromTo.With(laneName(step.From), laneName(step.To)))),
		fact(processMessage, messages),
		fact(processDecision, lines(step.Trees, func(name string) g.Node { return p.treeOf(name, editions) })),
		fact(processDeadline, lines(step.Deadlines, deadline)))
}

// lines draws each item on a line of its own, and is nil for none.
func lines[T any](items []T, draw func(T) g.Node) g.Node {
	return joined(items, "", func(item T) g.Node { return h.P(draw(item)) })
}

// tablesOf links to the first edition that has a Prüfidentifikator. A site without its book shows the number.
func (p page) tablesOf(pid string, editions []*crossref.Edition) g.Node {
	for _, e := range editions {
		tables := slices.DeleteFunc(slices.Clone(e.Books), func(b *crossref.Book) bool { return !isTableOf(b, pid) })
		if len(tables) > 0 {
			return g.Group{joined(tables, ", ", p.bookLink), unlessFirst(e, editions)}
		}
	}
	return g.Text(pid)
}

// treeOf is tablesOf for a decision tree or a list of codes.
func (p page) treeOf(name string, editions []*crossref.Edition) g.Node {
	for _, e := range editions {
		if t := p.site.treeNamed(e.Name, name); t != nil {
			return g.Group{p.link(t.Page(), g.Text(treeTitle(t))), unlessFirst(e, editions)}
		}
	}
	return g.Text(name)
}

// unlessFirst names an edition that only stands in.
func unlessFirst(e *crossref.Edition, editions []*crossref.Edition) g.Node {
	return g.If(e != editions[0], h.Span(h.Class("muted"), g.Text(" ("+e.Name+")")))
}

func deadline(d *process.Deadline) g.Node {
	if d.Words.DE == "" {
		return frame.T(d.Case)
	}
	return g.Group{frame.T(d.Words), g.If(d.Case.DE != "", h.Span(h.Class("muted"), g.Text(" – "), frame.T(d.Case)))}
}
