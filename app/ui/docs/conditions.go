package docs

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
)

var (
	kinds     = []book.ConditionKind{book.Formula, book.Question, book.Unread, book.Hint, book.Package}
	kindNames = map[book.ConditionKind]lang.T{
		book.Formula: docsKindFormula, book.Question: docsKindQuestion, book.Unread: docsKindUnread,
		book.Hint: docsKindHint, book.Package: docsKindPackage,
	}
	kindTones = map[book.ConditionKind]string{book.Question: "question", book.Unread: "warning", book.Hint: "plain", book.Package: "ok"}
)

func conditionsPath(f *crossref.Folder) string { return folderPath(f) + "conditions/" }

func usesPath(c *crossref.Condition) string {
	return conditionsPath(c.Folder) + strings.ToLower(c.Number) + "/"
}

func (s *site) addConditions() error {
	for _, f := range s.Folders {
		title := docsConditionsOf.With(f.Type, f.Version)
		s.addPage(frame.Page{Path: conditionsPath(f), Title: plain("%s · %s").With(title, f.Edition.Name)},
			func(p page) g.Node {
				return g.Group{heading(frame.T(title), p.trail(f)), p.ageNotice(f.Edition, nil), p.intro(f.Intro, f), p.conditions(f)}
			})
		for _, c := range f.Conditions {
			if len(c.Uses) <= few {
				continue
			}
			name := plain("%s [%s]").With(docsCondition, c.Number)
			s.addPage(frame.Page{Path: usesPath(c), Title: plain("%s · %s").With(name, folderName(f))}, func(p page) g.Node {
				return g.Group{
					heading(frame.T(name), p.trail(f), p.textLink(c.Doc(), docsConditions)),
					p.condition(c, p.definition, fact(docsLooksAt, p.readInFolder(c))), p.allPlaces(placesOf(c.Uses)),
				}
			})
		}
	}
	return nil
}

func (p page) conditions(f *crossref.Folder) g.Node {
	if len(f.Conditions) == 0 {
		return h.P(frame.T(docsNoConditions))
	}
	options := g.Map(kinds, func(k book.ConditionKind) g.Node { return h.Option(h.Value(string(k)), frame.Plain(kindNames[k])) })
	return g.Group{
		filterBar(choiceOf("kind", docsKind, options)),
		g.Map(f.Conditions, func(c *crossref.Condition) g.Node {
			uses := p.fewPlaces(placesOf(c.Uses), usesPath(c), p.placeLink)
			if uses == nil {
				uses = frame.T(docsUnused)
			}
			return p.condition(c, p.definition, fact(docsLooksAt, p.readInFolder(c)),
				fact(docsPrerequisiteOf, joined(c.Packages, " ", localRef)), fact(docsUsedIn, uses), g.Map(c.Exceptions, p.exception))
		}),
		noRows(),
	}
}

// exception says what a number means in the books that have a formula of their own for it.
func (p page) exception(e *crossref.Condition) g.Node {
	return fact(docsInPIDs.With(strings.Join(e.PIDs, ", ")), g.Group{
		frame.T(lang.Both(e.Sentence)), g.Text(" "), h.Code(g.Text(e.Formula)), g.Text(" "), joined(placesOf(e.Uses), ", ", p.placeLink),
	})
}

func (p page) placeLink(at crossref.Place) g.Node {
	return p.link(at.Node.Doc(), h.Class("row"), g.Text(at.Book.PID+" "+placeLabel(at.Node)))
}

func (p page) definition(c *crossref.Condition) g.Node { return h.Href(p.Href(c.Doc())) }

func (p page) conditionInBook(c *crossref.Condition, b *crossref.Book) g.Node {
	row := func(at crossref.Place) g.Node { return p.rowLink(at.Node) }
	here := func(c *crossref.Condition) g.Node { return h.Href("#" + book.ConditionAnchor(c.Number)) }
	reads := joined(crossref.ReadBy(b.Uses[c]), ", ", row)
	return p.condition(c, here,
		g.If(reads != nil, h.Div(h.Class("reads"), h.Dt(frame.T(docsLooksAt)), h.Dd(reads))),
		fact(docsUsedIn, g.Group{joined(placesOf(b.Uses[c]), ", ", row),
			h.Span(h.Class("no-print"), g.Text(" · "), p.textLink(c.Doc(), docsAllUses))}))
}

