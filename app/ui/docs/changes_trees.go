package docs

import (
	"slices"
	"strings"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/comparison"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/lang"
)

// addTreeChanges plans the page of what became of an edition's trees since the last older edition that has any.
// It returns the section that sums that up.
func (s *site) addTreeChanges(e *crossref.Edition) func(page) g.Node {
	older := s.Before(e)
	for older != nil && s.trees[older.Name] == nil {
		older = s.Before(older)
	}
	title := h.H2(h.ID("trees"), frame.T(treesTitle))
	if older == nil || s.trees[e.Name] == nil {
		return func(page) g.Node { return g.Group{title, h.P(h.Class("muted"), frame.T(docsNoTreesToCompare))} }
	}
	path := changesPath(e) + "ebd/"
	changes := sync.OnceValue(func() *comparison.TreeChanges { return comparison.Trees(s.trees[older.Name], s.trees[e.Name]) })
	figures := func() g.Node {
		c := changes()
		return h.P(frame.T(docsTreeFigures.With(older.Name, len(c.Changed), len(c.New), len(c.Gone), len(c.Same))),
			g.If(c.Uncompared > 0, g.Group{g.Text(" "), frame.T(docsTreesUncompared.With(c.Uncompared))}))
	}
	s.addPage(frame.Page{Path: path, Section: frame.Compare, Title: plain("%s · %s").With(treesTitle, docsChangesIn.With(e.Name)), Styles: []string{"compare.css"}},
		func(p page) g.Node {
			return g.Group{
				heading(frame.T(treesTitle), p.textLink(string(frame.Compare), frame.CompareTitle), p.textLink(changesPath(e), docsChangesIn.With(e.Name))),
				figures(), h.P(h.Class("prose muted"), frame.T(docsTreeChangesLead)), p.treeChanges(changes()),
			}
		})
	return func(p page) g.Node { return g.Group{title, figures(), h.P(p.textLink(path, docsAllTreeChanges))} }
}

func (p page) treeChanges(c *comparison.TreeChanges) g.Node {
	list := func(title lang.T, trees []*ebd.Tree) g.Node {
		return g.If(len(trees) > 0, g.Group{h.H2(frame.T(title)),
			h.Ul(h.Class("columns"), g.Map(trees, func(t *ebd.Tree) g.Node { return h.Li(p.link(t.Page(), g.Text(treeTitle(t)))) }))})
	}
	return g.Group{
		list(docsNewBooks, c.New), list(docsGoneBooks, c.Gone),
		g.If(len(c.Changed) > 0, h.H2(frame.T(docsChangedTrees))),
		g.Map(c.Changed, func(t comparison.ChangedTree) g.Node {
			return h.Details(h.Class("changes"), h.ID(strings.ToLower(t.After.Name)), g.If(len(c.Changed) <= few, g.Attr("open")),
				h.Summary(g.Text(treeTitle(t.After)), stateCounts(t.Steps, func(pair comparison.StepPair) comparison.State { return pair.State })),
				h.Table(h.Class("list"), columns(docsChange, plain(t.Before.Edition), plain(t.After.Edition)),
					h.TBody(g.Map(t.Steps, func(pair comparison.StepPair) g.Node {
						return h.Tr(h.Td(stateBadge(pair.State)), p.stepSide(t.Before, pair.Old, pair.New), p.stepSide(t.After, pair.New, pair.Old))
					}))))
		}),
	}
}

// stepSide draws a step, and marks the words that its partner lacks.
func (p page) stepSide(t *ebd.Tree, step, partner *ebd.Step) g.Node {
	if step == nil {
		return h.Td()
	}
	var theirs []string
	if partner != nil {
		theirs = strings.Fields(strings.Join(stepLines(partner), " "))
	}
	marked := func(word string) g.Node {
		if partner != nil && !slices.Contains(theirs, word) {
			return h.Mark(g.Text(word))
		}
		return g.Text(word)
	}
	link := p.textLink(t.Page()+"#"+ebd.StepAnchor(step.Number), treeStep.With(step.Number))
	if t.Listed != nil {
		link = p.textLink(t.Page()+"#"+ebd.CodeAnchor(step.Outcomes[0].Code), docsCode)
	}
	return h.Td(link, g.Map(stepLines(step), func(line string) g.Node { return h.P(h.Lang("de"), joined(strings.Fields(line), " ", marked)) }))
}

// stepLines is a step in the source's words: its question, then each answer.
func stepLines(step *ebd.Step) []string {
	lines := []string{step.Preface + " " + step.Question}
	for _, o := range step.Outcomes {
		words := []string{o.Code, o.Usage, o.Cluster, o.Meaning, o.Hint, o.Condition}
		if o.Next != "" {
			words = append(words, "→", o.Next)
		}
		if o.Answer != "" {
			words = slices.Insert(words, 0, o.Answer+":")
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return lines
}
