package docs

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
)

// addProcesses plans a page for each process, and their list.
func (s *site) addProcesses() error {
	// CONTRL and APERAK, which have no Sparte, go with every process and so come last.
	general := func(pr *process.Process) bool { return pr.Sparte == "" }
	s.processes = slices.Concat(slices.DeleteFunc(process.All(), general),
		slices.DeleteFunc(process.All(), func(pr *process.Process) bool { return !general(pr) }))
	styles := []string{"processes.css"}
	for _, pr := range s.processes {
		s.addPage(frame.Page{Path: pr.Page(), Section: frame.Processes, Title: pr.Title, Description: citation(pr).DE, Styles: styles},
			func(p page) g.Node { return p.process(pr) })
		s.sparteOf[pr.Page()] = pr.Sparte
		s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: pr.Title, Place: plain("%s · %s").With(docsProcess, citation(pr)), Path: pr.Page()})
	}
	list := frame.Page{Path: string(frame.Processes), Section: frame.Processes, Title: frame.ProcessesTitle, Description: processesLead.DE, Styles: styles}
	s.addPage(list, page.processList)
	s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: list.Title, Path: list.Path})
	return nil
}

func citation(pr *process.Process) lang.T { return processCitation.With(pr.Source, pr.Chapter) }

func (p page) processLink(pr *process.Process) g.Node { return p.textLink(pr.Page(), pr.Title) }

func (p page) processList() g.Node {
	var bodies g.Group
	for rest := p.site.processes; len(rest) > 0; {
		source, rows := rest[0].Source, g.Group{}
		for ; len(rest) > 0 && rest[0].Source == source; rest = rest[1:] {
			rows = append(rows, p.processRow(rest[0]))
		}
		bodies = append(bodies, h.TBody(h.Class("items"), h.Tr(h.Th(h.ColSpan("4"), g.Attr("scope", "rowgroup"), g.Text(source))), rows))
	}
	return g.Group{
		heading(frame.T(frame.ProcessesTitle)), h.P(h.Class("prose"), frame.T(processesLead)), filterBar(),
		h.Table(h.Class("list processes"), columns(docsProcess, processChapter, processRoles, plain("PID")), bodies), noRows(),
	}
}

func (p page) processRow(pr *process.Process) g.Node {
	var pids []string
	for _, step := range pr.Steps {
		pids = append(pids, step.PIDs...)
	}
	slices.Sort(pids)
	return h.Tr(h.Class("item"), h.Td(p.processLink(pr)), h.Td(g.Text(pr.Chapter)),
		h.Td(joined(lanesOf(pr), " · ", func(lane string) g.Node { return frame.T(laneName(lane)) })),
		h.Td(g.Text(strings.Join(slices.Compact(pids), " "))))
}

func (p page) process(pr *process.Process) g.Node {
	others := func(wanted func(*process.Process) bool) g.Node {
		return joined(slices.DeleteFunc(slices.Clone(p.site.processes), func(other *process.Process) bool { return !wanted(other) }), ", ", p.processLink)
	}
	return g.Group{
		heading(frame.T(pr.Title), p.textLink(string(frame.Processes), frame.ProcessesTitle)),
		h.Dl(h.Class("facts"),
			fact(docsSource, frame.T(citation(pr))), fact(docsSparte, textOrNil(pr.Sparte)),
			g.If(!pr.Since.IsZero(), fact(processSince, frame.T(day(pr.Since)))),
			fact(processRoles, roleLegend(pr)),
			fact(processBefore, others(func(other *process.Process) bool { return slices.Contains(other.Next, pr.Name) })),
			fact(processNext, others(func(other *process.Process) bool { return slices.Contains(pr.Next, other.Name) }))),
		p.sequence(pr),
		h.P(h.Class("prose muted"), frame.T(processCaveat), g.Text(" "), p.textLink(generalFolder+"/"+calendarTopic+"/", processCalendar)),
	}
}

// holdsIn reports whether a process has ever been in force together with an edition. In an older one, the same
// Prüfidentifikator may mean something else.
func holdsIn(pr *process.Process, e *crossref.Edition) bool {
	return e.End.IsZero() || e.End.After(pr.Since)
}

// editionsOf lists the editions whose pages a process leads to, that in force first.
func (s *site) editionsOf(pr *process.Process) (editions []*crossref.Edition) {
	for _, f := range s.searchOrder() {
		if holdsIn(pr, f.Edition) && !slices.Contains(editions, f.Edition) {
			editions = append(editions, f.Edition)
		}
	}
	return editions
}

// isTableOf reports whether a step's Prüfidentifikator, or the type that stands for one, means this book.
func isTableOf(b *crossref.Book, pid string) bool { return b.PID != "" && bookNumber(b) == pid }

// stepsOfBook links to the steps in which a use case is sent, or is nil.
func (p page) stepsOfBook(b *crossref.Book) g.Node {
	return p.stepLinks(b.Folder.Edition, func(step *process.Step) bool {
		return slices.ContainsFunc(step.PIDs, func(pid string) bool { return isTableOf(b, pid) })
	})
}

// stepsOfTree links to the steps on which a tree decides, or is nil.
func (p page) stepsOfTree(e *crossref.Edition, t *ebd.Tree) g.Node {
	return p.stepLinks(e, func(step *process.Step) bool { return slices.Contains(step.Trees, t.Name) })
}

// stepLinks names each process once: "Lieferbeginn, Nr. 5, 6".
func (p page) stepLinks(e *crossref.Edition, wanted func(*process.Step) bool) g.Node {
	var links []g.Node
	for _, pr := range p.site.processes {
		steps := slices.DeleteFunc(slices.Clone(pr.Steps), func(step *process.Step) bool { return !wanted(step) })
		if len(steps) == 0 || !holdsIn(pr, e) {
			continue
		}
		links = append(links, joined(steps, ", ", func(step *process.Step) g.Node {
			words := plain(step.Number)
			if step == steps[0] {
				words = processStepOf.With(pr.Title, step.Number)
			}
			return p.textLink(pr.Page()+"#"+step.Anchor(), words)
		}))
	}
	return joined(links, "; ", func(n g.Node) g.Node { return n })
}