// condition draws a definition. href says where a package's prerequisites lead.
func (p page) condition(c *crossref.Condition, href func(*crossref.Condition) g.Node, facts ...g.Node) g.Node {
	says := frame.T(c.Gist())
	if c.Prerequisite != nil {
		says = g.Group{frame.T(docsPackageIf), g.Text(" "), expression(c.Prerequisite, c.Folder, href)}
	}
	var source, other g.Node
	if c.Tree != nil && c.Tree.Op != formula.Ask {
		source = h.Code(g.Text(c.Formula))
	}
	switch {
	case c.Tree == nil || c.Text == "" || c.English != "":
	case c.Gist().DE != c.Text:
		other = fact(docsInSource, german(c.Text))
	default:
		// German readers see the source's words first, and English ones the formula's sentence.
		other = fact(lang.T{DE: docsCheckedAs.DE, EN: docsWording.EN}, frame.T(lang.T{DE: c.Sentence(lang.German), EN: c.Text}))
	}
	return h.Div(h.Class("condition item"), h.ID(book.ConditionAnchor(c.Number)), h.Data("kind", string(c.Kind)),
		h.Div(h.A(h.Class("number"), p.definition(c), g.Text("["+c.Number+"]")), g.Text(" "), badge(kindTones[c.Kind], kindNames[c.Kind]), scopeBadge(c)),
		h.Div(h.P(h.Class("says"), says), lostWording(c), g.If(c.Partial(), h.P(h.Em(frame.T(lang.Both(c.Gap.Sentence))))), h.Dl(other, fact(docsFormula, source),
			fact(listsLabel, joined(listsIn(c), ", ", p.listLink)), fact(docsGeneral, p.topicsIn(c.Tree)), g.Group(facts))))
}

// lostWording says why an imported condition stands in our words, or in broken ones.
func lostWording(c *crossref.Condition) g.Node {
	var why lang.T
	switch {
	case c.Scrap && c.HasFormula():
		why = plain("%s %s").With(docsScrap, docsOurSentence)
	case c.Scrap:
		why = docsScrap
	case c.WordingLost() && c.HasFormula():
		why = plain("%s %s").With(docsNoWording, docsOurSentence)
	default:
		return nil
	}
	return h.Em(h.Class("lost"), frame.T(why))
}

// scopeBadge marks a condition of which less is checked than its kind suggests, or more.
func scopeBadge(c *crossref.Condition) g.Node {
	switch {
	case c.Partial():
		return g.Group{g.Text(" "), badge("warning", docsInPart)}
	case isCheckedHint(c):
		return g.Group{g.Text(" "), badge("ok", docsHintChecked)}
	}
	return nil
}

func isCheckedHint(c *crossref.Condition) bool { return c.Kind == book.Hint && c.HasFormula() }

// readInFolder links each segment that a condition reads once: in the MIG, or else in the first book.
func (p page) readInFolder(c *crossref.Condition) g.Node {
	var rows []*book.Node
	seen := map[string]bool{}
	for _, at := range crossref.ReadBy(c.Uses) {
		n := at.Node.Segment()
		if inMIG := at.Book.InMIG[n]; inMIG != nil {
			n = inMIG
		}
		if label := placeLabel(n); !seen[label] {
			seen[label], rows = true, append(rows, n)
		}
	}
	return joined(rows, ", ", p.rowLink)
}

func placesOf(uses []crossref.Use) []crossref.Place {
	places := make([]crossref.Place, len(uses))
	for i, use := range uses {
		places[i] = use.Place
	}
	return places
}

func refClass(c *crossref.Condition) g.Node {
	if c.Kind == book.Hint || c.Kind == book.Unread {
		return h.Class("ref " + string(c.Kind))
	}
	return h.Class("ref")
}

// localRef links to a condition that is defined on the same page.
func localRef(c *crossref.Condition) g.Node {
	return h.A(refClass(c), h.Href("#"+book.ConditionAnchor(c.Number)), g.Text("["+c.Number+"]"))
}
